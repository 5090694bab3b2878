import { defineRule } from "../rule.js";
import { findEarlyReads } from "./early-reads.js";
import { checkEarlyUse } from "./early-use.js";
import { fromProject } from "./problems.js";

const variableProblems = fromProject(findEarlyReads);

export const usedBeforeDefined = defineRule({
  name: "used-before-defined",
  summary: "An option, variable, command or target that is used before the line that defines it",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  supersedes: ["dead-branch", "constant-condition"],
  create: (context) => ({
    ...variableProblems(context),
    command: (command) => checkEarlyUse(context, command),
  }),
});
