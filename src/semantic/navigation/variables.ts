import { appendTo } from "../../common/lists.js";
import { isLoop } from "../../parse/tree.js";
import { clausesAround, covers } from "../../symbols/call-sites.js";
import type { CallSite, Scope } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import { isArgumentName, isLocalWrite, isRead, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { Calls } from "../variables/calls.js";
import { argumentsSpelled, namesIn, type Occurrence } from "./names.js";

/** The uses that may mean the same variable. Where that is in doubt, they count as the same. */
export interface Variable {
  readonly uses: readonly Use[];
  /** The function or macro that keeps it to itself, if one does. */
  readonly owner: Scope | undefined;
}

export function variableOf(model: Model, { name, scope }: Use): Variable {
  const uses = usesNamed(model, name);
  const byScope = new Map<Scope, Use[]>();
  for (const use of uses) appendTo(byScope, macroPasting(use) ?? use.scope, use);
  const owners = isArgumentName(name) ? new Set(byScope.keys()) : ownersAmong(model, byScope, uses);
  const home = macroPasting({ name, scope }) ?? scope;
  if (owners.has(home)) return { uses: byScope.get(home)!, owner: home };
  const shared = [...byScope].flatMap(([other, own]) => (owners.has(other) ? [] : own));
  return { uses: shared, owner: undefined };
}

/** The writes that most likely give a use its value. */
export function writesBehind(model: Model, use: Use): Use[] {
  if (use.kind === "parameter" || use.kind === "loop") return [use];
  const writes = usesNamed(model, use.name).filter(
    (each) => !isRead(each) && each.kind !== "unset",
  );
  const home = macroPasting(use);
  if (home) return writes.filter(({ scope, kind }) => scope === home && kind === "parameter");
  const own = writes.filter(
    ({ scope, command, kind }) =>
      scope === use.scope && command.start < use.command.start && kind !== "export",
  );
  const last = own.findLastIndex((write) => replacesValue(write, use));
  if (last >= 0) return own.slice(last);
  const visible = writes.filter((write) => own.includes(write) || !isLocalWrite(write));
  return (visible.length > 0 ? visible : writes).sort((a, b) => rank(a, use) - rank(b, use));
}

/** An option first, then what is in the same file. */
function rank({ kind, scope }: Use, from: Use): number {
  return kind === "cache" ? 0 : scope.source === from.scope.source ? 1 : 2;
}

/** With those that a call of the project's own makes through a name that it is passed. */
export function usesNamed(model: Model, name: string): Use[] {
  const direct = model.project.sources.flatMap((source) => namesIn(source).uses.get(name) ?? []);
  const sites = new Set(
    piecesOf(name).flatMap((piece) => argumentsSpelled(model, piece).map(({ site }) => site)),
  );
  const passed = [...sites].flatMap((site) => usesPassedBy(model, site));
  return [...direct, ...passed.filter((use) => use.name === name)].sort(inOrder);
}

/** `my_option(FOO)` sets `FOO` if its definition holds `option(${name})`. */
export function usesPassedBy(model: Model, { command, scope }: CallSite): Use[] {
  if (model.signatures(command.id)?.origin === "builtin") return [];
  const { text } = scope.source;
  return model
    .shared(callEffects)
    .usesOf(command, scope)
    .map((use) =>
      text[use.start] === '"' ? { ...use, start: use.start + 1, end: use.end - 1 } : use,
    );
}

/** Who calls a definition is never asked here, and so the scopes are left out. */
const callEffects = ({ commands }: Model): Calls => new Calls([], commands);

export function occurrenceOf(use: Use): Occurrence {
  const isDefinition = !isRead(use) && use.kind !== "unset";
  return { site: siteOfUse(use), start: use.start, end: use.end, isDefinition };
}

function siteOfUse({ scope, command }: Use): CallSite {
  return siteOf(scope.source, command)!;
}

function inOrder(a: Use, b: Use): number {
  const [one, other] = [a.scope.source.path, b.scope.source.path];
  return one === other ? a.command.start - b.command.start : one < other ? -1 : 1;
}

const MAX_PIECES = 8;

/** The name, and each run of its parts: a definition may put `HAVE_` before what it is passed. */
function piecesOf(name: string): string[] {
  const parts = name.split("_");
  if (parts.length > MAX_PIECES) return [name];
  return parts.flatMap((_, from) =>
    parts.slice(from).map((_, more) => parts.slice(from, from + more + 1).join("_")),
  );
}

/** The macro around a use that has the name as a parameter, and so replaces it as text. */
function macroPasting({ name, scope }: Pick<Use, "name" | "scope">): Scope | undefined {
  for (let outer: Scope | undefined = scope; outer; outer = outer.parent)
    if (outer.kind === "macro" && outer.parameters.includes(name)) return outer;
  return undefined;
}

/** The definitions whose variable of this name is seen by no other code. */
function ownersAmong(model: Model, byScope: Map<Scope, Use[]>, uses: readonly Use[]): Set<Scope> {
  const isSetGlobally = uses.some((use) => !isRead(use) && !isLocalWrite(use));
  const closed = new Set<Scope>();
  const open: Scope[] = [];
  for (const [scope, own] of byScope) {
    if (macroPasting(own[0]) || setsItsOwn(scope, own, isSetGlobally)) closed.add(scope);
    else open.push(scope);
  }
  return new Set(
    [...closed].filter((scope) => scope.kind === "macro" || !mayRun(model, scope, open)),
  );
}

function setsItsOwn(scope: Scope, uses: readonly Use[], isSetGlobally: boolean): boolean {
  if (scope.kind !== "function") return false;
  const writes = uses.filter((use) => !isRead(use));
  if (!writes.every(isLocalWrite)) return false;
  const isSetBefore = (use: Use): boolean =>
    writes.some((write) =>
      isSetGlobally
        ? write.command.start < use.command.start && replacesValue(write, use)
        : write.command.start <= use.command.start,
    );
  return uses.every((use) => (!isRead(use) && use.kind !== "update") || isSetBefore(use));
}

/** Whether an earlier write of the same scope leaves nothing of an older value on the way to a use. */
function replacesValue(write: Use, use: Use): boolean {
  if (write.kind === "parameter") return true;
  if (write.kind === "update") return false;
  if (write.kind !== "loop") return covers(siteOfUse(write), siteOfUse(use));
  return clausesAround(siteOfUse(use)).some(
    ({ block, clause }) => isLoop(block) && clause.head === write.command,
  );
}

const LOADERS = new Set(["include", "add_subdirectory", "find_package"]);

/** Whether one of the other scopes may run inside the function, where it sees the locals. */
function mayRun(model: Model, scope: Scope, others: readonly Scope[]): boolean {
  if (others.length === 0) return false;
  const reached = new Set([scope]);
  for (const { id } of scope.calls) {
    const below = model.shared(callEffects).below(id);
    if (!below) return true;
    for (const inner of below) reached.add(inner);
  }
  const loads = [...reached].some(({ calls }) => calls.some(({ id }) => LOADERS.has(id)));
  return loads || others.some((other) => reached.has(other));
}
