import fc from "fast-check";

// Programs over a few names and values, so that assignments and conditions often meet.

const NAMES = ["A", "B", "C", "p"];
const VALUES = ["ON", "OFF", "", "x", "y", "1", "2", "x;y", "B", "x-NOTFOUND"];

const name = fc.constantFrom(...NAMES);
const pattern = (text: string, ...parts: fc.Arbitrary<string>[]): fc.Arbitrary<string> =>
  fc.tuple(...parts).map((values) => text.replace(/#(\d)/g, (_, index) => values[index]));
const literal = fc.constantFrom(...VALUES).map((value) => `"${value}"`);
const reference = fc.oneof(
  pattern("${#0}", name),
  pattern('"${#0}"', name),
  pattern('"${#0}${#1}"', name, name),
  pattern('"x${#0}"', name),
  pattern("${${#0}}", name),
  fc.constantFrom("${ARGN}", '"$ENV{E}"'),
);
const value = fc.oneof(literal, literal, reference);
const target = fc.oneof(
  { weight: 8, arbitrary: name },
  pattern('"${#0}"', name),
  pattern('"${#0}A"', name),
);
const operand = fc.oneof(name, name, literal, pattern('"${#0}"', name));
const comparison = fc.constantFrom(
  "STREQUAL",
  "STREQUAL",
  "EQUAL",
  "LESS",
  "VERSION_GREATER",
  "STRLESS",
);

const atom = fc.oneof(
  { weight: 4, arbitrary: name },
  { weight: 3, arbitrary: pattern("#0 #1 #2", operand, comparison, operand) },
  pattern("DEFINED #0", name),
  pattern("#0 MATCHES #1", operand, fc.constantFrom("x", "y", "^$", "ON")),
  pattern("#0 IN_LIST #1", operand, name),
  pattern('"${#0}"', name),
  fc.constantFrom("DEFINED ENV{E}", "${p}", "CMAKE_MATCH_0"),
);
const test = fc.oneof(atom, atom, pattern("NOT #0", atom));
const joiner = fc.constantFrom("AND", "OR");
const condition = fc.oneof(
  { weight: 3, arbitrary: test },
  pattern("#0 #1 #2", test, joiner, test),
  pattern("NOT (#0 #1 #2) #3 #4", test, joiner, test, joiner, test),
);

const assignment = fc.oneof(
  { weight: 8, arbitrary: pattern("set(#0 #1)", target, value) },
  pattern("set(#0 #1 PARENT_SCOPE)", target, value),
  pattern('set(#0 #1 CACHE STRING "" #2)', target, value, fc.constantFrom("", "FORCE")),
  pattern("unset(#0 #1)", name, fc.constantFrom("", "CACHE", "PARENT_SCOPE")),
  pattern('option(#0 "" ON)', name),
  pattern("list(#0 #1 #2)", fc.constantFrom("APPEND", "PREPEND", "REMOVE_ITEM"), name, value),
  pattern("list(#0 #1 #2)", fc.constantFrom("LENGTH", "POP_FRONT"), name, name),
  pattern("string(#0 #1 #2)", fc.constantFrom("APPEND", "CONCAT"), name, value),
  pattern('string(TOUPPER "${#0}" #1)', name, name),
  pattern("set(ENV{E} #0)", literal),
  pattern(
    'cmake_parse_arguments(q "x" "y" "" #0)\nset(#1 "${q_#2}")',
    value,
    name,
    fc.constantFrom("x", "y"),
  ),
);

interface Place {
  readonly depth: number;
  readonly inLoop: boolean;
  /** What may be called here: nothing calls itself. */
  readonly calls: readonly string[];
}

function statements({ depth, inLoop, calls }: Place): fc.Arbitrary<string> {
  const exits = ["return()", "return(PROPAGATE A)", ...(inLoop ? ["break()", "continue()"] : [])];
  const choices = [
    { weight: 8, arbitrary: assignment },
    { weight: 4, arbitrary: pattern("if(#0)\nMARK\nelse()\nMARK\nendif()", condition) },
    { weight: 1, arbitrary: pattern("if(#0)\n#1\nendif()", condition, fc.constantFrom(...exits)) },
    ...calls.map((call) => ({
      weight: 1,
      arbitrary: pattern(call, fc.oneof(name, literal), value),
    })),
  ];
  if (depth > 0) {
    const body = statements({ depth: depth - 1, inLoop, calls });
    const loopBody = statements({ depth: depth - 1, inLoop: true, calls });
    const counter = `n${depth}_${calls.length}`;
    const count = `set(${counter} "")\nwhile(NOT ${counter} STREQUAL "..." AND (#0))\nstring(APPEND ${counter} .)\n#1\nendwhile()`;
    choices.push(
      { weight: 3, arbitrary: pattern("if(#0)\n#1\nendif()", condition, body) },
      {
        weight: 3,
        arbitrary: pattern(
          "if(#0)\n#1\nelseif(#2)\n#3\nelse()\n#4\nendif()",
          condition,
          body,
          condition,
          body,
          body,
        ),
      },
      {
        weight: 1,
        arbitrary: pattern("foreach(#0 #1 #2)\n#3\nendforeach()", name, value, value, loopBody),
      },
      {
        weight: 1,
        arbitrary: pattern("foreach(#0 IN LISTS #1)\n#2\nendforeach()", name, name, loopBody),
      },
      { weight: 1, arbitrary: pattern(count, condition, loopBody) },
      { weight: 1, arbitrary: pattern("block(PROPAGATE #0)\n#1\nendblock()", name, body) },
    );
  }
  return fc
    .array(fc.oneof(...choices), { maxLength: 3 + depth })
    .map((list) => ["MARK", ...list, "MARK"].join("\n"));
}

const CALLS = ["f(#0 #1)", "m(#0 #1)", "include(part.cmake)"];
const at = (depth: number, calls: number): fc.Arbitrary<string> =>
  statements({ depth, inLoop: false, calls: CALLS.slice(0, calls) });

/** Each `message(STATUS mN)` marks a place. */
export const project = fc
  .tuple(fc.constantFrom("3.25", "3.25", "3.5"), at(1, 0), at(1, 1), at(1, 2), at(2, 3), at(2, 3))
  .map(([version, f, m, part, first, second]) => {
    let markers = 0;
    const mark = (text: string): string =>
      text.replaceAll("MARK", () => `message(STATUS m${markers++})`);
    const definitions = `function(f p)\n${f}\nendfunction()\nmacro(m p)\n${m}\nendmacro()`;
    return {
      "CMakeLists.txt": mark(
        `cmake_minimum_required(VERSION ${version})\n${definitions}\n${first}\n${second}\n`,
      ),
      "part.cmake": mark(`${part}\n`),
    };
  });

/** What a user passes with `-D`. */
export const INPUTS = fc.dictionary(name, fc.constantFrom(...VALUES));
