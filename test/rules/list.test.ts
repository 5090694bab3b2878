import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { defaultSettings } from "../../src/lint/presets.js";
import { isOn } from "../../src/lint/settings.js";
import { RULE_GROUPS, RULES } from "../../src/rules/index.js";
import { RULES_PAGE, withRuleList } from "../../tools/rule-list.js";
import { lint } from "../helpers/rule-tester.js";

const page = readFileSync(RULES_PAGE, "utf8");

test("the manual lists the rules as they are", () => {
  assert.fixture(page, withRuleList(page), "run `npm run rule-list`");
});

test("the manual's suppression comments all hide something", () => {
  const [, example] = /```cmake\n([^]*?)```/.exec(page)!;
  assert.equal(
    lint(example, defaultSettings("strict")).map(({ rule }) => rule),
    [],
  );
});

test("each rule has a name of its own", () => {
  assert.is(RULES.size, Object.values(RULE_GROUPS).flat().length);
});

test("each preset includes the one before it", () => {
  const [none, recommended, strict] = (["none", "recommended", "strict"] as const).map(
    (preset) => defaultSettings(preset).rules,
  );
  assert.equal(Object.keys(none).sort(), ["format", "syntax-error"]);
  assert.ok(Object.keys(none).every((name) => isOn(recommended, name)));
  assert.ok(Object.keys(recommended).every((name) => isOn(strict, name)));
  assert.ok(isOn(strict, "naming") && !isOn(recommended, "naming"));
});

test.run();
