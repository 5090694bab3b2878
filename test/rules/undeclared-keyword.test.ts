import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("undeclared-keyword");

const parsing = (body, call = 'arg "FAST" "NAME" "FILES" ${ARGN}') =>
  `function(f)\n  cmake_parse_arguments(${call})\n  ${body}\nendfunction()`;

reports("a near keyword", parsing("message(${«arg_FILE»})"), {
  message: "no keyword `FILE`",
  unsafeFixed: parsing("message(${arg_FILES})"),
});
reports("a keyword that is not declared", parsing("if(«arg_VERBOSE»)\n  endif()"), {
  help: "Declare",
});
reports("a wrong prefix", parsing("message(${«ARG_NAME»})"), {
  message: "the prefix `arg`",
  unsafeFixed: parsing("message(${arg_NAME})"),
});
reports("a missing prefix", parsing("message(${«NAME»})"), {
  unsafeFixed: parsing("message(${arg_NAME})"),
});
reports("after PARSE_ARGV", parsing("message(${«p_B»})", 'PARSE_ARGV 0 p "A" "" ""'));
reports(
  "with lists in variables",
  'function(f)\n  set(one A)\n  list(APPEND one B)\n  cmake_parse_arguments(p "" "${one};C" "" ${ARGN})\n  message(${p_A} ${p_B} ${p_C} ${«p_D»})\nendfunction()',
);
reports("a keyword twice", parsing("", 'p "A" "B;«A»" "" ${ARGN}'), { related: ["A"] });

accepts(
  "the results that always exist",
  parsing("message(${arg_UNPARSED_ARGUMENTS} ${arg_KEYWORDS_MISSING_VALUES})"),
);
accepts("a variable that the function sets", parsing("set(arg_EXTRA 1)\n  message(${arg_EXTRA})"));
accepts("a list from outside", parsing("message(${p_B})", 'p "${shared}" "A" "" ${ARGN}'));
accepts("a computed prefix", parsing("message(${p_B})", '${prefix} "A" "" "" ${ARGN}'));
accepts("an input as a keyword's default", parsing("message(${arg_NAME} ${DEFAULT_NAME})"));
accepts(
  "the keywords of a caller",
  `${parsing("message(${arg_DEPTH})")}\nfunction(g)\n  cmake_parse_arguments(arg "" "DEPTH" "" \${ARGN})\n  f()\nendfunction()`,
);

accepts(
  "a variable of the caller's as the default of a keyword",
  'function(f)\n  cmake_parse_arguments(ARG "" "VERSION" "" ${ARGN})\n  if(ARG_VERSION)\n  elseif(VERSION)\n    message(STATUS ${VERSION})\n  endif()\nendfunction()\n',
);

test.run();
