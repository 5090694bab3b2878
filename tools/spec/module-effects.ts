// Finds what a standard module includes, defines and writes. Every branch is taken and every call is
// followed; a variable holds all that was ever put in it, with `*` for text that is not known.
// `check-writes.ts` compares the result with what real CMake does.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { parseFormOf } from "../../src/eval/scripting/parse-arguments.js";
import { parse } from "../../src/parse/parse.js";
import { expansionOf, type Part } from "../../src/parse/references.js";
import { Source } from "../../src/parse/source.js";
import {
  type Argument,
  type Block,
  type Command,
  isDefinition,
  type Statement,
} from "../../src/parse/tree.js";
import { matchCall, wordsOf } from "../../src/spec/match.js";
import { commandWrites } from "../../src/spec/modules.js";
import type { Role } from "../../src/spec/signature.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { commonPrefix } from "./patterns.js";

/** The list elements that an argument or a variable may hold. */
type Values = readonly string[];

interface Scope {
  readonly parent: Scope | undefined;
  readonly variables: Map<string, Values>;
}

interface Frame {
  readonly scope: Scope;
  /** Of the innermost call. A macro has these, but no scope of its own. */
  readonly parameters: ReadonlyMap<string, Values>;
  readonly args: readonly Values[];
  /** How many of `args` went to named parameters. */
  readonly named: number;
  readonly file: string;
}

export interface Effects {
  readonly includes: Set<string>;
  /** The module that holds or privately includes each definition, by the command's name. */
  readonly definitions: Map<string, { block: Block; file: string; module: string }>;
  readonly writes: Set<string>;
}

const UNKNOWN: Values = ["*"];
const MAX_VALUES = 400;
/** Stands for the text of an argument of the command whose effects are asked for. */
export const ARGUMENT = "§";

const sources = new Map<string, Source>();

