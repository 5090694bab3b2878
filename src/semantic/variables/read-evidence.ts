// A name that nothing sets may be an input. These are the signs that it is none.
import { contentOf } from "../../parse/references.js";
import { lastFrom } from "../../parse/walk.js";
import { builtinProperty, builtinPropertyNames } from "../../spec/properties.js";
import { builtinVariable } from "../../spec/variables.js";
import { guards } from "../../symbols/blocks.js";
import { readsIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { isLocalWrite, type Use } from "../../symbols/use.js";
import type { Event } from "../flow.js";
import type { Model } from "../model.js";
import { hiddenUsesOf } from "./hidden-uses.js";
import { partsOf } from "./near-names.js";
import { type Rename, WordIndex } from "./renames.js";
import { runsOf } from "./runs.js";
import { isPrivateName } from "./unset-reads.js";

/** What the command takes the value for, if it makes no sense without one. */
export function purposeOf({ command, kind, name, start }: Use, model: Model): string | undefined {
  const { id, args } = command;
  // `IN LISTS` is the usual way to take a list that may be missing.
  if (id === "foreach") return args.length === 2 ? "the list of this loop" : undefined;
  if (kind !== "reference" || !BUILDS.test(id)) return undefined;
  const at = lastFrom(args, start, (argument) => argument);
  const text = contentOf(args[at]);
  const reference = `\${${name}}`;
  if (text.startsWith(`${reference}/`)) return "the start of this path";
  if (new RegExp(`(?:^|/)\\$\\{${name.replace(/\W/g, "\\$&")}\\}\\.[a-z]+$`).test(text))
    return "the name of this file";
  if (text !== reference) return undefined;
  const role = model.call(command)?.roles[at];
  if (role === "target" || role === "new-target") return "the name of the target";
  const keyword = args[at - 1]?.text;
  return /^(?:DESTINATION|WORKING_DIRECTORY|DEPENDS|OUTPUT)$/.test(keyword)
    ? `the value of \`${keyword}\``
    : undefined;
}

/** Not the `find_*` commands, whose hints are optional. */
const BUILDS =
  /^(?:add_(?:executable|library|subdirectory|dependencies|test|custom_\w+)|target_\w+|set_\w+_properties|(?:include|link)_directories|install|configure_file|execute_process|file)$/;

/** `GENERATOR_IS_MULTI_CONFIG`, but not `VERSION` or `OUTPUT_NAME`, which are everyday names. */
export function isPropertyName(name: string): boolean {
  return (
    name.includes("_") &&
    builtinPropertyNames().includes(name) &&
    (builtinProperty(name)!.scopes.join() === "GLOBAL" || !!builtinVariable(`CMAKE_${name}`))
  );
}

/** What a shell or `make` would expand. */
export function isEnvironmentName({ name, kind }: Use): boolean {
  return (
    kind === "reference" &&
    /^(?:DESTDIR|HOME|LD_LIBRARY_PATH|PYTHONPATH|PKG_CONFIG_PATH|USERPROFILE|APPDATA)$/.test(name)
  );
}

/**
 * A function sees the variables of its caller. One that the project never calls is a callback or an
 * interface, whose caller may set anything.
 */
export function hasOutsideCaller(scope: Scope, { variables }: Model): boolean {
  const { calls } = variables;
  const chain = scope.definition ? [...(calls.above(scope) ?? [scope])] : [];
  return chain.some((each) => each.definition && calls.callersOf(each).length === 0);
}

/** `if(dir)` around each `${dir}` takes an optional input. */
export function isUsedOnlyIfSet({ name, scope }: Use): boolean {
  const reads = readsIn(scope, name);
  const tests = reads.filter(({ kind }) => kind === "test");
  const others = reads.filter(({ kind }) => kind !== "test");
  return others.length > 0 && others.every((read) => tests.some((test) => guards(test, read)));
}

/** Whether the file has loaded other code by then, or may have through a placeholder. */
export function followsOutsideCall({ scope, start }: Use): boolean {
  return scope.source.template || scope.calls.some((call) => call.start < start);
}

/** A search for a package whose files are not in the project may find others along with it. */
export function followsOutsidePackage({ name, scope, start, command }: Use, model: Model): boolean {
  const runs = runsOf(model);
  const isOutside = ({ unseen, command: { id } }: Event): boolean => unseen && id !== "include";
  if (
    scope.calls.some(
      (call) => call.start < start && runs.of(call).some(({ event }) => isOutside(event)),
    )
  )
    return true;
  // Code that knows of one result of a package expects its others too.
  const found = name.replace(/_(?:VERSION|LIBRAR|INCLUDE_DIR).*/, "_FOUND");
  if (found === name || !model.variables.reads.has(found)) return false;
  return runs
    .of(command)
    .some(({ build, event }) =>
      build
        .eventsOf("find_package")
        .some((search) => search.order < event.order && isOutside(search)),
    );
}

/** The `project()` of a directory that is not there sets these in the cache. */
export function isOfUnseenProject({ name, command }: Use, model: Model): boolean {
  return (
    /._(?:SOURCE|BINARY)_DIR$/.test(name) &&
    runsOf(model)
      .of(command)
      .some(({ build }) => build.eventsOf("add_subdirectory").some(({ unseen }) => unseen))
  );
}

/** `HAVE_X` among the results of the project's other checks. Any other switch may be an input. */
export function looksLikeCheckResult(name: string, model: Model): boolean {
  return name.startsWith("HAVE_") && model.shared(countCheckResults) >= MIN_RESULTS;
}

const MIN_RESULTS = 3;

function countCheckResults({ variables }: Model): number {
  return [...variables.writes.keys()].filter((name) => name.startsWith("HAVE_")).length;
}

/** The result of `find_package(zstd)` that `Zstd_FOUND` is meant for. Many add one in upper case. */
export function resultInOtherCase(name: string, model: Model): string | undefined {
  const [, prefix, suffix] = /^(\w*[a-z]\w*)(_FOUND|_VERSION)$/.exec(name) ?? [];
  const { packages, names } = hiddenUsesOf(model).provided;
  if (!prefix || packages.has(prefix) || names.has(name) || runsOf(model).writes.has(name))
    return undefined;
  const meant = [...packages].find((other) => other.toLowerCase() === prefix.toLowerCase());
  return meant && meant + suffix;
}

const SWITCH_WORDS = new Set(["BUILD", "ENABLE", "WITH", "USE"]);

/** The variable that a read was most likely meant for, where whole words differ. */
export function renamedFrom(read: Use, model: Model): Rename | undefined {
  const table = model.variables;
  const near = model
    .shared(wordIndex)
    .near(read.name)
    .filter(({ name }) => table.isKnown(name, read.scope) || runsOf(model).writes.has(name))
    .filter(
      ({ name }) => /[a-z]/.test(name) === /[a-z]/.test(read.name) && !feeds(read, name, model),
    );
  const sure = near.find(({ change }) => change === "doubled" || change === "scrambled");
  if (sure) return sure;
  const likely = near.filter(
    (other) =>
      (isAkin(other, read) && isUnreadBefore(other.name, read, model)) ||
      isSameSwitch(other, read, model),
  );
  return likely.length === 1 ? likely[0] : undefined;
}

function wordIndex(model: Model): WordIndex {
  const { writes, provided } = model.variables;
  return new WordIndex(
    new Set([...writes.keys(), ...runsOf(model).writes.keys(), ...provided.names]),
  );
}

/** `set(APP_DIR ${USER_APP_DIR})` shows that both names are meant. */
function feeds(read: Use, other: string, { variables }: Model): boolean {
  return variables.writes.get(other)?.some(({ command }) => command === read.command) ?? false;
}

/** `BINDIR` in the place of `INCLUDEDIR` is another thing, but `INCLUDES` for `INCS` is not. */
function isAkin({ name, change }: Rename, read: Use): boolean {
  const [written, meant] = [partsOf(read.name), partsOf(name)];
  return (
    change !== "replaced" ||
    isPrivateName(name) ||
    written.every((word, at) => word.slice(0, 2) === meant[at].slice(0, 2))
  );
}

/** The same scope has just set that variable, and nothing reads it. */
function isUnreadBefore(name: string, { scope, start }: Use, model: Model): boolean {
  const { reads, writes } = model.variables;
  const own =
    writes.get(name)?.filter((write) => write.scope === scope && write.start < start) ?? [];
  if (own.length === 0 || own.some(({ kind }) => kind === "derived")) return false;
  const isFed = ({ command }: Use): boolean => own.some((write) => write.command === command);
  const others = (reads.get(name) ?? []).filter((other) => !isFed(other));
  if (own.every(isLocalWrite)) return others.every((other) => other.scope !== scope);
  return others.length === 0 && !hiddenUsesOf(model).mayRead(name);
}

/** A test of `APP_ENABLE_DOCS` or `BUILD_DOCS`, where the option is `ENABLE_DOCS`. */
function isSameSwitch({ name, change }: Rename, read: Use, model: Model): boolean {
  const isOption = runsOf(model)
    .writes.get(name)
    ?.some(({ command }) => command.id.endsWith("option"));
  if (read.kind !== "test" || !isOption) return false;
  if (change !== "replaced") return change !== "added" || read.name.endsWith(name);
  const [written, meant] = [partsOf(read.name), partsOf(name)];
  return written.every(
    (word, at) => word === meant[at] || (SWITCH_WORDS.has(word) && SWITCH_WORDS.has(meant[at])),
  );
}
