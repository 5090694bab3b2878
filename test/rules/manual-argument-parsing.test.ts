import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("manual-argument-parsing");

const tests =
  'if(x STREQUAL "A")\nelseif("${x}" MATCHES "^B")\nelseif("C" STREQUAL x)\nendif()\nendforeach()\n';

accepts("a loop over something else", `foreach(x IN LISTS modes)\n${tests}`);
accepts("tests of another variable", `foreach(y IN LISTS ARGN)\n${tests}`);
accepts("few tests", `foreach(x IN LISTS ARGN)\n${tests}`, { options: { maxConditionals: 3 } });
accepts("a loop with no arguments", "foreach()\nendforeach()\n");

reports("three keywords", "«foreach(x ${ARGN})»\n" + tests, { message: "3 tests of `x`" });

test.run();
