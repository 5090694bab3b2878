import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "../../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../../src/format/options.js";
import { verify } from "../../../src/format/verify.js";
import { encode } from "../../../src/parse/encoding.js";
import { print } from "../../../src/parse/print.js";
import type { Source } from "../../../src/parse/source.js";
import type { Check } from "../check.js";
import { filesIn, type CorpusFile } from "../sources.js";

const UNUSUAL: Partial<FormatOptions> = {
  lineWidth: 50,
  indentWidth: 4,
  useTabs: true,
  lineEnding: "crlf",
  commandCase: "upper",
  closingParen: "same-line",
  spaceBeforeParen: "always",
};
/** Between them, they have every value of the options for a house style. */
const STYLES: Partial<FormatOptions>[] = [
  { openingLine: "empty", blankLines: "one", indentWidth: 4 },
  { openingLine: "prefer-empty" },
  { openingLine: "prefer-empty", continuation: "prefer-align", closingParen: "same-line" },
  { continuation: "align", useTabs: true, spaceBeforeParen: "control" },
  { openingLine: "preserve", closingParen: "preserve" },
  { continuation: "preserve", useTabs: true },
  {
    openingLine: "preserve",
    continuation: "preserve",
    closingParen: "preserve",
    spaceBeforeParen: "preserve",
    blankLines: "preserve",
  },
];
const OPTION_SETS = (["preserve", "auto"] as const).flatMap((listWrap) =>
  [{}, UNUSUAL, ...STYLES].map((options) => ({ ...DEFAULT_FORMAT_OPTIONS, ...options, listWrap })),
);

/** Each file prints back, formats without loss and stays so; what we refuse, CMake refuses. */
const check: Check = async ({ trees, scratch }) => {
  const failures: string[] = [];
  let files = 0;
  let refused = 0;
  for (const directory of trees.values()) {
    for (const file of await filesIn(directory)) {
      const { path, tree } = file.source;
      files++;
      if (!readFileSync(path).equals(encode(print(tree)))) failures.push(`${path}: no round trip`);
      if (tree.errors.length > 0) {
        refused++;
        if (cmakeAccepts(file.source, scratch)) failures.push(`${path}: CMake accepts it`);
        continue;
      }
      for (const [index, options] of OPTION_SETS.entries()) {
        const fault = faultOf(file, options);
        if (fault) failures.push(`${path}: ${fault} (set ${index + 1} of the options)`);
      }
    }
  }
  const figures = [
    `${files} files printed back; ${refused} refused, and given to real CMake`,
    `${files - refused} formatted twice under each of ${OPTION_SETS.length} sets of options`,
  ];
  return { figures, failures };
};
export default check;

function faultOf({ source, signatures }: CorpusFile, options: FormatOptions): string | undefined {
  const once = source.withText(format(source, options, signatures));
  // This comparison does not rely on our parser, as `verify` does.
  if (inkOf(once) !== inkOf(source)) return "more than whitespace and case changed";
  if (format(once, options, signatures) !== once.text) return "a second run changes it";
  return verify(source, once);
}

function inkOf({ text }: Source): string {
  return text.replace(/[ \t\r\n]+/g, "").toLowerCase();
}

/** CMake parses the whole file before it runs the `return()` at its top. */
function cmakeAccepts({ text }: Source, scratch: string): boolean {
  const script = join(scratch, "script.cmake");
  writeFileSync(script, encode(`return()\n${text.replace(/^\ufeff/, "")}`));
  const { status, error } = spawnSync("cmake", ["-P", script]);
  if (error) throw error;
  return status === 0;
}
