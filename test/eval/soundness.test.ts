import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { analysed, evaluated } from "../helpers/analysis.js";
import { INPUTS, project } from "../../tools/fuzz/flow-programs.js";

const numRuns = Number(process.env.PROPERTY_RUNS ?? 400);
const seed = Number(process.env.PROPERTY_SEED ?? 1);

test("nothing that an analysis calls dead runs, whatever the inputs", () => {
  const seen = { dead: 0, ran: 0 };
  fc.assert(
    fc.property(project, fc.array(INPUTS, { minLength: 6, maxLength: 6 }), (files, inputs) => {
      const { dead } = analysed(files);
      seen.dead += dead.length;
      for (const definitions of inputs) {
        const ran = evaluated(files, definitions).stdout.match(/\bm\d+\b/g) ?? [];
        seen.ran += ran.length;
        const wrong = ran.filter((marker) => dead.includes(marker));
        assert.equal(
          wrong,
          [],
          `${wrong[0]} ran with ${JSON.stringify(definitions)} in\n${Object.entries(files).flat().join("\n")}`,
        );
      }
    }),
    { seed, numRuns, includeErrorInReport: true },
  );
  assert.ok(
    seen.dead > numRuns && seen.ran > numRuns,
    `too little was tested: ${JSON.stringify(seen)}`,
  );
});

test.run();
