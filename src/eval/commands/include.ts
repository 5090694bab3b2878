import { collapsePath, isAbsolutePath } from "../../parse/paths.js";
import { Source } from "../../parse/source.js";
import { ecosystemEntryFile, ecosystemModule } from "../../spec/ecosystems/providers.js";
import { standardModule } from "../../spec/modules.js";
import { loadFile, pathOf, runDirectory, runFile } from "../control/files.js";
import { either } from "../control/flow.js";
import { CMakeError, Unsupported } from "../machine.js";
import { splitList } from "../scripting/lists.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { Builtin, Flow, State } from "../state/state.js";
import { isOpen, prefixOf, suffixOf } from "../values/content.js";
import { concat, type Text, textOf } from "../values/text.js";
import { FORGOTTEN } from "../values/value.js";
import { requireKnown } from "../words.js";
import { withDiagnosticLevel } from "./diagnostic.js";
import { loadForeignCode, loadProvider, loadStandardModule } from "./foreign.js";
import { pathAsLastKnown } from "./forgotten-path.js";
import { writtenFile } from "./written-file.js";

export const include: Builtin = (words, step, state) => {
  if (words.length === 0 || (words.length > 4 && state.script))
    throw new CMakeError("include needs a file, and takes at most three more arguments");
  const has = (keyword: string): boolean => words.slice(1).some(({ text }) => text === keyword);
  const result = words.findIndex(({ text }) => text === "RESULT_VARIABLE") + 1;
  const scoped = !has("NO_POLICY_SCOPE");
  const [{ text }] = words;
  if (state.analysis) {
    const load = (): Flow =>
      eachOf(text, state, (name) => includeInAnalysis(name, words[0], scoped, state));
    // An optional file that is there today, such as a developer's own settings, may not be.
    const flow = has("OPTIONAL") ? either(state, load, () => "next") : load();
    if (result > 1 && words[result])
      state.variables.setAny(words[result].text, FORGOTTEN.text, step);
    return flow;
  }
  const [name, ...rest] = requireKnown(words);
  const stray = rest.find((word, at) => at > 0 && at + 1 !== result && !OPTIONS.includes(word));
  if (stray !== undefined || (result > 1 && !words[result]))
    throw new CMakeError(`include does not take "${stray ?? "RESULT_VARIABLE"}" here`);
  if (rest.indexOf("OPTIONAL") !== rest.lastIndexOf("OPTIONAL"))
    throw new CMakeError("include takes OPTIONAL only once");
  if (name === "") return "next";
  const source = findInScript(name, state);
  if (!source && !has("OPTIONAL")) throw new CMakeError(`include cannot find the file "${name}"`);
  const weak = has("NO_DIAGNOSTIC_SCOPE");
  if (source) withDiagnosticLevel(state, () => runFile(source, state, scoped), { weak });
  if (result > 1)
    state.variables.set(rest[result - 1], source ? pathOf(source, state) : "NOTFOUND", step);
  return "next";
};

const OPTIONS = ["OPTIONAL", "RESULT_VARIABLE", "NO_POLICY_SCOPE", "NO_DIAGNOSTIC_SCOPE"];
/** These do nothing but load commands that are now built in. */
const EMPTY_MODULES = ["CMakeParseArguments"];

function findInScript(name: string, state: State): Source | undefined {
  const base = state.variables.get("CMAKE_CURRENT_SOURCE_DIR") as string;
  if (!isAbsolutePath(name)) {
    const directories = splitList(
      textOf(state.variables.get("CMAKE_MODULE_PATH")) as string,
      false,
    );
    for (const directory of directories) {
      const source = loadFile(collapsePath(`${directory}/${name}.cmake`, base), state);
      if (source) return source;
    }
    if (EMPTY_MODULES.includes(name)) return new Source(`/Modules/${name}.cmake`, "");
    if (standardModule(name)) throw new Unsupported(`the module ${name} comes with CMake itself`);
  }
  return loadFile(collapsePath(name, base), state);
}

function eachOf(text: Text, state: State, run: (text: Text) => Flow): Flow {
  if (typeof text === "string" || isOpen(text)) return run(text);
  return either(state, ...text.known.map((each) => () => run(each!)));
}

