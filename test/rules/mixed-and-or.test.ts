import { test } from "uvu";
import { when, whenEach } from "../helpers/conditions.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("mixed-and-or");

accepts("one operator", whenEach("A OR B OR C OR D", "A AND NOT B AND C"));
accepts("parentheses", whenEach("(A OR B) AND C", "A OR (B AND C)"));
accepts(
  "a chain that C groups alike",
  whenEach("A AND NOT B OR C", "A AND B OR C AND D", "A OR B OR C AND D"),
);
accepts("quoted words", when('A OR B STREQUAL "AND"'));

reports("an OR before an AND", when("«A OR x EQUAL 1» AND C"), {
  message: "CMake evaluates `A OR x EQUAL 1` before the `AND`",
});
reports("an OR that the pairing puts inside an AND", when("A AND B AND «C OR D»"));
reports("a chain inside a group", when("NOT («A OR B» AND C)"));
reports("a long chain once", when("«A OR B» AND C OR D AND E OR F"));

accepts("an exception to a list of cases", when("GCC OR CLANG AND NOT WASM"));
reports("a negation before the OR", when("A AND NOT B AND «C OR D»"));
reports(
  "an alternative that escapes its guard",
  'if(HARDEN AND TYPE STREQUAL "a" OR «TYPE STREQUAL "b"»)\nendif()\n',
  { message: "whatever `HARDEN` is" },
);
accepts(
  "alternatives about different things",
  'if(A AND TYPE STREQUAL "a" OR MODE STREQUAL "b")\nendif()\n',
);

test.run();