/** With `command`, the effects of calling it once the module is loaded. */
export function effectsOf(root: string, module: string, command?: string): Effects {
  const modules = join(root, "Modules");
  const effects: Effects = {
    includes: new Set(),
    definitions: new Map(),
    writes: new Set(),
  };
  const top: Scope = { parent: undefined, variables: new Map([["CMAKE_ROOT", [root]]]) };
  const running = new Set<string | Block>();
  let owner = module;

  const start: Frame = { scope: top, parameters: new Map(), args: [], named: 0, file: "" };
  findPackageOrInclude(module, start);
  if (command !== undefined) {
    effects.writes.clear();
    call(command, Array<Values>(12).fill([ARGUMENT]), start);
  }
  return effects;

  function findPackageOrInclude(name: string, frame: Frame): void {
    const isFindModule = /^Find(?!Package(Handle|Message))/.test(name);
    if (isFindModule) findPackage(name.slice("Find".length), frame);
    else include(name, frame);
  }

  function findPackage(name: string, frame: Frame): void {
    // Also for a package's own configuration file, which many find modules try first.
    for (const family of [name, name.toUpperCase()]) write(frame.scope, `${family}_*`, UNKNOWN);
    const outer = frame.scope.variables.get("CMAKE_FIND_PACKAGE_NAME") ?? UNKNOWN;
    frame.scope.variables.set("CMAKE_FIND_PACKAGE_NAME", [name]);
    include(`Find${name}`, frame);
    frame.scope.variables.set("CMAKE_FIND_PACKAGE_NAME", outer);
  }

  function include(name: string, frame: Frame): void {
    const file = name.endsWith(".cmake") ? join(name) : join(modules, `${name}.cmake`);
    if (!file.startsWith(modules) || !existsSync(file) || running.has(file)) return;
    const outer = owner;
    const stem = basename(file, ".cmake");
    if (dirname(file) === modules && existsSync(join(root, "Help/module", `${stem}.rst`))) {
      if (stem !== module) effects.includes.add(stem);
      owner = stem;
    }
    if (!sources.has(file)) sources.set(file, new Source(file, readFileSync(file, "utf8")));
    running.add(file);
    run(sources.get(file)!.tree.body, { ...frame, parameters: new Map(), file });
    running.delete(file);
    owner = outer;
  }

  function run(statements: readonly Statement[], frame: Frame): void {
    for (const node of statements) {
      if (node.kind === "command") runCommand(node, frame);
      else if (node.kind === "block") runBlock(node, frame);
    }
  }

  function runBlock(block: Block, frame: Frame): void {
    const { head } = block.clauses[0];
    const args = head.args.map((argument) => expand(argument, frame));
    if (isDefinition(block)) {
      for (const name of args[0])
        effects.definitions.set(name.toLowerCase(), { block, file: frame.file, module: owner });
      return;
    }
    let { scope } = frame;
    const words = head.args.map(({ text }) => text);
    if (block.type === "block" && (!words.includes("SCOPE_FOR") || words.includes("VARIABLES"))) {
      const propagated = words.includes("PROPAGATE")
        ? args.slice(words.indexOf("PROPAGATE") + 1)
        : [];
      for (const name of propagated.flat()) write(scope, name, UNKNOWN);
      scope = { parent: scope, variables: new Map() };
    }
    const loopVariable = block.type === "foreach" ? args[0][0] : undefined;
    if (loopVariable) {
      const items = loopItems(words, args, scope);
      // Before CMP0124, a loop leaves its variable defined.
      write(scope, loopVariable, []);
      scope.variables.set(loopVariable, items);
    }
    for (const clause of block.clauses) {
      if (clause.head.args.some(({ text }) => text === "MATCHES"))
        write(scope, "CMAKE_MATCH_*", UNKNOWN);
      run(clause.body, { ...frame, scope });
    }
    if (loopVariable) scope.variables.delete(loopVariable);
  }

  function loopItems(words: readonly string[], args: readonly Values[], scope: Scope): Values {
    if (words[1] === "RANGE" || words.includes("ZIP_LISTS")) return UNKNOWN;
    if (words[1] !== "IN") return args.slice(1).flat();
    let lists = false;
    return args.slice(2).flatMap((values, index) => {
      if (!/^(LISTS|ITEMS)$/.test(words[index + 2]))
        return lists ? values.flatMap((name) => read(scope, name)) : values;
      lists = words[index + 2] === "LISTS";
      return [];
    });
  }

  function runCommand(command: Command, frame: Frame): void {
    const { scope } = frame;
    const args = command.args.map((argument) => expand(argument, frame));
    const words = command.args.map(({ text }) => text);
    // As in `find_library(${ARGV})`, where only the first one is a variable.
    if (/^\$\{ARG[NV]\}$/.test(words[0] ?? "") && frame.args.length > 0)
      args.splice(0, 1, ...frame.args.slice(words[0] === "${ARGN}" ? frame.named : 0));
    const assign = (target: Scope | undefined, names: Values, values: Values): void => {
      // In CMake's modules, each name of which nothing is known stays within its package's family.
      for (const name of names) if (/[^_*]/.test(name)) write(target, name, values);
    };

    if (effects.definitions.has(command.id)) return call(command.id, args, frame);
    if (command.id === "include") return args[0].forEach((name) => include(name, frame));
    if (command.id === "find_package") return args[0].forEach((name) => findPackage(name, frame));
    if (command.id === "cmake_parse_arguments") return parseArguments(words, args, frame);
    if (command.id === "set" || command.id === "unset") {
      if (words[0].startsWith("ENV{")) return;
      const end = words.findIndex((word) => word === "CACHE" || word === "PARENT_SCOPE");
      const target = end < 0 ? scope : words[end] === "CACHE" ? top : scope.parent;
      return assign(target, args[0], args.slice(1, end < 0 ? undefined : end).flat());
    }
    if (command.id === "load_cache") {
      const prefixes = words[1] === "READ_WITH_PREFIX" ? args[2] : [];
      return assign(
        scope,
        prefixes.map((prefix) => `${prefix}*`),
        UNKNOWN,
      );
    }
    if (command.id === "return") return assign(scope.parent, args.slice(1).flat(), UNKNOWN);
    if (command.id === "string" && /^TO(UPPER|LOWER)$/.test(words[0])) {
      const recase = (text: string): string =>
        (words[0] === "TOUPPER" ? text.toUpperCase() : text.toLowerCase()).replace(ARGUMENT, "*");
      return assign(scope, args[2], args[1].map(recase));
    }
    if (command.id === "list" && /^(APPEND|PREPEND|REMOVE_\w+|SORT|REVERSE)$/.test(words[0]))
      return assign(scope, args[1], words[0].endsWith("PEND") ? args.slice(2).flat() : []);

    if (command.id === "cmake_language" && words[0] === "CALL")
      for (const id of args[1].map((name) => name.toLowerCase()))
        if (effects.definitions.has(id)) call(id, args.slice(2), frame);
    if (command.id === "cmake_language" && words[0] === "EVAL") {
      const parts = command.args.slice(2).flatMap((code) => [...expansionOf(code).parts, " "]);
      for (const code of expandParts(parts, frame)) run(parse(code).body, frame);
    }

    const signature = standardSignatures(command.id);
    if (!signature) return;
    matchCall(signature, wordsOf(command)).roles.forEach((role, at) => {
      const names = role === "output-prefix" ? args[at].map((name) => `${name}*`) : args[at];
      const isCached = role === "cached-output" || command.id.startsWith("try_");
      if (isWritten(role)) assign(isCached ? top : scope, names, UNKNOWN);
    });
    assign(scope, commandWrites(command.id), UNKNOWN);
  }

  function call(id: string, args: readonly Values[], caller: Frame): void {
    const { block, file } = effects.definitions.get(id)!;
    if (running.has(block)) return;
    const { head, body } = block.clauses[0];
    const names = head.args.slice(1).map(({ text }) => text);
    const parameters = new Map<string, Values>([
      ["ARGV", args.flat()],
      ["ARGN", args.slice(names.length).flat()],
    ]);
    for (let index = 0; index < 12; index++) parameters.set(`ARGV${index}`, args[index] ?? []);
    names.forEach((name, index) => parameters.set(name, args[index] ?? UNKNOWN));
    running.add(block);
    if (block.type === "macro")
      run(body, { scope: caller.scope, parameters, args, named: names.length, file });
    else {
      const scope = { parent: caller.scope, variables: parameters };
      run(body, { scope, parameters: new Map(), args, named: names.length, file });
    }
    running.delete(block);
  }

  function parseArguments(words: readonly string[], args: readonly Values[], frame: Frame): void {
    const [[prefix], ...lists] = args.slice(parseFormOf(words[0]).prefixAt);
    const keywords = new Set(lists.slice(0, 3).flat());
    const values = new Map([...keywords].map((keyword) => [keyword, [] as string[]]));
    const unparsed: string[] = [];
    let current = unparsed;
    for (const value of frame.args.flat()) {
      if (keywords.has(value)) current = values.get(value)!;
      else if (value === ARGUMENT) values.forEach((list) => list.push(value));
      else current.push(value);
    }
    write(frame.scope, `${prefix}_*`, UNKNOWN);
    values.set("UNPARSED_ARGUMENTS", frame.args.flat());
    for (const [keyword, list] of values) frame.scope.variables.set(`${prefix}_${keyword}`, list);
  }

  function write(scope: Scope | undefined, name: string, values: Values): void {
    if (scope === top) effects.writes.add(name);
    if (scope) scope.variables.set(name, limit([...(lookUp(scope, name) ?? []), ...values]));
  }

  function expand(argument: Argument, frame: Frame): Values {
    const texts = expandParts(expansionOf(argument).parts, frame);
    return limit(texts.flatMap((text) => text.split(";")).filter((text) => text !== ""));
  }

  function expandParts(parts: readonly Part[], frame: Frame): Values {
    let texts: Values = [""];
    for (const part of parts) {
      let values = UNKNOWN;
      if (typeof part === "string") values = [part];
      else if (/^CMAKE_CURRENT_(FUNCTION_)?LIST_DIR$/.test(part.name ?? ""))
        values = [dirname(frame.file)];
      else if (part.namespace === "variable")
        values = expandParts(part.parts, frame).flatMap(
          (name) => frame.parameters.get(name) ?? read(frame.scope, name),
        );
      const pieces = values.length > 0 ? limit(values) : [""];
      texts = limit(texts.flatMap((text) => pieces.map((piece) => text + piece)));
    }
    return texts;
  }
}

export function isWritten(role: Role): boolean {
  return role === "update" || role.includes("output");
}

function read(scope: Scope, name: string): Values {
  return (name.includes("*") ? undefined : lookUp(scope, name)) ?? UNKNOWN;
}

function lookUp(scope: Scope | undefined, name: string): Values | undefined {
  return scope && (scope.variables.get(name) ?? lookUp(scope.parent, name));
}

function limit(values: Values): Values {
  const distinct = [...new Set(values.map((value) => value.replace(/\*+/g, "*")))];
  return distinct.length > MAX_VALUES ? [`${commonPrefix(distinct)}*`] : distinct;
}
