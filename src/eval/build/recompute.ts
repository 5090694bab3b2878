// Runs a scripting command again, on texts that only the history of its inputs gives.

import { memo } from "../../common/memo.js";
import { fromByteString, toByteString } from "../../parse/encoding.js";
import { collapsePath, directoryOf } from "../../parse/paths.js";
import type { Project } from "../host.js";
import { CMakeError, Unsupported } from "../machine.js";
import { SCRIPTING_COMMANDS } from "../scripting/index.js";
import { memoryFiles } from "../scripting/memory-files.js";
import { concreteText } from "../values/root.js";
import { BUILD_DIRECTORY, type Event } from "./event.js";

/** The forms of `file` that look at the source tree and change nothing. */
const READS_FILES = /^(?:GLOB|GLOB_RECURSE|READ|STRINGS|RELATIVE_PATH|TO_CMAKE_PATH)$/;
const COMPUTES = /^(?:string|list|get_filename_component|cmake_path|math|separate_arguments)$/;
const NOT_KNOWN = new Unsupported("the result is not known");

export function isRecomputable({ command: { id }, words }: Event): boolean {
  return id === "file" ? READS_FILES.test(words[0]?.text as string) : COMPUTES.test(id);
}

/**
 * What the command gives the variable, for the project's files as they are now. It is missing if
 * that needs the machine, or a variable that `read` does not know.
 */
export function recompute(
  event: Event,
  args: readonly string[],
  output: string,
  read: (name: string) => string | undefined,
  project: Project,
): string | undefined {
  const known = resultsOf(event);
  const key = `${output}\0${args.join("\0")}`;
  if (known.has(key)) return known.get(key);
  let readsVariable = false;
  const watched = (name: string): string | undefined => {
    readsVariable = true;
    return read(name);
  };
  const result = run(event, args, output, watched, project);
  if (!readsVariable) known.set(key, result);
  return result;
}

/** Each use of a glob's result asks for it again. */
const resultsOf = memo<Event, Map<string, string | undefined>>(() => new Map());

function run(
  { command, directory }: Event,
  args: readonly string[],
  output: string,
  read: (name: string) => string | undefined,
  { root, host }: Project,
): string | undefined {
  const writes = new Map<string, string | undefined>();
  const here = directoryOf(directory.source.path);
  const concrete = (text: string): string => toByteString(concreteText(text, root));
  const refuse = (): never => {
    throw NOT_KNOWN;
  };
  const texts = args.map(concrete);
  const leaves = (text: string): boolean =>
    text.includes(BUILD_DIRECTORY) ||
    (/^[/~.]/.test(text) && !collapsePath(fromByteString(text), here).startsWith(root));
  if (command.id === "file" && texts.some(leaves)) return undefined;
  try {
    SCRIPTING_COMMANDS.get(command.id)!(texts, {
      get(name) {
        if (writes.has(name) || name.startsWith("CMAKE_MATCH_")) return writes.get(name);
        return name === "CMAKE_CURRENT_SOURCE_DIR"
          ? toByteString(here)
          : concrete(read(name) ?? refuse());
      },
      set: (name, value) => writes.set(name, value),
      unset: (name) => writes.set(name, ""),
      setCache: refuse,
      callback: refuse,
      policy: () => "NEW",
      hash: refuse,
      outside: () =>
        command.id === "file"
          ? {
              files: memoryFiles(host),
              workingDirectory: here,
              environment: refuse,
              cached: refuse,
            }
          : refuse(),
      warn() {},
    });
  } catch (error) {
    if (error instanceof CMakeError || error instanceof Unsupported) return undefined;
    throw error;
  }
  return writes.get(output);
}
