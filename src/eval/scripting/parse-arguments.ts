import { CMakeError, type Machine } from "../machine.js";
import { type KeywordKind, parseKeywords } from "./keywords.js";
import { escapeSemicolons, splitList } from "./lists.js";
import { checkCount, MANY } from "./subcommands.js";
import { isCount, join } from "./text.js";

/** Sets or unsets every output, so that none keeps a value from an earlier call. */
export function cmakeParseArguments(args: readonly string[], machine: Machine): void {
  checkCount("cmake_parse_arguments", args.length, 4, MANY);
  const fromArgv = args[0] === "PARSE_ARGV";
  if (fromArgv) checkCount("cmake_parse_arguments PARSE_ARGV", args.length - 1, 5, 5);
  const [prefix, ...keywordLists] = fromArgv ? args.slice(2) : args.slice(0, 4);
  const [options, oneValue, multiValue] = keywordLists.map((list) => splitList(list, false));
  const words = fromArgv
    ? functionArguments(args[1], machine)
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

function functionArguments(first: string, machine: Machine): string[] {
  if (!isCount(first))
    throw new CMakeError(`cmake_parse_arguments PARSE_ARGV index "${first}" is not a count`);
  const count = machine.get("ARGC") ?? "";
  if (!isCount(count))
    throw new CMakeError("cmake_parse_arguments PARSE_ARGV works only inside a function");
  const words: string[] = [];
  for (let index = Number(first); index < Number(count); index++) {
    const word = machine.get(`ARGV${index}`);
    if (word === undefined)
      throw new CMakeError(`cmake_parse_arguments PARSE_ARGV needs ARGV${index}, which is not set`);
    words.push(word);
  }
  return words;
}
