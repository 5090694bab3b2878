import { unreachableFallback as fallbackAfter } from "../../semantic/packages/fallbacks.js";
import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";

export const unreachableFallback = defineRule({
  name: "unreachable-fallback",
  summary: "A `REQUIRED` package with a fallback for its absence",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  create: (context) => ({
    body(statements) {
      for (const [at, search] of statements.entries()) {
        if (search.kind !== "command" || search.id !== "find_package") continue;
        const found = fallbackAfter(context, search, statements[at + 1]);
        if (!found) continue;
        context.report({
          at: found.required,
          message: `CMake stops here without ${quote(search.args[0].text)}, so the code for its absence never runs`,
          help: "Remove `REQUIRED`, or the fallback.",
          related: [{ source: context.source, at: found.fallback, message: "the fallback" }],
        });
      }
    },
  }),
});
