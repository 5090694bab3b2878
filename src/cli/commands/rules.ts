import { defineCommand } from "../command.js";

export const rulesCommand = defineCommand({
  name: "rules",
  operands: "[RULE]",
  summary: "List the rules, or show one's page",
  options: {},
  run: async (_flags, names) => (await import("../run-rules.js")).runRules(names),
});
