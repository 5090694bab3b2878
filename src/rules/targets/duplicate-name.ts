import { fileNameOf } from "../../parse/paths.js";
import type { Build } from "../../semantic/build/build.js";
import {
  type Duplicate,
  duplicateDirectories,
  duplicateOptions,
  duplicateOutputs,
  duplicateRules,
  duplicateTests,
  targetsDifferingInCase,
} from "../../semantic/targets/duplicates.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, fromBuilds, relatedEvent } from "../shared/builds.js";
import { quote } from "../shared/text.js";
import { namePlace, stops } from "./places.js";

export const duplicateName = defineRule({
  name: "duplicate-name",
  summary: "A name that two tests, options, subdirectories or output files share",
  severity: "warning",
  preset: "recommended",
  kinds: ["test", "option", "directory", "case", "output"],
  create: fromBuilds((build) => [
    ...problems(build, "test", duplicateTests, ({ first, second, witness }) => {
      const cause = `This directory already has a test ${quote(second.name)}`;
      // Only the form with `NAME` is checked.
      return first.at + second.at > 0
        ? stops(cause, witness)
        : { message: `${cause}, so CTest runs one command in place of both` };
    }),
    ...problems(build, "option", duplicateOptions, ({ second }) => ({
      message: `The option ${quote(second.name)} is already declared, so this text and default are ignored`,
    })),
    ...problems(build, "directory", duplicateDirectories, ({ second, witness }) =>
      stops(`${quote(fileNameOf(second.name))} is already added`, witness),
    ),
    ...problems(build, "case", targetsDifferingInCase, ({ first, second }) => ({
      message: `${quote(second.name)} and ${quote(first.name)} differ only in case, so they share their build files on Windows and macOS`,
    })),
    ...problems(build, "output", duplicateOutputs, ({ second }) => ({
      message: `Another executable is written to ${quote(second.name)} too, so one replaces the other`,
    })),
    ...problems(build, "output", duplicateRules, ({ second }) => ({
      message: `Another custom command writes ${quote(fileNameOf(second.name))} too, and CMake takes only one`,
    })),
  ]),
});

function problems(
  build: Build,
  kind: string,
  find: (build: Build) => Duplicate[],
  describe: (duplicate: Duplicate) => Pick<BuildProblem, "message" | "reproduce">,
): BuildProblem[] {
  return find(build).map((duplicate) => {
    const { first, second } = duplicate;
    return {
      kind,
      ...namePlace(build, second.event, second.at, first.event),
      ...describe(duplicate),
      related: [relatedEvent(first.event, "the first one")],
    };
  });
}
