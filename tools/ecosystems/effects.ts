// Finds what a definition or a file writes, reads and creates, in the patterns of
// `EcosystemCommand`. Every branch is taken, and a variable holds all that was ever put in it. A
// definition is read once; at a call, its placeholders are replaced by the arguments.
import { posix } from "node:path";
import { appendTo } from "../../src/common/lists.js";
import { expansionOf, type Part } from "../../src/parse/references.js";
import type { Source } from "../../src/parse/source.js";
import { type Block, type Command, isDefinition, type Statement } from "../../src/parse/tree.js";
import { matchesPattern, PLACEHOLDER } from "../../src/spec/ecosystems/patterns.js";
import { matchCall, wordsOf } from "../../src/spec/match.js";
import { commandWrites, standardModule } from "../../src/spec/modules.js";
import { standardSignatures } from "../../src/spec/signatures.js";

export interface Effects {
  /** In the caller's scope. */
  readonly writes: Set<string>;
  /** What a macro or a file sets in the scope above its caller's. */
  readonly outerWrites: Set<string>;
  readonly cached: Set<string>;
  /** Those that it does not set first. */
  readonly reads: Set<string>;
  /** Each is `name=kind`. */
  readonly targets: Set<string>;
  /** The names that it tests with `if(TARGET)`. */
  readonly testedTargets: Set<string>;
  /** Standard modules. */
  readonly includes: Set<string>;
  loadsCode: boolean;
}

/** The list elements that an argument or a variable may hold. */
type Values = readonly string[];

interface Frame {
  readonly effects: Effects;
  readonly variables: Map<string, Values>;
  readonly isFunction: boolean;
}

const UNKNOWN: Values = ["*"];
const MAX_VALUES = 64;
/** The rest of the arguments, from a position on. */
const REST = /^\$(\d+)\+$/;
const TARGET_KINDS = new Map([
  ["add_executable", "executable"],
  ["add_library", "library"],
  ["python_add_library", "library"],
  ["python3_add_library", "library"],
  ["add_custom_target", "custom"],
  ["externalproject_add", "custom"],
]);
const PACKAGE_RESULTS = ["FOUND", "DIR", "VERSION", "INCLUDE_DIRS", "LIBRARIES", "DEFINITIONS"];
const OPERATOR =
  /^(NOT|AND|OR|DEFINED|TARGET|TEST|COMMAND|POLICY|EXISTS|MATCHES|IN_LIST|IS_\w+|(STR|VERSION_|PATH_)?(EQUAL|LESS|GREATER)(_EQUAL)?|TRUE|FALSE|ON|OFF|YES|NO)$/;
/** What follows one of these is mostly text, not the name of a variable. */
const BEFORE_TEXT = /^(TARGET|TEST|COMMAND|POLICY|EXISTS|MATCHES|STREQUAL)$/;

/** The CMake files of one ecosystem. */
export class Library {
  /** By lower-case name. */
  readonly definitions = new Map<string, { block: Block; source: Source }[]>();
  private readonly files = new Map<string, Source[]>();
  private readonly known = new Map<Block | Source, Effects>();

  constructor(sources: readonly Source[]) {
    for (const source of sources) {
      appendTo(this.files, posix.basename(source.path, ".cmake"), source);
      this.collect(source.tree.body, source);
    }
  }

  /** Of all its definitions together. */
  effectsOfCommand(id: string): Effects {
    const blocks = this.definitions.get(id) ?? [];
    return union(blocks.map(({ block }) => this.effectsOfDefinition(block)));
  }

  /** By the file's name without `.cmake`, which may end in `*`: `KDEInstallDirs*`. */
  effectsOfModule(name: string): Effects {
    const sources = /^\w+\*$/.test(name)
      ? [...this.files].flatMap(([other, files]) => (matchesPattern(name, other) ? files : []))
      : (this.files.get(name) ?? []);
    return union(sources.map((source) => this.once(source, source.tree.body, new Map(), false)));
  }

  private collect(statements: readonly Statement[], source: Source): void {
    for (const block of statements) {
      if (block.kind !== "block") continue;
      const id = isDefinition(block) ? definedName(block).toLowerCase() : undefined;
      if (id && standardSignatures(id)?.origin !== "builtin")
        appendTo(this.definitions, id, { block, source });
      for (const { body } of block.clauses) this.collect(body, source);
    }
  }

