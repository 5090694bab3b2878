import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import type { Build } from "../../semantic/build/build.js";
import { placeOf } from "../../semantic/packages/spelling.js";
import {
  clearedVariables,
  defaultsAfterCMake,
  repeatedDeclarations,
} from "../../semantic/settings/defaults.js";
import { flagsVariable } from "../../spec/settings.js";
import { type Context, defineRule } from "../rule.js";
import { type BuildProblem, fromBuilds, relatedEvent } from "../shared/builds.js";
import { foldRepeats, placed } from "../shared/repeats.js";
import { didYouMean, quote } from "../shared/text.js";

export const ineffectiveDefault = defineRule({
  name: "ineffective-default",
  summary: "A default of an option or a cache entry that cannot take effect",
  severity: "warning",
  preset: "recommended",
  kinds: ["built-in", "repeated", "cleared", "not-boolean"],
  ownCodeOnly: true,
  create(context) {
    const options: BuildProblem[] = [];
    return {
      commands: { option: (command) => options.push(...checkOption(context, command)) },
      end() {
        // Defaults that are off as meant are one habit, while each of the others is a bug.
        const causeOf = (problem: BuildProblem): unknown => problem.help ?? problem;
        for (const problem of foldRepeats(options, causeOf)) context.report(problem);
        buildProblems(context).end!();
      },
    };
  },
});

const buildProblems = fromBuilds(findProblems);

function* findProblems(build: Build): Generator<BuildProblem> {
  yield* foldRepeats(
    Array.from(defaultsAfterCMake(build), ({ event, name, earlier }) => ({
      ...placed(placeOf(event, 0)),
      kind: "built-in",
      message: `${quote(name)} is in the cache already, so this default is ignored`,
      help: adviceFor(name),
      related: [relatedEvent(earlier, "this makes the entry")],
    })),
    ({ help }) => help,
  );
  for (const { event, name, value, earlier, first } of repeatedDeclarations(build))
    yield {
      ...placed(placeOf(event, 0)),
      kind: "repeated",
      message: `${quote(name)} is declared already, so ${value === first.value ? "this does nothing" : "this default is ignored"}`,
      help:
        build.runsWhenever(event, earlier) === "yes"
          ? "Remove it, or correct the name if another setting is meant."
          : "Work out the default first and declare the entry once, or add `FORCE` to override the user.",
      related: [relatedEvent(earlier, "declared here")],
    };
  yield* foldRepeats(
    Array.from(clearedVariables(build), ({ event, name, earlier }) => ({
      ...placed(placeOf(event, 0)),
      kind: "cleared",
      message: `This discards the value that ${quote(name)} was given, on the first run of CMake only`,
      help: "Declare the option before it is set, or set the policy CMP0077 to `NEW`.",
      related: [relatedEvent(earlier, "set here")],
    })),
  );
}

function adviceFor(name: string): string {
  if (name === "CMAKE_BUILD_TYPE") return "Add `FORCE`, inside `if(NOT CMAKE_BUILD_TYPE)`.";
  if (name === "CMAKE_INSTALL_PREFIX")
    return "Add `FORCE`, inside `if(CMAKE_INSTALL_PREFIX_INITIALIZED_TO_DEFAULT)`.";
  return flagsVariable(name)
    ? "Append to the variable, without `CACHE`."
    : "Move this above the command that makes the entry.";
}

function* checkOption(
  { source, variables }: Context<unknown>,
  { args }: Command,
): Generator<BuildProblem> {
  // `invalid-arguments` reports a value in the place of the help text.
  if (args.length !== 3 || isTrueConstant(contentOf(args[1]))) return;
  const [, , at] = args;
  const text = contentOf(at);
  const isComputed = /\$\w*\{|@/.test(text) && !/\}\/|^\//.test(text);
  if (isComputed || isTrueConstant(text) || isFalseConstant(text)) return;
  yield {
    source,
    at,
    kind: "not-boolean",
    message: `${quote(text)} is not \`ON\` or \`OFF\`, so the option is off by default`,
    help:
      variables.isName(text) || variables.isProvided(text)
        ? didYouMean(`\${${text}}`)
        : 'Write `ON` or `OFF`. For a setting with other values, use `set(… CACHE STRING "…")`.',
  };
}
