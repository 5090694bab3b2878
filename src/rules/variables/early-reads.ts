import { literalOf } from "../../parse/references.js";
import { type Command, isLoop } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import type { Model } from "../../semantic/model.js";
import { isGivenWithD, isNamedOutsideCode } from "../../semantic/variables/documents.js";
import { runsOf } from "../../semantic/variables/runs.js";
import type { VariableTable } from "../../semantic/variables/table.js";
import { standardModule } from "../../spec/modules.js";
import { blocksAround, guards, isInLaterBranch } from "../../symbols/blocks.js";
import { callsNaming } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { isListFile, isLocalWrite, isPresenceTest, isRead, type Use } from "../../symbols/use.js";
import { quote, quoteCall } from "../shared/text.js";
import { relatedUse, type UseProblem } from "./problems.js";

/** Bounds the quadratic comparison of reads and writes. */
const MAX_WRITES = 8;

/** The first read of each variable that comes before all that define it. */
export function* findEarlyReads(context: Model): Generator<UseProblem> {
  const table = context.variables;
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
    const definition = writes.find(
      ({ scope, command }) => scope === read.scope || context.flow.order(command) !== undefined,
    );
    if (!definition || isMeantToComeFirst(read, definition, context)) continue;
    const isCached = definition.kind === "cache";
    yield {
      at: read,
      message: isCached
        ? `${quote(name)} is read before it is defined, so the first run of CMake differs from the second`
        : `${quote(name)} is read before it is set, so it is empty here`,
      help: "Move its definition above this line.",
      related: relatedUse(definition, "defined here"),
    };
  }
  const top = table.scopes.find(({ source }) => source === context.files.top);
  if (!top) return;
  const project = top.calls.find(({ id }) => id === "project");
  if (project) yield* readsBefore(project, FROM_PROJECT, top);
  const include = top.calls.find((call) => mayLoadModules(call, table));
  if (include?.args[0]?.text === "GNUInstallDirs")
    yield* readsBefore(include, INSTALL_DIRECTORY, top);
}

function isMeantToComeFirst(read: Use, definition: Use, model: Model): boolean {
  const { name, command } = read;
  if (definition.kind !== "cache") {
    // The old value is saved, or an input is used and then replaced.
    const isSaved =
      command.id === "set" &&
      command.args.length === 2 &&
      model.variables.reads
        .get(command.args[0].text)
        ?.some((other) => other.command.args[0].text === name);
    return (
      isSaved ||
      isGivenWithD(name, model) ||
      (!isLocalWrite(definition) && isNamedOutsideCode(name, model))
    );
  }
  // `if(NOT DONE) … set(DONE TRUE CACHE …)` runs once on purpose.
  const { id, args } = definition.command;
  const isLatch =
    id === "set" &&
    isTrueConstant(args[1].text) &&
    command.args.some(({ text }, at) => text === name && command.args[at - 1]?.text === "NOT") &&
    model.variables.reads
      .get(name)!
      .every((other) => other === read || other.command.id === "mark_as_advanced");
  return isLatch || isEmptyThroughCall(name, model);
}

/** A helper declares the cache entry, with a default that does the same as none. */
function isEmptyThroughCall(name: string, model: Model): boolean {
  const events = runsOf(model).writes.get(name) ?? [];
  return (
    events.length > 0 &&
    events.every(
      ({ command, words, caller }) =>
        caller && command.id === "set" && (words[1]?.text === "CACHE" || words[1]?.text === ""),
    )
  );
}

function isBefore(read: Use, write: Use, context: Model): boolean {
  if (read.scope === write.scope) {
    // A macro or function may find what its last call left.
    if (read.scope.kind !== "file" && !isLocalWrite(write)) return false;
    if (read.start > write.command.end || isInLaterBranch(read, write)) return false;
    return !blocksAround(read).some(
      (block) => isLoop(block) && write.start < block.end && write.kind !== "loop",
    );
  }
  if (read.scope.kind !== "file" || write.scope.kind !== "file" || write.kind !== "cache")
    return false;
  const [first, second] = [read, write].map(({ command }) => context.flow.order(command));
  // A file that the project never loads, such as one for `cmake -C`, does not define it in time.
  return first !== undefined && first < (second ?? (isListFile(write.scope) ? -1 : Infinity));
}

/** `set(X "${X}" CACHE …)`, or `if(NOT X)` around the line that sets `X`. */
function isDefaultFor(read: Use, write: Use): boolean {
  return read.command === write.command || guards(read, write);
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

const INSTALL_DIRECTORY = /^CMAKE_INSTALL_(?:FULL_)?[A-Z]+DIR$/;

function mayLoadModules({ id, args }: Command, table: VariableTable): boolean {
  if (id === "include")
    return args[0]?.text === "GNUInstallDirs" || !standardModule(args[0]?.text ?? "");
  return (
    /^(?:find_package|add_subdirectory|fetchcontent_\w+)$/.test(id) ||
    table.calls.definitionsOf(id).length > 0
  );
}

/** Reads in the top `CMakeLists.txt` of variables that a later call is the first to set. */
function* readsBefore(call: Command, names: RegExp, top: Scope): Generator<UseProblem> {
  const seen = new Set<string>();
  for (const use of top.uses) {
    if (use.start > call.start) break;
    const { name, kind, command } = use;
    if (seen.has(name) || !names.test(name)) continue;
    seen.add(name);
    if (!isRead(use) || kind === "operand") continue;
    // It asks whether a parent project or the user has set it.
    if (/^(?:PROJECT|CMAKE_INSTALL)_/.test(name) && /^(?:if|elseif|string)$/.test(command.id))
      continue;
    yield {
      at: use,
      message: `${quote(name)} is read before ${quoteCall(call)} sets it, so it is empty here`,
      help: "Move this below that line.",
      related: [{ source: top.source, at: call, message: "set here" }],
    };
  }
}
