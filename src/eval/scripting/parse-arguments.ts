import { CMakeError, type Machine } from "../machine.js";
import { type KeywordKind, parseKeywords } from "./keywords.js";
import { escapeSemicolons, splitList } from "./lists.js";
import { checkCount, MANY } from "./subcommands.js";
import { isCount, join } from "./text.js";

/** The variable in which CMake keeps how many of a function's arguments are in `ARGN`. */
export const ARGN_COUNT = "_FUNCTION_ARGNC";

/** Where a form has its prefix, and the variables that tell it the function's arguments. */
export function parseFormOf(first: unknown): { prefixAt: number; reads: readonly string[] } {
  if (first === "PARSE_ARGV") return { prefixAt: 2, reads: ["ARGC", "ARGV"] };
  if (first === "PARSE_ARGN") return { prefixAt: 1, reads: ["ARGC", "ARGV", ARGN_COUNT] };
  return { prefixAt: 0, reads: [] };
}

/** Sets or unsets every output, so that none keeps a value from an earlier call. */
export function cmakeParseArguments(args: readonly string[], machine: Machine): void {
  checkCount("cmake_parse_arguments", args.length, 4, MANY);
  const { prefixAt } = parseFormOf(args[0]);
  const fromArgv = prefixAt > 0;
  const form = `cmake_parse_arguments ${args[0]}`;
  if (fromArgv) checkCount(form, args.length - 1, prefixAt + 3, prefixAt + 3);
  const [prefix, ...keywordLists] = args.slice(prefixAt, prefixAt + 4);
  const [options, oneValue, multiValue] = keywordLists.map((list) => splitList(list, false));
  const words = fromArgv
    ? functionArguments(form, args[0] === "PARSE_ARGV" ? args[1] : undefined, machine)
    : args.slice(4).flatMap((arg) => splitList(arg, false));

  const kinds = new Map<string, KeywordKind>();
  const declare = (keyword: string, kind: KeywordKind): void => {
    if (kinds.has(keyword)) machine.warn(`keyword defined more than once: ${keyword}`);
    else kinds.set(keyword, kind);
  };
  for (const keyword of options) declare(keyword, "option");
  for (const keyword of oneValue) declare(keyword, "one");
  for (const keyword of multiValue) declare(keyword, "many");

  const { values, missing, unparsed } = parseKeywords(words, kinds);
  // A keyword of two kinds is parsed as the first, and then stored as absent by the second.
  const valuesOf = (keyword: string, kind: KeywordKind): readonly string[] | undefined =>
    kinds.get(keyword) === kind ? values.get(keyword) : undefined;
  const store = (suffix: string, elements: readonly string[], escape = false): void => {
    const name = `${prefix}_${suffix}`;
    if (elements.length === 0) machine.unset(name);
    else machine.set(name, join(escape ? elements.map(escapeSemicolons) : elements, ";"));
  };

  for (const keyword of options) store(keyword, [values.has(keyword) ? "TRUE" : "FALSE"]);
  for (const keyword of oneValue) {
    const value = valuesOf(keyword, "one")?.[0] ?? "";
    const defined = value !== "" || (fromArgv && values.has(keyword) && definesEmpty(machine));
    store(keyword, defined ? [value] : []);
  }
  for (const keyword of multiValue) store(keyword, valuesOf(keyword, "many") ?? [], fromArgv);
  store("UNPARSED_ARGUMENTS", unparsed, fromArgv);
  store("KEYWORDS_MISSING_VALUES", [...missing].sort());
}

function definesEmpty(machine: Machine): boolean {
  const state = machine.policy(174);
  if (state === "UNSET")
    machine.warn("Policy CMP0174 is not set: a keyword with an empty value is left undefined");
  return state === "NEW";
}

/** From the index `first`, or else from the first argument that has no parameter. */
function functionArguments(form: string, first: string | undefined, machine: Machine): string[] {
  if (first !== undefined && !isCount(first))
    throw new CMakeError(`${form} index "${first}" is not a count`);
  const countIn = (name: string): number => {
    const text = machine.get(name) ?? "";
    if (!isCount(text)) throw new CMakeError(`${form} works only inside a function`);
    return Number(text);
  };
  const count = countIn("ARGC");
  const start = first === undefined ? count - countIn(ARGN_COUNT) : Number(first);
  const words: string[] = [];
  for (let index = start; index < count; index++) {
    const word = machine.get(`ARGV${index}`);
    if (word === undefined) throw new CMakeError(`${form} needs ARGV${index}, which is not set`);
    words.push(word);
  }
  return words;
}
