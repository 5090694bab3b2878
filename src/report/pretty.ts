import picocolors from "picocolors";
import { displayWidth } from "../format/width.js";
import { clip } from "./clip.js";
import { type Flood, fold } from "./fold.js";
import {
  type Place,
  type Report,
  type ReportedFinding,
  type ReportOptions,
  summarise,
} from "./report.js";
import { counted, printable } from "./text.js";
import { wrap } from "./wrap.js";

type Colors = ReturnType<typeof picocolors.createColors>;
type Paint = (text: string) => string;

/** The colours, and the width to keep within. */
interface Screen extends Colors {
  readonly columns: number;
}

export function pretty(report: Report, options: ReportOptions): string {
  const { color, rewritten, digest, columns = Infinity, notes = [] } = options;
  const screen = { ...picocolors.createColors(color), columns };
  const { shown, floods } = digest ? fold(report.findings) : { shown: report.findings, floods: [] };
  const closing = [summary(report, rewritten, screen), ...notes.map(printable)];
  const blocks = [
    ...shown.map((finding) => entry(finding, screen)),
    ...(floods.length > 0 ? [floodTable(floods, options, screen)] : []),
    closing.map((line) => wrap("", line, columns)).join("\n"),
  ];
  return `${blocks.join("\n\n")}\n`;
}

function entry(finding: ReportedFinding, screen: Screen): string {
  const { severity, message, rule, help, fix, related = [] } = finding;
  const paint = severity === "error" ? screen.red : screen.yellow;
  const gutter = String(Math.max(finding.line, ...related.map(({ line }) => line))).length + 2;
  const sentence = (head: string, text: string): string => wrap(head, text, screen.columns, "    ");
  const lines = [
    sentence(
      `${screen.bold(location(finding))} `,
      `${paint(`${severity}:`)} ${printable(message)} ${screen.dim(`[${rule}]`)}`,
    ),
    ...frame(finding, gutter, paint, screen),
  ];
  for (const place of related) {
    lines.push(
      sentence(`  ${location(place)} `, `${screen.cyan("note:")} ${printable(place.message)}`),
    );
    lines.push(...frame(place, gutter, screen.cyan, screen));
  }
  if (help) lines.push(sentence(`  ${screen.green("help:")} `, printable(help)));
  if (fix && !fix.safe)
    lines.push(screen.dim("  --unsafe-fixes clears this, and may change the build."));
  return lines.join("\n");
}

function location({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}:`;
}

function frame({ line, snippet }: Place, gutter: number, paint: Paint, screen: Screen): string[] {
  const shown = (part: string): string => printable(part.replaceAll("\t", "    "));
  const { before, marked, after } = clip(
    { before: shown(snippet.before), marked: shown(snippet.marked), after: shown(snippet.after) },
    screen.columns - gutter - " | ".length,
  );
  if (before + marked + after === "") return [];
  const underline =
    " ".repeat(displayWidth(before)) + paint("^".repeat(Math.max(1, displayWidth(marked))));
  return [
    `${screen.dim(`${String(line).padStart(gutter)} |`)} ${before}${marked}${after}`,
    `${screen.dim(`${" ".repeat(gutter)} |`)} ${underline}`,
  ];
}

function floodTable(
  floods: readonly Flood[],
  { fixCommand }: ReportOptions,
  screen: Screen,
): string {
  const width = Math.max(...floods.map(({ rule }) => rule.length));
  const rows = floods.map(({ rule, count, files }) => {
    const amount = screen.yellow(String(count).padStart(String(floods[0].count).length));
    const where = count === files ? "files" : `in ${counted(files, "file")}`;
    return `  ${rule.padEnd(width)}  ${amount} ${where}`;
  });
  const command = screen.bold(`\`${printable(fixCommand ?? "cmakelint --fix")}\``);
  const heading = `${command} clears these warnings, which --show-all lists:`;
  return [wrap("", heading, screen.columns), ...rows].join("\n");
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
