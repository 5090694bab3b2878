import { isFalseConstant } from "../eval/scripting/truth.js";
import { literalOf } from "../parse/references.js";
import type { Command } from "../parse/tree.js";
import { checkEarlyUse } from "./commands/early-use.js";
import { defineRule, type ProjectContext } from "./rule.js";
import { quote } from "./shared/text.js";
import { blocksAround } from "./variables/blocks.js";
import { fromProject, relatedUse, type UseProblem } from "./variables/problems.js";
import { callsNaming } from "./variables/scope-index.js";
import { variablesOf, type VariableTable } from "./variables/table.js";
import { isListFile, isLocalWrite, isPresenceTest, isRead, type Use } from "./variables/use.js";

const variableProblems = fromProject(findProblems);

export const usedBeforeDefined = defineRule({
  name: "used-before-defined",
  summary: "An option, variable, command or target that is used before the line that defines it",
  severity: "warning",
  preset: "recommended",
  supersedes: ["dead-branch", "constant-condition"],
  create: (context) => ({
    ...variableProblems(context),
    command: (command) => checkEarlyUse(context, command),
  }),
});

/** Each read is held against each write. */
const MAX_WRITES = 8;

function* findProblems(context: ProjectContext): Generator<UseProblem> {
  const table = variablesOf(context);
  for (const [name, reads] of table.reads) {
    const writes = table.writes.get(name)?.filter(({ kind }) => kind !== "unset") ?? [];
    if (writes.length === 0 || writes.length > MAX_WRITES) continue;
    const early = reads.filter((read) => writes.every((write) => isBefore(read, write, context)));
    if (early.length === 0 || table.provided.names.has(name)) continue;
    const isOption = writes.some(({ command }) => command.id === "option");
    if (!isOption && (table.isProvided(name) || table.mayBeWritten(name))) continue;
    // The code knows that the variable may come from outside.
    if (
      early.some(
        (read) => isPresenceTest(read) || writes.some((write) => isDefaultFor(read, write)),
      )
    )
      continue;
    const isTested = early.some(({ command }) => command.id === "if" || command.id === "elseif");
    const read = early.find((use) => matters(use, writes, isTested));
    if (!read || isPassedEarlier(read)) continue;
    const isCached = writes[0].kind === "cache";
    yield {
      at: read,
      message: isCached
        ? `${quote(name)} is read before it is defined, so the first run of CMake differs from the second`
        : `${quote(name)} is read before it is set, so it is empty here`,
      help: "Move its definition above this line.",
      related: relatedUse(writes[0], "defined here"),
    };
  }
  yield* beforeProject(table, context);
}

function isBefore(read: Use, write: Use, context: ProjectContext): boolean {
  if (read.scope === write.scope) {
    // A macro or function may find what its last call left.
    if (read.scope.kind !== "file" && !isLocalWrite(write)) return false;
    if (read.start > write.command.end) return false;
    return !blocksAround(read).some(
      ({ type, end }) =>
        (type === "foreach" || type === "while") && write.start < end && write.kind !== "loop",
    );
  }
  if (read.scope.kind !== "file" || write.scope.kind !== "file" || write.kind !== "cache")
    return false;
  const [first, second] = [read, write].map(({ command }) => context.facts.order(command));
  return first !== undefined && second !== undefined && first < second;
}

/** `set(X "${X}" CACHE …)`, or `if(NOT X)` around the line that sets `X`. */
function isDefaultFor(read: Use, write: Use): boolean {
  if (read.command === write.command) return true;
  return blocksAround(write).some(({ clauses }) =>
    clauses.some(({ head }) => head === read.command),
  );
}

function matters(read: Use, writes: readonly Use[], isTested: boolean): boolean {
  if (read.kind === "operand" || read.command.id === "mark_as_advanced") return false;
  if (writes.some(({ kind }) => kind === "update" || kind === "export")) return false;
  const cached = writes.find(({ kind }) => kind === "cache")?.command;
  // Many a find module takes hints from what its last run found.
  if (cached?.id.startsWith("find_")) return /^(?:add_|target_|install$)/.test(read.command.id);
  if (cached)
    return (
      !isOffByDefault(cached) &&
      (!isTested || cached.id !== "set" || !cached.args[1].text.includes("$"))
    );
  if (isLocalWrite(writes[0]) && /[a-z]/.test(read.name)) return true;
  // A module or script gets its inputs from whoever loads it, and a test allows for one.
  return isListFile(read.scope) && !isTested && read.kind === "reference";
}

/** Unset does the same as that. */
function isOffByDefault({ id, args }: Command): boolean {
  if (id === "option") return args.length < 3 || isFalseConstant(literalOf(args[2]) ?? "1");
  if (id === "set")
    return (
      args[1].text === "CACHE" ||
      args[3]?.text === "INTERNAL" ||
      isFalseConstant(literalOf(args[1]) ?? "1")
    );
  return args.some(({ text }, at) => at > 0 && at < 3 && text === "OFF");
}

/** An earlier call that is given the name may set it in a way that the table does not show. */
function isPassedEarlier({ scope, name, start }: Use): boolean {
  return callsNaming(scope, name).some(({ end }) => end < start);
}

const FROM_PROJECT =
  /^(?:PROJECT_(?:NAME|SOURCE_DIR|BINARY_DIR|VERSION\w*)|MSVC(?:_VERSION)?|MINGW|CMAKE_SIZEOF_VOID_P|CMAKE_\w+_COMPILER_(?:ID|VERSION)|CMAKE_COMPILER_IS_GNU\w+)$/;

/** What `project()` sets is missing before the first one. */
function* beforeProject(table: VariableTable, { project }: ProjectContext): Generator<UseProblem> {
  const top = table.scopes.find(({ source }) => source.path === `${project.root}/CMakeLists.txt`);
  const call = top?.calls.find(({ id }) => id === "project");
  if (!top || !call) return;
  const seen = new Set<string>();
  for (const use of top.uses) {
    if (use.start > call.start) break;
    const { name, kind } = use;
    if (seen.has(name) || !FROM_PROJECT.test(name)) continue;
    seen.add(name);
    // A test of PROJECT_NAME asks whether there is a parent project.
    if (
      !isRead(use) ||
      kind === "operand" ||
      (name.startsWith("PROJECT_") && /^(?:if|elseif|string)$/.test(use.command.id))
    )
      continue;
    yield {
      at: use,
      message: `${quote(name)} is read before \`project()\` sets it, so it is empty here`,
      help: "Move this below `project()`.",
      related: [{ source: top.source, at: call, message: "set here" }],
    };
  }
}
