import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("constant-condition");

reports("a constant", "«if(TRUE)»\nendif()\n", { message: "`if(TRUE)` is always true" });
accepts("a constant with allowLiteral", "if(1)\nendif()\n", { options: { allowLiteral: true } });
reports("a tautology", '«if(NOT M STREQUAL "a" OR NOT M STREQUAL "b")»\nendif()\n', {
  message: "its parts rule out the other outcome",
});
reports("a test inside itself", "if(A AND B)\n  «if(A)»\n  endif()\nendif()\n", {
  related: ["if(A AND B)"],
});
accepts("a last case that only negates the first", "if(A)\nelseif(NOT A)\nendif()\n");
reports(
  "a policy that the minimum has",
  "cmake_minimum_required(VERSION 3.16)\n«if(POLICY CMP0074)»\nendif()\n",
);
reports(
  "a loop with no way out",
  "set(i 0)\n«while(i LESS 3)»\n  message(STATUS ${i})\nendwhile()\n",
  {
    message: "the loop never ends",
  },
);

accepts(
  "a policy newer than the minimum",
  "cmake_minimum_required(VERSION 3.16)\nif(POLICY CMP0135)\nendif()\n",
);
accepts("a condition whose else is dead-branch's to report", "if(TRUE)\nelse()\nendif()\n");
accepts("a loop with a way out", "while(TRUE)\n  if(A)\n    break()\n  endif()\nendwhile()\n");
accepts(
  "a loop that counts",
  'set(i 0)\nwhile(i LESS 500)\n  math(EXPR i "${i} + 1")\nendwhile()\n',
);
accepts("the last of two cases", "if(A OR B)\n  if(A)\n  elseif(B)\n  endif()\nendif()\n");
accepts("a file that repeats its includer's test", {
  "CMakeLists.txt": "if(DOCS)\n  add_subdirectory(docs)\nendif()\n",
  "docs/CMakeLists.txt": "if(DOCS)\nendif()\n",
});

accepts(
  "a test for a value that the body uses",
  "set(last a)\nif(last)\n  set_tests_properties(b PROPERTIES DEPENDS ${last})\nendif()\n",
);
reports("a flag that the body prints", "set(A ON)\n«if(A)»\n  message(STATUS ${A})\nendif()\n");

const validate = (rest) =>
  `function(validate value out)\n  set(\${out} TRUE PARENT_SCOPE)\n${rest}endfunction()\nvalidate("\${V}" ok)\n`;
accepts(
  "a check of a function that has another result",
  validate("if(NOT value)\nset(${out} FALSE PARENT_SCOPE)\nmessage(FATAL_ERROR no)\nendif()\n") +
    "if(ok)\nendif()\n",
);
reports("a check of a function that has one result", `${validate("")}«if(ok)»\nendif()\n`);

accepts(
  "a field of a table's row",
  'foreach(row IN ITEMS "a;-x" "b;-y")\nlist(GET row 1 args)\nif(NOT "${args}" STREQUAL "")\nf()\nendif()\nendforeach()\n',
);

accepts(
  "a loop over an element, which may be a list itself",
  "file(STRINGS table.csv rows)\nforeach(row ${rows})\nset(first ON)\nforeach(cell ${row})\nif(first)\nendif()\nset(first OFF)\nendforeach()\nendforeach()\n",
);

test.run();
