import { appendTo, countBefore } from "../../common/lists.js";
import type { Source } from "../../parse/source.js";
import {
  type Block,
  type Clause,
  type Command,
  isDefinition,
  type Statement,
} from "../../parse/tree.js";
import type { ProjectContext } from "../rule.js";

/** A command and where it stands. */
export interface Place {
  readonly source: Source;
  readonly command: Command;
  readonly nest: Nest | undefined;
}

/** The innermost clause around a command, and through `outer` the others. */
export interface Nest {
  readonly block: Block;
  readonly clause: Clause;
  readonly outer: Nest | undefined;
}

/** Every call of a command in the project, by path and then by position. No closers. */
export function placesOf(context: ProjectContext, id: string): readonly Place[] {
  return context.shared(placesById).get(id) ?? [];
}

export function placeOf(context: ProjectContext, command: Command): Place | undefined {
  const places = context.shared(placesByCommand);
  if (!places.has(command))
    for (const place of placesOf(context, command.id)) places.set(place.command, place);
  return places.get(command);
}

/** Filled for one command name at a time. */
function placesByCommand(): Map<Command, Place> {
  return new Map();
}

/** The lower-case names of all the commands that the project calls. */
export function calledIds(context: ProjectContext): Iterable<string> {
  return context.shared(placesById).keys();
}

function placesById({ project }: ProjectContext): Map<string, Place[]> {
  const places = new Map<string, Place[]>();
  function add(source: Source, statements: readonly Statement[], nest: Nest | undefined): void {
    for (const node of statements) {
      if (node.kind === "command") appendTo(places, node.id, { source, command: node, nest });
      if (node.kind !== "block") continue;
      for (const clause of node.clauses) {
        appendTo(places, clause.head.id, { source, command: clause.head, nest });
        add(source, clause.body, { block: node, clause, outer: nest });
      }
    }
  }
  for (const source of project.sources.toSorted((a, b) => (a.path < b.path ? -1 : 1)))
    add(source, source.tree.body, undefined);
  return places;
}

/** Innermost first. */
export function nestsOf({ nest }: Pick<Place, "nest">): Nest[] {
  const nests: Nest[] = [];
  for (; nest; nest = nest.outer) nests.push(nest);
  return nests;
}

/** The innermost function or macro around a command. */
export function definitionOf(place: Place): Block | undefined {
  return nestsOf(place).find(({ block }) => isDefinition(block))?.block;
}

/** Whether every clause around `outer` is around `inner` too, so that it runs when `inner` does. */
export function covers(outer: Place, inner: Place): boolean {
  if (outer.source !== inner.source || definitionOf(outer) !== definitionOf(inner)) return false;
  return !outer.nest || nestsOf(inner).includes(outer.nest);
}

/** Whether the references in a name keep their values from one command of a file to a later one. */
export function isSteady(name: string, earlier: Place, later: Place): boolean {
  const variables = name.match(/(?<=\{)\w+/g);
  if (!variables) return true;
  const between = later.source.text.slice(earlier.command.end, later.command.start);
  if (earlier.source !== later.source || between.length > MAX_DISTANCE) return false;
  const setters = [...variables, "project\\s*\\(", "include\\s*\\("].join("|");
  return !new RegExp(`(?<![\\w{])(?:${setters})`, "i").test(between);
}

/** How far a question about one command looks, so that time stays linear in a huge file. */
const MAX_DISTANCE = 20_000;
const NEAREST = 32;

/** The few places of a sorted list that come last before a command of the same file, the nearest first. */
export function nearestBefore<Item extends Place>(places: readonly Item[], here: Place): Item[] {
  const end = countBefore(places, (place) => comparePlaces(place, here) < 0);
  const before = places.slice(Math.max(0, end - NEAREST), end);
  return before.filter(({ source }) => source === here.source).reverse();
}

export function comparePlaces(a: Place, b: Place): number {
  if (a.source === b.source) return a.command.start - b.command.start;
  return a.source.path < b.source.path ? -1 : 1;
}

/** The nearest `if` and `elseif` commands that decide whether a command inside the blocks runs. */
export function guardsOf(blocks: readonly Block[], command: Command): Command[] {
  return blocks.slice(-NEAREST).flatMap(({ type, clauses }) => {
    if (type !== "if") return [];
    const end = countBefore(clauses, ({ head }) => head.start < command.start);
    return clauses.slice(Math.max(0, end - NEAREST), end).map(({ head }) => head);
  });
}
