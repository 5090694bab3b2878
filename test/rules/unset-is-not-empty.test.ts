import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";
import { MODERN, when, whenEach } from "../helpers/conditions.js";

const { accepts, reports } = ruleTester("unset-is-not-empty");

const parsing = (body, calls = "") =>
  `function(f)\ncmake_parse_arguments(arg "" "DIR" "" \${ARGN})\n${body}endfunction()\n${calls}`;

accepts("a quoted reference", when('"${EXTRA_DIR}" STREQUAL ""'));
accepts(
  "a variable that is set",
  `set(a "" CACHE PATH "")\nset(b "\${x}")\n${whenEach('a STREQUAL ""', 'b STREQUAL ""')}`,
);
accepts("a parameter", `function(f a)\n${when('a STREQUAL ""')}endfunction()\n`);
accepts(
  "a test for presence beside it",
  whenEach('NOT DEFINED X OR X STREQUAL ""', 'Y AND NOT Y STREQUAL ""'),
);
accepts("a guard", `if(DEFINED X)\n${when('X STREQUAL ""')}endif()\n`);
accepts("a keyword that every call passes", parsing(when('arg_DIR STREQUAL ""'), "f(DIR a)\n"));

reports("a variable that nothing sets", MODERN + when('«EXTRA_DIR» STREQUAL ""'), {
  message: "`EXTRA_DIR` is not set unless it is given from outside",
  unsafeFixed: MODERN + when('"${EXTRA_DIR}" STREQUAL ""'),
});
reports("an optional keyword", parsing(when('NOT "" STREQUAL «arg_DIR»'), "f(DIR a)\nf()\n"), {
  message: "when a call leaves out `DIR`",
  unsafeFixed: parsing(when('NOT "" STREQUAL "${arg_DIR}"'), "f(DIR a)\nf()\n"),
});

test.run();
