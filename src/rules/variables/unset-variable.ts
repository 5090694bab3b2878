import type { Source } from "../../parse/source.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { isOptionalPart, takesOptionalValues } from "../../semantic/conventions/optional-values.js";
import { isResultName } from "../../semantic/conventions/package-results.js";
import type { Model } from "../../semantic/model.js";
import { isGivenWithD, isNamedOutsideCode } from "../../semantic/variables/documents.js";
import {
  followsOutsideCall,
  followsOutsidePackage,
  hasOutsideCaller,
  isEnvironmentName,
  isOfUnseenProject,
  isPropertyName,
  isUsedOnlyIfSet,
  looksLikeCheckResult,
  purposeOf,
  renamedFrom,
  resultInOtherCase,
} from "../../semantic/variables/read-evidence.js";
import { runsOf } from "../../semantic/variables/runs.js";
import {
  isPrivateName,
  type UnsetVariable,
  unsetVariables,
} from "../../semantic/variables/unset-reads.js";
import type { Use } from "../../symbols/use.js";
import { defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { fromProject, isSpelledOut, relatedUse, type UseProblem } from "./problems.js";

export const unsetVariable = defineRule({
  name: "unset-variable",
  summary: "A variable that nothing sets, and whose use shows that it is no input",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: [
    "renamed",
    "required",
    "private",
    "package",
    "property",
    "environment",
    "switch",
    "value",
  ],
  create: fromProject(findProblems),
});

function* findProblems(model: Model): Generator<UseProblem> {
  for (const variable of unsetVariables(model)) {
    // One finding in each file tells of all its reads.
    const files = new Set<Source>();
    for (const read of variable.reads) {
      const reason = files.has(read.scope.source) ? undefined : reasonFor(read, variable, model);
      if (!reason) continue;
      const { name } = read;
      if (!reason.isCertain && (isGivenWithD(name, model) || isNamedOutsideCode(name, model)))
        break;
      files.add(read.scope.source);
      yield problemOf(read, variable, reason);
    }
  }
  for (const [name, [read]] of model.variables.reads) {
    const meant = !model.variables.writes.has(name) && resultInOtherCase(name, model);
    if (meant)
      yield problemOf(
        read,
        { name, reads: [read], elsewhere: undefined },
        { kind: "package", meant },
      );
  }
}

/** Why the variable is taken for a mistake, and not for an input. */
interface Reason {
  readonly kind: string;
  /** Whatever documents say, and whatever code is missing. */
  readonly isCertain?: boolean;
  readonly meant?: string;
  readonly outcome?: string;
  readonly help?: string;
}

function reasonFor(
  read: Use,
  { name, elsewhere }: UnsetVariable,
  model: Model,
): Reason | undefined {
  const { command, scope, kind } = read;
  if (name.startsWith("CMAKE_") && isForNewerCMake(model, command)) return undefined;
  if (!elsewhere && isPropertyName(name))
    return {
      kind: "property",
      isCertain: true,
      help: `${quote(name)} is a property. Read it with \`get_property\`.`,
    };
  if (!elsewhere && isEnvironmentName(read))
    return {
      kind: "environment",
      isCertain: true,
      help: `Write ${quote(`$ENV{${name}}`)} for the environment variable, with a \`\\\` before it in code that runs later.`,
    };
  const renamed = renamedFrom(read, model);
  const runs = runsOf(model);
  const isTypo = renamed?.change === "doubled" || renamed?.change === "scrambled";
  if (!isTypo && runs.followsMissingCode(command, scope.source)) return undefined;
  if (renamed) return { kind: "renamed", meant: renamed.name };
  if (takesOptionalValues(command) || hasOutsideCaller(scope, model)) return undefined;

  const isWhole = runs.hasWholePicture(command, scope.source);
  // A script gets its inputs under any name, but a function does not.
  const isClosed = isWhole || (!!scope.definition && !elsewhere);
  // Nobody gives an included file an input with a leading `_` from outside the project.
  const role = model.files.roleOf(scope.source);
  const isAlone = role === "package-config" && !followsOutsideCall(read);
  const isInternal = name.startsWith("_") && (runs.reaches(scope.source) || isAlone);
  if (/^[a-z]/.test(name) && isUsedOnlyIfSet(read)) return undefined;
  if (isPrivateName(name)) return isClosed || isInternal ? { kind: "private" } : undefined;
  if (isOfUnseenProject(read, model)) return undefined;
  const purpose = purposeOf(read, model);
  if (purpose && (isWhole || (isClosed && role === "package-config")))
    return { kind: "required", outcome: `${purpose} is empty` };
  if (!isWhole || (isResultName(name) && followsOutsidePackage(read, model))) return undefined;
  // A find module may look at what its caller has found.
  if (role === "find-module") return undefined;
  if (name.endsWith("_FOUND"))
    return {
      kind: "package",
      help: "Search for the package first, or test the name that the search sets.",
    };
  if (isOptionalPart(name) || (kind === "input" && !elsewhere)) return undefined;
  // Code that tests a variable expects that it may be missing.
  const isTested = model.variables.reads
    .get(name)!
    .some(({ command }) => command.id.endsWith("if"));
  if (!isTested) return { kind: "value" };
  return kind === "test" && looksLikeCheckResult(name, model)
    ? { kind: "switch", help: "Add the check that sets it, or remove the test." }
    : undefined;
}

function problemOf(
  read: Use,
  { name, elsewhere }: UnsetVariable,
  { kind, meant, outcome, help }: Reason,
): UseProblem {
  const subject = elsewhere ? "Nothing that this line can see" : "Nothing";
  const isTest = read.kind === "test" || read.kind === "operand";
  return {
    at: read,
    kind,
    message: `${subject} sets ${quote(name)}, so ${outcome ?? (isTest ? "this tests an undefined variable" : "it is empty here")}`,
    help:
      didYouMean(meant) ??
      help ??
      "Set it, or remove what reads it. If it is an input, say so in a comment.",
    related: relatedUse(elsewhere, "set here, out of its reach"),
    fix: meant && isSpelledOut(read) ? unsafeFix(replace(read, meant)) : undefined,
  };
}
