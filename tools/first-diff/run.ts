// How much `cmakelint format` changes in projects that another tool keeps formatted.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createPatch } from "diff";
import { appendTo } from "../../src/common/lists.js";
import { createResolver } from "../../src/config/resolver.js";
import { format } from "../../src/format/format.js";
import { filesIn } from "../corpus/sources.js";
import { type Clone, cloneOf, headOf } from "../labelled/clones.js";
import { InputError, runTool, userPath } from "../labelled/command.js";
import { DATA, readTable, share } from "../labelled/table.js";
import { changedLines, median, nonBlankLines } from "./measure.js";

const USAGE = "npm run first-diff -- CLONES [TABLE] [--diff]";

await runTool(async () => {
  const { values, positionals } = parseArgs({
    options: { diff: { type: "boolean", default: false } },
    allowPositionals: true,
  });
  if (positionals.length < 1 || positionals.length > 2) throw new InputError(`Usage: ${USAGE}`);
  const [folder, table = join(DATA, "formatted-projects.tsv")] = positionals.map(userPath);

  const shares = new Map<string, number[]>();
  for (const { repo, commit, tool } of readTable(table, ["repo", "commit", "tool"])) {
    const clone = cloneOf(folder, repo);
    if (headOf(clone) !== commit) console.error(`The clone of ${repo} is not at ${commit}.`);
    const { changed, lines } = await measure(clone, values.diff);
    if (lines === 0) throw new InputError(`There is no CMake code in ${clone.path}.`);
    console.log(`${repo} (${tool}): ${share(changed, lines)} lines change`);
    appendTo(shares, tool, (100 * changed) / lines);
  }
  for (const [tool, all] of shares) console.log(`Median for ${tool}: ${median(all).toFixed(1)}%`);
});

/** Under the project's own configuration. Nothing is written. */
async function measure(
  clone: Clone,
  showsDiff: boolean,
): Promise<{ changed: number; lines: number }> {
  const resolver = createResolver();
  const total = { changed: 0, lines: 0 };
  for (const { source, signaturesWith } of await filesIn(clone.path)) {
    const config = await resolver.resolve(source.path);
    if (config.excluded || config.formatDisabled) continue;
    const text = format(source, config.format, signaturesWith(config));
    total.lines += nonBlankLines(source.text);
    total.changed += changedLines(source.text, text);
    if (showsDiff && text !== source.text) console.log(createPatch(source.path, source.text, text));
  }
  return total;
}
