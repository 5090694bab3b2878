import { memo } from "../common/memo.js";
import { contentOf, expansionOf, type Reference } from "../parse/references.js";
import type { Argument, Command, Span } from "../parse/tree.js";
import type { Scope } from "./scope.js";

/** What one `cmake_parse_arguments` declares. */
export interface KeywordSet {
  readonly command: Command;
  /** Missing if it is computed. It may be empty. */
  readonly prefix: string | undefined;
  readonly keywords: readonly Keyword[];
  /** Those that take no value: their variables are always `TRUE` or `FALSE`. */
  readonly options: readonly Keyword[];
  readonly oneValue: readonly Keyword[];
  readonly multiValue: readonly Keyword[];
  /** False if the prefix or a list of keywords is computed in a way that cannot be followed. */
  readonly complete: boolean;
  /**
   * The index of the definition's first argument that may be a keyword: infinite if that follows
   * the named ones, and missing if the call takes apart something else than those arguments.
   */
  readonly from: number | undefined;
}

export interface Keyword extends Span {
  readonly name: string;
  /** Added to its list by a command that may not run. */
  readonly conditional?: boolean;
}

/** Follows the `set` and `list` commands of the scope up to each `cmake_parse_arguments`. */
export function readKeywordSets(scope: Scope): KeywordSet[] {
  if (!scope.sites.some(({ command }) => command.id === "cmake_parse_arguments")) return [];
  const sets: KeywordSet[] = [];
  const lists: Lists = new Map();
  const valueOf: ValueOf = (name) => lists.get(name) ?? inherited(name, scope);
  for (const { command, enclosing } of scope.sites) {
    if (command.id !== "cmake_parse_arguments")
      assign(lists, command, valueOf, enclosing?.block !== scope.definition);
    else if (prefixArgument(command)) sets.push(keywordSetOf(command, valueOf));
  }
  return sets;
}

/** The argument of a `cmake_parse_arguments` call that its variables' names start with. */
export function prefixArgument({ args }: Command): Argument | undefined {
  return args[prefixIndex(args[0]?.text)];
}

function prefixIndex(first: string | undefined): number {
  return first === "PARSE_ARGV" ? 2 : first === "PARSE_ARGN" ? 1 : 0;
}

/** The elements of variables, empty ones included. */
type Lists = Map<string, readonly Keyword[]>;
type ValueOf = (name: string) => readonly Keyword[];

/** In a name, it stands for text that is not known. */
const UNKNOWN = "\0";
const ANYTHING: Keyword = { name: UNKNOWN, start: 0, end: 0 };
/** These stand for the call's arguments in a copy of them, as `set(args ${ARGN})` makes. */
const ARGN: Keyword = { ...ANYTHING, name: `${UNKNOWN}ARGN` };
const ARGV: Keyword = { ...ANYTHING, name: `${UNKNOWN}ARGV` };
/** No list of keywords is this long, but one that doubles on each line soon is. */
const MAX_LENGTH = 2000;

function keywordSetOf(command: Command, valueOf: ValueOf): KeywordSet {
  const { args } = command;
  const at = prefixIndex(args[0].text);
  const values = args.map((argument) => elementsOf(argument, valueOf));
  const [prefix, ...lists] = values.slice(at, at + 4);
  const [options = [], oneValue = [], multiValue = []] = lists.map((list) =>
    list.filter((item) => item.name !== "" && isKnown(item)),
  );
  const hasPrefix = prefix.length <= 1 && prefix.every(isKnown);
  // An unquoted list shifts the arguments after it.
  const shifts = args
    .slice(at + 1, at + 4)
    .some(({ kind, text }) => kind === "unquoted" && /[$;]/.test(text));
  return {
    command,
    prefix: hasPrefix ? (prefix[0]?.name ?? "") : undefined,
    keywords: [...options, ...oneValue, ...multiValue],
    options,
    oneValue,
    multiValue,
    complete: hasPrefix && !shifts && lists.length === 3 && lists.flat().every(isKnown),
    from: firstParsed(args[0].text, values),
  };
}

