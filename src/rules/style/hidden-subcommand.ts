import { standardSignatures } from "../../spec/signatures.js";
import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";

export const hiddenSubcommand = defineRule({
  name: "hidden-subcommand",
  summary: "A sub-command that comes from a variable, as in `file(${mode} …)`",
  severity: "warning",
  preset: "opt-in",
  create: (context) => ({
    command(command) {
      const [first] = command.args;
      if (!first?.text.includes("${") || typeof context.words(command)[0] === "string") return;
      const forms = standardSignatures(command.id)?.forms ?? [];
      if (forms.length < 2 || forms.some(({ subcommand }) => subcommand.length === 0)) return;
      context.report({
        at: first,
        message: `${quote(first.text)} hides which form of ${quote(command.id)} this is, so its arguments cannot be checked`,
        help: "Write the sub-command out, in one call for each case.",
      });
    },
  }),
});
