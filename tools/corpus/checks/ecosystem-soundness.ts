import type { Corpus, Outcome } from "../check.js";
import { compareWithTraces } from "../traces.js";
import { fetchList } from "../trees.js";

const PACKAGES = ["cmake-data", "extra-cmake-modules", "qt6-base-dev"];

const DEFINITIONS = [
  // Debian installs ament for the system's Python, which need not be the first on the PATH.
  "-DPython3_EXECUTABLE=/usr/bin/python3",
  // Qt 5 and Qt 6 both define Qt::Core, which stops a project that looks for both.
  "-DQT_NO_CREATE_VERSIONLESS_TARGETS=ON",
];

/**
 * As `soundness`, for projects that call the commands of Qt, ECM and ament, of which the analysis
 * assumes what they write. It takes the clones if there are any, and otherwise `ecosystems.txt`.
 */
export default async function ecosystemSoundness(corpus: Corpus): Promise<Outcome> {
  if (corpus.quick) return { figures: [], failures: [], skipped: "not in the quick part" };
  const { trees, missing } =
    corpus.clones.size > 0
      ? { trees: corpus.clones, missing: [] }
      : await fetchList("ecosystems.txt");
  const outcome = compareWithTraces({
    projects: trees,
    packages: PACKAGES.map((name) => corpus.trees.get(name)!),
    definitions: DEFINITIONS,
    scratch: corpus.scratch,
  });
  return missing.length > 0
    ? { skipped: `no source of ${missing.join(", ")}`, ...outcome }
    : outcome;
}
