import { byteStringToBytes, fromByteString, toByteString } from "../parse/encoding.js";
import type { Source } from "../parse/source.js";
import { withDiagnosticLevel } from "./commands/diagnostic.js";
import { diagnose } from "./commands/message.js";
import { checked, runFile } from "./control/files.js";
import type { Host } from "./host.js";
import { CMakeError, Unsupported } from "./machine.js";
import { createState } from "./run.js";
import { memoryFiles } from "./scripting/memory-files.js";
import { Diagnostics } from "./state/diagnostics.js";
import { initialPolicies } from "./state/policies.js";
import type { State } from "./state/state.js";
import type { Script } from "./state/world.js";
import { CMAKE_VERSION } from "./version.js";

export interface EvaluateOptions {
  readonly host: Host;
  /** As `-DNAME=VALUE` gives them. A name may end in `:TYPE`. */
  readonly definitions?: Readonly<Record<string, string>>;
  readonly environment?: Readonly<Record<string, string | undefined>>;
  readonly workingDirectory: string;
  write(stream: "stdout" | "stderr", bytes: Uint8Array): void;
}

export interface Evaluation {
  /** The exit status that CMake would give, or 2 with `unsupported`. */
  readonly status: number;
  /** Why and where the script was stopped, if it needs more than we do. */
  readonly unsupported?: string;
}

/** Runs a script as `cmake -P` does. What it writes to files stays in memory. */
export function evaluate(source: Source, options: EvaluateOptions): Evaluation {
  const script: Script = {
    outside: {
      files: memoryFiles(options.host),
      workingDirectory: options.workingDirectory,
      environment: (name) => state.variables.environment.get(name),
      cached: (name) => state.variables.cache.get(name)?.value,
    },
    write: (stream, text) => options.write(stream, byteStringToBytes(text)),
    status: 0,
    checks: [],
    properties: new Map(),
    guarded: new Set(),
    policyFloor: 0,
    diagnostics: new Diagnostics(),
  };
  const state: State = createState({ script });
  prepare(source, options, state);
  try {
    withDiagnosticLevel(state, () => runFile(checked(source), state));
    return { status: script.status };
  } catch (error) {
    // The stack may end before CMake's limit of 1000 nested calls does.
    if (error instanceof CMakeError || error instanceof RangeError) {
      const deep = `calls and includes are nested ${state.frame.depth} deep`;
      diagnose("Error", error instanceof CMakeError ? error.message : deep, state);
      return { status: 1 };
    }
    if (!(error instanceof Unsupported)) throw error;
    const { step } = state;
    const place = step && `${step.source.path}:${step.source.position(step.command.start).line}: `;

    return { status: 2, unsupported: (place ?? "") + fromByteString(error.message) };
  }
}

function prepare({ path }: Source, options: EvaluateOptions, { variables, policies }: State): void {
  const { definitions = {}, environment = {}, workingDirectory } = options;
  policies.setAll(initialPolicies());
  for (const [name, value] of Object.entries(environment))
    if (value !== undefined) variables.environment.set(toByteString(name), toByteString(value));
  for (const [key, value] of Object.entries(definitions)) {
    const [, name, type = "UNINITIALIZED"] = /^(.*?)(?::([A-Z]+))?$/s.exec(toByteString(key))!;
    variables.cache.set(name, {
      value: toByteString(value),
      properties: new Map([["TYPE", type]]),
    });
  }
  const [major, minor, patch] = CMAKE_VERSION.split(".");
  const predefined = {
    CMAKE_VERSION,
    CMAKE_MAJOR_VERSION: major,
    CMAKE_MINOR_VERSION: minor,
    CMAKE_PATCH_VERSION: patch,
    CMAKE_TWEAK_VERSION: "0",
    CMAKE_SCRIPT_MODE_FILE: path,
    CMAKE_SOURCE_DIR: workingDirectory,
    CMAKE_BINARY_DIR: workingDirectory,
    CMAKE_CURRENT_SOURCE_DIR: workingDirectory,
    CMAKE_CURRENT_BINARY_DIR: workingDirectory,
    CMAKE_FILES_DIRECTORY: "/CMakeFiles",
    CMAKE_COMMAND: "cmake",
    CMAKE_ARGC: "3",
    CMAKE_ARGV0: "cmake",
    CMAKE_ARGV1: "-P",
    CMAKE_ARGV2: path,
    // A script gives the same results everywhere: those of Linux.
    CMAKE_HOST_SYSTEM_NAME: "Linux",
    CMAKE_HOST_LINUX: "1",
    CMAKE_HOST_UNIX: "1",
    LINUX: "1",
    UNIX: "1",
  };
  for (const [name, value] of Object.entries(predefined))
    variables.setLasting(name, toByteString(value));
}
