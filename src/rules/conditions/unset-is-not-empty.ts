import { bareName } from "../../semantic/conditions/condition.js";
import { testsPresence } from "../../semantic/conditions/variables.js";
import { whenUnset } from "../../semantic/emptiness/empty.js";
import { defineRule } from "../rule.js";
import { replace } from "../shared/edits.js";
import { quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { eachOperand } from "./visitors.js";

export const unsetIsNotEmpty = defineRule({
  name: "unset-is-not-empty",
  summary: '`if(X STREQUAL "")`, which is false where `X` is not set',
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  supersedes: ["undefined-variable", "unset-variable", "dead-branch", "constant-condition"],
  create: (context) =>
    eachOperand(context, (operand, { command }) => {
      if (operand.operator !== "STREQUAL" || operand.other?.text !== "") return;
      const name = bareName(operand);
      if (!name || testsPresence(command, name)) return;
      const when = whenUnset(name, command, context)?.when;
      if (!when) return;
      const meant = `"\${${name}}"`;
      context.report({
        at: operand.argument,
        message: `${quote(name)} is not set ${when}, and it then counts as not empty, since CMake compares the name itself`,
        help: `Write ${quote(meant)}.`,
        fix: conditionFix(context, command, replace(operand.argument, meant)),
      });
    }),
});
