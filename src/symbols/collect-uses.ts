import { memo } from "../common/memo.js";
import { CONDITION_KEYWORDS } from "../parse/condition.js";
import { contentOf, expansionOf, type Part } from "../parse/references.js";
import type { Argument, Command } from "../parse/tree.js";
import { matchCall, wordsOf } from "../spec/match.js";
import type { Role, Section, Signature } from "../spec/signature.js";
import { standardSignatures } from "../spec/signatures.js";
import { prefixArgument } from "./keyword-sets.js";
import type { Scope } from "./scope.js";
import type { ComputedUse, Use, UseKind } from "./use.js";

/** What a scope reads, writes and calls. `Scope` describes the lists. */
export interface Uses {
  readonly scope: Scope;
  readonly uses: Use[];
  readonly computed: ComputedUse[];
  readonly spellings: (readonly string[])[];
  readonly calls: Command[];
}

export function collectUses(scope: Scope): Uses {
  const found: Uses = { scope, uses: [], computed: [], spellings: [], calls: [] };
  const head = scope.definition?.clauses[0].head;
  for (const parameter of head?.args.slice(1) ?? []) addName(parameter, "parameter", head!, found);
  for (const { command } of scope.sites) if (command.id !== "else") addCommand(command, found);
  return found;
}

const LOADERS = new Set([
  ...["include", "add_subdirectory", "find_package", "project", "enable_language"],
  ...["configure_file", "cmake_language", "load_cache"],
]);

const SPELLING = /^(?!"?\$\{\w+\}"?$)"?(?:\w|\$\{\w+\}){2,100}"?$/;

function addCommand(command: Command, found: Uses): void {
  const { id, args } = command;
  for (const argument of args) {
    if (argument.kind === "bracket" || !argument.text.includes("{")) continue;
    addReferences(expansionOf(argument, found.scope.source.template).parts, command, found);
    if (SPELLING.test(argument.text) && (id === "set" || id === "string"))
      found.spellings.push(
        contentOf(argument)
          .toUpperCase()
          .split(/\$\{\w+\}/),
      );
  }
  if (args.length > 0) {
    if (id === "if" || id === "elseif" || id === "while") return addCondition(command, found);
    if (id === "set" && !args[0].text.startsWith("CACHE{"))
      return addName(args[0], kindOfSet(args), command, found);
  }
  const signature = standardSignatures(id);
  if (signature?.origin !== "builtin" || LOADERS.has(id) || configuresText(command))
    found.calls.push(command);
  if (id === "cmake_parse_arguments") addKeywords(command, found);
  else if (signature && namesVariables(signature)) addRoles(signature, command, found);
}

/** `string(CONFIGURE)` and `file(CONFIGURE)` read whichever variables their text names. */
function configuresText({ id, args }: Command): boolean {
  return (id === "string" || id === "file") && args[0]?.text === "CONFIGURE";
}

function addReferences(parts: readonly Part[], command: Command, found: Uses): void {
  for (const part of parts) {
    if (typeof part === "string") continue;
    const { name, namespace } = part;
    if (name === undefined) addReferences(part.parts, command, found);
    if (namespace === "env") continue;
    if (name === undefined || name.includes("@")) {
      const start = part.start + (namespace === "cache" ? "$CACHE{" : "${").length;
      addComputed(part.parts, { kind: "reference", command, start, end: part.end - 1 }, found);
    } else {
      const end = part.end - 1;
      found.uses.push({
        name,
        kind: "reference",
        command,
        scope: found.scope,
        start: end - name.length,
        end,
      });
    }
  }
}

const CONSTANT = /^(?:on|off|yes|no|true|false|y|n|ignore|notfound|[-+.\d].*)$/i;
const COMPARISON = /^(?:STR|VERSION_|PATH_)?(?:LESS|GREATER|EQUAL)/;

function addCondition(command: Command, found: Uses): void {
  const { args } = command;
  for (let at = 0; at < args.length; at++) {
    const { kind, text } = args[at];
    const before = at > 0 ? args[at - 1].text : "(";
    if (before === "DEFINED" || before === "IN_LIST") {
      addName(args[at], before === "DEFINED" ? "test" : "input", command, found);
    } else if (kind !== "unquoted" || CONDITION_KEYWORDS.has(text) || CONSTANT.test(text)) {
      continue;
    } else if (COMPARISON.test(before) || args[at + 1]?.text === "IN_LIST") {
      addName(args[at], "operand", command, found);
    } else if (before === "(" || before === "NOT" || before === "AND" || before === "OR") {
      if (args[at + 1]?.text !== "IS_NEWER_THAN") addName(args[at], "test", command, found);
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

function addRoles(signature: Signature, command: Command, found: Uses): void {
  const { id, args } = command;
  const { roles } = matchCall(signature, wordsOf(command));
  for (let at = 0; at < args.length; at++) {
    if (roles[at] === "input") addName(args[at], "input", command, found);
  }
  for (let at = 0; at < args.length; at++) {
    const kind = KINDS.get(roles[at]);
    if (kind === "derived") addPrefix(args[at], command, found);
    else if (kind && kind !== "input") addName(args[at], refine(kind, command), command, found);
  }
  if (id === "foreach" && roles[0] === "output-prefix") addName(args[0], "loop", command, found);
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

function addKeywords(command: Command, found: Uses): void {
  const { scope } = found;
  const prefix = prefixArgument(command);
  if (!prefix) return;
  const set = scope.keywordSets.find((each) => each.command === command);
  if (!set?.complete) addPrefix(prefix, command, found);
  if (set?.prefix === undefined) return;
  const { start, end } = prefix;
  const keywords = set.keywords.map(({ name }) => name);
  for (const keyword of [...keywords, "UNPARSED_ARGUMENTS", "KEYWORDS_MISSING_VALUES"]) {
    const name = `${set.prefix}_${keyword}`;
    found.uses.push({ name, kind: "derived", command, scope, start, end });
  }
}

function addPrefix(argument: Argument, command: Command, found: Uses): void {
  const { parts } = expansionOf(argument, found.scope.source.template);
  const { start, end } = argument;
  addComputed([...parts, "@any@"], { kind: "derived", command, start, end }, found);
}

const COMPUTED = /[$@\\]/;

function addName(argument: Argument, kind: UseKind, command: Command, found: Uses): void {
  if (argument.kind === "bracket" || argument.kind === "paren") return;
  const quote = argument.kind === "quoted" ? 1 : 0;
  let start = argument.start + quote;
  let name = quote ? argument.text.slice(1, -1) : argument.text;
  if (name === "" || name.startsWith("ENV{")) return;
  if (COMPUTED.test(name)) {
    const { parts } = expansionOf(argument, found.scope.source.template);
    return addComputed(parts, { kind, command, start, end: start + name.length }, found);
  }
  if (name.startsWith("CACHE{")) {
    name = name.slice("CACHE{".length, -1);
    start += "CACHE{".length;
  }
  found.uses.push({ name, kind, command, scope: found.scope, start, end: start + name.length });
}

function addComputed(
  parts: readonly Part[],
  use: Omit<ComputedUse, "texts" | "holes">,
  found: Uses,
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
  found.computed.push({ texts, holes, ...use });
}
