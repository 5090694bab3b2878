import { formatPatch, OMIT_HEADERS, structuredPatch, type StructuredPatch } from "diff";
import picocolors from "picocolors";
import type { Source } from "../parse/source.js";
import { displayPath } from "../project/paths.js";
import { printSource } from "./output.js";

/** Finding the shortest patch takes time that grows with the square of this. */
const MAX_CHANGED_LINES = 4000;
const NO_NEWLINE = "\\ No newline at end of file";

/** Gives a function that prints the patch from a file to its new text. */
export function patchPrinter(color: boolean): (original: Source, text: string) => void {
  return ({ path, text: before }, after) =>
    printSource(unifiedDiff(displayPath(path), before, after), color ? paint : undefined);
}

function paint(patch: string): string {
  const { bold, cyan, green, red } = picocolors.createColors(true);
  const styles: Record<string, (line: string) => string> = { "@": cyan, "+": green, "-": red };
  return patch
    .split("\n")
    .map((line, at) => (at < 2 ? bold : (styles[line[0]] ?? String))(line))
    .join("\n");
}

/**
 * A patch that `git apply` and `patch -p1` take in the working directory. It has no `diff --git`
 * line, with which git would read the name from the top of the repository.
 */
function unifiedDiff(name: string, before: string, after: string): string {
  if (before === after) return "";
  const options = { context: 3, maxEditLength: MAX_CHANGED_LINES };
  const patch = structuredPatch("", "", before, after, "", "", options) ?? rewrite(before, after);
  return `--- ${header(`a/${name}`)}\n+++ ${header(`b/${name}`)}\n${formatPatch(patch, OMIT_HEADERS)}`;
}

function rewrite(before: string, after: string): StructuredPatch {
  const [removed, added] = [marked("-", before), marked("+", after)];
  const count = (lines: string[]): number => lines.length - Number(lines.at(-1) === NO_NEWLINE);
  const hunk = {
    oldStart: 1,
    oldLines: count(removed),
    newStart: 1,
    newLines: count(added),
    lines: removed.concat(added),
  };
  return { oldFileName: "", newFileName: "", oldHeader: "", newHeader: "", hunks: [hunk] };
}

function marked(sign: string, text: string): string[] {
  const lines = text.split("\n").map((line) => sign + line);
  if (lines.at(-1) === sign) lines.pop();
  else lines.push(NO_NEWLINE);
  return lines;
}

/** As git writes a name: quoted if it is odd, and ended by a tab if it holds a space. */
function header(name: string): string {
  const escaped = name.replace(/["\\]|[^ -~\x80-\uffff]/g, (character) =>
    /["\\]/.test(character)
      ? `\\${character}`
      : `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`,
  );
  if (escaped !== name) return `"${escaped}"`;
  return name.includes(" ") ? `${name}\t` : name;
}
