import {
  type Files,
  manyArguments,
  manyCommands,
  manyFiles,
  manyOptions,
  manyTargets,
  writeFiles,
} from "./generated.js";
import { cmakelint, describe, measure } from "./measure.js";
import type { Row, Rows } from "./row.js";

const MAX_GROWTH = 12;

/** Ten times the input. The smaller size is one at which starting the process is not most of the time. */
export const SCALING_ROWS: Rows = {
  files: tenfold(1000, manyFiles),
  commands: tenfold(20_000, manyCommands),
  arguments: tenfold(50_000, manyArguments),
  options: tenfold(2000, manyOptions),
  targets: tenfold(1000, manyTargets),
};

function tenfold(size: number, make: (size: number) => Files): Row {
  return ({ current, runs, scratch, sized }) => {
    const sizes = [sized(size), sized(size) * 10];
    const programs = sizes.map((count) =>
      cmakelint(current, writeFiles(make(count), scratch), "--no-cache"),
    );
    const [small, large] = measure(programs, runs, scratch);
    const [time, memory] = [large.time / small.time, large.megabytes / small.megabytes];
    const figures =
      `${describe(small)} for ${sizes[0]}, ${describe(large)} for ${sizes[1]}, ` +
      `time ×${time.toFixed(1)}, memory ×${memory.toFixed(1)}`;
    return [
      {
        figures,
        limit: { text: `×${MAX_GROWTH}`, met: time <= MAX_GROWTH && memory <= MAX_GROWTH },
      },
    ];
  };
}
