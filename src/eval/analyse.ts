import { directoryOf } from "../parse/paths.js";
import type { Source } from "../parse/source.js";
import { isDirectoryFile } from "../symbols/file-kinds.js";
import { type Context, Entries, UNKNOWN_CONTEXT } from "./analysis/entries.js";
import { factsOf, NO_FACTS } from "./analysis/facts.js";
import { independentFiles, startsProject } from "./analysis/independent.js";
import { ProjectSurvey } from "./analysis/survey.js";
import { callFromAnywhere } from "./control/bodies.js";
import { ANY_PATH, pathOf, runDirectory, runFile } from "./control/files.js";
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
  const survey = new ProjectSurvey(project, entries, poll);
  const outside: Context = cmakeVersion
    ? {
        policies: policiesOfVersion(cmakeVersion, cmakeVersion),
        oldest: { version: cmakeVersion, origin: undefined },
      }
    : UNKNOWN_CONTEXT;
  const contextOf = (source: Source): Context =>
    startsProject(source, survey.state.program) ? UNKNOWN_CONTEXT : outside;

  try {
    // Each `CMakeLists.txt` that nothing has reached yet, the top one first, may reach others.
    for (const source of entries.directories)
      if (!survey.reached.has(source))
        runEntry(source, entries.take(source, contextOf(source)), survey);
    const independent = independentFiles(entries.sources, survey.state.program);
    for (const source of entries.sources)
      if (independent.has(source) || !survey.reached.has(source))
        entries.addFile(source, contextOf(source));
    for (let next = entries.next(); next; next = entries.next())
      runEntry(next.target, next.context, survey);
  } catch (error) {
    // Blocks and calls can nest deeper than the stack goes. Half an analysis proves nothing.
    if (error instanceof RangeError) return NO_FACTS;
    throw error;
  }
  return factsOf(survey);
}

const ANY_VERSION = unknown(SOURCE.builtin, TRUTHY, false);

function runEntry(target: Source | Definition, context: Context, survey: ProjectSurvey): void {
  const { state } = survey;
  const { variables, policies, trail } = state;
  survey.begin(target);
  variables.setLasting("CMAKE_VERSION", ANY_VERSION);
  if (context.oldest) requireVersion(context.oldest.version, context.oldest.origin, state);
  policies.setAll(context.policies);
  const run = (): Flow => {
    if ("step" in target) callFromAnywhere({ ...target, policies: context.policies }, true, state);
    else if (isDirectoryFile(target.path)) runTop(target, survey);
    // Whoever includes the file may do so in a loop.
    else state.inFrame({ inLoop: true }, () => runFile(target, state));
    return "stop";
  };
  enclose(state, run, () => "stop");
  trail.undo(0);
}

function runTop(source: Source, { state, project }: ProjectSurvey): void {
  const own = startsProject(source, state.program);
  const top = own ? directoryOf(pathOf(source, state)) : symbolicPath(project.root, project.root);
  state.variables.setLasting("CMAKE_SOURCE_DIR", top);
  state.variables.setLasting("CMAKE_BINARY_DIR", ANY_PATH);
  runDirectory(source, state);
}
