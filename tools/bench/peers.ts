import { relative } from "node:path";
import { isInstalled } from "../corpus/programs.js";
import { filesIn } from "../corpus/sources.js";
import { copyOf, corpusDirectory } from "./corpus.js";
import { cmakelint, describe, measure, timeOf } from "./measure.js";
import type { Row, Rows } from "./row.js";

interface Peer {
  readonly program: string;
  /** The flags that rewrite files. */
  readonly format: readonly string[];
  readonly check: readonly string[];
}

/** A mid-sized project: the formatters in Python take many minutes over the whole corpus. */
const TREE = "curl";

const PEERS: readonly Peer[] = [
  { program: "cmake-format", format: ["--in-place"], check: ["--check"] },
  { program: "gersemi", format: ["--in-place", "--no-cache"], check: ["--check", "--no-cache"] },
  { program: "cmakefmt", format: ["--in-place"], check: ["--check"] },
];

/** `format --check` beside other formatters, each on a copy that it has formatted itself. */
export const PEER_ROWS: Rows = Object.fromEntries(
  PEERS.map((peer) => [peer.program, besidePeer(peer)]),
);

function besidePeer({ program, format, check }: Peer): Row {
  return async (bench) => {
    if (!isInstalled(program)) return [{ figures: "not installed" }];
    const directory = await corpusDirectory(TREE);
    const files = (await filesIn(directory))
      .map(({ source }) => relative(directory, source.path))
      .filter((path) => !path.endsWith(".in"));
    const [ours, theirs] = [copyOf(directory, bench), copyOf(directory, bench)];
    timeOf(cmakelint(bench.current, ours, "format", "--no-cache", ...files), bench.scratch);
    timeOf({ argv: [program, ...format, ...files], cwd: theirs }, bench.scratch);
    const [current, peer] = measure(
      [
        cmakelint(bench.current, ours, "format", "--check", "--no-cache", ...files),
        { argv: [program, ...check, ...files], cwd: theirs },
      ],
      bench.runs,
      bench.scratch,
    );
    const ratio = (current.time / peer.time).toFixed(2);
    return [{ figures: `${describe(current)}, ${program} ${describe(peer)}, ratio ${ratio}` }];
  };
}
