import { isTrueConstant } from "../../parse/truth.js";
import { CMakeError, type Machine } from "../machine.js";
import { stripGeneratorExpressions } from "./genex-strip.js";
import { positionOf } from "./list-index.js";
import { compileRegex } from "./regex/compile.js";
import { firstMatch } from "./regex/match.js";
import { replacer } from "./string-regex.js";
import { checkLength, isInteger, leadingInteger, strip, toLower, toUpper } from "./text.js";

type Arguments = readonly string[];
type Action = (args: Arguments, machine: Machine) => (element: string) => string;
/** Gives the positions to change. One that occurs twice is changed twice. */
type Selector = (elements: Arguments) => Iterable<number>;

export interface Transform {
  readonly output: string | undefined;
  apply(elements: string[]): string[];
}

const ACTIONS = new Map<string, readonly [arity: number, action: Action]>([
  ["APPEND", [1, (args) => (element) => element + args[0]]],
  ["PREPEND", [1, (args) => (element) => args[0] + element]],
  ["TOLOWER", [0, () => toLower]],
  ["TOUPPER", [0, () => toUpper]],
  ["STRIP", [0, () => strip]],
  ["GENEX_STRIP", [0, () => stripGeneratorExpressions]],
  ["REPLACE", [2, ([pattern, replacement], machine) => replacer(pattern, replacement, machine)]],
  ["APPLY", [1, ([name], machine) => machine.callback(name)]],
]);

/** The arguments of `list(TRANSFORM <list> ...)`. A bad REPLACE shows only once it is applied. */
export function parseTransform(args: Arguments, machine: Machine): Transform {
  const [arity, action] = ACTIONS.get(args[0]) ?? fail(`has no action "${args[0]}"`);
  let at = 1 + arity;
  if (args.length < at) fail(`${args[0]} needs ${arity} more arguments`);
  let output: string | undefined;
  let selector: Selector | undefined;
  const value = (): string => args[at++] ?? fail(`needs a value after ${args.at(-1)}`);
  const numbers = (most: number): number[] => {
    const start = at;
    while (at < args.length && at - start < most && isInteger(args[at])) at++;
    return args.slice(start, at).map(leadingInteger);
  };

  while (at < args.length) {
    const keyword = args[at++];
    if (keyword === "OUTPUT_VARIABLE") output = value();
    else if (selector) fail(`does not expect "${keyword}" after its selector`);
    else if (keyword === "REGEX" || keyword === "PREDICATE")
      selector = selectPassing(elementTest(keyword, value(), machine));
    else if (keyword === "AT") selector = selectAt(numbers(Infinity));
    else if (keyword === "FOR") selector = selectRange(numbers(3));
    else fail(`does not expect "${keyword}"`);
  }

  const apply = (elements: string[]): string[] => {
    const change = action(args.slice(1, 1 + arity), machine);
    let length = 0;
    for (const position of selector?.(elements) ?? elements.keys()) {
      elements[position] = change(elements[position]);
      checkLength((length += elements[position].length));
    }
    return elements;
  };
  return { output, apply };
}

/** What `REGEX <operand>` or `PREDICATE <operand>` asks of each element. */
export function elementTest(
  mode: "REGEX" | "PREDICATE",
  operand: string,
  machine: Machine,
): (element: string) => boolean {
  if (mode === "PREDICATE") {
    const predicate = machine.callback(operand);
    return (element) => isTrueConstant(predicate(element));
  }
  const regex = compileRegex(operand);
  const effort = { steps: 0 };
  return (element) => !!firstMatch(regex, element, effort);
}

/** Each element is tested just before it is changed. */
function selectPassing(passes: (element: string) => boolean): Selector {
  return function* (elements) {
    for (const [at, element] of elements.entries()) if (passes(element)) yield at;
  };
}

function selectAt(indexes: readonly number[]): Selector {
  if (indexes.length === 0) fail("AT needs at least one index");
  return ({ length }) => indexes.map((index) => positionOf(index, length));
}

function selectRange([start, stop, step = 1]: readonly number[]): Selector {
  if (stop === undefined) fail("FOR needs a start and a stop");
  if (step <= 0) fail("FOR needs a positive step");
  return ({ length }) => {
    const [first, last] = [positionOf(start, length), positionOf(stop, length)];
    if (first > last) fail("FOR has its start after its stop");
    return Array.from(
      { length: Math.floor((last - first) / step) + 1 },
      (_, n) => first + n * step,
    );
  };
}

function fail(problem: string): never {
  throw new CMakeError(`list TRANSFORM ${problem}`);
}
