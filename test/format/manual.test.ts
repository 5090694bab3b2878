import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { formats, keeps } from "../helpers/format.js";

const page = readFileSync(new URL("../../docs/formatting.md", import.meta.url), "utf8");

test("the examples of the manual are what the formatter prints", () => {
  const examples = Array.from(page.matchAll(/```cmake\r?\n(.*?)```/gs), ([, code]) =>
    code.replaceAll("\r", ""),
  );
  assert.ok(examples.length > 0);
  for (const example of examples) {
    if (example.includes("#")) keeps(example);
    else formats(example.replace(/\n +(?!add_subdirectory| )/g, " "), example);
  }
});

test("the manual gives each option with its default", () => {
  for (const [name, value] of Object.entries(DEFAULT_FORMAT_OPTIONS)) {
    const shown = JSON.stringify(value).replaceAll('"', "");
    assert.match(page.replace(/ +/g, " "), `| \`${name}\` | \`${shown}\``);
  }
});

test.run();
