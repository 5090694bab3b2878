import { memo } from "../../common/memo.js";
import { CONDITION_KEYWORDS } from "../../parse/condition.js";
import { contentOf, expansionOf, literalOf, type Part } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import {
  type Argument,
  type Block,
  type Command,
  isDefinition,
  type Statement,
} from "../../parse/tree.js";
import { lastFrom } from "../../parse/walk.js";
import { matchCall, wordsOf } from "../../spec/match.js";
import type { Role, Section, Signature } from "../../spec/signature.js";
import { standardSignatures } from "../../spec/signatures.js";
import { keywordSetOf } from "./keyword-sets.js";
import type { ComputedUse, Scope, UseKind } from "./use.js";

/** What one file reads and writes, whatever the rest of the project holds. The file comes first. */
export const scopesOf = memo((source: Source): readonly Scope[] => {
  const scopes = [openScope(source)];
  collect(source.tree.body, scopes[0], scopes);
  return scopes;
});

/** The innermost definition around a position, or else the file. */
export function scopeAt(source: Source, offset: number): Scope {
  const scopes = scopesOf(source);
  let scope =
    scopes[lastFrom(scopes, offset, ({ definition }) => definition ?? { start: 0, end: 0 })];
  while (scope.parent && scope.definition!.end <= offset) scope = scope.parent;
  return scope;
}

function openScope(source: Source, definition?: Block, parent?: Scope): Scope {
  const [name, ...parameters] = definition?.clauses[0].head.args ?? [];
  return {
    source,
    kind: !definition ? "file" : definition.type === "macro" ? "macro" : "function",
    definition,
    parent,
    id: name && literalOf(name)?.toLowerCase(),
    parameters: parameters.map((parameter) => literalOf(parameter) ?? ""),
    uses: [],
    computed: [],
    spellings: [],
    calls: [],
    targets: [],
    keywordSets: [],
  };
}

function collect(statements: readonly Statement[], scope: Scope, scopes: Scope[]): void {
  for (const node of statements) {
    if (node.kind === "command") addCommand(node, scope);
    if (node.kind !== "block") continue;
    for (const { head, body } of node.clauses) {
      if (head.id !== "else") addCommand(head, scope);
      if (!isDefinition(node)) {
        collect(body, scope, scopes);
        continue;
      }
      const inner = openScope(scope.source, node, scope);
      scopes.push(inner);
      for (const parameter of head.args.slice(1)) addName(parameter, "parameter", head, inner);
      collect(body, inner, scopes);
    }
  }
}

const LOADERS = new Set([
  ...["include", "add_subdirectory", "find_package", "project", "enable_language"],
  ...["configure_file", "cmake_language", "load_cache"],
]);

const CREATES_TARGET = /^add_(?:library|executable|custom_target)$/;
const SPELLING = /^(?!"?\$\{\w+\}"?$)"?(?:\w|\$\{\w+\}){2,100}"?$/;

function addCommand(command: Command, scope: Scope): void {
  const { id, args } = command;
  for (const argument of args) {
    if (argument.kind === "bracket" || !argument.text.includes("{")) continue;
    addReferences(expansionOf(argument, scope.source.template).parts, command, scope);
    if (SPELLING.test(argument.text) && (id === "set" || id === "string"))
      scope.spellings.push(
        contentOf(argument)
          .toUpperCase()
          .split(/\$\{\w+\}/),
      );
  }
  if (args.length > 0) {
    if (id === "if" || id === "elseif" || id === "while") return addCondition(command, scope);
    if (id === "set" && !args[0].text.startsWith("CACHE{"))
      return addName(args[0], kindOfSet(args), command, scope);
  }
  if (args.length > 0 && CREATES_TARGET.test(id)) scope.targets.push(contentOf(args[0]));
  const signature = standardSignatures(id);
  if (signature?.origin !== "builtin" || LOADERS.has(id) || configuresText(command))
    scope.calls.push(command);
  if (id === "cmake_parse_arguments") addKeywords(command, scope);
  else if (signature && namesVariables(signature)) addRoles(signature, command, scope);
}

/** `string(CONFIGURE)` and `file(CONFIGURE)` read whichever variables their text names. */
function configuresText({ id, args }: Command): boolean {
  return (id === "string" || id === "file") && args[0]?.text === "CONFIGURE";
}

function addReferences(parts: readonly Part[], command: Command, scope: Scope): void {
  for (const part of parts) {
    if (typeof part === "string") continue;
    const { name, namespace } = part;
    if (name === undefined) addReferences(part.parts, command, scope);
    if (namespace === "env") continue;
    if (name === undefined || name.includes("@")) {
      const start = part.start + (namespace === "cache" ? "$CACHE{" : "${").length;
      addComputed(part.parts, { kind: "reference", command, start, end: part.end - 1 }, scope);
    } else {
      const end = part.end - 1;
      scope.uses.push({ name, kind: "reference", command, scope, start: end - name.length, end });
    }
  }
}

const CONSTANT = /^(?:on|off|yes|no|true|false|y|n|ignore|notfound|[-+.\d].*)$/i;
const COMPARISON = /^(?:STR|VERSION_|PATH_)?(?:LESS|GREATER|EQUAL)/;

