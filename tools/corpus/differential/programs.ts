// Random programs over the language itself: scopes, calls, loops, the cache, policies, properties.

import type { Suite } from "./compare.js";
import { type Dice, quoted } from "./dice.js";

const PRELUDE = `cmake_minimum_required(VERSION 4.4)
macro(show)
  foreach(_name a b i j x_K)
    if(DEFINED \${_name})
      message(STATUS "\${_name}=<\${\${_name}}> <$CACHE{\${_name}}>")
    endif()
  endforeach()
endmacro()
`;

const POLICIES = "CMP0077 CMP0124 CMP0126 CMP0140 CMP0174";
const VALUES = [
  ...["1", "2", "x", "ON", "OFF", "a", "b", "K", "K", '""', '"p;q"', "p;;q", "p\\;q", '"[p;q]"'],
  ...["${a}", "${b}", '"${a}"', "${i}", "${${a}}", "x${b}y", "$CACHE{a}", "$ENV{a}", "[[${a}]]"],
  ...["${ARGN}", '"${ARGV}"', "${ARGC}", '"${ARGV1}"', "${CMAKE_CURRENT_FUNCTION}", '"\\${b}"'],
];

interface Place {
  readonly dice: Dice;
  readonly depth: number;
  readonly inLoop: boolean;
  /** How many of the functions and macros `c0`, `c1`, ... it may call. None calls itself. */
  readonly callable: number;
}

export function programSuite(count: number, dice: Dice): Suite {
  const cases = Array.from({ length: count }, () => {
    const lines = dice.repeat(0, 2, () => `cmake_policy(SET ${dice.word(POLICIES)} OLD)`);
    const callable = dice.below(4);
    for (let index = 0; index < callable; index++) {
      const kind = dice.word("function macro");
      const code = body({ dice, depth: 1, inLoop: dice.chance(10), callable: index });
      lines.push(`${kind}(c${index} ${dice.pick(["", "", "a", "j"])})`, code, `end${kind}()`);
    }
    const top = { dice, depth: 0, inLoop: false, callable };
    return [...lines, body(top), body(top), "show()"].join("\n");
  });
  return { prelude: PRELUDE, cases, oneProcessEach: true };
}

function body(place: Place): string {
  const { dice, depth } = place;
  const statement = (): string => {
    const code = depth < 3 && dice.chance(30) ? compound(place) : simple(place);
    return dice.chance(30) ? `${code}\nshow()` : code;
  };
  return dice.repeat(1, 4, statement).join("\n");
}

function simple({ dice, inLoop, callable }: Place): string {
  const name = dice.word("a a b i");
  const some = (least: number, most: number): string =>
    dice.repeat(least, most, () => dice.pick(VALUES)).join(" ");
  const maybe = (text: string): string => (dice.chance(50) ? text : "");
  if (callable > 0 && dice.chance(30)) {
    const callee = `c${dice.below(callable)}`;
    return `${dice.chance(80) ? `${callee}(` : `cmake_language(CALL ${callee} `}${some(1, 4)})`;
  }
  if (inLoop && dice.chance(20)) return dice.word("break() continue()");
  const scope = dice.word("GLOBAL GLOBAL DIRECTORY");
  return dice.pick([
    `set(${name} ${some(0, 2)})`,
    `set(${name} ${some(1, 2)})`,
    `set(${name} ${some(1, 1)})`,
    `set(${name} ${some(0, 2)} PARENT_SCOPE)`,
    `set(${name} ${some(0, 2)} CACHE ${dice.word("STRING BOOL INTERNAL PATH")} "" ${maybe("FORCE")})`,
    `set(ENV{a} ${some(0, 1)})`,
    `unset(${name} ${maybe(dice.word("CACHE PARENT_SCOPE"))})`,
    `option(${name} "" ${some(0, 1)})`,
    `list(APPEND ${name} ${some(0, 2)})`,
    `message(STATUS "<" ${some(1, 3)} ">")`,
    `cmake_policy(SET ${dice.word(POLICIES)} ${dice.word("OLD NEW")})`,
    `cmake_policy(GET ${dice.word(POLICIES)} ${name})`,
    `set_property(${scope} ${maybe(dice.word("APPEND APPEND_STRING"))} PROPERTY P ${some(0, 2)})`,
    `get_property(${name} ${scope} PROPERTY P ${maybe("SET")})`,
    `get_property(${name} CACHE a PROPERTY ${dice.word("TYPE VALUE")})`,
    `if(DEFINED ARGC)\ncmake_parse_arguments(PARSE_ARGV 0 x "" K "")\nendif()`,
    `if(${dice.word("a b i")})\nreturn(${maybe(`PROPAGATE ${name}`)})\nendif()`,
  ]);
}

function compound(place: Place): string {
  const { dice, depth } = place;
  const inner = (inLoop = place.inLoop): string => body({ ...place, depth: depth + 1, inLoop });
  const loop = (head: string): string => `foreach(${head})\n${inner(true)}\nendforeach()`;
  const variable = dice.word("i i a");
  const counter = `n${depth}_${place.callable}`;
  const makers = [
    () =>
      `if(${dice.pick(["a", "NOT b", "DEFINED i", "a STREQUAL b", "ARGN"])})\n${inner()}\nelse()\n${inner()}\nendif()`,
    () => loop(`${variable} ${dice.repeat(0, 3, () => dice.pick(VALUES)).join(" ")}`),
    () => loop(`${variable} RANGE ${dice.pick(["0", "2", "-1", "1 2", "3 1", "1 4 2", "4 1 -2"])}`),
    () =>
      loop(`${variable} IN ${dice.pick(["LISTS a b", "ITEMS 1 ${a}", 'LISTS b ITEMS ""', ""])}`),
    () => loop(`${dice.pick(["i j", "i"])} IN ZIP_LISTS a b`),
    () =>
      `set(${counter} "")\nwhile(NOT ${counter} STREQUAL xx)\nstring(APPEND ${counter} x)\n${inner(true)}\nendwhile()`,
    () => {
      const scopes = dice.pick(["", "", "SCOPE_FOR VARIABLES", "SCOPE_FOR POLICIES"]);
      const propagated = scopes.endsWith("POLICIES")
        ? ""
        : dice.pick(["", "PROPAGATE a", "PROPAGATE b i"]);
      return `block(${scopes} ${propagated})\n${inner()}\nendblock()`;
    },
    () => `cmake_policy(PUSH)\n${simple({ ...place, inLoop: false })}\ncmake_policy(POP)`,
    () => `cmake_language(EVAL CODE ${quoted(inner())})`,
    () => {
      const path = `\${CMAKE_CURRENT_BINARY_DIR}/part${depth}.cmake`;
      const guard = dice.pick(["", "", "include_guard()\n", "include_guard(GLOBAL)\n"]);
      const include = `include(${path} ${dice.pick(["", "NO_POLICY_SCOPE", "RESULT_VARIABLE j"])})`;
      return `file(WRITE ${path} ${quoted(`${guard}${inner(false)}\n`)})\n${include}`;
    },
  ];
  return dice.pick(makers)();
}
