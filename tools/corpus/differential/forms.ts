import { readFileSync } from "node:fs";
import type { Suite } from "./compare.js";

const ENDING = '\nif(DEFINED o)\nmessage(STATUS "<${o}>")\nendif()';

export function formSuite(): Suite {
  const cases = readFileSync(new URL("forms.txt", import.meta.url), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line))
    .map((line) => line.replaceAll(" | ", "\n") + ENDING);
  return { prelude: "cmake_minimum_required(VERSION 4.4)\n", cases, oneProcessEach: true };
}
