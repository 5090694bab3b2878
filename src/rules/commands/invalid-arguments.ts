import type { Command } from "../../parse/tree.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { isThirdParty } from "../../semantic/files/third-party.js";
import type { Model } from "../../semantic/model.js";
import { guardsOf } from "../../symbols/call-sites.js";
import { type Context, defineRule } from "../rule.js";
import { mismatchProblem } from "./argument-mismatches.js";
import { CALL_CHECKS } from "./call-checks.js";
import { ignoredArgument } from "./ignored-arguments.js";
import { misspelledKeyword } from "./misspelled-keyword.js";
import { misspelledProperties } from "./misspelled-property.js";

/** Other rules know more about these. */
const SKIPPED =
  /^(?:if|elseif|else|while|end(?:if|while|foreach|function|macro|block)|break|continue|return)$/;

export const invalidArguments = defineRule({
  name: "invalid-arguments",
  summary: "A call that fits no form of its command, or misspells a keyword or a property",
  severity: "error",
  preset: "recommended",
  fix: "unsafe",
  kinds: [
    "subcommand",
    "missing",
    "missing-keyword",
    "extra",
    "repeated",
    "keyword",
    "property",
    "value",
  ],
  create: (context) => ({
    command(command) {
      const call = SKIPPED.test(command.id) ? undefined : context.call(command);
      if (!call || (command.args.length === 0 && /^(?:install|export)$/.test(command.id))) return;
      // Versions of a package differ in their keywords.
      if (call.signature.origin === "ecosystem") return;
      const problem =
        misspelledKeyword(context, command, call) ??
        CALL_CHECKS.get(command.id)?.(context, command, call) ??
        mismatchProblem(context, command, call) ??
        ignoredArgument(context, command, call);
      const problems = problem ? [problem] : misspelledProperties(context, command, call);
      if (problems.length === 0 || isRedefined(context, command.id)) return;
      const isStandard = call.signature.origin === "builtin" || call.signature.origin === "module";
      if (isStandard && isForNewerCMake(context, command)) return;
      if (problem?.kind === "extra" && isForOlderModule(context, command)) return;
      // Nobody tidies up other people's code.
      for (const each of problems)
        if (!each.severity || !isThirdParty(context.source, context)) context.report(each);
    },
  }),
});

/** A branch for older versions of CMake may use a keyword that the module has since dropped. */
function isForOlderModule(context: Context, command: Command): boolean {
  if (context.signatures(command.id)?.origin !== "module") return false;
  const lowerBound = context.flow.oldestCMake(command)?.origin?.command;
  return guardsOf(context.blocks, command).some(
    (guard) =>
      guard !== lowerBound && guard.args.some(({ text }) => /\bCMAKE_VERSION\b/.test(text)),
  );
}

/** A project may replace a built-in command with one that takes other arguments. */
function isRedefined(context: Model, id: string): boolean {
  if (context.signatures(id)?.origin !== "builtin") return false;
  // A wrapper that hands its arguments on to `_name`, the original, takes what that one takes.
  const isWrapper = context.commands.callsOf(`_${id}`).length > 0;
  return context.commands
    .definitionsOf(id)
    .some(({ keywordSets }) => keywordSets.length > 0 || !isWrapper);
}
