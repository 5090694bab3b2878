import type { Model } from "../../semantic/model.js";
import { unmatchedVariables } from "../../semantic/variables/unmatched.js";
import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";
import { fromProject, type UseProblem } from "./problems.js";

export const undefinedVariable = defineRule({
  name: "undefined-variable",
  summary: "A reference to a variable with a private name that nothing sets",
  severity: "warning",
  preset: "strict",
  supersedes: ["unset-variable"],
  create: fromProject(findProblems),
});

/** Inputs from `-D` or a parent project are hardly ever named like this. */
const PRIVATE = /^(?:_\w+|[a-z][a-z\d_]*)$/;

function* findProblems(context: Model): Generator<UseProblem> {
  const table = context.variables;
  for (const { name, side, uses, mentioned } of unmatchedVariables(context).values()) {
    if (side !== "read" || mentioned || !PRIVATE.test(name) || table.mayBeWritten(name)) continue;
    // A test shows that the code expects it to be missing.
    if (uses.some(({ kind, scope }) => kind === "test" || scope.source.template)) continue;
    yield {
      at: uses[0],
      message: `Nothing in the project sets ${quote(name)}, so it is empty here`,
      help: "Set it, or remove the reference. If it is an input, say so in a comment.",
    };
  }
}
