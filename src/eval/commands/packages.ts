import { ecosystemPackage } from "../../spec/ecosystems/providers.js";
import { standardModule } from "../../spec/modules.js";
import { runFile } from "../control/files.js";
import { either } from "../control/flow.js";
import type { Word } from "../state/arguments.js";
import type { Builtin, Flow, State } from "../state/state.js";
import { concat } from "../values/text.js";
import { FORGOTTEN } from "../values/value.js";
import { loadForeignCode, loadProvider, loadStandardModule, setUnknown } from "./foreign.js";
import { enter } from "./include.js";

/** A package also reports on those that it needs or replaces: libaec sets `SZIP_FOUND`. */
const RESULT_NAME =
  /_(?:FOUND|LIBRARY|LIBRARIES|LIBS|INCLUDES|DIRS?|PATH|DEFINITIONS|FLAGS|EXECUTABLE|TARGETS|VERSION(?:_[A-Z]+)?)$/;

/** The user can turn any package off, or point it at a configuration file, which we cannot see. */
export function findPackage(words: readonly Word[], _step: unknown, state: State): Flow {
  const { variables } = state;
  const analysis = state.analysis!;
  const name = words[0]?.text ?? "";
  if (typeof name !== "string") {
    analysis.missedFiles(concat(concat(concat(FORGOTTEN.text, "/Find"), name), ".cmake"));
    analysis.sawUnseenCode();
    variables.forgetReachable();
    forgetAnyResults(state);
    return "next";
  }
  const module = `Find${name}`;
  const byModule = !words.some(({ text }) => text === "CONFIG" || text === "NO_MODULE");
  const { onPath, all } = analysis.modulesNamed(`${module}.cmake`);
  const standard = standardModule(module) !== undefined;
  const own = byModule
    ? (onPath ?? (all.length === 1 && !standard ? all[0] : undefined))
    : undefined;
  const stem = name.toLowerCase().replace(/^lib(?=...)|[\d_-]+$/g, "");
  const forgetResults = (): void =>
    variables.forgetWhere(`package ${stem}`, (each) => each.toLowerCase().includes(stem));

  // `<Name>_FIND_REQUIRED` and its like are set before the module runs.
  variables.forgetMatching(`${name}_FIND_`, "");
  if (own)
    either(
      state,
      () => "next",
      () => enter(own, state, () => runFile(own, state)),
    );
  // Which of the project's modules runs, if any, depends on a path that is not known.
  else if (byModule && all.length > 0) {
    analysis.sawUnseenCode();
    variables.forgetReachable();
  }
  if (standard) loadStandardModule(module, state);
  if (!byModule || (!own && !standard)) {
    analysis.sawUnseenCode();
    variables.forgetCache();
    forgetAnyResults(state);
    const provider = ecosystemPackage(name);
    if (provider) loadProvider(provider, state);
  }
  forgetResults();
  for (const each of new Set([name, name.toUpperCase()])) setUnknown(`${each}_FOUND`, state);
  return "next";
}

function forgetAnyResults({ variables }: State): void {
  variables.forgetWhere("results of any package", (each) => RESULT_NAME.test(each));
}

/** It ends the calling file if the package is missing. */
export const findDependency: Builtin = (words, step, state) => {
  findPackage(words, step, state);
  state.variables.forgetMatching("", "_FOUND");
  return either(
    state,
    () => "next",
    () => "return",
  );
};

/** As `add_subdirectory` of a directory that is not there yet. */
export const makeAvailable: Builtin = (words, _step, state) => loadForeignCode(words, state);
