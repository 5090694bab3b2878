import picocolors from "picocolors";
import { displayWidth } from "../format/width.js";
import { type Flood, fold } from "./fold.js";
import {
  type Place,
  type Report,
  type ReportedFinding,
  type ReportOptions,
  summarise,
} from "./report.js";
import { counted, printable } from "./text.js";

type Colors = ReturnType<typeof picocolors.createColors>;
type Paint = (text: string) => string;

export function pretty(report: Report, options: ReportOptions): string {
  const { color, rewritten, digest, notes = [] } = options;
  const colors = picocolors.createColors(color);
  const { shown, floods } = digest ? fold(report.findings) : { shown: report.findings, floods: [] };
  const blocks = [
    ...shown.map((finding) => entry(finding, colors)),
    ...(floods.length > 0 ? [floodTable(floods, options, colors)] : []),
    [summary(report, rewritten, colors), ...notes.map(printable)].join("\n"),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function floodTable(
  floods: readonly Flood[],
  { fixCommand }: ReportOptions,
  colors: Colors,
): string {
  const digits = String(floods[0].count).length;
  const rows = floods.map(
    ({ rule, count, files }) =>
      `  ${colors.yellow(String(count).padStart(digits))} ${rule} ${colors.dim(`in ${counted(files, "file")}`)}`,
  );
  const command = colors.bold(printable(fixCommand ?? "cmakelint --fix"));
  return [`Not shown, and cleared by ${command} (--show-all lists them):`, ...rows].join("\n");
}

function entry(finding: ReportedFinding, colors: Colors): string {
  const { severity, message, rule, help, fix, related = [] } = finding;
  const paint = severity === "error" ? colors.red : colors.yellow;
  const gutter = String(Math.max(finding.line, ...related.map(({ line }) => line))).length + 2;
  const lines = [
    `${colors.bold(location(finding))} ${paint(`${severity}:`)} ${printable(message)} ${colors.dim(`[${rule}]`)}`,
    ...frame(finding, gutter, paint, colors),
  ];
  for (const place of related) {
    lines.push(`  ${location(place)} ${colors.cyan("note:")} ${printable(place.message)}`);
    lines.push(...frame(place, gutter, colors.cyan, colors));
  }
  if (help) lines.push(`  ${colors.green("help:")} ${printable(help)}`);
  if (fix && !fix.safe)
    lines.push(colors.dim("  --unsafe-fixes clears this, and may change the build."));
  return lines.join("\n");
}

function location({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}:`;
}

function frame({ line, snippet }: Place, gutter: number, paint: Paint, colors: Colors): string[] {
  const [before, marked, after] = [snippet.before, snippet.marked, snippet.after].map((part) =>
    printable(part.replaceAll("\t", "    ")),
  );
  if (before + marked + after === "") return [];
  const underline =
    " ".repeat(displayWidth(before)) + paint("^".repeat(Math.max(1, displayWidth(marked))));
  return [
    `${colors.dim(`${String(line).padStart(gutter)} |`)} ${before}${marked}${after}`,
    `${colors.dim(`${" ".repeat(gutter)} |`)} ${underline}`,
  ];
}

function summary(report: Report, rewritten: number, colors: Colors): string {
  const { files, errors, warnings, fixable } = summarise(report);
  const unsafe = report.findings.filter(({ fix }) => fix && !fix.safe).length;
  const counts = [
    errors > 0 && colors.red(counted(errors, "error")),
    warnings > 0 && colors.yellow(counted(warnings, "warning")),
  ].filter(Boolean);
  const found = counts.join(" and ") || colors.green("nothing to report");
  const fixed = rewritten > 0 ? ` and fixed ${rewritten}` : "";
  const offers = [
    fixable > 0 && `--fix clears ${fixable}`,
    unsafe > 0 && `--unsafe-fixes ${fixable > 0 ? `${unsafe} more` : `clears ${unsafe}`}`,
  ].filter(Boolean);
  const offer = offers.length > 0 ? ` ${offers.join(", and ")}.` : "";
  const excused = report.baselined ? ` (${report.baselined} in the baseline)` : "";
  const { length: failed } = report.failures ?? [];
  const failure = failed > 0 ? ` ${colors.red(`Failed on ${counted(failed, "path")}.`)}` : "";
  return `Checked ${counted(files, "file")}${fixed}: ${found}${excused}.${offer}${failure}`;
}