  private effectsOfDefinition(block: Block): Effects {
    const { head, body } = block.clauses[0];
    const names = head.args.slice(1).map(({ text }) => text);
    const variables = new Map<string, Values>([
      ["ARGC", UNKNOWN],
      ["ARGV", ["$1+"]],
      ["ARGN", [`$${names.length + 1}+`]],
    ]);
    for (let at = 0; at < 9; at++) variables.set(`ARGV${at}`, [`$${at + 1}`]);
    names.forEach((name, at) => variables.set(name, [`$${at + 1}`]));
    return this.once(block, body, variables, block.type === "function");
  }

  /** A recursive call sees the effects that are found so far. */
  private once(
    key: Block | Source,
    body: readonly Statement[],
    variables: Frame["variables"],
    isFunction: boolean,
  ): Effects {
    let effects = this.known.get(key);
    if (!effects) {
      this.known.set(key, (effects = union([])));
      this.run(body, { effects, variables, isFunction });
    }
    return effects;
  }

  private run(statements: readonly Statement[], frame: Frame): void {
    for (const node of statements) {
      if (node.kind === "command") this.runCommand(node, frame);
      if (node.kind !== "block" || isDefinition(node)) continue;
      for (const { head, body } of node.clauses) {
        if (head.id === "foreach") startLoop(head, frame);
        else if (node.type !== "block") readCondition(head, frame);
        this.run(body, frame);
      }
    }
  }

  private runCommand(command: Command, frame: Frame): void {
    const { id } = command;
    const args = argumentsOf(command, frame);
    const kind = TARGET_KINDS.get(id);
    if (kind) for (const name of args[0] ?? []) frame.effects.targets.add(`${first(name)}=${kind}`);
    if (id === "add_subdirectory" || id === "fetchcontent_makeavailable")
      frame.effects.loadsCode = true;

    if (id === "cmake_parse_arguments") parseArguments(args, frame);
    else if (id === "include") args[0]?.forEach((path) => this.include(path, frame));
    else if (this.definitions.has(id)) apply(this.effectsOfCommand(id), args, frame);
    else runStandard(command, args, frame);
  }

  private include(path: string, frame: Frame): void {
    const name = posix.basename(path, ".cmake");
    const standard = standardModule(path);
    if (!standard) return apply(this.effectsOfModule(name), [], frame);
    frame.effects.includes.add(name);
    assign(frame, standard.writes, UNKNOWN);
  }
}

export function definedName(block: Block): string {
  return block.clauses[0].head.args[0]?.text.replaceAll('"', "") ?? "";
}

function union(all: readonly Effects[]): Effects {
  return {
    writes: new Set(all.flatMap(({ writes }) => [...writes])),
    outerWrites: new Set(all.flatMap(({ outerWrites }) => [...outerWrites])),
    testedTargets: new Set(all.flatMap(({ testedTargets }) => [...testedTargets])),
    cached: new Set(all.flatMap(({ cached }) => [...cached])),
    reads: new Set(all.flatMap(({ reads }) => [...reads])),
    targets: new Set(all.flatMap(({ targets }) => [...targets])),
    includes: new Set(all.flatMap(({ includes }) => [...includes])),
    loadsCode: all.some(({ loadsCode }) => loadsCode),
  };
}

/** Adds the effects of a call or an `include` to those of the code around it. */
function apply(inner: Effects, args: readonly Values[], frame: Frame): void {
  const { effects } = frame;
  const filled = (patterns: Set<string>): Values =>
    [...patterns].flatMap((pattern) => substitute(pattern, args));
  for (const name of filled(inner.reads)) read(frame, name);
  assign(frame, filled(inner.writes), UNKNOWN);
  assignInParent(frame, filled(inner.outerWrites));
  for (const name of filled(inner.testedTargets)) effects.testedTargets.add(name);
  for (const name of filled(inner.cached)) effects.cached.add(name);
  for (const target of filled(inner.targets)) effects.targets.add(target);
  for (const module of inner.includes) effects.includes.add(module);
  effects.loadsCode ||= inner.loadsCode;
}

