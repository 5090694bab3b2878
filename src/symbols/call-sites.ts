import { countBefore } from "../common/lists.js";
import type { Block, Command } from "../parse/tree.js";
import type { CallSite, EnclosingClause } from "./scope.js";
import { symbolsOf } from "./symbols.js";

/** Innermost first. */
export function clausesAround({ enclosing }: Pick<CallSite, "enclosing">): EnclosingClause[] {
  const clauses: EnclosingClause[] = [];
  for (let clause = enclosing; clause; clause = clause.outer) clauses.push(clause);
  return clauses;
}

/** Whether every clause around `outer` is around `inner` too, so that it runs when `inner` does. */
export function covers(outer: CallSite, inner: CallSite): boolean {
  if (outer.scope !== inner.scope) return false;
  return !outer.enclosing || clausesAround(inner).includes(outer.enclosing);
}

/** Whether the references in a name keep their values from one command of a file to a later one. */
export function isSteady(name: string, earlier: CallSite, later: CallSite): boolean {
  const variables = name.match(/(?<=\{)\w+/g);
  if (!variables) return true;
  const between = sitesBetween(earlier, later);
  if (!between) return false;
  const isNamed = new RegExp(`(?<![\\w{])(?:${variables.join("|")})`, "i");
  return !between.some(
    ({ command: { id, args } }) =>
      id === "project" || id === "include" || args.some(({ text }) => isNamed.test(text)),
  );
}

/** The commands from after one to before a later one of its file, unless they are very many. */
export function sitesBetween(earlier: CallSite, later: CallSite): readonly CallSite[] | undefined {
  if (earlier.source !== later.source) return undefined;
  const { sites } = symbolsOf(earlier.source);
  const [from, to] = [earlier, later].map((site) =>
    countBefore(sites, ({ command }) => command.start < site.command.start),
  );
  return to - from > MAX_DISTANCE ? undefined : sites.slice(from + 1, to);
}

/** How far a question about one command looks, so that time stays linear in a huge file. */
const MAX_DISTANCE = 400;
const NEAREST = 32;

/** The few places of a sorted list that come last before a command of the same file, the nearest first. */
export function nearestBefore<Item extends CallSite>(
  places: readonly Item[],
  here: CallSite,
): Item[] {
  const end = countBefore(places, (place) => compareSites(place, here) < 0);
  const before = places.slice(Math.max(0, end - NEAREST), end);
  return before.filter(({ source }) => source === here.source).reverse();
}

export function compareSites(a: CallSite, b: CallSite): number {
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

/** The same for a command whose site is known. */
export function guardsAround(site: CallSite): Command[] {
  const blocks = clausesAround(site).map(({ block }) => block);
  return guardsOf(blocks.reverse(), site.command);
}

/** The innermost function or macro around a command. */
export function definitionOf({ scope }: CallSite): Block | undefined {
  return scope.definition;
}
