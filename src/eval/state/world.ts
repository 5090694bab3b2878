import type { Source } from "../../parse/source.js";
import type { Branch } from "../facts.js";
import type { Project } from "../host.js";
import type { Outside } from "../machine.js";
import type { Text } from "../values/text.js";
import type { Value } from "../values/value.js";
import type { Definition } from "./definition.js";
import type { Diagnostics } from "./diagnostics.js";
import type { Step } from "./program.js";
import type { Variable } from "./scope.js";

/** What only a run of a script has. */
export interface Script {
  readonly outside: Outside;
  /** Takes a byte string. */
  write(stream: "stdout" | "stderr", text: string): void;
  /** The exit status so far. */
  status: number;
  /** The messages of `message(CHECK_START)` that wait for their result. */
  readonly checks: string[];
  /** By scope and name. */
  readonly properties: Map<string, string>;
  /** The files that `include_guard` has closed for every scope. */
  readonly guarded: Set<string>;
  /** How far `cmake_policy(POP)` may pop. */
  policyFloor: number;
  readonly diagnostics: Diagnostics;
}

/** What only an analysis has: the project around the running code, and a place for facts. */
export interface AnalysisContext {
  readonly project: Project;
  readonly notes: Notes;
  readonly budget: Budget;
  readonly catalog: ProjectIndex;

  /** Whether the run began at a `CMakeLists.txt`. Other runs get less of the budget. */
  readonly followsProject: boolean;
  /** From the start of a file that calls `project()` until it does, and in a toolchain file. */
  beforeProject: boolean;

  /** Runs code only to see what it does. False if it went into other files or unseen code. */
  trial(run: () => void): boolean;
  entered(source: Source): void;
  /** Files with such a path may run here, in a state that the analysis does not follow. True if there are any. */
  missedFiles(path: Text): boolean;
  missedCall(definition: Definition): void;
  defined(definition: Definition): void;
  /** Code outside the project has run, and may have defined any command. */
  sawUnseenCode(): void;
  /** A command has run of which nothing is known. */
  sawUnknownCommand(): void;
  loadedModule(name: string): void;
  /** `if(COMMAND name)`: the name may then stand for another project's command. */
  probed(id: string): void;
  isProbed(id: string): boolean;
  /** Whether the step has run before from this entry point. Asking counts as a run. */
  ranBefore(step: Step): boolean;
  addModuleDirectory(path: Text): void;
  /** The project's files that `include(NAME)` may load, given `NAME.cmake`. */
  modulesNamed(fileName: string): { onPath: Source | undefined; all: readonly Source[] };
}

/** Says what an analysis can still afford to follow. */
export interface Budget {
  affordsIteration(): boolean;
  affordsCall(): boolean;
  affordsFile(source: Source): boolean;
}

/** What the text of a project shows, wherever it stands and whether or not it runs. */
export interface ProjectIndex {
  /** Whether the file is one of the project's own, and not one that they only load. */
  isMember(source: Source): boolean;
  definitionsOf(id: string): readonly Definition[];
  /** Whether the project writes the file, so that its text is only that of the last build. */
  isRewritten(source: Source): boolean;
  /** Whether the project turns the platform variable off anywhere, as some do `UNIX` on macOS. */
  clears(name: string): boolean;
  /** Whether the project treats the word as a variable's name anywhere. */
  usesVariable(name: string): boolean;
  /** Whether code that names no variable, or that runs in another file, may set this one. */
  isExposed(name: string): boolean;
  /** Whether a call may create a target or an option, and so is worth following for its events. */
  declares(definition: Definition): boolean;
}

/** Gathers the facts. Each method is about one run of the step. */
export interface Notes {
  ran(step: Step): void;

  variable(step: Step, variable: Variable, value: Value): void;
  branch(head: Step, outcome: Branch): void;
}
