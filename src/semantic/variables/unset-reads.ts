import { appendTo } from "../../common/lists.js";
import { directoryOf, fileNameOf } from "../../parse/paths.js";
import { callsNaming, writesIn } from "../../symbols/scope-index.js";
import { isListFile, isLocalWrite, isPresenceTest, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { hiddenUsesOf } from "./hidden-uses.js";
import { findMentions, isMentionedBeyond } from "./mentions.js";
import { directoriesAbove, runsOf } from "./runs.js";
import { MAX_USES } from "./unmatched.js";

/** A variable with the reads of it that no write in the project can reach. */
export interface UnsetVariable {
  readonly name: string;
  readonly reads: readonly Use[];
  /** A write that is out of their reach: in another directory or function, or in a module that nothing loads. */
  readonly elsewhere: Use | undefined;
}

/** Documents may still name them as inputs: see `isNamedOutsideCode`. */
export function unsetVariables(model: Model): readonly UnsetVariable[] {
  return model.shared(findUnset);
}

/** Inputs from `-D` or a parent project are hardly ever named like this. */
export function isPrivateName(name: string): boolean {
  return /^(?:_\w+|[a-z][a-z\d_]*)$/.test(name);
}

function findUnset(model: Model): UnsetVariable[] {
  const table = model.variables;
  const hidden = hiddenUsesOf(model);
  const found: UnsetVariable[] = [];
  for (const [name, all] of table.reads) {
    const writes = table.writes.get(name) ?? [];
    if (writes.length * all.length > MAX_USES ** 2 || table.isProvided(name)) continue;
    const reads = all.filter((read) => isVariable(read, model) && !isReached(read, writes, model));
    if (reads.length === 0 || all.some(isPresenceTest) || hidden.maySet(name)) continue;
    if (reads.some((read) => hidden.maySetBefore(read))) continue;
    found.push({ name, reads, elsewhere: writes.find(({ kind }) => kind !== "unset") });
  }
  const mentions = findMentions(table.sources, new Set(found.map(({ name }) => name)));
  const unmentioned = found.filter(({ name, reads, elsewhere }) => {
    // A word such as `target` stands in many texts.
    if (elsewhere && isPrivateName(name))
      return reads.every(({ scope }) => callsNaming(scope, name).length === 0);
    const uses = [...table.reads.get(name)!, ...(table.writes.get(name) ?? [])];
    const places = mentions.get(name)?.filter((place) => place || !elsewhere);
    return !isMentionedBeyond(places, uses);
  });
  return withoutFamilies(unmentioned, model);
}

/** The right side of a comparison is mostly meant as text, and so is a word that a call is given. */
function isVariable({ kind, name, command }: Use, model: Model): boolean {
  if (!/^\w[\w.-]*$/.test(name) || name.endsWith("-NOTFOUND")) return false;
  if (kind !== "operand") return true;
  const isCall = model.commands.definitionsOf(command.id).length > 0;
  // The body may read it for other arguments only.
  return name.endsWith("_FOUND") && isCall && runsOf(model).reads.has(name);
}

function isReached(read: Use, writes: readonly Use[], model: Model): boolean {
  const { name, scope, command } = read;
  const runs = runsOf(model);
  if (writesIn(scope, name).some(({ kind }) => kind !== "unset")) return true;
  // It may ask another directory.
  if (command.id === "get_directory_property" && read.kind === "input") return true;
  const events = runs.writes.get(name) ?? [];
  const spelled = new Set(writes.map((write) => write.command));
  if (events.some((event) => !spelled.has(event.command))) return true;
  if (!model.variables.isWrittenFor(name, scope)) return false;
  if (writes.some((write) => isListFile(write.scope) && liesAbove(write, read))) return true;
  const readers = runs.of(command);
  if (readers.length === 0 || scope.definition) return true;
  const visible = new Set(readers.flatMap(({ event }) => directoriesAbove(event)));
  return writes.some((write) => {
    const writers = runs.of(write.command);
    if (writers.length === 0) return !isInUnusedModule(write, model);
    if (
      !isLocalWrite(write) &&
      !(isListFile(write.scope) && write.kind !== "cache" && write.kind !== "export")
    )
      return true;
    return writers.some(({ event }) => visible.has(event.directory) || visible.size === 0);
  });
}

function liesAbove(write: Use, read: Use): boolean {
  return read.scope.source.path.startsWith(`${directoryOf(write.scope.source.path)}/`);
}

/** A find module of the project's that no `find_package` or `include` names. */
function isInUnusedModule({ scope: { source } }: Use, model: Model): boolean {
  if (model.files.roleOf(source) !== "find-module" || runsOf(model).reaches(source)) return false;
  const { packages } = hiddenUsesOf(model).provided;
  const name = fileNameOf(source.path).slice("Find".length, -".cmake".length).toLowerCase();
  return ![...packages].some((other) => other.includes("*") || other.toLowerCase() === name);
}

const MIN_FAMILY = 4;

/** Where most of the names with one first word are unset, a tool or a kit sets them: `CONFIG_*`. */
function withoutFamilies(found: readonly UnsetVariable[], model: Model): UnsetVariable[] {
  const firstWord = (name: string): string => /^_*[^_]*/.exec(name)![0];
  const families = new Map<string, string[]>();
  for (const name of model.variables.reads.keys()) appendTo(families, firstWord(name), name);
  const outside = new Set<string>();
  for (const [word, names] of families) {
    const unset = names.filter(
      (name) => !model.variables.writes.has(name) && !runsOf(model).writes.has(name),
    );
    if (unset.length >= MIN_FAMILY && unset.length * 2 > names.length) outside.add(word);
  }
  return found.filter(({ name, elsewhere }) => elsewhere || !outside.has(firstWord(name)));
}
