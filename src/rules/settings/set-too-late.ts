import type { Build } from "../../semantic/build/build.js";
import {
  earlyAdvancedMarks,
  lateForCPack,
  lateForInstallDirectories,
  lateForProject,
  lateForReaders,
  lateForTargets,
  lateMinimum,
  type LateSetting,
} from "../../semantic/settings/late.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, fromBuilds, relatedEvent } from "../shared/builds.js";
import { foldRepeats, placed } from "../shared/repeats.js";
import { nameSpan, quote } from "../shared/text.js";

export const setTooLate = defineRule({
  name: "set-too-late",
  summary: "A setting that is made after the command or the target that it is meant for",
  severity: "warning",
  preset: "recommended",
  kinds: ["minimum", "project", "target", "module", "readers", "advanced"],
  ownCodeOnly: true,
  supersedes: ["unused-variable"],
  create: fromBuilds((build) => foldRepeats(findProblems(build), ({ related }) => related![0].at)),
});

function* findProblems(build: Build): Generator<BuildProblem> {
  for (const late of lateMinimum(build))
    yield problem(
      late,
      "minimum",
      "comes after `project()`, which therefore runs without the policies of that version",
    );
  for (const late of lateForProject(build))
    yield problem(late, "project", `has no effect after ${quote(`${late.after.command.name}()`)}`);
  for (const late of lateForTargets(build))
    yield problem(
      late,
      "target",
      "acts only on targets that are created after it, and there is none",
    );
  for (const late of lateForCPack(build))
    yield problem(late, "module", "has no effect after `include(CPack)`");
  for (const late of lateForInstallDirectories(build))
    yield problem(
      late,
      "module",
      "changes after `include(GNUInstallDirs)`, so the `CMAKE_INSTALL_FULL_…` paths keep its old value",
    );
  for (const late of lateForReaders(build))
    yield problem(
      late,
      "readers",
      "is set after the code that tests it has run, so this has no effect",
    );
  for (const early of earlyAdvancedMarks(build))
    yield {
      ...placed(early),
      kind: "advanced",
      message: `${quote(early.name)} is marked as advanced before it is declared, which does nothing under the policy CMP0102`,
      help: "Move this below the declaration.",
      related: [relatedEvent(early.after, "declared here")],
    };
}

function problem({ event, name, after }: LateSetting, kind: string, text: string): BuildProblem {
  const { source, command } = event;
  return {
    source,
    at: command.args.find((argument) => argument.text === name) ?? nameSpan(command),
    kind,
    message: `${quote(name)} ${text}`,
    help: "Move it above the first command that needs it.",
    related: [relatedEvent(after, "this has run already")],
  };
}
