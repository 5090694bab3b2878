import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { copyOf, corpusDirectory } from "./corpus.js";
import { cmakelint, describe, measure, type Program, timeOf } from "./measure.js";
import type { Bench, Row, Rows } from "./row.js";

interface Work {
  /** The whole corpus, if none is named. */
  readonly tree?: string;
  readonly program: (build: string, directory: string, bench: Bench) => Program;
  /** The largest share of the released build's time. */
  readonly share: number;
  readonly megabytes?: number;
  /** Short runs vary more, and are cheap to repeat. */
  readonly isShort?: boolean;
}

const FILE = "CMakeLists.txt";

/** Real projects, as a share of the released build's time in the same rounds. */
export const RELEASE_ROWS: Rows = {
  corpus: besideRelease({ program: checkAll, share: 0.4, megabytes: 600 }),
  curl: besideRelease({ tree: "curl", program: checkAll, share: 0.6 }),
  hdf5: besideRelease({ tree: "hdf5", program: checkAll, share: 0.6 }),
  "opencv-file": besideRelease({ tree: "opencv", program: checkFile, share: 0.5 }),
  "opencv-fix": besideRelease({ tree: "opencv", program: fixAfterEdit, share: 0.3 }),
  "spdlog-file": besideRelease({ tree: "spdlog", program: checkFile, share: 1, isShort: true }),
  format: besideRelease({ program: checkFormatted, share: 0.6 }),
};

function besideRelease({ tree, program, share, megabytes, isShort }: Work): Row {
  return async (bench) => {
    const directory = await corpusDirectory(tree);
    const [current, released] = measure(
      [bench.current, bench.released()].map((build) => program(build, directory, bench)),
      isShort ? bench.runs * 4 + 1 : bench.runs,
      bench.scratch,
    );
    const ratio = current.time / released.time;
    const figures = `${describe(current)}, released ${describe(released)}, ratio ${ratio.toFixed(2)}`;
    const text = `${share.toFixed(1)}${megabytes ? `, ${megabytes} MB` : ""}`;
    const met = ratio <= share && (!megabytes || current.megabytes < megabytes);
    return [{ figures, limit: { text, met } }];
  };
}

function checkAll(build: string, directory: string): Program {
  return cmakelint(build, directory, "--no-cache");
}

function checkFile(build: string, directory: string): Program {
  return cmakelint(build, directory, "--no-cache", FILE);
}

/** A hook's case. Each run finds the cache of the last one, and a new line that needs a fix. */
function fixAfterEdit(build: string, directory: string, bench: Bench): Program {
  const copy = copyOf(directory, bench);
  const program = cmakelint(build, copy, "--fix", FILE);
  timeOf(program, bench.scratch);
  let edits = 0;
  const prepare = (): void =>
    appendFileSync(join(copy, FILE), `MESSAGE( STATUS "Edit ${++edits}" )\n`);
  return { ...program, prepare };
}

/** Each build formats a copy of its own, since the check of a file ends at its first difference. */
function checkFormatted(build: string, directory: string, bench: Bench): Program {
  const copy = copyOf(directory, bench);
  timeOf(cmakelint(build, copy, "format", "--in-place", "--no-cache"), bench.scratch);
  return cmakelint(build, copy, "format", "--check", "--no-cache");
}
