import { appendTo } from "../../common/lists.js";
import { collapsePath, fileNameOf } from "../../parse/paths.js";
import type { Source } from "../../parse/source.js";
import { standardModule } from "../../spec/modules.js";
import { standardSignatures } from "../../spec/signatures.js";
import { isDirectoryFile, isToolchain } from "../../symbols/file-kinds.js";
import { scopeAt } from "../../symbols/symbols.js";
import { pathOf } from "../control/files.js";
import { noteSkipped } from "../control/summaries.js";
import type { Project } from "../host.js";
import { createState } from "../run.js";
import type { Definition } from "../state/definition.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import type { AnalysisContext } from "../state/world.js";
import { NONE, prefixOf, suffixOf } from "../values/content.js";
import type { Text } from "../values/text.js";
import { oldestVersion } from "../version.js";
import { Catalog } from "./catalog.js";
import type { Context, Entries } from "./entries.js";
import { calls } from "./independent.js";
import { ModulePath } from "./module-path.js";
import { FactRecorder } from "./notes.js";

// The budgets are in units of `State.work`, which is about one for each command that runs.
const BASE_BUDGET = 100_000;
const BUDGET_PER_STEP = 20;
/** For one command of a file or body, with all that it calls. */
const CALL_BUDGET = 2000;
const SIDE_CALL_BUDGET = 200;
const MAX_CALL_DEPTH = 40;
/** In characters. Modules that stand alone include the same few files over and over. */
const SMALL_FILE = 2000;

/** A set of files that a body may include, if a call of it is not followed. */
interface Include {
  readonly path: Text;
  readonly context: Context;
}

/** Keeps track of what an analysis has run, and of what it has left for entry points to cover. */
export class ProjectAnalysis implements AnalysisContext {
  readonly state: State = createState({ analysis: this });
  readonly notes: FactRecorder = new FactRecorder(this.state, this);
  /** How often each file has run. */
  readonly reached = new Map<Source, number>();
  beforeProject = false;
  /** Whether the run began at the top `CMakeLists.txt`. */
  fromTop = false;

  private readonly catalog: Catalog;
  private readonly budget: number;
  private readonly paths: readonly (readonly [string, Source])[];
  private readonly matches = new Map<string, Source[]>();
  private readonly modulePath = new ModulePath();
  private readonly probedCommands = new Set<string>();
  private readonly missedBodies = new Set<Step>();
  private readonly includesOfBodies = new Map<Step, Include[]>();
  // These hold for the present entry point.
  private body: Step | undefined;
  private unseenCode = false;
  private trying = false;
  private fromDirectory = false;
  private readonly moduleCommands = new Set<string>();
  private readonly guards = new Set<Step>();

  constructor(
    readonly project: Project,
    private readonly entries: Entries,
    private readonly poll?: () => void,
  ) {
    this.catalog = new Catalog(entries.sources, this.state.program);
    this.budget = BASE_BUDGET + BUDGET_PER_STEP * this.state.program.steps.length;
    this.paths = entries.sources.map((source) => [pathOf(source, this.state), source]);
  }

  begin(target: Source | Definition): void {
    const source = "step" in target ? undefined : target;
    this.body = "step" in target ? target.step : undefined;
    this.fromTop = source?.path === collapsePath("CMakeLists.txt", this.project.root);
    this.beforeProject =
      !!source && (calls(this.state.program.of(source), ["project"]) || isToolchain(source));
    this.fromDirectory = !!source && isDirectoryFile(source.path);
    this.unseenCode = false;
    this.moduleCommands.clear();
    this.guards.clear();
    this.state.definitions.clear();
    this.state.variables.reset();
  }

  /** Whether files are run where they are included. Not in the run of a body by itself. */
  get entersFiles(): boolean {
    return !this.body && !this.trying;
  }

  get followsProject(): boolean {
    return this.fromDirectory && !this.trying;
  }

  affordsFile(source: Source): boolean {
    const runs = this.reached.get(source) ?? 0;
    const allowed = source.text.length < SMALL_FILE ? 8 : 2;
    return this.entersFiles && this.affords() && (this.fromDirectory || runs < allowed);
  }

  affords(): boolean {
    return this.state.work < this.budget && (this.state.frame.recording || this.affordsCall());
  }

  affordsCall(): boolean {
    const { work, frame } = this.state;
    const spent = work - this.notes.workAtRecordedStep;
    const allowed = this.followsProject ? CALL_BUDGET : SIDE_CALL_BUDGET;
    return work < this.budget && spent < allowed && frame.depth < MAX_CALL_DEPTH;
  }

  trial(run: () => void): boolean {
    const { unseenCode, trying, beforeProject, notes, state } = this;
    const spent = state.work - notes.workAtRecordedStep;
    this.unseenCode = false;
    this.trying = true;
    notes.workAtRecordedStep = state.work;
    const { recorder } = state;
    state.variables.recorder = undefined;
    run();
    state.variables.recorder = recorder;
    const contained = !this.unseenCode;
    notes.workAtRecordedStep = state.work - spent;
    Object.assign(this, { unseenCode, trying, beforeProject });
    return contained;
  }

