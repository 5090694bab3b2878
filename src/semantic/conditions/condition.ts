import { type Condition, parseCondition, type ParsedCondition } from "../../parse/condition.js";
import { contentOf, soleReferenceOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { UNKNOWN_MANY } from "../../spec/signature.js";
import type { Model } from "../model.js";

/** A condition as written, taking each reference for one operand and no quoted word for a keyword. */
export interface Test extends ParsedCondition {
  readonly command: Command;
  /** In source order. Empty where the words do not reduce to one value. */
  readonly operands: readonly Operand[];
}

export interface Operand {
  readonly argument: Argument;
  /** Its index in `command.args`. */
  readonly at: number;
  /** Its value, if that holds no reference. */
  readonly text: string | undefined;
  /** Whether it is in quotes or brackets. */
  readonly quoted: boolean;
  /** Whether it may expand to no argument, or to several. */
  readonly expands: boolean;
  /** Empty for one that is tested for truth. */
  readonly operator: string;
  readonly side: "left" | "right" | "only";
  /** Whether CMake takes it for the name of a variable, if there is one. */
  readonly lookedUp: boolean;
  /** The node that it is part of, unless it is the whole condition. */
  readonly parent: Condition | undefined;
  /** Across a binary operator. */
  other: Operand | undefined;
}

/** Rules hold each operand against the others, and nobody writes a longer condition by hand. */
const MAX_WORDS = 500;

const tests = new WeakMap<Command, Test>();

/** Reads the arguments of an `if`, `elseif` or `while`, once. */
export function testOf(command: Command, model: Model): Test {
  let test = tests.get(command);
  if (!test) tests.set(command, (test = readTest(command, model)));
  return test;
}

function readTest(command: Command, model: Model): Test {
  const { args } = command;
  const words = model.words(command);
  const { root, steps, error } = parseCondition(keywordsOf(args));
  const operands: Operand[] = [];

  function add(
    node: Condition,
    parent?: Condition,
    side: Operand["side"] = "only",
  ): Operand | undefined {
    if (node.kind !== "word") return undefined;
    const at = node.first;
    const word = words[at];
    const operator = parent && "operator" in parent ? parent.operator : "";
    const operand: Operand = {
      argument: args[at],
      at,
      text: typeof word === "string" ? word : undefined,
      quoted: isQuoted(args[at]),
      expands: word === UNKNOWN_MANY,
      operator,
      side,
      lookedUp: isLookedUp(operator, side),
      parent,
      other: undefined,
    };
    operands.push(operand);
    return operand;
  }

  if (args.length <= MAX_WORDS && !steps.some(({ kind }) => kind === "malformed")) {
    add(root);
    for (const step of steps) {
      if ("operand" in step) add(step.operand, step);
      else if (step.kind === "and" || step.kind === "or") {
        add(step.left, step);
        add(step.right, step);
      } else if (step.kind === "binary") {
        const left = add(step.left, step, "left");
        const right = add(step.right, step, "right");
        if (left && right) [left.other, right.other] = [right, left];
      }
    }
  }
  return { command, root, steps, error, operands: operands.sort((a, b) => a.at - b.at) };
}

/** The words for `parseCondition`. */
export function keywordsOf(args: readonly Argument[]): (string | undefined)[] {
  return args.map((argument) => (isQuoted(argument) ? undefined : argument.text));
}

export function isQuoted({ kind }: Argument): boolean {
  return kind === "quoted" || kind === "bracket";
}

/** The right side of `IN_LIST` and the operand of `DEFINED` are names and nothing else. */
function isLookedUp(operator: string, side: Operand["side"]): boolean {
  if (side === "only") return operator === "";
  if (operator === "MATCHES" || operator === "IN_LIST") return side === "left";
  return operator !== "IS_NEWER_THAN";
}

/** Whether the operand can only be the name of a variable. */
export function isName({ operator, side }: Operand): boolean {
  return operator === "DEFINED" || (operator === "IN_LIST" && side === "right");
}

/** An unquoted word that has the form of a variable's name. */
export function bareName({ text, quoted }: Operand): string | undefined {
  return !quoted && text !== undefined && /^[A-Za-z_]\w*$/.test(text) ? text : undefined;
}

/** The variable that an operand reads, as `X`, `${X}` or `"${X}"`. */
export function variableOf(operand: Operand): string | undefined {
  const content = contentOf(operand.argument);
  if (operand.text === undefined && content.startsWith("${") && soleReferenceOf(operand.argument))
    return content.slice(2, -1);
  return !operand.quoted && /^[A-Za-z_]/.test(content) ? content : undefined;
}
