// The mistakes in a call after which CMake carries on. Each command was tried with real CMake.
import type { Call } from "../../spec/signature.js";

const DROPS_EXTRA =
  /^(?:add_custom_(?:command|target)|configure_file|find_(?:file|library|path|program)|get_(?:cmake_property|directory_property|filename_component)|variable_watch|file READ|install (?:CODE|SCRIPT)|string (?:COMPARE.*|TOLOWER|TOUPPER))$/;

/** Whether the command ignores a word that it has no place for, with a warning at most. */
export function dropsExtra({ signature, form }: Call, at: number): boolean {
  const { name, origin } = signature;
  // One word too many gives the result of a check to the wrong variable.
  if (origin !== "builtin") return origin !== "module" || !/^check_/i.test(name);
  // Only the second word of `include` may be anything.
  if (name === "include") return at === 1;
  return DROPS_EXTRA.test([name, ...(form?.subcommand ?? [])].join(" "));
}

/** Whether the command ignores a keyword that has no value. */
export function dropsBareKeyword({ signature: { name, origin } }: Call): boolean {
  return origin !== "builtin" || name.startsWith("add_custom_");
}