function addCondition(command: Command, scope: Scope): void {
  const { args } = command;
  for (let at = 0; at < args.length; at++) {
    const { kind, text } = args[at];
    const before = at > 0 ? args[at - 1].text : "(";
    if (before === "DEFINED" || before === "IN_LIST") {
      addName(args[at], before === "DEFINED" ? "test" : "input", command, scope);
    } else if (kind !== "unquoted" || CONDITION_KEYWORDS.has(text) || CONSTANT.test(text)) {
      continue;
    } else if (COMPARISON.test(before) || args[at + 1]?.text === "IN_LIST") {
      addName(args[at], "operand", command, scope);
    } else if (before === "(" || before === "NOT" || before === "AND" || before === "OR") {
      if (args[at + 1]?.text !== "IS_NEWER_THAN") addName(args[at], "test", command, scope);
    }
  }
}

function kindOfSet(args: readonly Argument[]): UseKind {
  if (args.length === 1) return "unset";
  if (args[args.length - 1].text === "PARENT_SCOPE") return "export";
  for (let at = Math.max(1, args.length - 5); at < args.length; at++) {
    if (args[at].text === "CACHE") return "cache";
  }
  return "set";
}

const KINDS = new Map<Role, UseKind>([
  ["input", "input"],
  ["output", "set"],
  ["update", "update"],
  ["cached-output", "cache"],
  ["output-prefix", "derived"],
]);

function addRoles(signature: Signature, command: Command, scope: Scope): void {
  const { id, args } = command;
  const { roles } = matchCall(signature, wordsOf(command));
  for (let at = 0; at < args.length; at++) {
    if (roles[at] === "input") addName(args[at], "input", command, scope);
  }
  for (let at = 0; at < args.length; at++) {
    const kind = KINDS.get(roles[at]);
    if (kind === "derived") addPrefix(args[at], command, scope);
    else if (kind && kind !== "input") addName(args[at], refine(kind, command), command, scope);
  }
  if (id === "foreach" && roles[0] === "output-prefix") addName(args[0], "loop", command, scope);
}

function refine(kind: UseKind, { id, args }: Command): UseKind {
  switch (id) {
    case "foreach":
      return "loop";
    case "return":
    case "block":
      return "export";
    case "unset":
      return args[1]?.text === "PARENT_SCOPE" ? "export" : "unset";
    case "set":
    case "set_property":
    case "try_compile":
    case "try_run":
      return "cache";
    case "get_filename_component":
      return args.at(-1)?.text === "CACHE" ? "cache" : kind;
    default:
      // With OUTPUT_VARIABLE, `list(TRANSFORM)` and `cmake_path` leave their subject alone.
      return kind === "update" && args.some(({ text }) => text === "OUTPUT_VARIABLE")
        ? "input"
        : kind;
  }
}

const namesVariables = memo(({ forms }: Signature): boolean => forms.some(hasVariableSlot));

function hasVariableSlot({ slots, keywords }: Section): boolean {
  return slots.some(({ role }) => KINDS.has(role)) || [...keywords.values()].some(hasVariableSlot);
}

function addKeywords(command: Command, scope: Scope): void {
  const prefix = command.args[command.args[0]?.text === "PARSE_ARGV" ? 2 : 0];
  if (!prefix) return;
  const set = keywordSetOf(command, scope);
  if (!set?.complete) addPrefix(prefix, command, scope);
  if (!set) return;
  scope.keywordSets.push(set);
  const { start, end } = prefix;
  const keywords = set.keywords.map(({ name }) => name);
  for (const keyword of [...keywords, "UNPARSED_ARGUMENTS", "KEYWORDS_MISSING_VALUES"]) {
    const name = `${set.prefix}_${keyword}`;
    scope.uses.push({ name, kind: "derived", command, scope, start, end });
  }
}

function addPrefix(argument: Argument, command: Command, scope: Scope): void {
  const { parts } = expansionOf(argument, scope.source.template);
  const { start, end } = argument;
  addComputed([...parts, "@any@"], { kind: "derived", command, start, end }, scope);
}

const COMPUTED = /[$@\\]/;

function addName(argument: Argument, kind: UseKind, command: Command, scope: Scope): void {
  if (argument.kind === "bracket" || argument.kind === "paren") return;
  const quote = argument.kind === "quoted" ? 1 : 0;
  let start = argument.start + quote;
  let name = quote ? argument.text.slice(1, -1) : argument.text;
  if (name === "" || name.startsWith("ENV{")) return;
  if (COMPUTED.test(name)) {
    const { parts } = expansionOf(argument, scope.source.template);
    return addComputed(parts, { kind, command, start, end: start + name.length }, scope);
  }
  if (name.startsWith("CACHE{")) {
    name = name.slice("CACHE{".length, -1);
    start += "CACHE{".length;
  }
  scope.uses.push({ name, kind, command, scope, start, end: start + name.length });
}

function addComputed(
  parts: readonly Part[],
  use: Omit<ComputedUse, "texts" | "holes">,
  scope: Scope,
): void {
  const texts = [""];
  const holes: (string | undefined)[] = [];
  for (const part of parts) {
    const [text, ...rest] = typeof part === "string" ? part.split(/@\w+@/) : ["", ""];
    texts[texts.length - 1] += text;
    for (const next of rest) {
      holes.push(typeof part !== "string" && part.namespace !== "env" ? part.name : undefined);
      texts.push(next);
    }
  }
  scope.computed.push({ texts, holes, ...use });
}
