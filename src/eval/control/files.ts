import { decode, fromByteString, toByteString } from "../../parse/encoding.js";
import { directoryOf } from "../../parse/paths.js";
import { Source } from "../../parse/source.js";
import type { Origin } from "../facts.js";
import { CMakeError, Unsupported } from "../machine.js";
import { type Flow, NO_LOOPS, type State } from "../state/state.js";
import { SOURCE, TRUTHY, unknown } from "../values/content.js";
import { concreteText, dependsOnRoot, symbolicPath } from "../values/root.js";
import { withPolicyLevel } from "./block.js";
import { enclose, runAbsorbing } from "./flow.js";

const ANY_PATH = unknown(SOURCE.builtin, TRUTHY, false);
const LIST_VARIABLES = [
  "CMAKE_PARENT_LIST_FILE",
  "CMAKE_CURRENT_LIST_FILE",
  "CMAKE_CURRENT_LIST_DIR",
];

/** The path of a file as CMake code sees it. */
export function pathOf({ path }: Source, { analysis }: State): string {
  return analysis ? symbolicPath(path, analysis.project.root) : toByteString(path);
}

/** Runs a file in the present scope, as `include` does. */
export function runFile(source: Source, state: State, policyScope = true): Flow {
  const { variables, analysis } = state;
  const saved = LIST_VARIABLES.map((name) => variables.named(name)).map((variable) => ({
    variable,
    value: variables.save(variable),
  }));
  const path = pathOf(source, state);
  variables.bind(saved[0].variable, saved[1].value);
  variables.setLasting("CMAKE_CURRENT_LIST_FILE", path);
  variables.setLasting("CMAKE_CURRENT_LIST_DIR", directoryOf(path));
  analysis?.entered(source);
  const frame = { running: source, pastes: [], recording: !!analysis, leaveLoops: NO_LOOPS };
  const run = (): Flow => state.inFrame(frame, () => runSteps(source, state));
  // A weak level lets the policies through, and still catches a `PUSH` with no `POP`.
  const inLevel = (): Flow => withPolicyLevel(state, run, state.policies.current, !policyScope);
  return enclose(state, policyScope || !analysis ? inLevel : run, () => {
    for (const { variable, value } of saved) variables.bind(variable, value);
    return "next";
  });
}

export function runSteps(source: Source, state: State): Flow {
  const finish = (flow: Flow): Flow => (flow === "break" || flow === "continue" ? "next" : flow);
  return runAbsorbing(state.program.of(source), finish, state);
}

/** Runs a `CMakeLists.txt` in a scope of its own. */
export function runDirectory(source: Source, state: State): Flow {
  const { variables, recorder } = state;
  const parent = recorder?.directory;
  if (recorder?.current) recorder.directory = { source, parent };
  const flow = variables.inScope(() => {
    variables.setLasting("CMAKE_CURRENT_SOURCE_DIR", directoryOf(pathOf(source, state)));
    setBuildDirectory("CMAKE_CURRENT_BINARY_DIR", state);
    return state.inFrame({ home: variables.scope, inLoop: false }, () => runFile(source, state));
  });
  if (recorder) recorder.directory = parent!;
  return flow;
}

/** Gives the variable the build directory of the `CMakeLists.txt` that is running. */
export function setBuildDirectory(
  name: string,
  { variables, recorder }: State,
  origin?: Origin,
): void {
  variables.setLasting(
    name,
    ANY_PATH,
    origin,
    recorder && { kind: "build-directory", of: recorder.directory },
  );
}

/** The file at an absolute path. An analysis sees only the project's, and only if they parse. */
export function loadFile(path: string, { script, analysis }: State): Source | undefined {
  if (analysis) {
    if (!dependsOnRoot(path)) return undefined;
    const source = analysis.project.load(concreteText(path, analysis.project.root));
    return source?.tree.errors.length === 0 ? source : undefined;
  }
  const bytes = script!.outside.files.read(fromByteString(path));
  return bytes && checked(new Source(fromByteString(path), decode(bytes), false));
}

/** CMake parses a whole file before it runs any of it. */
export function checked(source: Source): Source {
  const [error] = source.tree.errors;
  if (!error) return source;
  const { line } = source.position(error.start);
  const message = toByteString(`${source.path}:${line} does not parse: ${error.message}`);
  throw error.limit ? new Unsupported(message) : new CMakeError(message);
}
