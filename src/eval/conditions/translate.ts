import {
  BINARY_OPERATORS,
  type Condition,
  parseCondition,
  type ParsedCondition,
} from "../../parse/condition.js";
import { expandArguments } from "../expand.js";
import { CMakeError, Unsupported } from "../machine.js";
import { splitList } from "../scripting/lists.js";
import { type Word, wordOf } from "../state/arguments.js";
import { POLICY } from "../state/policies.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import type { Formula } from "../state/undecided.js";
import { isOpen, MAX_CANDIDATES, NONE } from "../values/content.js";
import { mayHold } from "./assume.js";
import { Operands, Unknowns } from "./operands.js";
import { binary, unary } from "./operators.js";

/** Evaluates the arguments of `if`, `elseif` or `while`. In a script the result is a constant. */
export function conditionOf(step: Step, state: State, unknowns: Unknowns): Formula {
  const reads = (state.reads = state.script ? undefined : []);
  const words = expandArguments(step, state);
  state.reads = undefined;
  const formulaOf = (each: readonly Word[]): Formula =>
    translate(new Operands(each, reads ?? NONE, step, state, unknowns));
  try {
    if (state.script || !words.some(({ spread }) => spread)) return formulaOf(words);
    const [first, ...others] = (spellings(words) ?? []).map(formulaOf);
    const same = (other: Formula): boolean =>
      other.kind === "constant" && first.kind === "constant" && other.holds === first.holds;
    if (first && others.every(same)) return first;
  } catch (error) {
    if (state.script) {
      // Before CMP0130, an error in the condition of a `while` only ends the loop.
      const tolerated = step.command.id === "while" && !state.policies.isNew(130);
      if (tolerated && error instanceof CMakeError)
        return { kind: "constant", holds: false, reads: NONE };
      throw error;
    }
    // CMake stops here, which another rule reports. To go on both ways keeps this one quiet.
    if (!(error instanceof CMakeError || error instanceof Unsupported)) throw error;
  }
  return unknowns.formula(step.command.args.map(({ text }) => text).join(" "));
}

/** For words that are no command's arguments. */
export function conditionOfWords(words: readonly Word[], step: Step, state: State): Formula {
  return translate(new Operands(words, NONE, step, state, new Unknowns()));
}

function translate(operands: Operands): Formula {
  const { steps, root } = parse(operands);
  for (const node of steps) operands.results[node.first] = evaluate(node, operands);
  return operands.truth(root);
}

function evaluate(node: Condition, operands: Operands): Formula {
  switch (node.kind) {
    case "word":
    case "false":
      return operands.constant(false);
    case "malformed": {
      const texts = operands.words.map(({ text }) => `"${text as string}"`);
      throw new CMakeError(`the condition ${texts.join(" ")} has arguments that no operator takes`);
    }
    case "group":
      return operands.truth(node.operand);
    case "not":
      return combine({ kind: "not", operand: operands.truth(node.operand) }, operands.state);
    case "and":
    case "or": {
      const [left, right] = [operands.truth(node.left), operands.truth(node.right)];
      return combine({ kind: node.kind, left, right }, operands.state);
    }
    case "unary":
      return unary(node, operands);
    case "binary":
      return binary(node, operands);
  }
}

/** An analysis keeps the parts of a constant condition, to say why it is one. */
function combine(formula: Formula, state: State): Formula {
  if (!state.script) return formula;
  return { kind: "constant", holds: mayHold(formula, true, state), reads: NONE };
}

/** Operators that are ordinary words until their policy is NEW. */
const POLICY_OF = new Map([
  ["IN_LIST", 57],
  ["TEST", 64],
  ["PATH_EQUAL", 139],
]);
const ONE_WORD: ParsedCondition = parseCondition([undefined]);

function parse({ words, step, state }: Operands): ParsedCondition {
  if (words.length === 1 && words[0].text !== "(") return ONE_WORD;
  const { script, policies } = state;
  if (step.condition && words === step.words && !script && policies.isNew(54))
    return step.condition.parsed;
  const keywords = words.map(({ text, quoted }) => {
    if (typeof text !== "string") return undefined;
    if (!script) return quoted ? undefined : text;
    const policy = POLICY_OF.get(text);
    if (policy && policies.current[policy] !== POLICY.NEW) return undefined;
    return quoted && policies.isNew(54) ? undefined : text;
  });
  const last = step.condition?.keywords;
  if (last?.length !== keywords.length || keywords.some((keyword, at) => keyword !== last[at]))
    step.condition = { keywords, parsed: parseCondition(keywords) };
  if (!script && !policies.isNew(54) && words.some(isQuotedOperator))
    throw new CMakeError("the meaning of a quoted operator depends on CMP0054");
  return step.condition!.parsed;
}

function isQuotedOperator({ text, quoted }: Word): boolean {
  return (
    quoted &&
    typeof text === "string" &&
    (BINARY_OPERATORS.has(text) || /^(?:NOT|AND|OR|[()])$/.test(text))
  );
}

/** Each list of words that the condition can have, if there are few. */
function spellings(words: readonly Word[]): Word[][] | undefined {
  let lists: Word[][] = [[]];
  for (const word of words) {
    const { text, spread } = word;
    if (typeof text === "string" || !spread) for (const list of lists) list.push(word);
    else if (isOpen(text) || lists.length * text.known.length > MAX_CANDIDATES) return undefined;
    else {
      const options = text.known.map((value) =>
        splitList(value!, false).map((each) => wordOf(each)),
      );
      lists = lists.flatMap((list) => options.map((option) => [...list, ...option]));
    }
  }
  return lists;
}