  entered(source: Source): void {
    this.poll?.();
    this.reached.set(source, (this.reached.get(source) ?? 0) + 1);
  }

  missedFiles(path: Text): boolean {
    const include = { path, context: this.context };
    const { body } = this;
    if (this.trying) this.sawUnseenCode();
    // A call that is followed knows the path better than the body alone does.
    else if (body && typeof path !== "string" && !this.missedBodies.has(body))
      appendTo(this.includesOfBodies, body, include);
    else this.addEntries(include);
    return this.filesAt(path).length > 0;
  }

  missedCall(definition: Definition): void {
    const { step } = definition;
    noteSkipped(definition, this.state);
    this.unseenCode = true;
    if (this.trying || this.missedBodies.has(step)) return;
    this.missedBodies.add(step);
    for (const include of this.includesOfBodies.get(step) ?? []) this.addEntries(include);
  }

  defined(definition: Definition): void {
    if (this.state.frame.recording) this.entries.addBody(definition, this.context);
  }

  sawUnseenCode(): void {
    this.unseenCode = true;
    this.sawUnknownCommand();
  }

  sawUnknownCommand(): void {
    const event = this.state.recorder?.current;
    if (event) event.unseen = true;
  }

  isMember(source: Source): boolean {
    return this.catalog.filesNamed(fileNameOf(source.path)).includes(source);
  }

  isExposed(name: string): boolean {
    return this.catalog.isExposed(name);
  }

  declares({ step: { source, command } }: Definition): boolean {
    return this.catalog.declares(scopeAt(source, command.end));
  }

  loadedModule(name: string): void {
    for (const each of this.fromTop ? [name, ...standardModule(name)!.includes] : [])
      for (const id of standardModule(each)?.commands ?? []) this.moduleCommands.add(id);
  }

  probed(id: string): void {
    this.probedCommands.add(id);
  }

  isProbed(id: string): boolean {
    return this.probedCommands.has(id);
  }

  mayBeDefined(id: string): boolean {
    return (
      this.unseenCode ||
      this.state.definitions.has(id) ||
      this.moduleCommands.has(id) ||
      this.probedCommands.has(id) ||
      standardSignatures(id)?.origin === "builtin"
    );
  }

  ranBefore(step: Step): boolean {
    return this.guards.size === this.guards.add(step).size;
  }

  addModuleDirectory(path: Text): void {
    this.modulePath.add(path);
  }

  modulesNamed(fileName: string): { onPath: Source | undefined; all: readonly Source[] } {
    const named = this.catalog.filesNamed(fileNameOf(fileName));
    const all = named.filter(({ path }) => path.endsWith(`/${fileName}`));
    const onPath = all.filter((source) =>
      this.modulePath.mayFind(pathOf(source, this.state), fileName),
    );
    // Which of several comes first depends on the path through the project.
    if (onPath.length > 1) for (const source of onPath) this.entries.addFile(source, this.context);
    return { onPath: onPath.length === 1 ? onPath[0] : undefined, all };
  }

  definitionsElsewhere(id: string): readonly Definition[] {
    return this.catalog.definitionsOf(id);
  }

  isRewritten(source: Source): boolean {
    return this.catalog.isRewritten(source);
  }

  clears(name: string): boolean {
    return this.catalog.clears(name);
  }

  usesVariable(name: string): boolean {
    return this.catalog.usesVariable(name);
  }

  private get context(): Context {
    return { policies: this.state.policies.current, oldest: oldestVersion(this.state) };
  }

  private addEntries({ path, context }: Include): void {
    const matches = this.filesAt(path);
    this.state.work += matches.length >> 3;
    for (const source of matches) this.entries.addFile(source, context);
  }

  /** A path of which nothing is known is taken to lead out of the project. */
  private filesAt(path: Text): readonly Source[] {
    // Only the part before any `..`, and after it, says where the path leads.
    const prefix = prefixOf(path).includes("/.") ? "" : prefixOf(path).replace(/\/+/g, "/");
    const suffix = suffixOf(path).replace(/^.*(?:\.\/|\/\/)/s, "");
    if (prefix === "" && /^(?:|\/?CMakeLists\.txt)$/.test(suffix)) return NONE;
    const key = `${prefix}\n${suffix}`;
    let matches = this.matches.get(key);
    if (!matches) {
      const fits = (each: string): boolean =>
        each.startsWith(prefix) &&
        each.endsWith(suffix) &&
        (suffix !== "" || !isDirectoryFile(each));
      this.matches.set(
        key,
        (matches = this.paths.filter(([each]) => fits(each)).map(([, source]) => source)),
      );
    }
    return matches;
  }
}
