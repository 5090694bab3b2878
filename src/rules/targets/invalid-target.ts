import { nearest } from "../../common/spelling.js";
import type { Command } from "../../parse/tree.js";
import {
  followedCommands,
  targetIndexes,
  writtenTargetsOf,
} from "../../semantic/targets/written.js";
import type { Call } from "../../spec/signature.js";
import { type Context, defineRule } from "../rule.js";
import { fromBuilds } from "../shared/builds.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { findInBuild } from "./build-checks.js";
import { checkAsWritten } from "./written-checks.js";

const buildProblems = fromBuilds(findInBuild);

export const invalidTarget = defineRule({
  name: "invalid-target",
  summary: "A misspelled target, or a command that the target's kind or earlier use forbids",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: [
    "misspelled",
    "duplicate",
    "reserved",
    "alias",
    "scope",
    "type",
    "mixed-link",
    "cycle",
    "file-set",
  ],
  supersedes: ["missing-target"],
  create(context) {
    const unknown = new Set<string>();
    return {
      ...buildProblems(context),
      command(command) {
        const call = context.call(command);
        if (call?.signature.origin !== "builtin") return;
        const indexes = targetIndexes(call);
        if (indexes.length === 0 && call.roles[0] !== "new-target") return;
        for (const at of [...indexes, ...dependencyIndexes(command, call)])
          checkSpelling(context, command, at, unknown);
        if (!context.shared(followedCommands).has(command)) checkAsWritten(context, command, call);
      },
    };
  },
});

/** For each file. A look-up goes through all the targets that there are. */
const MAX_LOOKUPS = 200;

function checkSpelling(context: Context, command: Command, at: number, unknown: Set<string>): void {
  const name = context.words(command)[at];
  if (typeof name !== "string" || name.includes("$")) return;
  const { creators, isPassed, mayCompute } = context.shared(writtenTargetsOf);
  if (creators.has(name) || isPassed(name) || context.commands.isTestedFor("TARGET", name)) return;
  if (context.builds.some(({ targets }) => targets.mayHave(name))) return;
  if (unknown.add(name).size > MAX_LOOKUPS) return;
  const meant = nearest(name, creators.keys(), name.length < 5 ? 0 : 1);
  if (!meant || meant.replace(/\d/g, "") === name.replace(/\d/g, "") || mayCompute(name)) return;
  context.report({
    kind: "misspelled",
    at: command.args[at],
    message: `${quote(name)} is not a target that the project creates, so the build fails`,
    help: didYouMean(meant),
    fix: unsafeFix(replace(command.args[at], meant)),
  });
}

/** A plain word among libraries may be one of the system's, but one with `::` must be a target. */
function dependencyIndexes({ id, args }: Command, { roles }: Call): number[] {
  if (id !== "add_dependencies" && id !== "target_link_libraries") return [];
  return args.flatMap(({ text }, at) =>
    roles[at] === "value" && (id === "add_dependencies" || text.includes("::")) ? at : [],
  );
}
