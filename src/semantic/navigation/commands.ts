import type { Span } from "../../parse/tree.js";
import type { CallSite, Scope } from "../../symbols/scope.js";
import { headOf, symbolsOf } from "../../symbols/symbols.js";
import type { Model } from "../model.js";
import { type ArgumentSite, callsOf, namesIn, type Occurrence, occurrenceAt } from "./names.js";

/** The functions and macros of the project with this lower-case name. */
export function scopesDefining({ project }: Model, id: string): Scope[] {
  return project.sources.flatMap((source) => symbolsOf(source).definitions.get(id) ?? []);
}

export function definitionOfScope(scope: Scope): Occurrence {
  return occurrenceAt({ site: headOf(scope), index: 0 }, true);
}

/** Its definitions, its calls, and the arguments that name it. */
export function commandOccurrences(model: Model, id: string): Occurrence[] {
  const named = model.project.sources
    .flatMap((source) => [...namesIn(source).words])
    .flatMap(([word, places]) => (word.toLowerCase() === id ? places : []))
    .filter((place) => namesCommand(model, place));
  return [
    ...named.map((place) => occurrenceAt(place, opensDefinition(place))),
    ...callsOf(model, id).map((site) => ({ site, ...nameSpan(site), isDefinition: false })),
  ];
}

/** `function(x)`, `if(COMMAND x)`, `cmake_language(CALL x)` and similar. */
export function namesCommand(model: Model, place: ArgumentSite): boolean {
  const { command } = place.site;
  const slot = model.call(command)?.slots[place.index];
  if (slot?.name === "condition") return command.args[place.index - 1]?.text === "COMMAND";
  if (model.signatures(command.id)?.origin !== "builtin") return false;
  if (command.args[place.index - 1]?.text === "VALIDATOR") return true;
  const takesName = slot?.max === 1 && (slot.name === "command" || slot.name === "function");
  return takesName || opensDefinition(place);
}

function opensDefinition({ site: { command }, index }: ArgumentSite): boolean {
  return index === 0 && (command.id === "function" || command.id === "macro");
}

export function nameSpan({ command: { start, name } }: CallSite): Span {
  return { start, end: start + name.length };
}
