import { defineRule } from "../rule.js";
import { closerFix, closersWithArguments, repeatsOpener } from "../shared/closers.js";
import { quoteCall, spanOf } from "../shared/text.js";

export const redundantCloserArguments = defineRule({
  name: "redundant-closer-arguments",
  summary: "`else(…)` or `end…(…)` that repeats the arguments of its opening command",
  severity: "warning",
  preset: "recommended",
  fix: "safe or unsafe",
  create: (context) => ({
    block(block) {
      for (const command of closersWithArguments(block)) {
        if (!repeatsOpener(command, block)) continue;
        context.report({
          at: spanOf(command.args[0], command.args.at(-1)!),
          message:
            command.id === "else"
              ? `${quoteCall(command)} reads like a condition, but runs when that condition is false`
              : `${quoteCall(command)} repeats its \`${block.type}\`, and must be kept in step with it`,
          help: `Write \`${command.id}()\`.`,
          fix: closerFix(context.source, command),
        });
      }
    },
  }),
});
