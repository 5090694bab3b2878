import { writeFileSync } from "node:fs";
import { type InitChoices, type InitPlan, planInit, printInit } from "../config/init.js";
import { Directories } from "../project/directories.js";
import { onFile } from "../project/file-error.js";
import { displayPath, workingDirectory } from "../project/paths.js";
import { counted, printable } from "../report/text.js";
import { type Exit, UsageError } from "./exit.js";
import { Failures } from "./failures.js";
import { chooseSettings } from "./init/choose.js";
import { type Preview, previewFixes } from "./init/preview.js";
import { complain, printSource } from "./output.js";
import { select } from "./targets.js";

const BASELINE = ".cmakelint-baseline.json";

export async function runInit(
  operands: readonly string[],
  sources?: readonly string[],
): Promise<Exit> {
  if (operands.length > 0) {
    throw new UsageError("init writes to the working directory; --config names a file to convert");
  }
  const directory = workingDirectory();
  const directories = new Directories();
  const plan = await planInit(directory, directories.get(directory).checkout, sources);
  const choices = await chooseSettings(directory, plan, directories);
  const text = await printInit(plan, choices);
  onFile("write", plan.path, () => writeFileSync(plan.path, text, { flag: "wx" }));
  plan.notices.forEach(complain);
  print(describeFile(plan, choices));

  const failures = new Failures();
  const { batches, skipped } = await select([], {}, failures);
  const preview = previewFixes(batches, failures);
  if (preview.files > 0)
    print([
      "",
      describePreview(preview),
      ...(skipped ? [skipped] : []),
      "",
      ...nextSteps(preview, plan),
    ]);
  return failures.status(false);
}

function describeFile(
  { path, inherited, converted }: InitPlan,
  { excluded, format }: InitChoices,
): string[] {
  const origin = converted.length > 0 ? ` from ${converted.map(displayPath).join(", ")}` : "";
  const lines = [`Wrote ${displayPath(path)}${origin}`];
  if (inherited !== undefined) lines.push(`  It extends ${displayPath(inherited)}.`);
  if (excluded.length > 0)
    lines.push(
      "  It excludes what looks like other people's code:",
      ...excluded.map((folder) => `    ${displayPath(folder)}`),
    );
  const options = Object.entries(format).map(([key, value]) => `    ${key}: ${String(value)}`);
  if (options.length > 0)
    lines.push("  It has the layout options that change the fewest lines:", ...options);
  else if (converted.length === 0) lines.push("  The layout needs no options.");
  return lines;
}

function describePreview({ files, lines, changedFiles, changedLines }: Preview): string {
  if (changedFiles === 0) return `--fix would change nothing in ${counted(files, "file")}.`;
  const share = ((100 * changedLines) / lines).toFixed(1);
  return `--fix would now change ${changedLines} of ${counted(lines, "line")} (${share}%), in ${changedFiles} of ${counted(files, "file")}.`;
}

function nextSteps({ changedFiles, findings }: Preview, { path }: InitPlan): string[] {
  const steps: [command: string, purpose: string][] = [];
  if (changedFiles > 0)
    steps.push(
      ["cmakelint --diff", "shows those changes"],
      ["cmakelint --fix", "makes them; commit that by itself"],
    );
  const left = `${counted(findings, "finding")} that --fix leaves`;
  steps.push(["cmakelint", findings > 0 ? `shows the ${left}` : "is the check to run in CI"]);
  const lines = steps.map(([command, purpose]) => `  ${command.padEnd(16)}  ${purpose}`);
  if (findings === 0) return ["Next:", ...lines];
  return [
    "Next:",
    ...lines,
    "",
    `To fail only on new findings, add \`baseline: ${BASELINE}\` to`,
    `${displayPath(path)} and run \`cmakelint --write-baseline ${BASELINE}\`.`,
  ];
}

function print(lines: readonly string[]): void {
  printSource(lines.map((line) => `${printable(line)}\n`).join(""));
}
