import { dirname } from "node:path";
import { memoIn } from "../common/memo.js";
import { literalGlob } from "../config/globs.js";
import { createSearch, foreignFiles } from "../config/search.js";
import { Directories } from "../project/directories.js";
import { absolutePath, displayPath, isWithin, workingDirectory } from "../project/paths.js";
import { vendoredFolder } from "../project/vendored.js";
import type { Report } from "../report/report.js";
import { counted, listed } from "../report/text.js";

const MAX_NAMED = 3;
const MIN_FILES = 3;

/** Sentences for the summary of a run with many findings, on how to have fewer. */
export function hintsOn(report: Report): string[] {
  const around = createSearch()(workingDirectory());
  const hasOwn = around.own.length > 0 && around.pypi === undefined;
  const isConfigured = hasOwn || foreignFiles(around).length > 0;
  const hints = [vendoredHint(report, hasOwn), isConfigured ? undefined : layoutHint(report)];
  return hints.filter((hint) => hint !== undefined);
}

function layoutHint({ files, findings }: Report): string | undefined {
  const differing = findings.filter(({ rule }) => rule === "format").length;
  if (differing * 2 <= files.length || differing < MIN_FILES) return undefined;
  return "Most files differ from the default layout. Before --fix, run `cmakelint init` to keep your own.";
}

/** If most findings lie in folders of other people's code. */
function vendoredHint({ files, findings }: Report, hasOwn: boolean): string | undefined {
  const cwd = workingDirectory();
  const directories = new Directories();
  const folderOf = memoIn(new Map(), (file: string) => {
    const path = absolutePath(cwd, file);
    return (isWithin(cwd, dirname(path)) && vendoredFolder(path, cwd, directories)) || "";
  });
  // Someone who asks for nothing else knows what it is.
  if (files.every(folderOf)) return undefined;

  const counts = new Map<string, number>();
  for (const folder of findings.map(({ file }) => folderOf(file)).filter(Boolean))
    counts.set(folder, (counts.get(folder) ?? 0) + 1);
  const share = [...counts.values()].reduce((sum, count) => sum + count, 0);
  if (share * 2 <= findings.length) return undefined;

  const all = [...counts].sort(([, a], [, b]) => b - a).map(([folder]) => displayPath(folder));
  const names = all.slice(0, MAX_NAMED);
  const others =
    all.length > names.length ? [counted(all.length - names.length, "other folder")] : [];
  const globs = names
    .map(literalGlob)
    .map((glob) => (/^[\w./-]+$/.test(glob) ? glob : JSON.stringify(glob)));
  const key = `\`exclude: [${[...globs, ...others.map(() => "…")].join(", ")}]\``;
  // A file of ours that holds nothing else would take the place of another tool's.
  const advice = hasOwn
    ? `add ${key} to the configuration`
    : `\`cmakelint init\` writes a .cmakelintrc with ${key}`;
  const places = listed([...names, ...others]);
  return `${share} of the ${findings.length} findings are in ${places}. If that code is not yours, ${advice}.`;
}
