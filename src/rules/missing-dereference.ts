import type { Command } from "../parse/tree.js";
import { defineRule } from "./rule.js";
import { replace, unsafeFix } from "./shared/edits.js";
import { didYouMean } from "./shared/spelling.js";
import { quote } from "./shared/text.js";
import { mayBecomeName } from "./variables/name-flow.js";
import { readsIn, writesIn } from "./variables/scope-index.js";
import { scopeAt } from "./variables/scopes.js";
import { variablesOf, type VariableTable } from "./variables/table.js";
import type { Scope } from "./variables/use.js";
import { type Word, wordsAsValues } from "./variables/value-positions.js";
import { HOLDS_ITEMS } from "./variables/values.js";

export const missingDereference = defineRule({
  name: "missing-dereference",
  summary: "The bare name of a variable where a command takes a value",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  supersedes: ["dead-branch", "constant-condition", "unused-variable", "lost-assignment"],
  create(context) {
    const table = variablesOf(context);
    const isName = (word: string): boolean => table.isName(word);
    return {
      command(command) {
        for (const word of wordsAsValues(command, context, isName)) {
          if (!isForgotten(word, command, scopeAt(context.source, command.start), table)) continue;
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

function isForgotten(
  { name, position }: Word,
  command: Command,
  scope: Scope,
  table: VariableTable,
): boolean {
  if (!table.isKnown(name, scope)) return false;
  const isOwn = writesIn(scope, name).length > 0;
  if (position === "computed") {
    if (command.id === "foreach" && mayBecomeName(command.args[0].text, scope, table)) return false;
    return isOwn || name.includes("_") || table.isProvided(name);
  }
  if (table.targets.has(name)) return false;
  if (position === "target" && isOwn) return !isOwnValue(name, scope);
  const isTelling = table.isProvided(name)
    ? HOLDS_ITEMS.test(name) || name === "ARGN" || name === "PROJECT_NAME"
    : HOLDS_ITEMS.test(name) || name.startsWith("_") || (isOwn && isNeverRead(name, scope, table));
  return position === "stored"
    ? isStoredByMistake(name, isTelling, command, scope, table)
    : isTelling;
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

/** `set(a B)` is fine where `a` is later taken as a name, or handed to code that may do so. */
function isStoredByMistake(
  name: string,
  isTelling: boolean,
  { id, args }: Command,
  scope: Scope,
  table: VariableTable,
): boolean {
  const first = id === "set" || id === "foreach" ? 0 : 1;
  const holder = args[first].text;
  const extendsItself =
    name === holder && id === "set" && !/^(?:CACHE|PARENT_SCOPE)$/.test(args[2]?.text ?? "CACHE");
  if (
    !(name === holder ? extendsItself : isTelling) ||
    !/^\w+$/.test(holder) ||
    HOLDS_NAMES.test(holder)
  )
    return false;
  const isUsed =
    table.reads.has(holder) || table.templateReads.has(holder) || table.isProvided(holder);
  if (!(isUsed || extendsItself)) return false;
  // It is one of a few cases that the code tells apart.
  const isCase = readsIn(scope, holder).some(
    ({ kind, command }) =>
      kind === "test" && command.args.some(({ text }) => text.replaceAll('"', "") === name),
  );
  return !isCase && !mayBecomeName(holder, scope, table);
}
