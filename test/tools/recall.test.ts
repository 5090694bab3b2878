import { test } from "uvu";
import * as assert from "uvu/assert";
import { CONDITION, type Kind, rewrite } from "../../tools/recall/plant.js";
import { drawTrials } from "../../tools/recall/sample.js";
import { subjectOf } from "../../tools/recall/subject.js";
import { isReported } from "../../tools/recall/trial.js";
import { memoryProject } from "../helpers/memory-project.js";

function trials(text: string, pattern: RegExp, replacement: string, seed = 1) {
  const kind: Kind = {
    name: "k",
    realBugs: 1,
    shapes: { s: rewrite(CONDITION, pattern, replacement) },
  };
  return drawTrials(kind, [subjectOf(memoryProject(text))], 3, seed);
}

const PROJECT = 'cmake_minimum_required(VERSION 3.20)\noption(WITH_TOOLS "" ON)\n';
const GUARD = "if(WITH_TOOLS)\nendif()\n";

test("a planted bug counts when a rule reports its command", () => {
  assert.equal(trials(PROJECT + GUARD, /TOOLS/, "TOLOS").map(isReported), [true]);
});

test("a change that no rule reports is a miss", () => {
  assert.equal(trials(PROJECT + GUARD, /WITH_TOOLS/, "UNRELATED").map(isReported), [false]);
});

test("a finding that was there before does not count", () => {
  const text = `${PROJECT}${GUARD}if(WITH_TOLOS AND UNIX)\nendif()\n`;
  assert.equal(trials(text, /UNIX/, "WIN32").map(isReported), [false]);
});

test("the seed decides the sites", () => {
  const sites = (seed: number) =>
    trials(PROJECT + GUARD.repeat(50), /TOOLS/, "X", seed).map(({ site }) => site.command.start);
  assert.equal(sites(1), sites(1));
  assert.not.equal(sites(1), sites(2));
});

test.run();
