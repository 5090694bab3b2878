import { blocksAround, clauseEnd } from "./blocks.js";
import { append, holesOf } from "./patterns.js";
import type { VariableTable } from "./table.js";
import { isListFile, isRead, type Scope, type Use } from "./use.js";

export interface Unexported {
  readonly write: Use;
  /** What shows that the value is wanted outside. */
  readonly wanted: Use | undefined;
}

/** The last local write of a variable in a function, where the value is plainly meant for the caller. */
export function findUnexported(scope: Scope, table: VariableTable): Unexported[] {
  if (isListFile(scope)) return keptInDirectory(scope, table);
  if (scope.kind !== "function") return [];
  const found: Unexported[] = [];
  const byName = new Map<string, Use[]>();
  for (const use of [...scope.uses, ...namedByParameters(scope)]) append(byName, use.name, use);
  for (const [name, uses] of byName) {
    const lost = uses.filter((use) => isAssignment(use) && !isNeededLater(use, uses));
    const write = lost.findLast((use) => !mayBeReadLater(use, table));
    if (!write) continue;
    const wanted = uses.find(({ kind }) => kind === "export") ?? outsideRead(name, scope, table);
    if (wanted || isResultName(name, scope) || isBuildFlags(write)) found.push({ write, wanted });
  }
  return found;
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
  return scope.computed.flatMap(({ texts, holes, kind, command, start, end }) => {
    const name = texts
      .map((text, at) => (at === 0 ? text : `\${${holes[at - 1]}}${text}`))
      .join("");
    return holes.includes(undefined) ? [] : [{ name, kind, command, scope, start, end }];
  });
}

function isResultName(name: string, { parameters, keywordSets }: Scope): boolean {
  const hole = /^\$\{(\w+)\}$/.exec(name)?.[1];
  if (hole === undefined) return false;
  return (
    parameters.includes(hole) || keywordSets.some(({ prefix }) => hole.startsWith(`${prefix}_`))
  );
}

/** The build reads these from the directory, after the function has ended. */
function isBuildFlags({ name, scope, command }: Use): boolean {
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

/** From where on code may run after the use: a loop goes round again. */
function laterFrom(use: Use): number {
  const loop = blocksAround(use).find(({ type }) => type === "foreach" || type === "while");
  return loop?.start ?? use.command.end;
}

function isNeededLater(write: Use, uses: readonly Use[]): boolean {
  const from = laterFrom(write);
  const feeding = new Set(uses.filter(isAssignment).map(({ command }) => command));
  return uses.some((use) => {
    if (use.start < from) {
      // Setting it both here and in the caller keeps the two in step.
      return (use.kind === "export" || use.kind === "cache") && clauseEnd(use) === clauseEnd(write);
    }
    if (use.kind === "export" || use.kind === "cache") return !areAlternatives(write, use);
    return isRead(use) && !feeding.has(use.command);
  });
}

/** Whether the second cannot run after the first: it is in another branch, or past a `return()`. */
function areAlternatives(first: Use, second: Use): boolean {
  const blocks = blocksAround(first);
  if (blocks.some(({ type }) => type !== "if")) return false;
  return blocks.some(({ clauses, end }) => {
    const at = clauses.findLastIndex(({ head }) => head.start <= first.start);
    const next = clauses[at + 1]?.head.start ?? end;
    if (second.start < next) return false;
    return (
      second.start < end ||
      clauses[at].body.some(
        (node) => node.kind === "command" && node.id === "return" && node.args.length === 0,
      )
    );
  });
}

/** By a computed name, a template, a loaded file or a called command. */
function mayBeReadLater(write: Use, table: VariableTable): boolean {
  const { scope, name } = write;
  const from = laterFrom(write);
  const isComputed = name.includes("${");
  const readsIt = ({ computed }: Scope, after: number): boolean =>
    computed.some(
      (use) =>
        (use.kind === "reference" || use.kind === "input" || use.kind === "export") &&
        use.start >= after &&
        (isComputed
          ? use.texts.join("") === "" && `\${${use.holes[0]}}` !== name && !name.endsWith("}")
          : holesOf(use.texts, name) !== undefined),
    );
  if (readsIt(scope, from)) return true;
  return scope.calls.some((call) => {
    if (call.start < from) return false;
    if (call.args.some(({ text }) => text.replaceAll('"', "") === name)) return true;
    const below = table.calls.below(call.id);
    if (!below || below.size === 0) return !isComputed || call.id === "cmake_language";
    return [...below].some(
      (callee) =>
        readsIt(callee, 0) ||
        callee.uses.some((use) => use.name === name && (isRead(use) || use.kind === "update")) ||
        (!isComputed &&
          callee.calls.some((inner) => table.calls.definitionsOf(inner.id).length === 0)),
    );
  });
}

/** A read, outside the function, that no other write can have been meant for. */
function outsideRead(name: string, scope: Scope, table: VariableTable): Use | undefined {
  return table.reads.get(name)?.find((read) => {
    if (read.scope === scope || read.kind === "operand") return false;
    const isCalledBefore = read.scope.calls.some(
      ({ id, start }) => id === scope.id && start < read.start,
    );
    if (!/[a-z]/.test(name))
      return isCalledBefore || (read.scope.kind === "file" && !table.isKnown(name, read.scope));
    return (
      isCalledBefore &&
      !read.scope.uses.some((use) => use.name === name && !isRead(use) && use.start < read.start)
    );
  });
}
