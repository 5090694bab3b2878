// What an argument with references in it may turn out to be.
import type { Origin } from "../../eval/facts.js";
import { contentOf, expansionOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { type Call, UNKNOWN_MANY } from "../../spec/signature.js";
import type { Model } from "../model.js";

/** Names that people give to a stretch of arguments that they pass on. */
const FORWARDED = /arg|param|opt|flag|extra|@/i;
const DIRECTORY = /^"?\$\{\w*(?:dirs?|paths?)\}"?$/i;
const HOLDS_KEYWORD = /(?:^|;)[A-Z@][A-Z\d_]*(?:;|$)/;

/** Whether the argument is unknown, and may give a keyword, or several arguments of any kind. */
export function mayBeKeyword(model: Model, command: Command, at: number): boolean {
  if (typeof model.words(command)[at] === "string") return false;
  const argument = command.args[at];
  if (/@/.test(argument.text) || /^[A-Z_]+;/.test(argument.text)) return true;
  if (!isAllReferences(argument)) return false;
  const value = model.flow.argument(command, argument);
  if (value?.known.some((text) => text && HOLDS_KEYWORD.test(text))) return true;
  if (value?.origins.some(storesKeyword)) return true;
  if (DIRECTORY.test(argument.text)) return false;
  if (!value) return true;
  // What the project gives a variable shows what kind of thing it holds.
  return !value.known.some(Boolean) || value.uncertain.some((cause) => cause !== "outside");
}

function storesKeyword({ command: { id, args } }: Origin): boolean {
  if (id !== "set" && id !== "list") return false;
  const first = args[id === "set" ? 1 : 2];
  return first !== undefined && first.text !== "CACHE" && HOLDS_KEYWORD.test(contentOf(first));
}

function isAllReferences(argument: Argument): boolean {
  return expansionOf(argument).parts.every(
    (part) => typeof part !== "string" || /^[A-Z\d_;]*$/.test(part),
  );
}

/** Whether the argument may expand to nothing. */
export function mayVanish(model: Model, command: Command, at: number): boolean {
  const argument = command.args[at];
  if (model.words(command)[at] !== UNKNOWN_MANY || !isAllReferences(argument)) return false;
  return (
    model.flow.argument(command, argument)?.mayBeEmpty !== false && !DIRECTORY.test(argument.text)
  );
}

export function isForwarded({ text }: Argument): boolean {
  return FORWARDED.test(text);
}

/** Whether the argument may be several. One in the place of a single value is taken for that. */
export function mayBeSeveral(model: Model, command: Command, call: Call, at: number): boolean {
  if (model.words(command)[at] !== UNKNOWN_MANY) return false;
  const argument = command.args[at];
  const value = model.flow.argument(command, argument);
  if (value && !value.mayBeList) return false;
  if (value?.known.some((text) => text?.includes(";"))) return true;
  if (call.slots[at]?.max !== 1 || call.slots[at].min === 0) return true;
  if (argument.text.includes(";")) return true;
  if (!argument.text.includes("@") && !isAllReferences(argument)) return false;
  return command.args.length === 1 || isForwarded(argument);
}
