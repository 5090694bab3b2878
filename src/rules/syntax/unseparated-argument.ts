import { defineRule } from "../rule.js";
import { hasPlaceholder, insert } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export const unseparatedArgument = defineRule({
  name: "unseparated-argument",
  summary: 'Arguments that touch, as in `"a"b`, and look like one',
  severity: "warning",
  preset: "recommended",
  fix: "safe or unsafe",
  create: (context) => ({
    command(command) {
      const { args } = command;
      // Once for the call, which may have very many findings.
      let safe: boolean | undefined;
      for (let at = 1; at < args.length; at++) {
        const [previous, argument] = [args[at - 1], args[at]];
        if (previous.end < argument.start || previous.text === "(") continue;
        if (argument.kind === "paren") continue;
        // The value may be empty or start with a blank.
        if (context.source.template && /^@\w+@/.test(argument.text)) continue;
        safe ??= !hasPlaceholder(context.source, command);
        context.report({
          at: argument,
          message: `${quote(argument.text)} touches ${quote(previous.text)}, but CMake reads two arguments and warns`,
          help:
            previous.kind === "paren"
              ? "Put a space between them."
              : 'Put a space between them. If they are meant as one, quote the whole and write inner quotes as `\\"`.',
          fix: { safe, edits: [insert(argument.start, " ")] },
        });
      }
    },
  }),
});
