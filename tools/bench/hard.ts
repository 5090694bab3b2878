import {
  cyclicLinks,
  type Files,
  guardedTargets,
  manyFunctions,
  manyLegacyArguments,
  manyTargets,
  times,
  writeFiles,
} from "./generated.js";
import { execute, seconds } from "./measure.js";
import type { Row, Rows } from "./row.js";

const MAX_SECONDS = 10;
/** A run goes on past the limit, to show by how much it misses. */
const TIMEOUT_MS = 3 * MAX_SECONDS * 1000;
const MODES = { check: [], fix: ["--fix"], diff: ["--diff"], eval: ["eval"] } as const;

/** Each must end soon under a 1 GB heap, with a result or a refusal. */
export const HARD_ROWS: Rows = {
  "many-targets": hard(10_000, manyTargets, ["check"]),
  "guarded-targets": hard(2000, guardedTargets, ["check"]),
  "many-functions": hard(50_000, manyFunctions, ["check"]),
  "cyclic-links": hard(10_000, cyclicLinks, ["check"]),
  "legacy-arguments": hard(500_000, manyLegacyArguments, ["fix"]),
  "many-arguments": script(500_000, (size) => `set(A ${times(size, (n) => `a${n} `)})\n`),
  "many-commands": script(200_000, (size) => times(size, (n) => `set(A${n} ${n})\n`)),
  "nested-blocks": script(20_000, (size) => "if(A)\n".repeat(size) + "endif()\n".repeat(size)),
  "nested-parentheses": script(
    50_000,
    (size) => `if(${"(".repeat(size)}A${")".repeat(size)})\nendif()\n`,
  ),
  "nested-references": script(
    50_000,
    (size) => `set(A ${"${".repeat(size)}B${"}".repeat(size)})\n`,
  ),
  "long-loop": script(
    2_000_000_000,
    (size) => `foreach(i RANGE ${size})\n  set(A \${i})\nendforeach()\n`,
  ),
  backtracking: script(
    60,
    (size) => `if("${"a".repeat(size)}" MATCHES "^(a+)+b$")\n  message(STATUS yes)\nendif()\n`,
  ),
  "binary-file": script(8 << 20, (length) =>
    Uint8Array.from({ length }, (_, n) => Math.imul(n, n + 0x9e3779b1) >>> 24),
  ),
};

/** A file without targets, which `eval` can take too. */
function script(size: number, make: (size: number) => Files[string]): Row {
  return hard(size, (count) => ({ "CMakeLists.txt": make(count) }), ["check", "diff", "eval"]);
}

function hard(
  size: number,
  make: (size: number) => Files,
  modes: readonly (keyof typeof MODES)[],
): Row {
  return ({ current, scratch, sized }) =>
    modes.map((mode) => {
      const cwd = writeFiles(make(sized(size)), scratch);
      const argv = [
        process.execPath,
        "--max-old-space-size=1024",
        current,
        ...MODES[mode],
        "CMakeLists.txt",
      ];
      const { time, status, stderr } = execute({ argv, cwd }, scratch, TIMEOUT_MS);
      const crashed = status === null || status > 2 || /internal error/i.test(stderr);
      const outcome = crashed ? "crashed or was stopped" : status === 2 ? "refused" : "a result";
      return {
        figures: `${seconds(time)} for ${sized(size)}, ${mode}: ${outcome}`,
        limit: { text: `${MAX_SECONDS} s`, met: !crashed && time <= MAX_SECONDS * 1000 },
      };
    });
}
