import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("extra-dereference");

const SETUP = 'set(JOBS 4)\nset(FILES src/a.c b.c)\noption(FAST "" ON)\n';

for (const text of [
  "if(DEFINED «${JOBS}»)\nendif()",
  "if(NOT DEFINED «${LEVEL}»)\n  set(LEVEL high)\nendif()",
  "if(DEFINED «${FROM_OUTSIDE}»)\nendif()",
  "if(a IN_LIST «${FILES}»)\nendif()",
  "foreach(f IN LISTS «${FILES}»)\nendforeach()",
  "list(APPEND «${FILES}» c.c)",
  "list(LENGTH «${CMAKE_MODULE_PATH}» n)",
  "set(«${FAST}» OFF)",
  "message(${«${JOBS}»})",
  "function(f)\n  foreach(a IN LISTS «${ARGN}»)\n  endforeach()\nendfunction()\nf(a.c b.c)",
])
  reports(text, SETUP + text, { unsafeFixed: SETUP + text.replace(/«\$\{(\w+)\}»/, "$1") });
reports("the environment", "if(DEFINED «$ENV{CI}»)\nendif()", {
  unsafeFixed: "if(DEFINED ENV{CI})\nendif()",
});

for (const text of [
  "function(f JOBS)\n  if(DEFINED ${JOBS})\n  endif()\nendfunction()",
  "set(name FILES)\nlist(LENGTH ${name} n)",
  "foreach(name JOBS FAST)\n  unset(${name})\nendforeach()",
  "string(TOUPPER ${a} upper)\nset(${upper} 1)",
  "function(f)\n  foreach(a IN LISTS ${ARGN})\n  endforeach()\nendfunction()\nf(FILES)",
  "set(${PROJECT_NAME} 1)",
  "if(${FAST})\nendif()",
])
  accepts(text, SETUP + text);
reports("a list of plain words", "set(tests one two)\nif(a IN_LIST «${tests}»)\nendif()", {
  unsafeFixed: "set(tests one two)\nif(a IN_LIST tests)\nendif()",
});
accepts(
  "a list of the names of lists",
  `${SETUP}set(lists FILES MORE)\nforeach(f IN LISTS \${lists})\nendforeach()`,
);
accepts(
  "collected required variables",
  "set(required A B)\nfind_package_handle_standard_args(X REQUIRED_VARS ${required})",
);

accepts("the forms that Qt wraps", "file(GLOB forms *.ui)\nqt_wrap_ui(headers ${forms})\n");

const withTags = (code: string) =>
  `function(f)\ncmake_parse_arguments(ARG "" "" "TAGS" \${ARGN})\n${code}\nendfunction()\n`;
reports("the values of a keyword", withTags("list(APPEND «${ARG_TAGS}» slow)"), {
  unsafeFixed: withTags("list(APPEND ARG_TAGS slow)"),
});
accepts(
  "a keyword that names a result",
  withTags("list(APPEND ${ARG_TAGS} slow)\nset(${ARG_TAGS} ${${ARG_TAGS}} PARENT_SCOPE)"),
);

accepts(
  "a loop variable whose name holds a list elsewhere",
  "list(APPEND TEST_SRC a.c b.c)\nforeach(TEST_SRC ${names})\n  message(STATUS ${${TEST_SRC}})\nendforeach()\n",
);

accepts("all the arguments in one list", "set(TRY_ARGS ok build a.c)\ntry_compile(${TRY_ARGS})\n");

test.run();
