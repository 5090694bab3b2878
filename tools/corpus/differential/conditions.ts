import { BINARY_OPERATORS, UNARY_OPERATORS } from "../../../src/parse/condition.js";
import type { Suite } from "./compare.js";
import { type Dice, quoted } from "./dice.js";
import { regex } from "./values.js";

/** Values that name other variables, constants and operators, and names that are constants. */
const VARIABLES = `set(t ON)
set(f OFF)
set(e "")
set(z 0.0)
set(num 12)
set(ver 1.2.0)
set(to_t t)
set(to_f f)
set(to_to to_t)
set(l "a;t;;1")
set(nf x-NOTFOUND)
set(op STREQUAL)
set(neg NOT)
set(open "(")
set(close ")")
set(expr "t;AND;f")
set(2 0)
set(NO yes)
set(c "cached" CACHE STRING "")
set(ENV{E} "")
function(fn)
endfunction()
macro(verdict word)
  message(STATUS "\${word} \${CMAKE_MATCH_COUNT} \${CMAKE_MATCH_0} \${CMAKE_MATCH_1}")
endmacro()
`;

const NAMES = "t t f f e z num ver to_t to_f to_to l nf c unset CMAKE_MATCH_1 CMAKE_MATCH_COUNT";
const CONSTANTS = "0 0 1 1 2 ON off Yes NO y N TRUE false IGNORE NOTFOUND notfound a-NOTFOUND";
const NUMBERS = "12 012 12.0 1e1 0x0C -1 +1 .5 0.0 00 12abc inf nan 1e999 9007199254740993 - .";
const VERSIONS = "1 1.2 1.2.0 1.02 1.10 1.2.0.0.1 1.2a 1..2 v1 1.2-rc1 .1 1. 18446744073709551616";
const PATHS = "/ /bin /bin/sh /dev/null /no/such . a/b a//b a/b/ ~ ~/a c:/a";
const OTHERS =
  "a A ab é fn IF CMP0054 CMP9999 cmp0054 CMD_AUTHOR ENV{E} ENV{U} CACHE{c} CACHE{t} ENV{}";
const SPLICED = "op neg open close expr e l";
const NEWER_THAN_3_25 = /^(?:IS_READABLE|IS_WRITABLE|IS_EXECUTABLE|DIAGNOSTIC)$/;

interface Grammar {
  readonly unary: readonly string[];
  /** How deep parentheses may nest. */
  readonly maxDepth: number;
}

/** `old` is for CMake 3.25 under CMP0054 OLD, which CMake 4 no longer has. */
export function conditionSuite(count: number, dice: Dice, old: boolean): Suite {
  const unary = [...UNARY_OPERATORS].filter((name) => !old || !NEWER_THAN_3_25.test(name));
  // CMake 3 forgets some errors inside parentheses, and the interpreter does not copy that.
  const grammar = { unary, maxDepth: old ? 0 : 2 };
  const keywords = [...unary, ...BINARY_OPERATORS, "NOT", "AND", "OR", "NOT", "AND", "OR"];
  const cases = Array.from({ length: count }, () => {
    const stray = (): string =>
      dice.pick([
        dice.pick(keywords),
        `"${dice.pick(keywords)}"`,
        `\${${dice.word(SPLICED)}}`,
        "()",
      ]);
    const words = chain(dice, grammar, 0);
    // A lone parenthesis would be a syntax error, and those are not evaluated at all.
    const damaged = dice.damage(words, 15, stray);
    const condition = (isBalanced(damaged) ? damaged : words).join(" ");
    return dice.pick([
      ...Array(8).fill(`if(${condition})\nverdict(T)\nelse()\nverdict(F)\nendif()`),
      `if(0)\nelseif(${condition})\nverdict(T)\nendif()`,
      `while(${condition})\nverdict(T)\nbreak()\nendwhile()`,
    ]);
  });
  const policies = `cmake_minimum_required(VERSION 3.25)\n${old ? "cmake_policy(SET CMP0054 OLD)\n" : ""}`;
  return { prelude: policies + VARIABLES, cases };
}

function chain(dice: Dice, grammar: Grammar, depth: number): string[] {
  const links = dice.repeat(0, dice.chance(45) ? 0 : 5 - 2 * depth, () => [
    dice.word("AND OR"),
    ...term(dice, grammar, depth),
  ]);
  return [...term(dice, grammar, depth), ...links.flat()];
}

function term(dice: Dice, grammar: Grammar, depth: number): string[] {
  const not = dice.chance(20) ? ["NOT"] : [];
  const group = (): string[] => ["(", ...chain(dice, grammar, depth + 1), ")"];
  if (depth < grammar.maxDepth && dice.chance(12)) return [...not, ...group()];
  if (dice.chance(35)) return [...not, operand(dice, `${CONSTANTS} ${NUMBERS}`)];
  if (dice.chance(22)) {
    const operator = dice.pick(grammar.unary);
    return [...not, operator, operand(dice, /^(?:IS_|EXISTS)/.test(operator) ? PATHS : OTHERS)];
  }
  const operator = dice.pick([...BINARY_OPERATORS, "MATCHES", "MATCHES", "STREQUAL", "IN_LIST"]);
  let pool = /^(?:STR|MATCHES|IN_LIST)/.test(operator) ? `${OTHERS} ${CONSTANTS}` : NUMBERS;
  if (operator.startsWith("VERSION")) pool = VERSIONS;
  if (/^(?:PATH|IS)_/.test(operator)) pool = PATHS;
  const left = depth < grammar.maxDepth && dice.chance(4) ? group() : [operand(dice, pool)];
  const right = operator === "MATCHES" ? quoted(regex(dice, 1)) : operand(dice, pool);
  return [...not, ...left, operator, right];
}

function operand(dice: Dice, pool: string): string {
  if (dice.chance(2)) return dice.pick(['""', '" 1"', '"1 "']);
  const isName = dice.chance(45);
  const word = dice.word(isName ? NAMES : pool);
  if (isName && dice.chance(20)) return dice.chance(70) ? `"\${${word}}"` : `\${${word}}`;
  return dice.pick([word, word, word, word, word, `"${word}"`, `"${word}"`, `[[${word}]]`]);
}

function isBalanced(words: readonly string[]): boolean {
  let depth = 0;
  const stays = words.every((word) => (depth += word === "(" ? 1 : word === ")" ? -1 : 0) >= 0);
  return stays && depth === 0;
}
