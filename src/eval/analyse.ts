import { directoryOf } from "../parse/paths.js";
import type { Source } from "../parse/source.js";
import { isDirectoryFile } from "../symbols/file-kinds.js";
import { ProjectAnalysis } from "./analysis/context.js";
import { type Context, Entries, UNKNOWN_CONTEXT } from "./analysis/entries.js";
import { factsOf, NO_FACTS } from "./analysis/facts.js";
import { independentFiles, startsProject } from "./analysis/independent.js";
import type { BuildRecord } from "./build/event.js";
import { BuildRecorder } from "./build/recorder.js";
import { callFromAnywhere } from "./control/bodies.js";
import { pathOf, runDirectory, runFile, setBuildDirectory } from "./control/files.js";
import { enclose } from "./control/flow.js";
import type { Facts } from "./facts.js";
import type { Project } from "./host.js";
import type { Definition } from "./state/definition.js";
import { policiesOfVersion } from "./state/policies.js";
import type { Flow } from "./state/state.js";
import { SOURCE, TRUTHY, unknown } from "./values/content.js";
import { symbolicPath } from "./values/root.js";
import { requireVersion } from "./version.js";

/**
 * Runs the project from each of its entry points, with all that the outside can choose unknown.
 * `cmakeVersion` stands in for the `cmake_minimum_required` of a file that none reaches.
 */
export function analyse(project: Project, cmakeVersion?: string, poll?: () => void): Facts {
  const entries = new Entries(project.sources.filter(({ tree }) => tree.errors.length === 0));
  const analysis = new ProjectAnalysis(project, entries, poll);
  const outside: Context = cmakeVersion
    ? {
        policies: policiesOfVersion(cmakeVersion, cmakeVersion),
        oldest: { version: cmakeVersion, origin: undefined },
      }
    : UNKNOWN_CONTEXT;
  const contextOf = (source: Source): Context =>
    startsProject(source, analysis.state.program) ? UNKNOWN_CONTEXT : outside;

  const builds: BuildRecord[] = [];
  try {
    // Each `CMakeLists.txt` that nothing has reached yet, the top one first, may reach others.
    for (const source of entries.directories) {
      if (analysis.reached.has(source)) continue;
      const recorder = (analysis.state.variables.recorder = new BuildRecorder(source));
      runEntry(source, entries.take(source, contextOf(source)), analysis);
      builds.push(recorder);
    }
    analysis.state.variables.recorder = undefined;
    const independent = independentFiles(entries.sources, analysis.state.program);
    for (const source of entries.sources)
      if (independent.has(source) || !analysis.reached.has(source))
        entries.addFile(source, contextOf(source));
    for (let next = entries.next(); next; next = entries.next())
      runEntry(next.target, next.context, analysis);
  } catch (error) {
    // Blocks and calls can nest deeper than the stack goes. Half an analysis proves nothing.
    if (error instanceof RangeError) return NO_FACTS;
    throw error;
  }
  return factsOf(analysis, builds);
}

const ANY_VERSION = unknown(SOURCE.builtin, TRUTHY, false);

function runEntry(target: Source | Definition, context: Context, analysis: ProjectAnalysis): void {
  const { state } = analysis;
  const { variables, policies, trail } = state;
  analysis.begin(target);
  variables.setLasting("CMAKE_VERSION", ANY_VERSION);
  if (context.oldest) requireVersion(context.oldest.version, context.oldest.origin, state);
  policies.setAll(context.policies);
  const run = (): Flow => {
    if ("step" in target) callFromAnywhere({ ...target, policies: context.policies }, true, state);
    else if (isDirectoryFile(target.path)) runTop(target, analysis);
    // Whoever includes the file may do so in a loop.
    else state.inFrame({ inLoop: true }, () => runFile(target, state));
    return "stop";
  };
  enclose(state, run, () => "stop");
  trail.undo(0);
}

function runTop(source: Source, { state, project }: ProjectAnalysis): void {
  const own = startsProject(source, state.program);
  const top = own ? directoryOf(pathOf(source, state)) : symbolicPath(project.root, project.root);
  state.variables.setLasting("CMAKE_SOURCE_DIR", top);
  setBuildDirectory("CMAKE_BINARY_DIR", state);
  runDirectory(source, state);
}
