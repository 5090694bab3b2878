import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import type { Model } from "../../semantic/model.js";
import { mayBeComputedFlag, misspellingsOf } from "../../semantic/variables/misspellings.js";
import type { VariableTable } from "../../semantic/variables/table.js";
import { unmatchedVariables } from "../../semantic/variables/unmatched.js";
import { isRead, type Use } from "../../symbols/use.js";
import { defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { commonMistakeOf, testsSystem, withConfigurationFixed } from "./common-mistakes.js";
import { fromProject, isSpelledOut, relatedUse, type UseProblem } from "./problems.js";

export const misspelledVariable = defineRule({
  name: "misspelled-variable",
  summary: "A variable that is never set, or never read, and is close to one that is",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  supersedes: [
    "undefined-variable",
    "unset-variable",
    "unused-variable",
    "unused-setting",
    "dead-branch",
    "constant-condition",
  ],
  create: fromProject(findProblems),
});

function* findProblems(context: Model): Generator<UseProblem> {
  const table = context.variables;
  yield* wrongConfigurations(table);
  const reported = new Set<string>();
  for (const { use, meant } of misspellingsOf(context)) {
    reported.add(use.name);
    if (use.name.startsWith("CMAKE_") && isForNewerCMake(context, use.command)) continue;
    const usual = table.writes.has(meant) ? undefined : commonMistakeOf(use.name)?.meant;
    yield problemOf(use, usual ?? meant, table);
  }
  for (const { name, side, uses, mentioned } of unmatchedVariables(context).values()) {
    const mistake = mentioned || reported.has(name) ? undefined : commonMistakeOf(name);
    if (!mistake || (side === "write" && !name.startsWith("CMAKE_"))) continue;
    if (side === "read" ? table.mayBeWritten(name) : !mistake.meant || table.mayBeRead(name))
      continue;
    if (uses.some((use) => mayBeComputedFlag(use, context))) continue;
    for (const use of uses.filter(({ command }) => !testsSystem(command, mistake)))
      yield mistake.meant
        ? problemOf(use, mistake.meant, table)
        : { at: use, message: messageOf(use), help: mistake.advice };
  }
}

function* wrongConfigurations(table: VariableTable): Generator<UseProblem> {
  for (const [name, writes] of table.writes) {
    const meant =
      name.startsWith("CMAKE_") && table.isProvided(name) && withConfigurationFixed(name);
    if (meant) for (const write of writes) yield problemOf(write, meant, table);
  }
}

function problemOf(use: Use, meant: string, table: VariableTable): UseProblem {
  const others = (isRead(use) ? table.writes : table.reads).get(meant) ?? [];
  const other = others.find(({ scope }) => scope === use.scope) ?? others[0];
  return {
    at: use,
    message: messageOf(use),
    help: didYouMean(meant),
    related: relatedUse(other, `${quote(meant)} is ${isRead(use) ? "set" : "read"} here`),
    fix: isSpelledOut(use) ? unsafeFix(replace(use, meant)) : undefined,
  };
}

function messageOf(use: Use): string {
  if (!isRead(use)) return `Nothing reads ${quote(use.name)}, so setting it has no effect`;
  const outcome = use.kind === "test" ? "this tests an undefined variable" : "it is empty here";
  return `Nothing sets ${quote(use.name)}, so ${outcome}`;
}
