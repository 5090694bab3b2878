import { directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import type { Program, Step } from "../state/program.js";

/**
 * The files that may also run apart from the project's own `include`s: templates, projects of their
 * own, those that another command names, to install them or to run them as scripts, and those that
 * show that they expect it.
 */
export function independentFiles(sources: readonly Source[], program: Program): Set<Source> {
  const names = new Set<string>();
  const patterns = new Set<string>();
  const directories = new Set<string>();
  const prepared = new Set<Source>();
  for (const { command, source } of program.steps) {
    if (expectsToRunAlone(command, source)) prepared.add(source);
    if (command.id === "include" || command.id === "message") continue;
    if (command.id === "install" || command.id === "file")
      for (const name of copiedDirectories(command)) directories.add(name);
    for (const { text } of command.args) {
      if (!text.includes(".cmake") || text.length > MAX_PATH) continue;
      for (const [, directory, name] of text.replace(VARYING, "*").matchAll(FILE_NAME)) {
        if (!name.includes("*")) names.add(name);
        else
          patterns.add(
            /^[^*]*\w[^*]*$/.test(directory ?? "") ? `/${directory}/*${name}` : `/${name}`,
          );
      }
    }
  }
  const pieces = [...patterns].map((pattern) => pattern.split("*"));
  const isNamed = (path: string): boolean =>
    names.has(fileNameOf(path)) ||
    pieces.some((parts) => fits(path, parts)) ||
    directoryOf(path)
      .split("/")
      .some((name) => directories.has(name));
  return new Set(
    sources.filter(
      (source) =>
        source.template ||
        prepared.has(source) ||
        startsProject(source, program) ||
        (!isDirectoryFile(source.path) && isNamed(source.path)),
    ),
  );
}

/** These take `CMAKE_CURRENT_LIST_FILE` only to find other files, or to print it. */
const PATH_COMMANDS = /^(?:get_filename_component|cmake_path|include|message|string)$/;

/** It asks whether it is a script or the top directory, or hands its own path on, as to `cmake -P`. */
function expectsToRunAlone({ id, args }: Command, { path }: Source): boolean {
  const mentions = (name: string): boolean => args.some(({ text }) => text.includes(name));
  if (isDirectoryFile(path))
    return id === "if" && mentions("CMAKE_SOURCE_DIR") && mentions("CMAKE_CURRENT_SOURCE_DIR");
  if (id === "if") return mentions("CMAKE_SCRIPT_MODE_FILE") || mentions("CMAKE_ARG");
  return mentions("_LIST_FILE}") && !PATH_COMMANDS.test(id);
}

const MAX_PATH = 4096;
const VARYING = /\$\{[^{}]*\}|@\w+@|\?/g;
const FILE_NAME = /(?<![\w*.+-])(?:([\w*.+-]+)\/)?([\w*.+-]+\.cmake)(?![\w./])/g;

/** The first part may stand anywhere in the path, and the last ends it. */
function fits(path: string, parts: readonly string[]): boolean {
  let at = 0;
  for (const part of parts.slice(0, -1)) {
    at = path.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  return path.slice(at).endsWith(parts.at(-1)!);
}

/** The names of the directories whose files are all installed, copied or listed. */
function copiedDirectories({ args }: Command): string[] {
  const mode = args[0]?.text ?? "";
  if (mode.startsWith("GLOB")) {
    const patterns = args.map(contentOf).filter((text) => text.endsWith("/*"));
    return patterns.map((pattern) => fileNameOf(directoryOf(pattern)));
  }
  if (mode !== "DIRECTORY" && mode !== "COPY" && mode !== "INSTALL") return [];
  const end = args.findIndex(({ text }) => text === "DESTINATION" || text === "TYPE");
  return args.slice(1, end).map((arg) => fileNameOf(contentOf(arg).replace(/\/\.?$/, "")));
}

/** Whether the file calls `project` or `cmake_minimum_required`, outside any definition. */
export function startsProject(source: Source, program: Program): boolean {
  return calls(program.of(source), ["project", "cmake_minimum_required"]);
}

export function calls(steps: readonly Step[], ids: readonly string[]): boolean {
  return steps.some(({ command, block, clauses }) =>
    block
      ? block.type === "if" && clauses.some(({ body }) => calls(body, ids))
      : ids.includes(command.id),
  );
}
