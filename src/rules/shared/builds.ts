import type { Source } from "../../parse/source.js";
import type { Build } from "../../semantic/build/build.js";
import type { Witness } from "../../semantic/build/search.js";
import type { Event } from "../../semantic/flow.js";
import type { Model } from "../../semantic/model.js";
import type { Context, Problem, Related, Visitor } from "../rule.js";
import { listOf } from "./text.js";

/** A problem that names its file, since one look at a build finds those of all the files. */
export interface BuildProblem extends Problem {
  readonly source: Source;
}

/**
 * The `create` of a rule that looks at each build once, and hands each file its share. A command
 * that runs many times gets the first of its problems.
 */
export function fromBuilds(
  find: (build: Build) => Iterable<BuildProblem>,
): (context: Context<unknown>) => Visitor {
  const bySource = ({ builds }: Model): Map<Source, Map<string, Problem>> => {
    const found = new Map<Source, Map<string, Problem>>();
    for (const build of builds) {
      for (const problem of find(build)) {
        if (!found.has(problem.source)) found.set(problem.source, new Map());
        const problems = found.get(problem.source)!;
        const key = `${problem.at.start} ${problem.kind}`;
        if (!problems.has(key)) problems.set(key, problem);
      }
    }
    return found;
  };
  return (context) => ({
    end() {
      for (const problem of context.shared(bySource).get(context.source)?.values() ?? [])
        context.report(problem);
    },
  });
}

export function relatedEvent({ source, command }: Event, message: string): Related {
  return { source, at: command, message };
}

/** For a message: " with `-DA=ON` on Windows". Empty if it holds by default and everywhere. */
export function describeWitness({ flags, platforms, isEverywhere }: Witness): string {
  const options = flags.length > 0 ? ` with \`${flags.join(" ")}\`` : "";
  return isEverywhere ? options : `${options} on ${listOf(platforms, "and")}`;
}

/** For `Problem.reproduce`, where CMake is certain to fail once the witness's scenario is set up. */
export function reproduction({ flags, isEverywhere }: Witness): readonly string[] | undefined {
  return isEverywhere && flags.length > 0 ? flags : undefined;
}
