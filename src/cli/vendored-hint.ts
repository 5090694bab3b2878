import { dirname } from "node:path";
import { memoIn } from "../common/memo.js";
import { Directories } from "../project/directories.js";
import { absolutePath, displayPath, isWithin, workingDirectory } from "../project/paths.js";
import { vendoredFolder } from "../project/vendored.js";
import type { Report } from "../report/report.js";
import { listed } from "../report/text.js";

const MAX_FOLDERS = 3;

/** A sentence for the summary, if most findings lie in a few folders of other people's code. */
export function vendoredHint({ files, findings }: Report): string | undefined {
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
  const largest = [...counts].sort(([, a], [, b]) => b - a).slice(0, MAX_FOLDERS);
  const share = largest.reduce((sum, [, count]) => sum + count, 0);
  if (share * 2 <= findings.length) return undefined;

  const names = largest.map(([folder]) => displayPath(folder));
  const globs = names.map((name) => (/^[\w./-]+$/.test(name) ? name : JSON.stringify(name)));
  return (
    `${share} of the ${findings.length} findings are in ${listed(names)}. ` +
    `If that code is not yours, put \`exclude: [${globs.join(", ")}]\` in .cmakelintrc.`
  );
}
