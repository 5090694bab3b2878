import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import picocolors from "picocolors";
import { CODES } from "../config/foreign/cmake-lint-codes.js";
import { readText } from "../project/read.js";
import { wrap } from "../report/wrap.js";
import { RULE_GROUPS, RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { nearest } from "../common/spelling.js";
import { Exit, UsageError } from "./exit.js";
import { columnsOf, usesColor } from "./output.js";
import { type Colors, renderPage } from "./rule-page.js";

const MIN_SUMMARY_WIDTH = 60;
const LEGEND =
  "After each name: its level, the preset that turns it on, and whether it has a fix. `cmakelint rules RULE` shows a rule's page.";

export function runRules(names: readonly string[]): Exit {
  const { stdout } = process;
  const columns = columnsOf(stdout);
  const color = usesColor({}, stdout);
  const pages = names.flatMap(rulesFor).map(page);
  const shown = stdout.isTTY ? pages.map((text) => renderPage(text, columns, color)) : pages;
  stdout.write(names.length > 0 ? shown.join("\n") : list(columns, picocolors.createColors(color)));
  return Exit.clean;
}

/** One of cmake-lint's codes leads to the rule that does its job. */
function rulesFor(name: string): string[] {
  const selectors = CODES.get(name) ?? [name];
  if (selectors.length === 0)
    throw new UsageError(`${name} has no rule: cmake-lint never reports it`);
  return [...new Set(selectors.map((selector) => selector.split("/")[0]))];
}

function page(name: string): string {
  if (!RULES.has(name)) {
    const meant = nearest(name, RULES.keys());
    const hint = meant ? `did you mean ${meant}?` : "`cmakelint rules` lists them";
    throw new UsageError(`there is no rule ${name}: ${hint}`);
  }
  // The package's own name leads to its root from the sources and from the bundle alike.
  const root = dirname(createRequire(import.meta.url).resolve("cmakelint/package.json"));
  return readText(join(root, "rules-docs", `${name}.md`));
}

/** In a terminal that is `columns` wide, a summary is wrapped, and goes below if it has no room. */
function list(columns: number, { bold, dim }: Colors): string {
  const width = Math.max(...[...RULES.keys()].map(({ length }) => length));
  const row = ({ name, severity, preset, fix, summary }: Rule): string => {
    const head = `  ${name.padEnd(width)}  ${severity.padEnd(7)}  ${preset.padEnd(11)}  ${fix ? "fix" : "   "}  `;
    if (columns - head.length >= MIN_SUMMARY_WIDTH) return `${wrap(head, summary, columns)}\n`;
    return `${head.trimEnd()}\n${dim(wrap("      ", summary, columns))}\n`;
  };
  const groups = Object.entries(RULE_GROUPS).map(
    ([heading, rules]) => `${bold(heading)}\n${rules.map(row).join("")}\n`,
  );
  return `${groups.join("")}${wrap("", LEGEND, columns)}\n`;
}
