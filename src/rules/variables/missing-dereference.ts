import type { Command } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { writtenTargetsOf } from "../../semantic/targets/written.js";
import { mayBecomeName } from "../../semantic/variables/name-flow.js";
import { HOLDS_ITEMS } from "../../semantic/variables/name-values.js";
import type { VariableTable } from "../../semantic/variables/table.js";
import { type ValueWord, wordsAsValues } from "../../semantic/variables/value-positions.js";
import { computedWith, readsIn, writesIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { scopeAt } from "../../symbols/symbols.js";
import type { ComputedUse, Use } from "../../symbols/use.js";
import { type Context, defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export const missingDereference = defineRule({
  name: "missing-dereference",
  summary: "The bare name of a variable where a command takes a value",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  supersedes: [
    "dead-branch",
    "constant-condition",
    "unused-variable",
    "unused-setting",
    "lost-assignment",
  ],
  create(context) {
    const table = context.variables;
    const isName = (word: string): boolean => table.isName(word);
    return {
      command(command) {
        for (const word of wordsAsValues(command, context, isName)) {
          if (!isForgotten(word, command, scopeAt(context.source, command.start), context))
            continue;
          if (context.files.isBeside(context.source, word.name)) continue;
          if (command.id === "include" && context.files.hasModule(word.name)) continue;
          const meant = `\${${word.name}}`;
          context.report({
            at: word,
            message: `${quote(command.id)} takes ${quote(word.name)} as plain text here, not as the variable of that name`,
            help: didYouMean(meant),
            fix: unsafeFix(replace(word, meant)),
          });
        }
      },
    };
  },
});

/** Bounds the quadratic comparison of words and uses. */
const MAX_USES = 500;

function isForgotten(
  { name, position }: ValueWord,
  command: Command,
  scope: Scope,
  context: Context,
): boolean {
  const table = context.variables;
  if (!table.isKnown(name, scope) || isTrueConstant(name) || isFalseConstant(name)) return false;
  if (writesIn(scope, name).length > MAX_USES) return false;
  const isOwn = writesIn(scope, name).length > 0;
  if (position === "computed") {
    if (command.id === "foreach" && loopsOverName(command, scope, table)) return false;
    return isOwn || name.includes("_") || table.isProvided(name);
  }
  if (context.shared(writtenTargetsOf).creators.has(name)) return false;
  if (position === "target" && isOwn) return !isOwnValue(name, scope);
  const isTelling = table.isProvided(name)
    ? HOLDS_ITEMS.test(name) || name === "ARGN" || name.startsWith("PROJECT_")
    : HOLDS_ITEMS.test(name) || name.startsWith("_") || (isOwn && isNeverRead(name, scope, table));
  if (position !== "stored") return isTelling;
  const holder = command.args[command.id === "set" || command.id === "foreach" ? 0 : 1].text;
  if (holder === name) return extendsItself(command) && !mayHoldWord(holder, name, scope, table);
  // Some of CMake's own variables hold the names of others.
  const isCopyOfBuiltin =
    name.startsWith("CMAKE_") && table.isProvided(name) && !holder.startsWith("CMAKE_");
  const isUsed =
    table.reads.has(holder) || table.templateReads.has(holder) || table.isProvided(holder);
  return (isTelling || isCopyOfBuiltin) && isUsed && !mayHoldWord(holder, name, scope, table);
}

/** `IN ITEMS` says that a word is meant, so it is enough that the word may be used as a name. */
function loopsOverName({ args }: Command, scope: Scope, table: VariableTable): boolean {
  const item = args[0].text;
  return (
    isLookedUp(item, scope) || (args[2]?.text === "ITEMS" && mayBecomeName(item, scope, table))
  );
}

/** A bare `if(${item} MATCHES …)` does not count: that is mostly meant to test the value. */
function isLookedUp(name: string, scope: Scope): boolean {
  return computedWith(scope, name).some((use) => use.kind !== "operand" && !isLeftOperand(use));
}

function isLeftOperand({ command: { args }, end }: ComputedUse): boolean {
  const next = args.find((_, at) => args[at - 1]?.end === end);
  return /^(?:MATCHES|STR|IN_LIST)/.test(next?.text ?? "");
}

/** `set(X X more)` */
function extendsItself({ id, args }: Command): boolean {
  return (
    id === "set" &&
    args[1].text === args[0].text &&
    !/^(?:CACHE$|PARENT_SCOPE$|-)/.test(args[2]?.text ?? "-")
  );
}

/** After `set(app app)` the word and the value are the same. */
function isOwnValue(name: string, scope: Scope): boolean {
  return writesIn(scope, name).some(
    ({ command }) => command.args[1]?.text.replaceAll('"', "") === name && command.id === "set",
  );
}

/** A plain assignment whose value would go nowhere but for this word. */
function isNeverRead(name: string, scope: Scope, table: VariableTable): boolean {
  return (
    !/^[a-z]+$/.test(name) &&
    writesIn(scope, name)[0].kind !== "cache" &&
    !table.reads.has(name) &&
    !table.mayBeRead(name)
  );
}

const HOLDS_NAMES =
  /vars?(?:_|$)|variables|names?$|args$|keys?$|props$|properties|options|keywords|def(?:ine|inition)?s$/i;

/** Whether the variable is later taken as a name, or holds one of a few words that tell cases apart. */
function mayHoldWord(holder: string, word: string, scope: Scope, table: VariableTable): boolean {
  if (writesIn(scope, holder).length + readsIn(scope, holder).length > MAX_USES) return true;
  if (!/^\w+$/.test(holder) || HOLDS_NAMES.test(holder) || mayBecomeName(holder, scope, table))
    return true;
  const isCase = ({ command: { id, args } }: Use): boolean =>
    id === "set" && args.length === 2 && /^[a-z]+$/.test(args[1].text);
  if (!/[A-Z]/.test(word) && writesIn(scope, holder).some(isCase)) return true;
  return readsIn(scope, holder).some(
    ({ command: { id, args } }) =>
      id.endsWith("if") && args.some(({ text }) => text.includes(word)),
  );
}
