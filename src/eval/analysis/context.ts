import { fileNameOf } from "../../parse/paths.js";
import type { Source } from "../../parse/source.js";
import { standardModule } from "../../spec/modules.js";
import { standardSignatures } from "../../spec/signatures.js";
import { isDirectoryFile, isToolchain, topFileOf } from "../../symbols/file-kinds.js";
import { pathOf } from "../control/files.js";
import { noteSkipped } from "../control/summaries.js";
import type { Project } from "../host.js";
import { createState } from "../run.js";
import type { Definition } from "../state/definition.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import type { AnalysisContext, Budget } from "../state/world.js";
import type { Text } from "../values/text.js";
import { oldestVersion } from "../version.js";
import { WorkBudget } from "./budget.js";
import { Catalog } from "./catalog.js";
import type { Context, Entries } from "./entries.js";
import { calls } from "./independent.js";
import { MissedFiles } from "./missed.js";
import { ModulePath } from "./module-path.js";
import { FactRecorder } from "./notes.js";

/** What an analysis has run so far, and what holds for the present entry point. */
export class ProjectAnalysis implements AnalysisContext {
  readonly state: State = createState({ analysis: this });
  readonly notes: FactRecorder = new FactRecorder(this.state, this);
  readonly catalog: Catalog;
  readonly budget: Budget;
  /** How often each file has run. */
  readonly reached = new Map<Source, number>();
  beforeProject = false;
  /** Whether the run began at the top `CMakeLists.txt`. */
  fromTop = false;

  private readonly missed: MissedFiles;
  private readonly modulePath = new ModulePath();
  private readonly probedCommands = new Set<string>();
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
    this.budget = new WorkBudget(this.state, this);
    this.missed = new MissedFiles(entries, this.state);
  }

  begin(target: Source | Definition): void {
    const source = "step" in target ? undefined : target;
    this.body = "step" in target ? target.step : undefined;
    this.fromTop = source?.path === topFileOf(this.project.root);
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
    if (this.trying) this.sawUnseenCode();
    else this.missed.add({ path, context: this.context }, this.body);
    return this.missed.filesAt(path).length > 0;
  }

  missedCall(definition: Definition): void {
    noteSkipped(definition, this.state);
    this.unseenCode = true;
    if (!this.trying) this.missed.addCall(definition.step);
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

  private get context(): Context {
    return { policies: this.state.policies.current, oldest: oldestVersion(this.state) };
  }
}