function includeInAnalysis(name: Text, word: Word, scoped: boolean, state: State): Flow {
  const { variables, analysis } = state;
  const run = (source: Source): Flow => {
    const flow = runFile(source, state, scoped);
    if (analysis!.catalog.isRewritten(source)) variables.forgetAll();
    return flow;
  };
  if (typeof name === "string" && !isAbsolutePath(name) && !name.endsWith(".cmake")) {
    const { onPath, all } = analysis!.modulesNamed(`${name}.cmake`);
    const own = (): Flow => enter(onPath!, state, run);
    const standard = (): Flow => loadStandardModule(name, state);
    // A copy of one of CMake's modules is often on the path only for an old CMake.
    if (standardModule(name)) return onPath ? either(state, own, standard) : standard();
    if (onPath) return own();
    if (all.length === 1) return enter(all[0], state, run);
    const provider = all.length === 0 && ecosystemModule(name);
    if (provider) return loadProvider(provider, state);
  }
  const path = fromSourceDirectory(name, state);
  const source = fileAt(pathAsLastKnown(word, state) ?? name, state);
  if (source) return enter(source, state, run);
  const provider = ecosystemEntryFile(suffixOf(path));
  const isOwn = typeof path !== "string" && analysis!.missedFiles(path);
  if (provider) return loadProvider(provider, state);
  // What the project has written there this time, it may not write the next.
  const written = writtenFile(word, state);
  if (written)
    return either(
      state,
      () => runFile(written, state, scoped),
      () => "next",
    );
  if (!/\.cmake$|\.txt$/.test(suffixOf(name)))
    analysis!.missedFiles(concat(concat(FORGOTTEN.text, name), ".cmake"));
  analysis!.sawUnseenCode();
  // `boards/${BOARD}/board.cmake` is one of the project's own files, if it has such files.
  if (isOwn && /[^/]\.cmake$/.test(suffixOf(path))) variables.forgetReachable();
  else variables.forgetAll();
  return "next";
}

/** Runs one of the project's files, unless that is past the budget or would never end. */
export function enter(source: Source, state: State, run: (source: Source) => Flow): Flow {
  const analysis = state.analysis!;
  if (analysis.budget.affordsFile(source) && state.timesRunning(source) === 0) return run(source);
  analysis.missedFiles(pathOf(source, state));
  analysis.sawUnseenCode();
  if (analysis.catalog.isMember(source)) state.variables.forgetReachable();
  else state.variables.forgetAll();
  return "next";
}

function fileAt(text: Text, state: State): Source | undefined {
  const path = fromSourceDirectory(text, state);
  return typeof path === "string" ? loadFile(path, state) : undefined;
}

function fromSourceDirectory(path: Text, { variables }: State): Text {
  const base = textOf(variables.get("CMAKE_CURRENT_SOURCE_DIR"));
  const start = prefixOf(path);
  const full = start === "" || isAbsolutePath(start) ? path : concat(concat(base, "/"), path);
  return typeof full === "string" ? collapsePath(full, "/") : full;
}

export const addSubdirectory: Builtin = ([directory], _step, state) => {
  if (!directory) throw new CMakeError("add_subdirectory needs a directory");
  return eachOf(directory.text, state, (text) => {
    const path = fromSourceDirectory(concat(text, "/CMakeLists.txt"), state);
    const known = pathAsLastKnown(directory, state) ?? text;
    const source = fileAt(concat(known, "/CMakeLists.txt"), state);
    if (source) return enter(source, state, () => runDirectory(source, state));
    if (typeof path !== "string") state.analysis!.missedFiles(path);
    loadForeignCode([wordOf(text)], state);
    return "next";
  });
};

/** The guard is a hidden variable, so that an analysis knows where the file has surely run. */
export function includeGuard(words: readonly Word[], step: Step, state: State): Flow {
  const { variables, script } = state;
  const [scope, ...more] = requireKnown(words);
  if (more.length > 0 || (scope !== undefined && scope !== "GLOBAL" && scope !== "DIRECTORY"))
    throw new CMakeError("include_guard takes only DIRECTORY or GLOBAL");
  const file = variables.get("CMAKE_CURRENT_LIST_FILE");
  if (typeof file !== "string")
    return either(
      state,
      () => "next",
      () => "return",
    );
  if (scope && script) {
    const isRepeat = script.guarded.has(`${scope} ${file}`);
    script.guarded.add(`${scope} ${file}`);
    return isRepeat ? "return" : "next";
  }
  const guard = variables.named(`include guard of ${file}`);
  const { content } = variables.read(guard);
  if (content === "1") return "return";
  const ranElsewhere = state.analysis?.ranBefore(step);
  variables.setLasting(guard.name, "1");
  return ranElsewhere
    ? either(
        state,
        () => "next",
        () => "return",
      )
    : "next";
}
