import { soleReferenceOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { lastFrom } from "../../parse/walk.js";
import { heldByResult } from "../../semantic/conventions/package-results.js";
import {
  findForeignExtensions,
  findStaleTwins,
  findWrongRestores,
  type WrongName,
} from "../../semantic/variables/copied-lines.js";
import { typoOf } from "../../semantic/variables/near-names.js";
import { readsIn } from "../../symbols/scope-index.js";
import { scopeAt } from "../../symbols/symbols.js";
import { isRead } from "../../symbols/use.js";
import { type Context, defineRule, each } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote, quoteCall } from "../shared/text.js";
import { fromProject, relatedUse, type UseProblem } from "./problems.js";

export const mismatchedVariable = defineRule({
  name: "mismatched-variable",
  summary: "A copied line that still reads the variable of the original",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  create: (context) => ({
    ...copiedLines(context),
    commands: {
      ...each(TAKES.keys(), (command) => checkResults(command, context)),
      set(command) {
        if (command.args.length < 2) return;
        checkSelfAssignment(command, context);
        checkSibling(command, context);
      },
    },
    argument({ text, start }) {
      if (!text.includes("}.${")) return;
      for (const { 1: name, 2: part, index } of text.matchAll(REPEATED_PART)) {
        const from = start + index + `\${${name}}.\${`.length;
        const at = { start: from, end: from + name.length };
        const meant = name.replace(part, NEXT_PART[part]);
        context.report({
          at,
          message: `The version repeats ${quote(name)}`,
          help: didYouMean(meant),
        });
      }
    },
  }),
});

const copiedLines = fromProject(function* (model) {
  const problemOf = ({ use, meant }: WrongName, message: string, note: string): UseProblem => ({
    at: use,
    message,
    help: didYouMean(meant.name),
    related: relatedUse(meant, `${quote(meant.name)} is ${note} here`),
    fix: unsafeFix(replace(use, meant.name)),
  });
  for (const wrong of findStaleTwins(model))
    yield problemOf(
      wrong,
      `This reads ${quote(wrong.use.name)} again, and nothing reads ${quote(wrong.meant.name)}, which was just set`,
      "set",
    );
  for (const wrong of findWrongRestores(model))
    yield problemOf(
      wrong,
      `${quote(wrong.use.name)} gets the saved value of ${quote(wrong.meant.name)}, which stays changed`,
      "changed",
    );
  for (const wrong of findForeignExtensions(model))
    yield problemOf(
      wrong,
      `This adds to ${quote(wrong.meant.name)} and stores the result in ${quote(wrong.use.name)}, which another macro builds`,
      "set",
    );
});

const TAKES = new Map([
  ["include_directories", "include directories"],
  ["target_include_directories", "include directories"],
  ["link_libraries", "libraries"],
  ["target_link_libraries", "libraries"],
  ["link_directories", "library directories"],
  ["target_link_directories", "library directories"],
]);

/** `${ZLIB_LIBRARIES}` as an include directory. */
function checkResults({ id, args }: Command, context: Context): void {
  for (const argument of args.slice(id.startsWith("target_") ? 1 : 0)) {
    const name = soleReferenceOf(argument)?.name;
    const held = name && heldByResult(name, context);
    if (!held || held === TAKES.get(id)) continue;
    context.report({
      at: argument,
      message: `${quote(name)} holds ${held}, and ${quote(id)} takes ${TAKES.get(id)}`,
      help: `Pass the package's ${TAKES.get(id)} here.`,
    });
  }
}

const REPEATED_PART = /\$\{(\w*?(MAJOR|MINOR|major|minor)\w*)\}\.\$\{\1\}/g;
const NEXT_PART: Readonly<Record<string, string>> = {
  MAJOR: "MINOR",
  MINOR: "PATCH",
  major: "minor",
  minor: "patch",
};

function checkSelfAssignment(command: Command, context: Context): void {
  const [name, value] = command.args;
  if (command.args.length > 2 || value.text.replaceAll('"', "") !== `\${${name.text}}`) return;
  const meant = unreadSibling(name.text, command, context);
  if (!meant) return;
  const start = value.start + value.text.indexOf("{") + 1;
  context.report({
    at: command,
    message: `${quoteCall(command)} gives the variable the value that it has`,
    help: didYouMean(`\${${meant}}`),
    fix: unsafeFix(replace({ start, end: start + name.text.length }, meant)),
  });
}

/**
 * Assigning a variable to itself is also a way to copy a cache entry, or to list a file's inputs. It
 * is a typo where a variable of a like name was set for the purpose, and its value goes nowhere.
 */
function unreadSibling(name: string, command: Command, context: Context): string | undefined {
  const table = context.variables;
  if (table.writes.get(name)?.some(({ kind }) => kind === "cache")) return undefined;
  const scope = scopeAt(context.source, command.start);
  const last = lastFrom(scope.uses, command.start, ({ command }) => command);
  return scope.uses.slice(Math.max(0, last - LOOK_BACK), last).findLast((use) => {
    if (isRead(use) || use.name === name) return false;
    if (!use.name.includes(name) && typoOf(use.name, name) !== "ending") return false;
    return (
      (readsIn(scope, use.name).findLast(({ kind }) => kind === "reference")?.start ?? 0) <
      use.command.end
    );
  })?.name;
}

const LOOK_BACK = 200;

/** Variables that differ in one of these words are set by lines that people copy. */
const SIBLINGS = [
  /(?<=FLAGS_)(?:DEBUG|RELEASE|RELWITHDEBINFO|MINSIZEREL)(?=_|$)/,
  /(?<=^CMAKE_)(?:C|CXX|Fortran)(?=_FLAGS)/,
  /(?<=^CMAKE_)(?:EXE|SHARED|MODULE|STATIC)(?=_LINKER_FLAGS)/,
];

/** `set(A "${B} more")`, where `A` and `B` are siblings, drops what `A` held. */
function checkSibling({ args }: Command, context: Context): void {
  const [{ text: name }, value] = args;
  if (!name.includes("FLAGS")) return;
  const match = /\$\{(\w*FLAGS\w*)\}/.exec(value.text);
  if (!match || args.some(({ text }) => text.includes(`{${name}}`))) return;
  const { 0: reference, 1: other, index } = match;
  if (
    !SIBLINGS.some(
      (word) => word.test(name) && name.replace(word, "*") === other.replace(word, "*"),
    )
  )
    return;
  // A plain copy seeds one from the other on purpose.
  if (!/[^\s"]/.test(value.text.replace(reference, ""))) return;
  const start = value.start + index + 2;
  const at = { start, end: start + other.length };
  context.report({
    at,
    message: `${quote(name)} is rebuilt from ${quote(other)}, so its own flags are lost`,
    help: didYouMean(name),
    fix: unsafeFix(replace(at, name)),
  });
}
