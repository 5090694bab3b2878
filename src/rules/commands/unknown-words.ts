// What an argument with references in it may turn out to be.
import { expansionOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { type Call, UNKNOWN_MANY } from "../../spec/signature.js";
import type { ProjectContext } from "../rule.js";

/** Names that people give to a stretch of arguments that they pass on. */
const FORWARDED = /arg|param|opt|flag|extra|@/i;
const DIRECTORY = /^"?\$\{\w*(?:_DIRS?|_INSTALL_\w*DIR)\}"?$/;
const KEYWORD_TEXT = /^[A-Z\d_;]*$/;

/** Whether the argument is unknown, and may give a keyword, or several arguments of any kind. */
export function mayBeKeyword(context: ProjectContext, command: Command, at: number): boolean {
  if (typeof context.words(command)[at] === "string") return false;
  const argument = command.args[at];
  if (argument.text.includes("@") || argument.text.includes(";")) return true;
  if (DIRECTORY.test(argument.text)) return false;
  const { parts } = expansionOf(argument);
  if (parts.some((part) => typeof part === "string" && !KEYWORD_TEXT.test(part))) return false;
  const value = context.facts.argument(command, argument);
  if (!value || value.uncertain.length > 0) return true;
  return value.known.some((text) => !text || /(?:^|;)[A-Z@][A-Z\d_]*(?:;|$)/.test(text));
}

/** Whether the argument may be several. One in the place of a single value is taken for that. */
export function mayBeSeveral(
  context: ProjectContext,
  command: Command,
  call: Call,
  at: number,
): boolean {
  if (context.words(command)[at] !== UNKNOWN_MANY) return false;
  const argument = command.args[at];
  const value = context.facts.argument(command, argument);
  if (value && !value.mayBeList) return false;
  if (value?.known.some((text) => text?.includes(";"))) return true;
  if (call.slots[at]?.max !== 1 || call.slots[at].min === 0) return true;
  return command.args.length === 1 || FORWARDED.test(argument.text) || argument.text.includes(";");
}
