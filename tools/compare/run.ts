// npm run compare -- [--commit REV] [--preset NAME] [--only findings|layout] [--no-corpus] [FOLDER...]
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { endOnBrokenOutput } from "../../src/cli/output.js";
import { fetchTrees, inScratch } from "../corpus/trees.js";
import { buildCommit, RELEASED } from "../package/commit.js";
import { stageCli } from "../package/bundle.js";
import { compareFindings } from "./findings.js";
import { compareLayout } from "./layout.js";

endOnBrokenOutput();
const { values, positionals } = parseArgs({
  options: {
    commit: { type: "string", default: RELEASED },
    preset: { type: "string", default: "recommended" },
    only: { type: "string" },
    "no-corpus": { type: "boolean", default: false },
  },
  allowPositionals: true,
});
if (![undefined, "findings", "layout"].includes(values.only)) {
  console.error(`--only takes "findings" or "layout", not "${values.only}".`);
  process.exit(2);
}

const folders = [
  ...(values["no-corpus"] ? [] : (await fetchTrees()).values()),
  ...positionals.map((folder) => resolve(process.env.INIT_CWD ?? ".", folder)),
];
if (folders.length === 0) {
  console.error("With --no-corpus, name at least one folder.");
  process.exit(2);
}

const differences = await inScratch(async (scratch) => {
  const builds = { before: buildCommit(values.commit), after: stageCli(join(scratch, "build")) };
  return [
    ...(values.only === "layout" ? [] : await compareFindings(builds, folders, values.preset)),
    ...(values.only === "findings" ? [] : await compareLayout(builds, folders, scratch)),
  ];
});
for (const { title, lines } of differences) console.log(`== ${title}\n${lines.join("\n")}\n`);
for (const { title } of differences) console.log(title);
if (differences.length === 0) console.log(`No difference from ${values.commit}.`);
process.exitCode = differences.length > 0 ? 1 : 0;