function firstParsed(form: string, values: readonly (readonly Keyword[])[]): number | undefined {
  if (form === "PARSE_ARGN") return Infinity;
  if (form === "PARSE_ARGV") {
    const index = Number(values[1].map(({ name }) => name).join(";"));
    return Number.isNaN(index) ? Infinity : Math.max(0, index);
  }
  const holds = (marker: Keyword): boolean =>
    values.slice(4).some((list) => list.some(({ name }) => name.includes(marker.name)));
  return holds(ARGV) ? 0 : holds(ARGN) ? Infinity : undefined;
}

function isKnown({ name }: Keyword): boolean {
  return !name.includes(UNKNOWN);
}

/** The file may have built the list, but a caller may as well have. */
function inherited(name: string, scope: Scope): readonly Keyword[] {
  const list = scope.definition && fileLists(fileScope(scope)).get(name);
  return list ? [...list.map((item) => ({ ...item, conditional: true })), ANYTHING] : [ANYTHING];
}

function fileScope(scope: Scope): Scope {
  return scope.parent ? fileScope(scope.parent) : scope;
}

const fileLists = memo(({ sites }: Scope): Lists => {
  const lists: Lists = new Map();
  const valueOf: ValueOf = (name) => lists.get(name) ?? [ANYTHING];
  for (const { command } of sites) assign(lists, command, valueOf, true);
  return lists;
});

/** A `set` that may not run adds to the old value, since either may reach the parse. */
function assign(lists: Lists, command: Command, valueOf: ValueOf, conditional: boolean): void {
  const { id, args } = command;
  const appends = id === "list" && (args[0]?.text === "APPEND" || args[0]?.text === "PREPEND");
  if (!appends && id !== "set" && id !== "unset") {
    if (id !== "list" && id !== "string" && id !== "foreach") return;
    for (const { text } of args) if (lists.has(text)) lists.set(text, [...valueOf(text), ANYTHING]);
    return;
  }
  const [target, ...rest] = args.slice(Number(appends));
  if (!target || rest.at(-1)?.text === "PARENT_SCOPE") return;
  const name = contentOf(target);
  const cache = rest.findIndex(({ text }) => text === "CACHE");
  const added = rest
    .slice(0, cache < 0 ? undefined : cache)
    .flatMap((argument) => elementsOf(argument, valueOf));
  const marked = (items: readonly Keyword[]): readonly Keyword[] =>
    conditional ? items.map((item) => ({ ...item, conditional })) : items;
  const kept = appends ? valueOf(name) : conditional ? marked(lists.get(name) ?? [ANYTHING]) : [];
  const list = [...kept, ...marked(added)];
  lists.set(name, list.length > MAX_LENGTH ? [ANYTHING] : list);
}

/** Text next to a reference joins the nearest element of its value. */
function elementsOf(argument: Argument, valueOf: ValueOf): Keyword[] {
  const elements: Keyword[] = [];
  for (const part of expansionOf(argument).parts) {
    const [first, ...rest] =
      typeof part === "string" ? wordsIn(part, argument) : referenced(part, valueOf);
    if (!first) continue;
    const last = elements.pop();
    elements.push(last ? joined(last, first, argument) : first);
    for (const item of rest) elements.push(item);
    if (elements.length > MAX_LENGTH) return [ANYTHING];
  }
  return elements;
}

function joined(left: Keyword, right: Keyword, { start, end }: Argument): Keyword {
  if (left.name === "" || right.name === "") return left.name === "" ? right : left;
  const name = left.name + right.name;
  return name.length > MAX_LENGTH ? ANYTHING : { name, start, end };
}

function referenced({ name, namespace }: Reference, valueOf: ValueOf): readonly Keyword[] {
  if (name === undefined || namespace !== "variable") return [ANYTHING];
  if (name === "ARGN" || name.endsWith("_UNPARSED_ARGUMENTS")) return [ARGN];
  return name === "ARGV" ? [ARGV] : valueOf(name);
}

function wordsIn(text: string, argument: Argument): Keyword[] {
  let from = 0;
  return text.split(";").map((name) => {
    const at = argument.text.indexOf(name, from);
    if (at < 0) return { name, start: argument.start, end: argument.end };
    from = at + name.length;
    return { name, start: argument.start + at, end: argument.start + from };
  });
}