function substitute(pattern: string, args: readonly Values[]): Values {
  const match = PLACEHOLDER.exec(pattern);
  if (!match) return [pattern];
  const [placeholder, position, andLater, keyword] = match;
  const values = keyword
    ? keywordValues(keyword, args)
    : andLater
      ? args.slice(Number(position) - 1).flat()
      : positionalValues(Number(position), args);
  const ends = substitute(pattern.slice(match.index + placeholder.length), args);
  return product(product([pattern.slice(0, match.index)], values), ends);
}

function keywordValues(keyword: string, args: readonly Values[]): Values {
  return args.flatMap((values, at) => {
    if (values.includes(keyword)) return values.length === 1 ? (args[at + 1] ?? []) : UNKNOWN;
    return values.some((value) => REST.test(value)) ? [`$(${keyword})`] : [];
  });
}

function positionalValues(position: number, args: readonly Values[]): Values {
  for (const [at, values] of args.slice(0, position).entries()) {
    const from = REST.exec(values[0] ?? "")?.[1];
    if (from) return [`$${Number(from) + position - 1 - at}`];
  }
  return args[position - 1] ?? [];
}

/** In `add_library(${ARGN})`, only the first of the arguments is the name. */
function first(value: string): string {
  return value.replace(REST, "$$$1");
}

function runStandard(command: Command, args: readonly Values[], frame: Frame): void {
  const { id } = command;
  const words = command.args.map(({ text }) => text);
  if (id === "set" || id === "unset") {
    const end = words.findIndex((word) => word === "CACHE" || word === "PARENT_SCOPE");
    if (end < 0) return assign(frame, args[0] ?? [], args.slice(1).flat());
    if (words[end] === "CACHE") return args[0].forEach((name) => frame.effects.cached.add(name));
    return assignInParent(frame, args[0]);
  }
  if (id === "return") return assignInParent(frame, args.slice(1).flat());
  if (id === "list" && /^(APPEND|PREPEND|REMOVE_\w+|SORT|REVERSE)$/.test(words[0])) {
    for (const name of args[1]) read(frame, name);
    return assign(frame, args[1], words[0].endsWith("PEND") ? args.slice(2).flat() : []);
  }
  if (id === "list" && /^(GET|POP_FRONT)$/.test(words[0])) {
    const isFirst = words[0] === "POP_FRONT" || words[2] === "0";
    const items = args[1].flatMap((name) => read(frame, name));
    return assign(frame, args.at(-1)!, isFirst ? items.map(first) : UNKNOWN);
  }
  if (id === "find_package" || id === "find_dependency") {
    const names = (args[0] ?? []).flatMap((name) =>
      name === "*" ? PACKAGE_RESULTS.map((result) => `*_${result}`) : `${first(name)}_*`,
    );
    return assign(frame, names, UNKNOWN);
  }

  // The project has enabled a language before, so the platform's variables are settled.
  if (id === "enable_language")
    return assign(frame, product(product(["CMAKE_"], args.flat()), ["_*"]), UNKNOWN);

  const signature = standardSignatures(id);
  if (!signature) return;
  matchCall(signature, wordsOf(command)).roles.forEach((role, at) => {
    const names = args[at].map((name) => first(name) + (role === "output-prefix" ? "*" : ""));
    if (role === "input" || role === "update") names.forEach((name) => read(frame, name));
    if (role === "cached-output" || (role === "output" && id.endsWith("option")))
      names.forEach((name) => frame.effects.cached.add(name));
    else if (role === "update" || role.includes("output")) assign(frame, names, UNKNOWN);
  });
  assign(frame, commandWrites(id), UNKNOWN);
  // The table does not tell cache entries from variables. Modules spell the former in capitals.
  if (signature.origin === "module")
    for (const name of commandWrites(id))
      if (/^(?!CMAKE_)[A-Z]+_[A-Z_*]+$/.test(name)) frame.effects.cached.add(name);
}

