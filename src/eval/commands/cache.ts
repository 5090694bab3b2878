import { toByteString } from "../../parse/encoding.js";
import { collapsePath, toForwardSlashes } from "../../parse/paths.js";
import { isFalseConstant } from "../../parse/truth.js";
import { listHistory, SOMETIMES } from "../build/event.js";
import { splitList } from "../scripting/lists.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import type { Script } from "../state/world.js";
import { type Content, DEFINED, join, SOURCE, unknown, UNSET } from "../values/content.js";
import type { Text } from "../values/text.js";
import { joinValues, type Value } from "../values/value.js";
import { forgetNamed } from "./effects.js";

export interface CacheWrite {
  readonly value: Text;
  /** What the value was made of. */
  readonly words: readonly Word[];
  readonly type: Text;
  readonly help: Text;
  readonly force: boolean;
  /** Whether a variable of the same name is removed, so that the entry shows. */
  readonly unhide: boolean;
  readonly source: "cache" | "option";
}

export const CACHE_TYPES = [
  "BOOL",
  "FILEPATH",
  "PATH",
  "STRING",
  "INTERNAL",
  "STATIC",
  "UNINITIALIZED",
];

/** An analysis never knows an entry: `-D` can set it, and a parent project's variable can hide it. */
export function writeCache(name: Text, write: CacheWrite, step: Step, state: State): void {
  const { variables, script } = state;
  if (typeof name !== "string") return forgetNamed(name, state);
  if (!script) {
    const content = join(write.value, unknown(SOURCE[write.source], DEFINED));
    const before = variables.read(variables.named(name));
    const { words, force } = write;
    const entry = touch(name, content, write.unhide, step, state);
    if (state.recorder)
      entry.history = force
        ? listHistory(words.length > 0 ? words : [wordOf("")])
        : { kind: "default", before, words };
    return;
  }
  const entry = variables.cache.get(name);
  const untyped = entry?.properties.get("TYPE") === "UNINITIALIZED";
  if (entry && !untyped && !write.force) return;
  const type = CACHE_TYPES.includes(write.type as string) ? (write.type as string) : "STRING";
  const properties = new Map(entry?.properties)
    .set("TYPE", type)
    .set("HELPSTRING", write.help as string);
  let value = entry && !write.force ? entry.value : (write.value as string);
  if (type.endsWith("PATH")) value = cleanPaths(value, untyped, script);
  variables.cache.set(name, { value, properties });
  if (write.unhide) variables.set(name, undefined, step);
}

/** `-DDIR=build` becomes absolute once the entry turns out to be a path. */
function cleanPaths(list: string, wasUntyped: boolean, { outside }: Script): string {
  const base = toByteString(outside.workingDirectory);
  return splitList(list, false)
    .map((path) => (wasUntyped && !isFalseConstant(path) ? collapsePath(path, base) : path))
    .map(toForwardSlashes)
    .join(";");
}

export function removeCache(name: Text, step: Step, state: State): void {
  if (typeof name !== "string") forgetNamed(name, state);
  else if (state.script) state.variables.cache.delete(name);
  else touch(name, unknown(SOURCE.cache, DEFINED | UNSET), false, step, state);
}

/** A script keeps an emptied variable defined, as CMake's own process does. */
export function writeEnvironment(
  name: string,
  value: Text | undefined,
  step: Step,
  state: State,
): void {
  const { environment } = state.variables;
  if (!state.script) touch(`ENV{${name}}`, unknown(SOURCE.environment), false, step, state);
  else if (value === undefined) environment.delete(name);
  else if (value !== "" || environment.has(name)) environment.set(name, value as string);
}

function touch(
  name: string,
  content: Content,
  unhide: boolean,
  step: Step,
  { variables }: State,
): Value {
  const variable = variables.named(name);
  const before = variables.read(variable);
  const entry = variables.make(content, step, true);
  variables.touchCache(variable, entry);
  if (unhide && !before.cached)
    variables.bind(variable, joinValues(before, entry, variables.recorder && SOMETIMES));
  return entry;
}
