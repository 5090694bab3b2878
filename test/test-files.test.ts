import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";

test("each test file runs its tests, which uvu would otherwise skip in silence", () => {
  const files = readdirSync(import.meta.dirname, { recursive: true });
  const silent = files
    .filter((file) => file.endsWith(".test.ts"))
    .filter((file) => !/\.run\(\)/.test(readFileSync(join(import.meta.dirname, file), "utf8")));
  assert.equal(silent, []);
});

test.run();
