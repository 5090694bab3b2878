import {
  embeddingOf,
  misplacedPaths,
  type TopDirectoryUse,
  usesThatBreakEmbedded,
} from "../../semantic/files/top-directory.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, fromBuilds, relatedEvent } from "../shared/builds.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export const topLevelDirectory = defineRule({
  name: "top-level-directory",
  summary: "`CMAKE_SOURCE_DIR` or `CMAKE_BINARY_DIR` where the project's own directory is meant",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["subproject", "embedded"],
  supersedes: ["bad-path"],
  create: fromBuilds(function* (build) {
    for (const use of firstInEachFile(misplacedPaths(build)))
      yield problemAt(
        use,
        "subproject",
        `is the parent project's directory, which has no ${quote(use.rest.slice(1))}`,
      );
    const embedding = embeddingOf(build);
    const uses = embedding ? firstInEachFile(usesThatBreakEmbedded(build)) : [];
    // A project that does this all over has one decision to make, if it cares at all.
    const files = new Set(uses.map(({ event }) => event.source));
    const shown =
      files.size <= MAX_FILES ? uses : embedding?.sign === "test" ? uses.slice(0, 1) : [];
    for (const use of shown)
      yield {
        ...problemAt(
          use,
          "embedded",
          "is another project's directory once that adds this one, so the path is wrong there",
        ),
        related: [relatedEvent(embedding!.event, SIGNS[embedding!.sign])],
      };
  }),
});

const MAX_FILES = 6;

const SIGNS = {
  test: "the project expects to be added to others",
  library: "the project is a library for others",
};

/** For each of the two variables. */
function firstInEachFile(uses: readonly TopDirectoryUse[]): TopDirectoryUse[] {
  const seen = new Set<string>();
  return uses.filter(
    ({ event, name }) => seen.size < seen.add(`${name} ${event.source.path}`).size,
  );
}

function problemAt(
  { event, name, start }: TopDirectoryUse,
  kind: string,
  outcome: string,
): BuildProblem {
  const at = { start: start + 2, end: start + 2 + name.length };
  const own = name.replace("CMAKE", "PROJECT");
  return {
    kind,
    source: event.source,
    at,
    message: `${quote(name)} ${outcome}`,
    help: `Use ${quote(own)}, here and in the rest of the file.`,
    fix: unsafeFix(replace(at, own)),
  };
}
