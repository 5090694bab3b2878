import type { Build } from "../../semantic/build/build.js";
import { isResultName } from "../../semantic/conventions/package-results.js";
import type { Model } from "../../semantic/model.js";
import { misspellingsOf } from "../../semantic/variables/misspellings.js";
import { isPropertyName } from "../../semantic/variables/read-evidence.js";
import { runsOf } from "../../semantic/variables/runs.js";
import {
  declaresSetting,
  isExtension,
  maySetUpSubproject,
  precedesMissingDirectory,
  unreadVariables,
} from "../../semantic/variables/unread-writes.js";
import { builtinVariable } from "../../spec/variables.js";
import { writesIn } from "../../symbols/scope-index.js";
import { copiedBy, type Use } from "../../symbols/use.js";
import { defineRule } from "../rule.js";
import { didYouMean, quote } from "../shared/text.js";
import { fromProject, relatedUse, type UseProblem } from "./problems.js";

export const unusedSetting = defineRule({
  name: "unused-setting",
  summary:
    "An option, a list or a saved value that is meant to take effect, and that nothing reads",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  kinds: ["option", "property", "list", "saved"],
  create: fromProject(findProblems),
});

function* findProblems(model: Model): Generator<UseProblem> {
  const runs = runsOf(model);
  // The typo in the read gets the finding.
  const misread = new Set(misspellingsOf(model).map(({ meant }) => meant));
  for (const { name, writes } of unreadVariables(model).values()) {
    if (misread.has(name)) continue;
    const [first] = writes;
    if (first.command.id === "set" && isPropertyName(name)) {
      const twin = `CMAKE_${name}`;
      yield {
        at: first,
        kind: "property",
        message: `${quote(name)} is a property, so setting a variable of that name has no effect`,
        help: builtinVariable(twin) ? didYouMean(twin) : "Set it with `set_property`.",
      };
      continue;
    }
    const role = model.files.roleOf(first.scope.source);
    const own = runs.of(first.command);
    if (own.length === 0 || (role !== "directory" && role !== "module")) continue;
    if (own.some((run) => !run.build.isStandalone || runs.meetsMissingCode(run))) continue;
    if (own.some(precedesMissingDirectory) && !writes.every(declaresSetting)) continue;
    const problem = problemOf(name, writes, own[0].build);
    if (problem) yield problem;
  }
}

function problemOf(name: string, writes: readonly Use[], build: Build): UseProblem | undefined {
  const [first] = writes;
  if (writes.every(declaresSetting) && !isResultName(name) && !maySetUpSubproject(name, build))
    return {
      at: first,
      kind: "option",
      message: `Nothing reads the setting ${quote(name)}, so changing it has no effect`,
      help: "Use it or remove it. If another project reads it, say so in a comment.",
    };
  if (writes.some(({ kind }) => kind === "cache" || kind === "export")) return undefined;
  const extension = writes.find(isExtension);
  if (extension)
    return {
      at: extension,
      kind: "list",
      message: `Nothing reads ${quote(name)}, so what is added to it has no effect`,
      help: "Add to the variable that is meant, or remove this.",
    };
  const saved = copiedBy(first) ?? "";
  const change =
    builtinVariable(saved) && writesIn(first.scope, saved).find(({ start }) => start > first.start);
  if (!change || first.scope.kind === "function" || writes.length > 1) return undefined;
  return {
    at: first,
    kind: "saved",
    message: `${quote(saved)} is saved in ${quote(name)} and then changed, but never restored`,
    help: "Restore it, or remove this copy.",
    related: relatedUse(change, "changed here"),
  };
}
