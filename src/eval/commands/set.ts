import { isTrueConstant } from "../../parse/truth.js";
import { listHistory } from "../build/event.js";
import { CMakeError } from "../machine.js";
import { parseKeywords } from "../scripting/keywords.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { Builtin, State } from "../state/state.js";
import { type Content, NONE, prefixOf, shapeOf, SOURCE } from "../values/content.js";
import { type Text, textOf } from "../values/text.js";
import { knownTexts, listOfWords } from "../words.js";
import { CACHE_TYPES, removeCache, writeCache, writeEnvironment } from "./cache.js";
import { forgetNamed } from "./effects.js";
import { warn } from "./message.js";

export const set: Builtin = (words, step, state) => {
  if (words.length === 0) throw new CMakeError("set needs a variable's name");
  const [{ text: name }] = words;
  const [namespace, entry] = namespaceOf(name, state);
  if (namespace === "ENV") return writeEnvironment(entry, words[1]?.text ?? "", step, state);
  if (namespace === "CACHE") return setEntry(entry, words.slice(1), step, state);
  if (state.analysis) noteUnknownWords(words, step, state);

  const count = words.length;
  const isAt = (fromEnd: number, keyword: string): boolean =>
    count > fromEnd && words[count - fromEnd].text === keyword;
  if (isAt(1, "PARENT_SCOPE")) {
    setInParent(name, listOfWords(words, 1, count - 1), step, state);
    const { variables } = state;
    if (state.recorder)
      variables.describe(name, listHistory(words.slice(1, -1)), variables.scope.parent);
    return;
  }
  const force = count > 4 && isAt(1, "FORCE");
  const cacheAt = count - 3 - Number(force);
  if (cacheAt > 0 && words[cacheAt].text === "CACHE") {
    const [{ text: type }, { text: help }] = words.slice(cacheAt + 1);
    const value = textOf(listOfWords(words, 1, cacheAt));
    const unhide = !state.policies.isNew(126);
    const write = {
      value,
      words: words.slice(1, cacheAt),
      type,
      help,
      force: force || type === "INTERNAL",
      unhide,
    };
    return writeCache(name, { ...write, source: "cache" }, step, state);
  }
  if (isAt(1, "CACHE") || isAt(2, "CACHE") || force) {
    if (state.script)
      throw new CMakeError("set needs CACHE, a type and a help text, in this order");
    return forgetNamed(name, state);
  }
  if (state.analysis && words.some(({ text }, at) => at > 0 && text === "CACHE"))
    return forgetNamed(name, state);
  state.variables.setAny(name, listOfWords(words, 1), step);
  if (state.recorder) state.variables.describe(name, listHistory(words.slice(1)));
};

/** `set(x 1 ${scope})` may be `set(x 1 PARENT_SCOPE)`, and `set(x ${ARGN})` may write the cache. */
function noteUnknownWords(words: readonly Word[], step: Step, state: State): void {
  const [{ text: name }] = words;
  if (name === "CMAKE_MODULE_PATH") noteModuleDirectories(words, state);
  const { text, spread } = words.at(-1)!;
  if (typeof text === "string" || words.length < 2) return;
  const { known, sources } = shapeOf(text);
  const keyword = known.some((value) => /(?:^|;)(?:PARENT_SCOPE$|CACHE;|FORCE$)/.test(value!));
  const { variables } = state;
  if (!keyword && !(spread && sources & SOURCE.parameter && words.length > 2)) return;
  if (variables.scope.parent) variables.setAny(name, undefined, step, variables.scope.parent);
  if (keyword) throw new CMakeError("the form of set is not known");
}

export function noteModuleDirectories(words: readonly Word[], { analysis }: State): void {
  for (const { text } of words) analysis!.addModuleDirectory(text);
}

const ENTRY_KEYWORDS = new Map([
  ["TYPE", "one"],
  ["HELP", "many"],
  ["FORCE", "option"],
] as const);

