import type { Model } from "../../semantic/model.js";
import { unmatchedVariables } from "../../semantic/variables/unmatched.js";
import { isListFile, isLocalWrite, type Use } from "../../symbols/use.js";
import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";
import { fromProject, type UseProblem } from "./problems.js";

export const unusedVariable = defineRule({
  name: "unused-variable",
  summary: "A variable that is set and that nothing reads",
  severity: "warning",
  preset: "strict",
  supersedes: ["unused-setting"],
  create: fromProject(findProblems),
});

function* findProblems(context: Model): Generator<UseProblem> {
  const table = context.variables;
  for (const { name, side, uses, mentioned } of unmatchedVariables(context).values()) {
    if (side !== "write" || mentioned || /^C(?:MAKE|PACK|TEST)_/.test(name)) continue;
    if (!uses.every(isPrivateAssignment) || table.mayBeRead(name)) continue;
    yield {
      at: uses[0],
      message: `Nothing in the project reads ${quote(name)}, so setting it has no effect`,
      help: "Remove it. If other projects read it, say so in a comment.",
    };
  }
}

/** A module sets variables for whoever loads it, and some commands insist on an output. */
function isPrivateAssignment(use: Use): boolean {
  const { command, scope, kind } = use;
  if (command.id !== "set" && kind !== "update" && command.id !== "option") return false;
  if (kind === "cache") return command.id === "option";
  // The template may lie outside the project.
  if (scope.definition && scope.calls.some(({ id }) => id.includes("configure"))) return false;
  return isLocalWrite(use) || (isListFile(scope) && kind !== "export");
}
