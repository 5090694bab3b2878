import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Span } from "../../parse/tree.js";
import { lastFrom } from "../../parse/walk.js";
import { standardModule } from "../../spec/modules.js";
import { builtinProperty } from "../../spec/properties.js";
import type { CallSite } from "../../symbols/scope.js";
import { scopeAt, symbolsOf } from "../../symbols/symbols.js";
import { isRead, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import {
  commandOccurrences,
  definitionOfScope,
  namesCommand,
  nameSpan,
  scopesDefining,
} from "./commands.js";
import { touches } from "./leaves.js";
import { type ArgumentSite, contentSpan, isPlainWord, type Occurrence } from "./names.js";
import { fileNamedBy, linksTo } from "./paths.js";
import { targetsWritten } from "./target-creations.js";
import { takesTarget, targetOccurrences, targetsInExpressions } from "./targets.js";
import { occurrenceOf, usesNamed, usesPassedBy, variableOf, writesBehind } from "./variables.js";

/** What a piece of a file names. */
export type NamedSymbol = Span & { readonly name: string } & (
    | { readonly kind: "command" }
    | { readonly kind: "variable"; readonly use: Use }
    /** It stands where a target may. The project need not have one of that name. */
    | { readonly kind: "target" }
    | { readonly kind: "file"; readonly path: string }
    /** These are CMake's own. */
    | { readonly kind: "module" | "property" | "policy" }
  );

export function symbolAt(model: Model, source: Source, offset: number): NamedSymbol | undefined {
  const { sites } = symbolsOf(source);
  const site = sites[lastFrom(sites, offset, ({ command }) => command)];
  if (!site || offset > site.command.end) return undefined;
  const { name, args } = site.command;
  if (touches(nameSpan(site), offset)) return { kind: "command", name, ...nameSpan(site) };
  const use = useAt(model, site, offset);
  if (use) return { kind: "variable", name: use.name, start: use.start, end: use.end, use };
  const index = args.findIndex(
    (argument) => argument.kind !== "paren" && touches(argument, offset),
  );
  if (index < 0) return undefined;
  const inner = targetsInExpressions(args[index]).find((span) => touches(span, offset));
  return inner ? { kind: "target", ...inner } : argumentSymbol(model, { site, index });
}

function useAt(model: Model, site: CallSite, offset: number): Use | undefined {
  // The parameters of a definition belong to its body.
  const scopes = new Set([site.scope, scopeAt(site.source, offset)]);
  const isHere = (use: Use): boolean =>
    touches(use, offset) && site.source.spanText(use) === use.name;
  const use = [...scopes].flatMap(({ uses }) => uses.filter(isHere))[0];
  if (!use) return usesPassedBy(model, site).find(isHere);
  // The `y` of `if(X STREQUAL y)` is text, unless something sets it.
  return use.kind === "operand" && usesNamed(model, use.name).every(isRead) ? undefined : use;
}

function argumentSymbol(model: Model, place: ArgumentSite): NamedSymbol | undefined {
  const { command } = place.site;
  const argument = command.args[place.index];
  const name = contentOf(argument);
  const found = { name, ...contentSpan(argument) };
  const isWord = isPlainWord(name) && argument.kind !== "bracket";
  if (isWord && namesCommand(model, place)) return { kind: "command", ...found };
  const path = fileNamedBy(model, place);
  if (path !== undefined) return { kind: "file", path, ...found };
  if (!isWord) return undefined;
  if (/^CMP\d{4}$/.test(name)) return { kind: "policy", ...found };
  if (place.index === 0 && (command.id === "include" || command.id === "find_package")) {
    const module = command.id === "include" ? name : `Find${name}`;
    return standardModule(module) && { kind: "module", ...found, name: module };
  }
  const call = model.call(command);
  const role = call?.roles[place.index];
  if (role === "property") return builtinProperty(name) && { kind: "property", ...found };
  const passesOn = call?.signature.origin !== "builtin" || ["set", "list"].includes(command.id);
  const mayBeTarget = takesTarget(model, place) || (passesOn && role !== "keyword");
  return mayBeTarget ? { kind: "target", ...found } : undefined;
}

/** A file is its own definition, and has none here. */
export function definitionsOf(model: Model, symbol: NamedSymbol): Occurrence[] {
  switch (symbol.kind) {
    case "command":
      return scopesDefining(model, symbol.name.toLowerCase()).map(definitionOfScope);
    case "variable":
      return distinct(writesBehind(model, symbol.use).map(occurrenceOf));
    case "target":
      return targetsWritten(model).flatMap(({ name, at }) => (name === symbol.name ? at : []));
    default:
      return [];
  }
}

/** With the definitions, by path and then by position. */
export function occurrencesOf(model: Model, symbol: NamedSymbol): Occurrence[] {
  return distinct(findOccurrences(model, symbol)).sort(inOrder);
}

function findOccurrences(model: Model, symbol: NamedSymbol): Occurrence[] {
  switch (symbol.kind) {
    case "command":
      return commandOccurrences(model, symbol.name.toLowerCase());
    case "variable":
      return variableOf(model, symbol.use).uses.map(occurrenceOf);
    case "target":
      return targetOccurrences(model, symbol.name);
    case "file":
      return linksTo(model, symbol.path);
    default:
      return [];
  }
}

/** One argument may be read and set at once. */
function distinct(occurrences: readonly Occurrence[]): Occurrence[] {
  const byPlace = new Map<string, Occurrence>();
  for (const occurrence of occurrences) {
    const key = `${occurrence.start} ${occurrence.site.source.path}`;
    if (!byPlace.get(key)?.isDefinition) byPlace.set(key, occurrence);
  }
  return [...byPlace.values()];
}

function inOrder(a: Occurrence, b: Occurrence): number {
  const [one, other] = [a.site.source.path, b.site.source.path];
  return one === other ? a.start - b.start : one < other ? -1 : 1;
}
