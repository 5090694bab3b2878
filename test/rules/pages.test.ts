import { readdirSync, readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { RULES } from "../../src/rules/index.js";
import { checkShape, fix, lint, type Setup, settingsFor } from "../helpers/rule-tester.js";

const PAGES = new URL("../../rules-docs/", import.meta.url);

/**
 * Each `cmake` fence under "Bad" or "Good" is a project. Its info string may name the file, and may
 * end in a `Setup` as JSON. A fence that names a file joins the project of the fence before it.
 */
function examples(page: string, heading: string) {
  const section = page.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
  const projects: { files: Record<string, string>; setup: Setup }[] = [];
  for (const [, path, setup, text] of section.matchAll(
    /^```cmake *([\w./-]*) *(.*)\n([^]*?)^```/gm,
  )) {
    if (!path || projects.length === 0) projects.push({ files: {}, setup: {} });
    projects.at(-1)!.files[path || "CMakeLists.txt"] = text;
    if (setup) projects.at(-1)!.setup = JSON.parse(setup);
  }
  assert.ok(projects.length > 0, `the page has no example under "## ${heading}"`);
  return projects;
}

test("there is one page for each rule", () => {
  assert.equal(readdirSync(PAGES).sort(), [...RULES.keys()].map((name) => `${name}.md`).sort());
});

for (const rule of RULES.values()) {
  const read = () => readFileSync(new URL(`${rule.name}.md`, PAGES), "utf8");

  test(`the page of ${rule.name} has its sections`, () => {
    const page = read();
    assert.ok(page.startsWith(`# ${rule.name}\n`));
    const headings = ["Why", "Bad", "Good", rule.fix && "Fix", rule.options && "Options"];
    for (const heading of headings.filter(Boolean)) assert.match(page, `\n## ${heading}\n`);
    for (const option of Object.keys(rule.options ?? {})) assert.match(page, `\`${option}\``);
  });

  test(`the bad examples of ${rule.name} are reported`, () => {
    for (const { files, setup } of examples(read(), "Bad")) {
      const settings = settingsFor(rule.name, setup);
      const findings = lint(files, settings);
      assert.equal([...new Set(findings.map((finding) => finding.rule))], [rule.name]);
      findings.forEach(checkShape);
      fix(files, settings, true);
    }
  });

  test(`the good examples of ${rule.name} are not`, () => {
    for (const { files, setup } of examples(read(), "Good")) {
      const messages = lint(files, settingsFor(rule.name, setup)).map(({ message }) => message);
      assert.equal(messages, []);
    }
  });
}

test.run();
