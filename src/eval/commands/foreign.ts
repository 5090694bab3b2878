// What code from outside the project can plausibly write. docs/analysis.md gives the reasons.

import { fileNameOf } from "../../parse/paths.js";
import { ecosystemCommand, ecosystemSignature } from "../../spec/ecosystems/commands.js";
import { namesInCall } from "../../spec/ecosystems/patterns.js";
import type { EcosystemProvider } from "../../spec/ecosystems/types.js";
import { matchCall } from "../../spec/match.js";
import { standardModule } from "../../spec/modules.js";
import { splitList } from "../scripting/lists.js";
import type { Word } from "../state/arguments.js";
import type { Flow, State } from "../state/state.js";
import { isOpen, NONE, prefixOf, shapeOf, suffixOf } from "../values/content.js";
import { FORGOTTEN, LASTING } from "../values/value.js";
import { signatureWords } from "../words.js";
import { forgetWrites } from "./effects.js";

const NAME = /^[A-Za-z_][\w.+-]*$/;

/** A command that neither CMake nor the project defines. */
export function callForeign(id: string, words: readonly Word[], state: State): Flow {
  const { variables, analysis } = state;
  const known = ecosystemCommand(id);
  if (!known) {
    analysis!.sawUnknownCommand();
    for (const word of words) forgetGiven(word, state);
    variables.forgetFamily(id.replace(/(?<=[^_])_.*/, ""));
    variables.forgetFamily("CMAKE");
    variables.forgetCache();
    return "next";
  }
  const texts = signatureWords(words);
  const call = matchCall(ecosystemSignature(id)!, texts);
  for (const name of namesInCall(known.writes, call, texts)) {
    if (name.includes("*")) forgetPlausible([name], state);
    else setUnknown(name, state);
  }
  // Versions differ, so a keyword that the tables lack may name an output.
  for (const [at, { text }] of words.entries())
    if (typeof text === "string" && call.roles[at] !== "keyword") variables.forget(text);
  if (known.loadsCode) loadForeignCode(words, state);
  return "next";
}

/** A module, package or entry file of an ecosystem. */
export function loadProvider(
  { variables, includes, loadsCode }: EcosystemProvider,
  state: State,
): Flow {
  forgetPlausible(variables, state);
  for (const name of includes) if (standardModule(name)) loadStandardModule(name, state);
  if (loadsCode) loadForeignCode(NONE, state);
  return "next";
}

export function loadStandardModule(name: string, state: State): Flow {
  forgetPlausible(standardModule(name)!.writes, state);
  state.analysis!.loadedModule(name);
  return "next";
}

/** Another project is added to the build. It reports under its own name, or through the cache. */
export function loadForeignCode(names: readonly Word[], { analysis, variables }: State): void {
  analysis!.sawUnseenCode();
  for (const { text } of names) {
    const name = typeof text === "string" ? fileNameOf(text) : "";
    if (NAME.test(name)) variables.forgetFamily(name);
  }
  variables.forgetComputed();
  variables.forgetCache();
}

/** A pattern that says nothing of the name stands for one that the caller's arguments spell. */
function forgetPlausible(patterns: readonly string[], state: State): void {
  const telling = patterns.filter((pattern) => /[^*_]/.test(pattern));
  if (telling.length < patterns.length) state.variables.forgetReachable();
  forgetWrites(telling, state);
}

function forgetGiven({ text, spread }: Word, state: State): void {
  const { variables } = state;
  for (const value of shapeOf(text).known) {
    for (const name of spread ? splitList(value!, false) : [value!]) {
      if (!NAME.test(name)) continue;
      variables.forgetFamily(name);
      if (!name.includes(".")) setUnknown(name, state);
    }
  }
  if (isOpen(text) && /^[\w;]*$/.test(prefixOf(text) + suffixOf(text))) variables.forgetComputed();
}

/** Unlike `forget`, it also shows on a variable that had no value yet. */
export function setUnknown(name: string, { variables }: State): void {
  const variable = variables.named(name);
  const { stamp, cached } = variables.read(variable);
  if (stamp === LASTING && !cached) return;
  variables.forget(name);
  const { written } = variable;
  variables.bind(variable, variables.make(FORGOTTEN.content, undefined, true));
  variable.written = written;
}
