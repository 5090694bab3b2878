// npm run rule-list
import { readFileSync, writeFileSync } from "node:fs";
import { RULE_GROUPS } from "../src/rules/index.js";
import type { Rule } from "../src/rules/rule.js";

export const RULES_PAGE = new URL("../docs/rules.md", import.meta.url);

if (process.argv[1] === import.meta.filename) {
  writeFileSync(RULES_PAGE, withRuleList(readFileSync(RULES_PAGE, "utf8")));
}

/** The page with its tables of rules brought up to date. */
export function withRuleList(page: string): string {
  const tables = Object.entries(RULE_GROUPS).map(([heading, rules]) =>
    [
      `### ${heading}\n`,
      "| Rule | Reports | Level | Preset | Fix |",
      "| --- | --- | --- | --- | --- |",
      ...rules.map(row),
    ].join("\n"),
  );
  const generated = /(?<=<!-- prettier-ignore-start -->)[^]*(?=<!-- prettier-ignore-end -->)/;
  return page.replace(generated, () => `\n\n${tables.join("\n\n")}\n\n`);
}

function row({ name, summary, severity, preset, fix }: Rule): string {
  const link = `[\`${name}\`](../rules-docs/${name}.md)`;
  return `| ${[link, summary.replaceAll("|", "\\|"), severity, preset, fix ?? ""].join(" | ")} |`;
}
