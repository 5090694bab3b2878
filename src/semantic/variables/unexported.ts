import { appendTo } from "../../common/lists.js";
import { holesOf } from "../../common/patterns.js";
import { type Command, isLoop, type Span } from "../../parse/tree.js";
import { blocksAround, clauseEnd, clausesAt, isInLaterBranch } from "../../symbols/blocks.js";
import { callsNaming, readsIn, writesIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { type ComputedUse, copiedBy, isListFile, isRead, type Use } from "../../symbols/use.js";
import type { VariableTable } from "./table.js";

export interface Unexported {
  readonly write: Use;
  /** What shows that the value is wanted outside. */
  readonly wanted: Use | undefined;
}

/** How many of the last assignments to a variable may each be the final one. */
const MAX_BRANCHES = 20;
/** Bounds the quadratic comparison of each variable with the rest of its function. */
const MAX_SIZE = 2000;

/** The last local write of a variable in a function, where the value is plainly meant for the caller. */
export function findUnexported(scope: Scope, table: VariableTable): Unexported[] {
  if (isListFile(scope)) return keptInDirectory(scope, table);
  if (scope.kind !== "function" || scope.uses.length + scope.calls.length > MAX_SIZE) return [];
  const found: Unexported[] = [];
  const byName = new Map<string, Use[]>();
  for (const use of [...scope.uses, ...namedByParameters(scope)]) appendTo(byName, use.name, use);
  for (const [name, uses] of byName) {
    const last = uses.filter(isAssignment).slice(-MAX_BRANCHES);
    if (last.length === 0) continue;
    const wanted = uses.find(({ kind }) => kind === "export") ?? outsideRead(name, scope, table);
    const feeding = new Set(uses.filter(isAssignment).map(({ command }) => command));
    const write = last.findLast(
      (use) =>
        (wanted || isResultName(name, scope) || isBuildFlags(use)) &&
        !isNeededLater(use, uses, feeding) &&
        !mayBeReadLater(use, table) &&
        !mayNameEnvironment(use),
    );
    if (write) found.push({ write, wanted });
  }
  return found;
}

/** After `if(name MATCHES "^ENV")`, `set(${name} …)` may set an environment variable, which has no scope. */
function mayNameEnvironment({ name, scope, start }: Use): boolean {
  return (
    name.startsWith("${") &&
    scope.sites.some(
      ({ command }) =>
        command.start < start && command.args.some(({ text }) => /\^\(?ENV/.test(text)),
    )
  );
}

/** A subdirectory sets a variable that only the directories above it read. */
function keptInDirectory(scope: Scope, table: VariableTable): Unexported[] {
  const directoryOf = ({ source }: Scope): string => source.path.replace(/[^/]*$/, "");
  const isAbove = ({ scope: other }: Use): boolean =>
    other !== scope && isListFile(other) && directoryOf(scope).startsWith(directoryOf(other));
  return scope.uses.flatMap((write) => {
    const reads = table.reads.get(write.name);
    if (!isAssignment(write) || table.writes.get(write.name)!.length > 1 || !reads?.every(isAbove))
      return [];
    const { name } = write;
    if (table.isProvided(name) || table.mayBeRead(name) || table.mayBeWritten(name)) return [];
    return [{ write, wanted: reads[0] }];
  });
}

/** `set(${out} …)` and `${${out}}`, as uses of the name `${out}`. */
function namedByParameters(scope: Scope): Use[] {
  return scope.computed
    .filter(({ holes }) => !holes.includes(undefined))
    .map((use) => ({ ...use, name: spellingOf(use), scope }));
}

function spellingOf({ texts, holes }: ComputedUse): string {
  return texts.map((text, at) => (at === 0 ? text : `\${${holes[at - 1]}}${text}`)).join("");
}

/** Whether the caller chooses the name. */
function isResultName(name: string, scope: Scope): boolean {
  const hole = /^\$\{(\w+)\}\w*$/.exec(name)?.[1];
  const [source] = hole === undefined ? [] : writesIn(scope, hole);
  if (source?.kind === "loop") return source.command.args.some(({ text }) => /\bARGN\b/.test(text));
  return source?.kind === "parameter" || source?.kind === "derived";
}

/** The build reads these from the directory, after the function has ended. */
function isBuildFlags(write: Use): boolean {
  const { name, scope, command } = write;
  const saved = copiedBy(write);
  if (saved !== undefined && writesIn(scope, saved).some((each) => copiedBy(each) === name))
    return false;
  return (
    /^CMAKE_(?:C|CXX|CUDA|Fortran|(?:EXE|SHARED|MODULE)_LINKER)_FLAGS/.test(name) &&
    !scope.calls.some(({ start }) => start > command.start) &&
    !scope.uses.some(
      ({ command: other }) => other.start > command.start && other.id.startsWith("try_"),
    )
  );
}

function isAssignment({ kind, command: { id, args }, name }: Use): boolean {
  if (name.startsWith("${") && kind === "set" && id !== "execute_process") return true;
  if (kind === "update") return args[0].text === "APPEND" || args[0].text === "PREPEND";
  return kind === "set" && id === "set";
}

/** The code that may run after the use: a loop has another iteration, unless `return()` comes first. */
function laterOf(use: Use): Span {
  const blocks = blocksAround(use);
  const [clause] = blocks.length > 0 ? clausesAt(blocks[blocks.length - 1], use) : [];
  const exit = clause?.body.findLast((node) => node.kind === "command");
  if (exit?.id === "return" && exit.start > use.start)
    return { start: use.command.end, end: exit.end };
  const loop = blocks.find(isLoop);
  return { start: loop?.start ?? use.command.end, end: Infinity };
}

function isIn({ start, end }: Span, node: Span): boolean {
  return start <= node.start && node.start < end;
}

/** The `feeding` commands read the variable only to set it again. */
function isNeededLater(write: Use, uses: readonly Use[], feeding: ReadonlySet<Command>): boolean {
  const later = laterOf(write);
  return uses.some((use) => {
    if (!isIn(later, use)) {
      // Setting it both here and in the caller keeps the two in step.
      return (use.kind === "export" || use.kind === "cache") && clauseEnd(use) === clauseEnd(write);
    }
    if (use.kind === "export" || use.kind === "cache")
      return later.start < write.start || !isInLaterBranch(write, use);
    return isRead(use) && !feeding.has(use.command);
  });
}

/** By a computed name, a template, a loaded file or a called command. */
function mayBeReadLater(write: Use, table: VariableTable): boolean {
  const { scope, name } = write;
  const later = laterOf(write);
  const isComputed = name.includes("${");
  if (callsNaming(scope, name).some((call) => isIn(later, call))) return true;
  if (scope.computed.some((use) => isIn(later, use) && mayRead(use, name))) return true;
  const isUnseen = ({ id }: Command): boolean => table.calls.definitionsOf(id).length === 0;
  return scope.calls.some((call) => {
    if (!isIn(later, call)) return false;
    const below = table.calls.below(call.id);
    if (!below || isUnseen(call)) return !name.endsWith("}") || call.id === "cmake_language";
    return [...below].some(
      (callee) =>
        callee.computed.some((use) => mayRead(use, name)) ||
        readsIn(callee, name).length > 0 ||
        writesIn(callee, name).some(({ kind }) => kind === "update") ||
        (!isComputed && callee.calls.some(isUnseen)),
    );
  });
}

function mayRead(use: ComputedUse, name: string): boolean {
  if (use.kind !== "reference" && use.kind !== "input" && use.kind !== "export") return false;
  if (!name.includes("${")) return holesOf(use.texts, name) !== undefined;
  // The uses that spell the name in the same way are known already.
  if (spellingOf(use) === name) return false;
  // `${a}` and `${b}` are taken for two names.
  const isOpen = name.endsWith("}") && !/[a-z]/i.test(use.texts.join(""));
  return !isOpen && holesOf(use.texts, name) !== undefined;
}

/** A read after a call of the function, or one that no other write can have been meant for. */
function outsideRead(name: string, scope: Scope, table: VariableTable): Use | undefined {
  if (!table.reads.has(name)) return undefined;
  // A function that puts the value to use works on a copy of an input.
  const isPutToUse = ({ kind, command: { id, args } }: Use): boolean =>
    kind !== "test" && id !== "message" && !(id === "set" && args[0].text === name);
  if (readsIn(scope, name).some(isPutToUse)) return undefined;
  const isPrivate = /[a-z]/.test(name);
  const [first] = readsIn(scope, name);
  const extendsCallers =
    first !== undefined && first.command.start <= writesIn(scope, name)[0].command.start;
  for (const caller of table.calls.callersOf(scope)) {
    const read = caller === scope ? undefined : readsIn(caller, name).at(-1);
    if (!read || !caller.calls.some(({ id, start }) => id === scope.id && start < read.start))
      continue;
    // Both may have a temporary of that name.
    if (!isPrivate || extendsCallers || writesIn(caller, name).every(isEmptying)) return read;
  }
  if (isPrivate) return undefined;
  return table.reads
    .get(name)!
    .find(
      (read) =>
        read.scope.kind === "file" && read.kind !== "operand" && !table.isKnown(name, read.scope),
    );
}

function isEmptying({ kind, command: { args } }: Use): boolean {
  return kind === "unset" || (args.length === 2 && args[1].text === '""');
}
