import { type Block, isDefinition } from "../../parse/tree.js";
import { defineRule } from "../rule.js";
import { describeDefinition } from "../shared/definitions.js";

interface Counts {
  returns: number;
  branches: number;
  statements: number;
}

export const tooComplex = defineRule({
  name: "too-complex",
  summary: "A function or macro with too many parameters, branches, returns or statements",
  severity: "warning",
  preset: "strict",
  kinds: ["arguments", "branches", "returns", "statements"],
  options: {
    maxArguments: { type: "integer", default: 5, minimum: 0, description: "Named parameters" },
    maxBranches: {
      type: "integer",
      default: 12,
      minimum: 0,
      description: "`if`, `elseif` and `else` clauses",
    },
    maxReturns: { type: "integer", default: 6, minimum: 0, description: "`return()` calls" },
    maxStatements: { type: "integer", default: 50, minimum: 0, description: "Commands" },
  },
  create(context) {
    const open: Counts[] = [];

    function check(block: Block, counts: Counts): void {
      const { head } = block.clauses[0];
      const { maxArguments, maxBranches, maxReturns, maxStatements } = context.options;
      const measures = [
        [
          "arguments",
          head.args.length - 1,
          maxArguments,
          "Take keywords with `cmake_parse_arguments`.",
        ],
        ["branches", counts.branches, maxBranches, "Split it up."],
        ["returns", counts.returns, maxReturns, "Split it up."],
        ["statements", counts.statements, maxStatements, "Split it up."],
      ] as const;
      for (const [kind, count, limit, help] of measures) {
        if (count <= limit) continue;
        const message = `The ${describeDefinition(block)} has too many ${kind}: ${count}, where the limit is ${limit}`;
        context.report({ at: head.args[0] ?? head, kind, message, help });
      }
    }

    return {
      block(block) {
        // Its own head and closer are visited as commands, but are not part of its body.
        if (isDefinition(block)) open.push({ returns: 0, branches: 0, statements: -2 });
        else if (block.type === "if" && open.length > 0)
          open.at(-1)!.branches += block.clauses.length;
      },
      command({ id }) {
        const counts = open.at(-1);
        if (!counts) return;
        counts.statements++;
        if (id === "return") counts.returns++;
      },
      blockEnd(block) {
        if (isDefinition(block)) check(block, open.pop()!);
      },
    };
  },
});
