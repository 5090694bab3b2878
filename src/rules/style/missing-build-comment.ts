import { defineRule, each } from "../rule.js";
import { quote } from "../shared/text.js";

export const missingBuildComment = defineRule({
  name: "missing-build-comment",
  summary: "`add_custom_command` or `add_custom_target` without a `COMMENT`",
  severity: "warning",
  preset: "opt-in",
  create: (context) => ({
    commands: each(["add_custom_command", "add_custom_target"], (command) => {
      const words = context.words(command);
      // With APPEND, the comment belongs to the first call for that output.
      if (words.includes("COMMENT") || words.includes("APPEND")) return;
      context.report({
        at: command.args[0] ?? command,
        message: `${quote(command.id)} has no \`COMMENT\`, so the build log will not say what the step is for`,
      });
    }),
  }),
});
