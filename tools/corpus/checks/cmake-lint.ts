import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { builtinVariable } from "../../../src/spec/variables.js";
import type { Corpus, Outcome } from "../check.js";
import { cmakelint, isInstalled, run } from "../programs.js";
import { filesIn } from "../sources.js";

const PROJECTS = ["curl", "libevent", "libzip"];
const REQUIRED_SHARE = 0.95;
/** Names, docstrings, line length, and the R, W and E codes. The others are about layout. */
const COMPARED = /^(?:C0103|C011[12]|C0202|C0301|[RWE]\d+)$/;

interface Report {
  readonly file: string;
  readonly line: number;
  readonly code: string;
  readonly message: string;
}

/** Each is told from cmake-lint's report and the source alone, whatever we say about it. */
const FALSE_ALARMS: Readonly<
  Record<string, (report: Report, text: string, above: string) => boolean>
> = {
  "C0103 on a name that starts with a reference, or on `ENV{…}`": (report) =>
    report.code === "C0103" && /^(?:\$|ENV\{)/.test(nameIn(report)),
  "C0103 on one of CMake's own variables": (report) =>
    report.code === "C0103" && builtinVariable(nameIn(report))?.documented === true,
  "C0112 on a bracket comment that has text": ({ code }, _, above) =>
    code === "C0112" && /^#?\]=*\]/.test(above),
  "E1120 on `foreach(… RANGE …)`, which needs only one number": ({ code }, text) =>
    code === "E1120" && /\bRANGE\b/.test(text),
  "E1121 on a reference that may be empty or a keyword": ({ code }, text) =>
    code === "E1121" && /^\s*\$\{/.test(text),
  "E1122 on a keyword that CMake allows more than once": ({ code, message }) =>
    code === "E1122" && /\b(?:PRIVATE|PUBLIC|INTERFACE|COMPONENT)$/.test(message),
  "W0105 on a name that only starts like one of CMake's": (report) =>
    report.code === "W0105" && !builtinVariable(nameIn(report).toUpperCase())?.documented,
  "W0106 on an escaped `\\${…}`": ({ code }, text) => code === "W0106" && text.includes("\\${"),
};

/** The `cmake-lint` preset must give the same code on the same line as real cmake-lint. */
export default async function agreement({ trees }: Corpus): Promise<Outcome> {
  if (!isInstalled("cmake-lint")) return { figures: [], failures: [], skipped: "no cmake-lint" };
  const present = PROJECTS.filter((name) => trees.has(name));
  const figures: string[] = [];
  const failures: string[] = [];
  const excused: string[] = [];
  for (const name of present.length > 0 ? present : trees.keys()) {
    const root = trees.get(name)!;
    const files = await filesOf(root);
    const flags = [
      "--no-config",
      "--no-cache",
      "--preset",
      "cmake-lint",
      "--output-format",
      "cmake-lint",
    ];
    const ours = new Set(parseReports(cmakelint(["lint", ...flags, ...files], root)).map(keyOf));
    const real = realReports(files, root).filter((report) => {
      const kind = falseAlarmOf(report, root);
      if (kind) excused.push(kind);
      return !kind;
    });
    const missed = real.filter((report) => !ours.has(keyOf(report)));
    const share = 1 - missed.length / real.length;
    const codes = tally(missed.map(({ code }) => code)).join(", ") || "none";
    figures.push(
      `${name}: ${real.length - missed.length} of ${real.length} (${(share * 100).toFixed(1)}%); missed: ${codes}`,
    );
    if (!(share >= REQUIRED_SHARE))
      failures.push(`${name}: missed ${missed.map(keyOf).join(", ")}`);
  }
  return {
    figures: [...figures, ...tally(excused).map((line) => `false alarms: ${line}`)],
    failures,
  };
}

/** cmake-lint crashes on templates. */
async function filesOf(root: string): Promise<string[]> {
  const sources = (await filesIn(root)).map(({ source }) => source);
  return sources.filter(({ template }) => !template).map(({ path }) => relative(root, path));
}

function realReports(files: readonly string[], root: string): Report[] {
  const { status, stdout, stderr } = run("cmake-lint", ["--suppress-decorations", ...files], root);
  if (status !== 0 && status !== 1) throw new Error(`cmake-lint failed in ${root}: ${stderr}`);
  return parseReports(stdout).filter(({ code }) => COMPARED.test(code));
}

function parseReports(output: string): Report[] {
  return [...output.matchAll(/^(.+?):(\d+)(?:,\d+)?: \[(\w+)\] (.*)$/gm)].map(
    ([, file, line, code, message]) => ({ file, line: Number(line), code, message }),
  );
}

function falseAlarmOf(report: Report, root: string): string | undefined {
  const lines = readFileSync(join(root, report.file), "utf8").split("\n");
  const [text = "", above = ""] = [lines[report.line - 1], lines[report.line - 2]];
  return Object.keys(FALSE_ALARMS).find((kind) => FALSE_ALARMS[kind](report, text, above));
}

function nameIn({ message }: Report): string {
  return / ["']+([^"']+)["']/.exec(message)?.[1] ?? "";
}

function keyOf({ file, line, code }: Report): string {
  return `${file}:${line} ${code}`;
}

function tally(items: readonly string[]): string[] {
  return [...new Set(items)]
    .sort()
    .map((item) => `${items.filter((other) => other === item).length} × ${item}`);
}