/** `set(CACHE{name} ... VALUE ...)`. */
function setEntry(name: string, words: readonly Word[], step: Step, state: State): void {
  const valueAt = words.findIndex(({ text }) => text === "VALUE");
  if (valueAt < 0) throw new CMakeError("set(CACHE{...}) needs VALUE");
  const { values, missing, unparsed } = parseKeywords(
    knownTexts(words.slice(0, valueAt)) ?? [],
    ENTRY_KEYWORDS,
  );
  if (unparsed.length > 0) throw new CMakeError(`set(CACHE{...}) does not take "${unparsed[0]}"`);
  if (missing.size > 0)
    throw new CMakeError(`set(CACHE{...}) needs a value after ${[...missing][0]}`);
  // An entry keeps the type and the help text that the call does not give.
  const before = state.script && state.variables.cache.get(name)?.properties;
  const types = [values.get("TYPE")?.[0], before?.get("TYPE")];
  const type = types.find((each) => each !== undefined && each !== "UNINITIALIZED") ?? "STRING";
  if (!CACHE_TYPES.includes(type)) throw new CMakeError(`a cache entry has no type "${type}"`);
  const write = {
    value: textOf(listOfWords(words, valueAt + 1)),
    words: words.slice(valueAt + 1),
    type,
    help: values.get("HELP")?.join("") ?? before?.get("HELPSTRING") ?? "",
    force: values.has("FORCE") || type === "INTERNAL",
    unhide: !state.policies.isNew(126),
  };
  writeCache(name, { ...write, source: "cache" }, step, state);
}

export const unset: Builtin = (words, step, state) => {
  if (words.length === 0 || words.length > 2)
    throw new CMakeError("unset takes one or two arguments");
  const [{ text: name }, option] = words;
  const [namespace, entry] = namespaceOf(name, state);
  if (namespace === "ENV") writeEnvironment(entry, undefined, step, state);
  else if (namespace === "CACHE") removeCache(entry, step, state);
  else if (!option) {
    state.variables.setAny(name, undefined, step);
    state.variables.describe(name, listHistory(NONE));
  } else if (option.text === "CACHE") removeCache(name, step, state);
  else if (option.text === "PARENT_SCOPE") setInParent(name, undefined, step, state);
  else throw new CMakeError("unset takes only CACHE or PARENT_SCOPE after the name");
};

export const option: Builtin = (words, step, state) => {
  const { variables, policies, script } = state;
  if (words.length === 0 || (script && (words.length < 2 || words.length > 3)))
    throw new CMakeError("option takes a name, a help text and at most one value");
  const [{ text: name }, help, initial] = words;
  const hidden = typeof name === "string" && !variables.read(variables.named(name)).cached;
  if (hidden && policies.isNew(77)) return;
  const given = initial?.text ?? "OFF";
  const value = typeof given === "string" && !isTrueConstant(given) ? "OFF" : "ON";
  const write = {
    value,
    words: [initial ?? wordOf("OFF")],
    type: "BOOL",
    help: help?.text ?? "",
    force: false,
    unhide: true,
  };
  writeCache(name, { ...write, source: "option" }, step, state);
};

function setInParent(name: Text, content: Content, step: Step, state: State): void {
  const { parent } = state.variables.scope;
  if (parent) state.variables.setAny(name, content, step, parent);
  else warn(`cannot set "${name as string}": this scope has no parent`, state);
}

/** Splits `ENV{NAME}` and `CACHE{NAME}`. */
function namespaceOf(name: Text, { variables }: State): [string?, ...string[]] {
  if (typeof name === "string")
    return name.endsWith("}")
      ? ((/^(ENV|CACHE)\{(.+)\}$/s.exec(name)?.slice(1) as [string, string]) ?? [])
      : [];
  if (/^(?:CACHE|ENV)\{/.test(prefixOf(name))) variables.forgetCache();
  return [];
}
