import { nearest } from "../../common/spelling.js";
import { isUsedOnlyIfSet } from "../../semantic/variables/read-evidence.js";
import type { KeywordSet } from "../../symbols/keyword-sets.js";
import { readsIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { scopesOf } from "../../symbols/symbols.js";
import { isRead, type Use } from "../../symbols/use.js";
import { type Context, defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export const undeclaredKeyword = defineRule({
  name: "undeclared-keyword",
  summary: "A variable that `cmake_parse_arguments` does not set, or a keyword declared twice",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["read", "duplicate"],
  supersedes: [
    "misspelled-variable",
    "undefined-variable",
    "unset-variable",
    "dead-branch",
    "constant-condition",
  ],
  create: (context) => ({
    end() {
      for (const scope of scopesOf(context.source)) {
        if (scope.keywordSets.length === 0) continue;
        for (const set of scope.keywordSets) checkDuplicates(set, context);
        checkReads(scope, context);
      }
    },
  }),
});

function checkDuplicates({ keywords }: KeywordSet, context: Context): void {
  const seen = new Map<string, KeywordSet["keywords"][number]>();
  for (const keyword of keywords) {
    const first = seen.get(keyword.name);
    if (!first) seen.set(keyword.name, keyword);
    else if (!keyword.conditional || !first.conditional)
      context.report({
        at: keyword,
        kind: "duplicate",
        message: `The keyword ${quote(keyword.name)} is declared twice, so CMake warns on every call`,
        help: "Remove one of the two.",
        related: [{ source: context.source, at: first, message: "first declared here" }],
      });
  }
}

function checkReads(scope: Scope, context: Context): void {
  const written = new Set(scope.uses.filter((use) => !isRead(use)).map(({ name }) => name));
  for (const use of scope.uses) {
    if (!isRead(use) || use.kind === "operand" || written.has(use.name)) continue;
    for (const set of scope.keywordSets) {
      if (use.start < set.command.end || set.prefix === undefined) continue;
      const problem = wrongKeyword(use, set, context) ?? wrongPrefix(use, set, context);
      if (!problem) continue;
      const { message, meant } = problem;
      context.report({
        at: use,
        kind: "read",
        message,
        help: didYouMean(meant) ?? "Declare the keyword, or remove what reads it.",
        related: [
          { source: context.source, at: set.command, message: "the keywords are declared here" },
        ],
        fix: meant ? unsafeFix(replace(use, meant)) : undefined,
      });
      break;
    }
  }
}

interface Mistake {
  readonly message: string;
  readonly meant: string | undefined;
}

function wrongKeyword(use: Use, set: KeywordSet, context: Context): Mistake | undefined {
  const { name, scope } = use;
  const start = `${set.prefix}_`;
  if (!name.startsWith(start)) return undefined;
  const keyword = name.slice(start.length);
  if (
    scope.keywordSets.some(
      ({ complete, prefix }) => !complete && prefix !== undefined && name.startsWith(prefix),
    )
  )
    return undefined;
  const table = context.variables;
  if (table.isKnown(name, scope) || table.mayBeWrittenBelow(name, scope)) return undefined;
  const near = nearest(keyword, keywordsOf(set));
  // With a prefix such as the project's name, it may be an input that only looks like a keyword.
  if (!near && table.isSharedPrefix(start)) return undefined;
  return {
    message: `${quote(name)} is never set: \`cmake_parse_arguments\` has no keyword ${quote(keyword)}`,
    meant: near && start + near,
  };
}

function wrongPrefix(use: Use, set: KeywordSet, context: Context): Mistake | undefined {
  const { name, scope } = use;
  const [keyword] = keywordsOf(set)
    .filter((keyword) => name === keyword || name.endsWith(`_${keyword}`))
    .sort((a, b) => b.length - a.length);
  if (!keyword || name.startsWith(`${set.prefix}_`)) return undefined;
  const table = context.variables;
  if (table.isKnown(name, scope) || table.mayBeWrittenBelow(name, scope)) return undefined;
  const meant = `${set.prefix}_${keyword}`;
  const prefix = name.slice(0, -keyword.length - 1);
  const isArgumentPrefix =
    table.keywordPrefixes.has(prefix) ||
    /^_*args?$/i.test(prefix) ||
    prefix.toUpperCase() === set.prefix!.toUpperCase();
  // Any other name may be an input that serves as the keyword's default.
  if (
    !isArgumentPrefix &&
    (table.mayBeWritten(name) ||
      (readsIn(scope, meant).length > 0 && (name !== keyword || isUsedOnlyIfSet(use))))
  )
    return undefined;
  return {
    message: `${quote(name)} is never set: the keyword ${quote(keyword)} is parsed with the prefix ${quote(set.prefix!)}`,
    meant,
  };
}

function keywordsOf({ keywords }: KeywordSet): string[] {
  return [...keywords.map(({ name }) => name), "UNPARSED_ARGUMENTS", "KEYWORDS_MISSING_VALUES"];
}
