import { isDigit } from "../../parse/characters.js";
import { fileNameOf } from "../../parse/paths.js";
import { isTrueConstant } from "../../parse/truth.js";
import { CMakeError, type Machine } from "../machine.js";
import { compareBytes, toLower } from "./text.js";

const CHOICES = new Map([
  ["COMPARE", ["STRING", "FILE_BASENAME", "NATURAL"]],
  ["CASE", ["SENSITIVE", "INSENSITIVE"]],
  ["ORDER", ["ASCENDING", "DESCENDING"]],
]);

/** `list(SORT)`. Elements that compare equal keep their order. */
export function sorter(
  options: readonly string[],
  machine: Machine,
): (elements: readonly string[]) => string[] {
  const chosen = parseOptions(options);
  const comparator = chosen.get("COMPARATOR");
  const builtin = chosen.get("COMPARE") === "NATURAL" ? compareNaturally : compareBytes;
  const compare = comparator === undefined ? builtin : compareWith(comparator, machine);
  const descending = chosen.get("ORDER") === "DESCENDING";
  return (elements) =>
    elements
      .map((element) => {
        const name = chosen.get("COMPARE") === "FILE_BASENAME" ? fileNameOf(element) : element;
        return { element, key: chosen.get("CASE") === "INSENSITIVE" ? toLower(name) : name };
      })
      .sort((a, b) => (descending ? compare(b.key, a.key) : compare(a.key, b.key)))
      .map(({ element }) => element);
}

function parseOptions(options: readonly string[]): Map<string, string> {
  const chosen = new Map<string, string>();
  for (let at = 0; at < options.length; at += 2) {
    const option = options[at];
    const choices = CHOICES.get(option);
    if (!choices && option !== "COMPARATOR")
      throw new CMakeError(`list SORT has no option "${option}"`);
    if (chosen.has(option)) throw new CMakeError(`list SORT was given ${option} twice`);
    if (at + 1 === options.length) throw new CMakeError(`list SORT needs a value after ${option}`);
    if (choices && !choices.includes(options[at + 1]))
      throw new CMakeError(`list SORT takes one of ${choices.join(", ")} after ${option}`);
    chosen.set(option, options[at + 1]);
  }
  if (chosen.has("COMPARE") && chosen.has("COMPARATOR"))
    throw new CMakeError("list SORT takes only one of COMPARE and COMPARATOR");
  return chosen;
}

function compareWith(name: string, machine: Machine): (a: string, b: string) => number {
  const precedes = machine.callback(name);
  return (a, b) => {
    const [before, after] = [precedes(a, b), precedes(b, a)].map(isTrueConstant);
    if (before && after)
      throw new CMakeError(`list SORT: ${name} puts each of "${a}" and "${b}" before the other`);
    return Number(after) - Number(before);
  };
}

/** The order of `strverscmp`, in which leading zeros make a fraction: 000 00 01 010 09 0 1 9 10. */
function compareNaturally(a: string, b: string): number {
  if (a === b) return 0;
  let at = 0;
  while (a[at] === b[at]) at++;
  let start = at;
  while (isDigit(a.charCodeAt(start - 1))) start--;
  const [left, right] = [a, b].map((text) => /^\d*/.exec(text.slice(start))![0]);
  if (left !== "" && right !== "") {
    const [leftZeros, rightZeros] = [left, right].map((run) => run.search(/[^0]|.$/));
    if (leftZeros !== rightZeros) return rightZeros - leftZeros;
    if (leftZeros === 0 && left.length !== right.length) return left.length - right.length;
  }
  return signedByte(a, at) - signedByte(b, at);
}

function signedByte(text: string, at: number): number {
  return (text.charCodeAt(at) << 24) >> 24;
}
