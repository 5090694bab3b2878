import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint } from "./helpers/cli.js";

const ROOT = new URL("../", import.meta.url);
const PAGES = ["docs/", "rules-docs/"].flatMap((folder) =>
  readdirSync(new URL(folder, ROOT))
    .filter((name) => name.endsWith(".md"))
    .map((name) => folder + name),
);

const prose = (page: URL) => readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");
const anchorsOf = (page: URL) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(
    ([, heading]) =>
      `#${heading
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-")}`,
  );

test("each link leads to a file, and to a heading if it names one", () => {
  const broken = ["README.md", ...PAGES].flatMap((name) => {
    const page = new URL(name, ROOT);
    return [...prose(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].flatMap(([, link]) => {
      const target = new URL(link, page);
      const leads = existsSync(target) && (!target.hash || anchorsOf(target).includes(target.hash));
      return leads ? [] : `${name}: ${link}`;
    });
  });
  assert.equal(broken, []);
});

test("the finding in the README is what the command prints", () => {
  const [, shown] = /^```text\n\$ cmakelint examples\n([^]+?)^```/m.exec(
    readFileSync(new URL("README.md", ROOT), "utf8"),
  )!;
  assert.match(cmakelint(fileURLToPath(ROOT), ["examples"]).stdout, shown);
});

test.run();
