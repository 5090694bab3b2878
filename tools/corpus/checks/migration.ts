import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stageCli } from "../../package/bundle.js";
import type { Check } from "../check.js";
import { isInstalled, run } from "../programs.js";
import { filesIn } from "../sources.js";

const DUMPS = {
  yaml: ".cmake-format.yaml",
  json: ".cmake-format.json",
  python: ".cmake-format.py",
};

/** Each pair is a flag of cmake-format, which its dump then holds, and what it must become. */
const EDITS = [
  ["--line-width=110", "lineWidth: 110"],
  ["--tab-size=4", "indentWidth: 4"],
  ["--use-tabchars=true", "useTabs: true"],
  ["--dangle-parens=true", "closingParen: own-line"],
  ["--separate-ctrl-name-with-space=true", "spaceBeforeParen: control"],
  ["--line-ending=windows", "lineEnding: crlf"],
  ["--command-case=upper", "commandCase: upper"],
  ["--macro-pattern=my_.*", "macroPattern: my_.*"],
  ["--max-returns=3", "maxReturns: 3"],
  ["--disabled-codes=C0113", 'missing-build-comment: "off"'],
];

/** What real cmake-format dumps loads in silence, takes effect, and survives `init`. */
const migration: Check = async ({ trees, scratch }) => {
  if (!isInstalled("cmake-format")) {
    return { figures: [], failures: [], skipped: "cmake-format is not installed" };
  }
  const program = stageCli(join(scratch, "program"));
  const files = await filesIn(trees.get("spdlog")!);
  const failures: string[] = [];
  const layouts = new Set<string>();

  for (const [language, name] of Object.entries(DUMPS)) {
    for (const edits of [[], EDITS]) {
      const label = `${language}${edits.length > 0 ? "-edited" : ""}`;
      const directory = join(scratch, label);
      mkdirSync(directory);
      files.forEach(({ source }, index) =>
        writeFileSync(
          join(directory, `${index}.cmake${source.template ? ".in" : ""}`),
          source.text,
        ),
      );
      const flags = ["--dump-config", language, ...edits.map(([flag]) => flag)];
      writeFileSync(join(directory, name), run("cmake-format", flags, directory).stdout);

      const output = (command: string): string => {
        const { status, stdout, stderr } = run(process.execPath, [program, command], directory);
        if (status !== 0 || stderr !== "")
          failures.push(`${label}: ${command}: ${status} ${stderr}`);
        return stdout;
      };
      const settings = (): string => output("config").replace(/^#.*\n/gm, "");
      const before = { settings: settings(), layout: output("format") };
      layouts.add(before.layout);
      for (const [flag, setting] of edits) {
        if (!before.settings.includes(setting)) failures.push(`${label}: ${flag} had no effect`);
      }

      output("init");
      rmSync(join(directory, name));
      if (settings() !== before.settings) failures.push(`${label}: init changed the settings`);
      if (output("format") !== before.layout) failures.push(`${label}: init changed the layout`);
    }
  }
  if (layouts.size !== 2) failures.push(`${layouts.size} layouts, not one plain and one edited`);
  const figures = [
    `3 formats, plain and with ${EDITS.length} keys edited, on ${files.length} files`,
  ];
  return { figures, failures };
};

export default migration;
