import type { Source } from "../../parse/source.js";
import type { Build } from "../../semantic/build/build.js";
import { isThirdParty } from "../../semantic/files/third-party.js";
import type { Place } from "../../semantic/packages/spelling.js";
import { type BuildProblem, fromBuilds } from "./builds.js";

/** As `fromBuilds`, with the repeats of each kind folded over all the builds, in the project's own code. */
export function fromBuildsFolded(
  find: (build: Build) => Iterable<BuildProblem>,
): ReturnType<typeof fromBuilds> {
  return fromBuilds((build) => {
    const { model } = build;
    if (build !== model.builds[0]) return [];
    const problems = model.builds.flatMap((each) => [...find(each)]);
    return foldRepeats(problems.filter(({ source }) => !isThirdParty(source, model)));
  });
}

/** Up to this many files get a finding each for one cause. Beyond it, it is the project's habit. */
export const MAX_FILES = 3;

/**
 * Keeps the first problem of each cause in each file, and says how many more places it stands for.
 * A cause that is in many files is reported once.
 */
export function foldRepeats(
  problems: Iterable<BuildProblem>,
  causeOf: (problem: BuildProblem) => unknown = ({ kind }) => kind,
): BuildProblem[] {
  const causes = new Map<unknown, Map<Source, Map<number, BuildProblem>>>();
  for (const problem of problems) {
    const cause = causeOf(problem);
    if (!causes.has(cause)) causes.set(cause, new Map());
    const files = causes.get(cause)!;
    if (!files.has(problem.source)) files.set(problem.source, new Map());
    const places = files.get(problem.source)!;
    if (!places.has(problem.at.start)) places.set(problem.at.start, problem);
  }
  return [...causes.values()].flatMap((files) => {
    const groups = Array.from(files.values(), (places) => [...places.values()]);
    return (groups.length > MAX_FILES ? [groups.flat()] : groups).map(firstOf);
  });
}

const MAX_SHOWN = 5;

function firstOf([first, ...others]: readonly BuildProblem[]): BuildProblem {
  if (others.length === 0) return first;
  const more = others.length === 1 ? "1 more place has" : `${others.length} more places have`;
  const shown = others
    .slice(0, MAX_SHOWN)
    .map(({ source, at }) => ({ source, at, message: "also here" }));
  return {
    ...first,
    help: `${first.help ?? ""} ${more} the same fault.`.trimStart(),
    related: [...(first.related ?? []), ...shown],
  };
}

/** The file and the range of a problem about an argument of an event. */
export function placed({ event, argument }: Place): Pick<BuildProblem, "source" | "at"> {
  return { source: event.source, at: argument ?? event.command };
}
