// Targets that must each be built before the other.

import { appendTo } from "../../common/lists.js";
import type { Build } from "../build/build.js";
import { findMeeting, type Meeting } from "../build/together.js";
import type { Target } from "./table.js";
import { type TargetUse, targetUsesOf } from "./uses.js";

export interface Cycle extends Meeting {
  /** Each needs the next, and the last needs the first. */
  readonly names: readonly string[];
  /** The latest of its links and dependencies, which the first name has. */
  readonly use: TargetUse;
}

interface Edge {
  readonly from: string;
  readonly to: string;
  readonly use: TargetUse;
}

/** Each search for a cycle may go through all the edges. */
const MAX_SEARCHES = 50;

/** CMake allows a cycle only among static libraries. */
export function dependencyCycles(build: Build): Cycle[] {
  const outgoing = new Map<string, Edge[]>();
  for (const edge of withoutLeaves(edgesOf(build))) appendTo(outgoing, edge.from, edge);
  const cycles: Cycle[] = [];
  const done = new Set<string>();
  let searches = 0;
  for (const [name] of outgoing) {
    const target = build.targets.named(name).find(forbidsCycles);
    if (!target || done.has(name) || ++searches > MAX_SEARCHES) continue;
    const path = pathBackTo(name, outgoing);
    const meeting = path && findMeeting(build, [target.event, ...path.map(({ use }) => use)]);
    if (!meeting) continue;
    const orders = path.map(({ use }) => use.event.order);
    const last = orders.indexOf(Math.max(...orders));
    const names = [...path.slice(last), ...path.slice(0, last)].map(({ from }) => from);
    for (const each of names) done.add(each);
    cycles.push({ names, use: path[last].use, ...meeting });
  }
  return cycles;
}

function forbidsCycles({ kind, isCertain }: Target): boolean {
  return isCertain && ["shared", "module", "executable", "custom"].includes(kind);
}

function edgesOf(build: Build): Edge[] {
  const built = (name: unknown): string | undefined => {
    const [first] = typeof name === "string" ? build.targets.named(name) : [];
    const real = build.targets.named(first?.aliasOf ?? first?.name);
    const isBuilt = real.every(({ kind, isImported }) => kind !== "interface" && !isImported);
    return isBuilt ? real[0]?.name : undefined;
  };
  return build.shared(targetUsesOf).flatMap((use) => {
    if (use.role !== "dependency" && (use.role !== "link" || use.keyword.includes("INTERFACE")))
      return [];
    const [from, to] = [built(use.event.words[0].text), built(use.name)];
    return from && to && from !== to ? { from, to, use } : [];
  });
}

/** Drops the targets that lead to no cycle, which in most builds are all. */
function withoutLeaves(edges: readonly Edge[]): Edge[] {
  const needs = new Map<string, number>();
  const incoming = new Map<string, Edge[]>();
  for (const edge of edges) {
    needs.set(edge.from, (needs.get(edge.from) ?? 0) + 1);
    appendTo(incoming, edge.to, edge);
  }
  const leaves = new Set([...incoming.keys()].filter((name) => !needs.has(name)));
  for (const leaf of leaves)
    for (const { from } of incoming.get(leaf) ?? []) {
      needs.set(from, needs.get(from)! - 1);
      if (needs.get(from) === 0) leaves.add(from);
    }
  return edges.filter(({ to }) => !leaves.has(to));
}

/** The shortest way from a target to itself. */
function pathBackTo(start: string, outgoing: ReadonlyMap<string, Edge[]>): Edge[] | undefined {
  const paths = new Map<string, Edge[]>([[start, []]]);
  for (const [name, path] of paths)
    for (const edge of outgoing.get(name) ?? []) {
      if (edge.to === start) return [...path, edge];
      if (!paths.has(edge.to)) paths.set(edge.to, [...path, edge]);
    }
  return undefined;
}
