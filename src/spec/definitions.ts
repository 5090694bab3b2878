// Reads from a `function` or `macro` block how it is meant to be called.
import { memo } from "../common/memo.js";
import { appendTo } from "../common/lists.js";
import { expansionOf, literalOf, type Part } from "../parse/references.js";
import type { Source } from "../parse/source.js";
import {
  type Argument,
  type Block,
  type Command,
  isDefinition,
  type Statement,
} from "../parse/tree.js";
import { forEachCommand } from "../parse/walk.js";
import { matchCall, wordsOf } from "./match.js";
import type { Role } from "./signature.js";
import { standardSignatures } from "./signatures.js";

export interface Definition {
  readonly name: string;
  readonly source: Source;
  /** Reads the body on first use: the formatter mostly needs only the name. */
  usage(): Usage;
}

interface Usage {
  /** Those that come before any keyword. */
  readonly parameters: readonly { readonly name: string; readonly role: Role }[];
  /** `max` is the number of values that the keyword takes. */
  readonly keywords: readonly Keyword[];
  /** The commands, other than built-in ones, to which it passes the rest of its arguments. */
  readonly forwardsTo: readonly string[];
}

interface Keyword {
  readonly name: string;
  readonly max: number;
  readonly role: Role;
}

const OPENER = /(?:function|macro)[ \t]*\((?:\s|#.*$){0,200}(?:"|\[=*\[)?(\w+)/gim;

/** In lower case. Found without parsing, so a name in a comment or a string counts too. */
export const definedNames = memo(
  ({ text }: Source): ReadonlySet<string> =>
    new Set(Array.from(text.matchAll(OPENER), ([, name]) => name.toLowerCase())),
);

interface FileIndex {
  readonly blocks: Map<string, Block[]>;
  /** The commands outside any definition that may build a list of keywords. */
  readonly assignments: Command[];
  readonly definitions: Map<string, Definition[]>;
  lists?: Lists;
}

const indexes = new WeakMap<Source, FileIndex>();

/** In source order. */
export function definitionsIn(source: Source, id: string): readonly Definition[] {
  let index = indexes.get(source);
  if (!index) {
    index = { blocks: new Map(), assignments: [], definitions: new Map() };
    indexes.set(source, index);
    collect(source.tree.body, index, true);
  }
  const file = index;
  if (!file.definitions.has(id)) {
    const blocks = file.blocks.get(id) ?? [];
    file.definitions.set(
      id,
      blocks.map((block) => {
        let usage: Usage | undefined;
        return {
          name: nameOf(block)!,
          source,
          usage: () => (usage ??= readUsage(source, block, () => fileLists(file))),
        };
      }),
    );
  }
  return file.definitions.get(id)!;
}

function collect(statements: readonly Statement[], index: FileIndex, isTop: boolean): void {
  for (const node of statements) {
    if (node.kind === "command" && isTop && isAssignment(node)) index.assignments.push(node);
    if (node.kind !== "block") continue;
    const id = isDefinition(node) ? nameOf(node)?.toLowerCase() : undefined;
    if (id !== undefined) appendTo(index.blocks, id, node);
    for (const { body } of node.clauses) collect(body, index, isTop && !isDefinition(node));
  }
}

function nameOf(block: Block): string | undefined {
  const [name] = block.clauses[0].head.args;
  return name && literalOf(name);
}

function readUsage(source: Source, block: Block, outer: () => Lists): Usage {
  const { head, body } = block.clauses[0];
  const names = head.args.slice(1).map((argument) => literalOf(argument));
  // A reference among the parameters may stand for any number of them.
  let positional = names.includes(undefined) ? names.indexOf(undefined) : names.length;
  const parses: Parse[] = [];
  const forwardsTo = new Set<string>();
  const hasParse = /cmake_parse_arguments/i.test(source.text.slice(block.start, block.end));
  const lists: Lists = new Map();
  const valueOf = (name: string): string | undefined => lists.get(name) ?? outer().get(name);

  forEachCommand(body, (command, blocks) => {
    if (blocks.some(isDefinition)) return;
    if (command.id === "cmake_parse_arguments") {
      const parse = readParse(command, valueOf);
      if (!parse) return;
      positional = Math.min(positional, parse.from);
      parses.push(parse);
    } else if (isAssignment(command)) {
      if (hasParse) assign(lists, command, valueOf, blocks.length > 0);
    } else if (command.args.some(isRest) && standardSignatures(command.id)?.origin !== "builtin") {
      forwardsTo.add(command.id);
    }
  });

  const named = names.slice(0, positional) as string[];
  const held = parses.flatMap(({ prefix, keywords }) =>
    keywords.map(({ name }) => `${prefix}_${name}`),
  );
  const roleOf = rolesIn(source, block, new Set([...named, ...held]));
  const parameters = named.map((name) => ({ name, role: roleOf(name) }));
  const keywords = parses.flatMap(({ prefix, keywords }) =>
    keywords.map(({ name, max }): Keyword => ({
      name,
      max,
      role: max === 1 ? roleOf(`${prefix}_${name}`) : "value",
    })),
  );
  return { parameters, keywords, forwardsTo: [...forwardsTo] };
}

function isRest({ text }: Argument): boolean {
  return /^\$\{(?:ARG[NV]|\w+_UNPARSED_ARGUMENTS)\}$/.test(text);
}

/** The text of variables, in which `UNKNOWN` stands for a part that is not known. */
type Lists = Map<string, string>;
type ValueOf = (name: string) => string | undefined;

const UNKNOWN = "\0";
/** Stands for the arguments of the call in a copy of them, as `set(args ${ARGN})` makes. */
const ARGUMENTS = new Map([
  ["ARGN", "\0ARGN"],
  ["ARGV", "\0ARGV"],
]);
/** No list of keywords is this long, but a text that doubles on each line soon is. */
const MAX_TEXT = 20_000;

interface Parse {
  readonly prefix: string;
  /** The index of the first argument that may be a keyword. Infinite if it follows the named ones. */
  readonly from: number;
  readonly keywords: readonly Omit<Keyword, "role">[];
}

/** Nothing for a call that takes apart something else than the definition's own arguments. */
function readParse(command: Command, valueOf: ValueOf): Parse | undefined {
  const texts = command.args.map((argument) => expand(expansionOf(argument).parts, valueOf));
  const isArgv = texts[0] === "PARSE_ARGV";
  const [prefix, ...rest] = texts.slice(isArgv ? 2 : 0);
  const parsed = rest.slice(3).join();
  if (!isArgv && !parsed.includes("\0ARG")) return undefined;
  const index = isArgv ? Number(texts[1]) : parsed.includes("\0ARGV") ? 0 : Infinity;
  const keywords = [0, 1, Infinity].flatMap((max, at) =>
    (rest[at] ?? "")
      .split(";")
      .filter((name) => name !== "" && !name.includes(UNKNOWN))
      .map((name) => ({ name, max })),
  );
  return { prefix, from: Number.isNaN(index) ? Infinity : Math.max(0, index), keywords };
}

function isAssignment({ id }: Command): boolean {
  return id === "set" || id === "list";
}

function fileLists(file: FileIndex): Lists {
  if (file.lists) return file.lists;
  const lists: Lists = new Map();
  for (const command of file.assignments) assign(lists, command, (name) => lists.get(name), true);
  return (file.lists = lists);
}

/** A `set` that may not run adds to the old value, since either may reach the parse. */
function assign(lists: Lists, command: Command, valueOf: ValueOf, mayNotRun: boolean): void {
  const texts = command.args.map((argument) => expand(expansionOf(argument).parts, valueOf));
  const isList = command.id === "list";
  if (isList && texts[0] !== "APPEND" && texts[0] !== "PREPEND") return;
  const [name, ...values] = isList ? texts.slice(1) : texts;
  if (name === undefined || values.at(-1) === "PARENT_SCOPE") return;
  if (values.includes("CACHE")) values.length = values.indexOf("CACHE");
  const old = isList ? valueOf(name) : mayNotRun ? lists.get(name) : undefined;
  const text = (old === undefined ? values : [old, ...values]).join(";");
  lists.set(name, text.length > MAX_TEXT ? UNKNOWN : text);
}

function expand(parts: readonly Part[], valueOf: ValueOf): string {
  let text = "";
  for (const part of parts) {
    if (text.length > MAX_TEXT) return UNKNOWN;
    if (typeof part === "string") text += part;
    else if (part.name === undefined || part.namespace !== "variable") text += UNKNOWN;
    else if (part.name.endsWith("_UNPARSED_ARGUMENTS")) text += ARGUMENTS.get("ARGN");
    else text += ARGUMENTS.get(part.name) ?? valueOf(part.name) ?? UNKNOWN;
  }
  return text;
}

/** Tells which of `names` hold the name of a variable that the definition sets for its caller. */
function rolesIn(source: Source, block: Block, names: ReadonlySet<string>): (name: string) => Role {
  const firstWrites = new Map<string, { role: Role; end: number }>();
  const exported = new Set<string>();
  forEachCommand(block.clauses[0].body, (command, blocks) => {
    const { id, args, end } = command;
    if (!args.some((argument) => names.has(referredName(argument)))) return;
    const signature = standardSignatures(id);
    if (!signature || blocks.some(isDefinition)) return;
    const reachesCaller =
      block.type === "macro" || id === "return" || args.at(-1)?.text === "PARENT_SCOPE";
    matchCall(signature, wordsOf(command)).roles.forEach((role, at) => {
      if (role !== "output" && role !== "update") return;
      const name = referredName(args[at]);
      if (!firstWrites.has(name)) firstWrites.set(name, { role, end });
      if (reachesCaller) exported.add(name);
    });
  });
  return (name) => {
    if (!exported.has(name)) return "value";
    const { role, end } = firstWrites.get(name)!;
    return source.text.slice(block.start, end).includes(`\${\${${name}}}`) ? "update" : role;
  };
}

/** The `x` of `${x}` or `"${x}"`, and otherwise empty. */
function referredName({ text }: Argument): string {
  return /^"?\$\{([^{}]+)\}"?$/.exec(text)?.[1] ?? "";
}
