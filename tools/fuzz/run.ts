// npm run fuzz -- [--minutes N] [--seed S] [--first CASE] [--out DIRECTORY]
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";
import { isInstalled } from "../corpus/programs.js";
import { fetchTrees, inScratch } from "../corpus/trees.js";
import type * as Campaign from "./campaign.js";

const { values } = parseArgs({
  options: {
    minutes: { type: "string", default: "1" },
    seed: { type: "string", default: "1" },
    first: { type: "string", default: "0" },
    out: { type: "string", default: join(tmpdir(), "cmakelint-fuzz") },
  },
});
const [minutes, first] = [Number(values.minutes), Number(values.first)];
if (!(minutes > 0) || !Number.isInteger(first)) {
  console.error("Usage: npm run fuzz -- [--minutes N] [--seed S] [--first CASE] [--out DIRECTORY]");
  process.exit(2);
}

if (!isInstalled("cmake")) {
  console.error("The fuzzer needs cmake, 3.19 or later, on the PATH.");
  process.exit(2);
}

// A bundle runs as the product does: tsx wraps each closure, which is slow and deepens the stack.
const { runCampaign } = await inScratch((scratch): Promise<typeof Campaign> => {
  const outfile = join(scratch, "campaign.mjs");
  buildSync({
    entryPoints: [join(import.meta.dirname, "campaign.ts")],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
  return import(pathToFileURL(outfile).href);
});
const trees = [...(await fetchTrees()).values()];
const faults = await runCampaign({ ...values, minutes, first, trees });
process.exitCode = faults > 0 ? 1 : 0;
