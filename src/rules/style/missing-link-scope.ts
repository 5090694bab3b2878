import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";

const SCOPES = /^(?:PUBLIC|PRIVATE|INTERFACE)$/;
const OLD_SCOPES = new Map([
  ["LINK_PUBLIC", "PUBLIC"],
  ["LINK_PRIVATE", "PRIVATE"],
  ["LINK_INTERFACE_LIBRARIES", "INTERFACE"],
]);

export const missingLinkScope = defineRule({
  name: "missing-link-scope",
  summary: "`target_link_libraries` without `PRIVATE`, `PUBLIC` or `INTERFACE`",
  severity: "warning",
  preset: "strict",
  create: (context) => ({
    commands: {
      target_link_libraries(command) {
        const [target, first] = command.args;
        const word = context.words(command)[1];
        if (!first || SCOPES.test(String(word))) return;
        const modern = OLD_SCOPES.get(String(word));
        if (modern) {
          const message = `${quote(first.text)} is kept only for old projects`;
          context.report({ at: first, message, help: `Write \`${modern}\`.` });
          return;
        }
        if (typeof word !== "string") {
          const value = context.flow.argument(command, first);
          const texts = value?.uncertain.length === 0 ? value.known : [value?.prefix || undefined];
          const mayBeScope = (text: string | undefined): boolean =>
            text === undefined || /^(?:PUB|PRI|INT|LINK_)/.test(text);
          if (/^"?(?:\$\w*\{[^}]*\}+|@\w+@)"?$/.test(first.text) && texts.some(mayBeScope)) return;
        }
        context.report({
          at: first,
          message: `${quote(first.text)} is linked with no scope, so whatever links ${quote(target.text)} gets it too`,
          help: "Put `PRIVATE`, `PUBLIC` or `INTERFACE` before it, in every call for this target.",
        });
      },
    },
  }),
});
