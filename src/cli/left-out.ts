import type { Discovery, SkipReason } from "../project/discover.js";
import { displayPath, isWithin } from "../project/paths.js";
import { counted, listed } from "../report/text.js";

type Skipped = Discovery["skipped"];

const WORDING: Readonly<Record<SkipReason, (count: number) => string>> = {
  repository: (count) =>
    count === 1 ? "1 submodule or nested repository" : `${count} submodules or nested repositories`,
  vendored: (count) => `${counted(count, "file")} marked linguist-vendored`,
  generated: (count) => `${counted(count, "file")} marked linguist-generated`,
  link: (count) => `${counted(count, "link")} to the outside`,
  excluded: (count) => counted(count, "excluded file"),
  ignored: (count) => `${counted(count, "path")} that git ignores`,
  "build-tree": (count) => counted(count, "build tree"),
};

const REASONS = Object.keys(WORDING) as SkipReason[];
/** The others are what any user expects a walk to leave out. */
const WORTH_TELLING: readonly SkipReason[] = ["repository", "vendored", "generated", "link"];

export const ONLY_TEMPLATES = "nothing to check: found only templates for other languages";

/** A sentence for the summary, if there is anything to tell. */
export function describeSkipped({ skipped, projects, barren }: Discovery): string | undefined {
  // `explainNothing` has told it all.
  if (projects.size === 0 && barren.length > 0) return undefined;
  const counts = countsOf([...skipped.values()], projects.size > 0 ? WORTH_TELLING : REASONS);
  return counts && `Skipped ${counts}.`;
}

/** Why a directory gave nothing to check. */
export function explainNothing(path: string, skipped: Skipped): string {
  const reasons = [...skipped].flatMap(([other, reason]) => (isWithin(path, other) ? reason : []));
  const counts = countsOf(reasons, REASONS);
  const place = displayPath(path) === "." ? "the working directory" : displayPath(path);
  const cause = counts ? `skipped ${counts}` : "it has no CMakeLists.txt and no *.cmake file";
  return `nothing to check in ${place}: ${cause}`;
}

function countsOf(reasons: readonly SkipReason[], told: readonly SkipReason[]): string | undefined {
  const counts = told.flatMap((wanted) => {
    const { length } = reasons.filter((reason) => reason === wanted);
    return length > 0 ? WORDING[wanted](length) : [];
  });
  return counts.length > 0 ? listed(counts) : undefined;
}