function parseArguments(args: readonly Values[], frame: Frame): void {
  const isArgv = args[0]?.[0] === "PARSE_ARGV";
  const [[prefix] = UNKNOWN, flags = [], single = [], multiple = [], ...parsed] = args.slice(
    isArgv ? 2 : 0,
  );
  const rest = isArgv
    ? [`$${Number(args[1][0]) + 1 || 1}+`]
    : parsed.flat().filter((value) => REST.test(value));
  assign(frame, [`${prefix}_*`], UNKNOWN);
  frame.variables.set(`${prefix}_UNPARSED_ARGUMENTS`, rest.length > 0 ? rest : UNKNOWN);
  for (const keyword of flags) frame.variables.set(`${prefix}_${keyword}`, UNKNOWN);
  for (const keyword of [...single, ...multiple]) {
    const isKnown = rest.length > 0 && /^\w+$/.test(keyword);
    frame.variables.set(`${prefix}_${keyword}`, isKnown ? [`$(${keyword})`] : UNKNOWN);
  }
}

function startLoop(head: Command, frame: Frame): void {
  const [[name] = UNKNOWN, ...args] = argumentsOf(head, frame);
  const words = head.args.slice(1).map(({ text }) => text);
  let mode = words.includes("RANGE") || words.includes("ZIP_LISTS") ? "RANGE" : "ITEMS";
  const items = args.flatMap((values, at) => {
    if (mode === "RANGE") return UNKNOWN;
    if (words[0] === "IN" && /^(IN|LISTS|ITEMS)$/.test(words[at])) {
      mode = words[at];
      return [];
    }
    return mode === "LISTS" ? values.flatMap((list) => read(frame, list)) : values;
  });
  frame.variables.set(name, limit(items));
}

function readCondition(head: Command, frame: Frame): void {
  argumentsOf(head, frame).forEach((values, at) => {
    const { kind, text } = head.args[at];
    if (text === "MATCHES") assign(frame, ["CMAKE_MATCH_*"], UNKNOWN);
    const before = head.args[at - 1]?.text ?? "";
    if (before === "TARGET") for (const name of values) frame.effects.testedTargets.add(name);
    if (kind === "unquoted" && !BEFORE_TEXT.test(before))
      for (const name of values) if (!OPERATOR.test(name)) read(frame, name);
  });
}

function assign(frame: Frame, names: Values, values: Values): void {
  for (const name of names) {
    if (!frame.isFunction) frame.effects.writes.add(name);
    frame.variables.set(name, limit([...(frame.variables.get(name) ?? []), ...values]));
  }
}

function assignInParent({ effects, isFunction }: Frame, names: Values): void {
  for (const name of names) (isFunction ? effects.writes : effects.outerWrites).add(name);
}

function read({ variables, effects }: Frame, name: string): Values {
  const values = variables.get(name);
  const prefixes = [...name.matchAll(/_/g)].map(({ index }) => `${name.slice(0, index)}_*`);
  if (!values && !prefixes.some((prefix) => variables.has(prefix))) effects.reads.add(name);
  return !values || name.includes("*") ? UNKNOWN : values;
}

function argumentsOf({ args }: Command, frame: Frame): Values[] {
  return args.map((argument) =>
    expand(expansionOf(argument).parts, frame)
      .flatMap((text) => text.split(";"))
      .filter((text) => text !== ""),
  );
}

function expand(parts: readonly Part[], frame: Frame): Values {
  let texts: Values = [""];
  for (const part of parts) {
    let values = UNKNOWN;
    if (typeof part === "string") values = [part.replaceAll("$", "*")];
    else if (part.namespace === "variable")
      values = expand(part.parts, frame).flatMap((name) => read(frame, name));
    texts = parts.length === 1 ? limit(values) : product(texts, values.length > 0 ? values : [""]);
  }
  return texts;
}

function product(starts: Values, ends: Values): Values {
  return limit(starts.flatMap((start) => ends.map((end) => start + end)));
}

/** Lists of keywords are long, so plain words are always kept. */
function limit(values: Values): Values {
  const distinct = [...new Set(values.map((value) => value.replace(/\*+/g, "*")))];
  if (distinct.length <= MAX_VALUES) return distinct;
  const words = distinct.filter((value) => /^\w{1,60}$/.test(value)).slice(0, 4 * MAX_VALUES);
  return words.length === distinct.length ? words : [...words, "*"];
}
