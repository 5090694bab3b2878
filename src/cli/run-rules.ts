import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { CODES } from "../config/foreign/cmake-lint-codes.js";
import { readText } from "../project/read.js";
import { RULE_GROUPS, RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { nearest } from "../rules/shared/spelling.js";
import { Exit, UsageError } from "./exit.js";

export function runRules(names: readonly string[]): Exit {
  process.stdout.write(names.length > 0 ? names.flatMap(rulesFor).map(page).join("\n") : list());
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

function list(): string {
  const width = Math.max(...[...RULES.keys()].map(({ length }) => length));
  const row = ({ name, severity, preset, fix, summary }: Rule): string => {
    const columns = [
      name.padEnd(width),
      severity.padEnd(7),
      preset.padEnd(11),
      fix ? "fix" : "   ",
    ];
    return `  ${columns.join("  ")}  ${summary}\n`;
  };
  const groups = Object.entries(RULE_GROUPS).map(
    ([heading, rules]) => `${heading}\n${rules.map(row).join("")}\n`,
  );
  return `${groups.join("")}\`cmakelint rules RULE\` shows a rule's page.\n`;
}
