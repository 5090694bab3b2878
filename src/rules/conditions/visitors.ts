import { type Condition, CONDITION_COMMANDS } from "../../parse/condition.js";
import { argumentText } from "../../parse/print.js";
import type { Command, Span } from "../../parse/tree.js";
import { type Operand, type Test, testOf } from "../../semantic/conditions/condition.js";
import { type Context, each, type Visitor } from "../rule.js";
import { quote, spanOf } from "../shared/text.js";

/** A visitor for `if`, `elseif` and `while`. */
export function eachCondition(context: Context<unknown>, visit: (test: Test) => void): Visitor {
  return {
    commands: each(CONDITION_COMMANDS, (command) => visit(testOf(command, context))),
  };
}

export function eachOperand(
  context: Context<unknown>,
  visit: (operand: Operand, test: Test) => void,
): Visitor {
  return eachCondition(context, (test) => {
    for (const operand of test.operands) visit(operand, test);
  });
}

type Extent = Pick<Condition, "first" | "last">;

export function spanOfNode({ args }: Command, { first, last }: Extent): Span {
  return spanOf(args[first], args[last]);
}

export function quoteNode(command: Command, { first, last }: Extent): string {
  return quote(argumentText(command, first, last));
}
