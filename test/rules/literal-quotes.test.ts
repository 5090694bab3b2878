import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("literal-quotes");

reports(
  "a definition for a process, once for the call",
  'execute_process(COMMAND ${CMAKE_COMMAND} «-DA="${a}"» -DB="b" .)\n',
  {
    message: "stay in the value",
    unsafeFixed: 'execute_process(COMMAND ${CMAKE_COMMAND} "-DA=${a}" "-DB=b" .)\n',
  },
);
reports(
  "a path in a custom command",
  'add_custom_target(t ${CMAKE_COMMAND} «-DIN="${dir}/a"» -P s.cmake)\n',
  {
    message: "backslash",
    unsafeFixed: 'add_custom_target(t ${CMAKE_COMMAND} "-DIN=${dir}/a" -P s.cmake)\n',
  },
);
reports("an argument for another project", 'ExternalProject_Add(z CMAKE_ARGS «-DA="a b"»)\n', {
  unsafeFixed: 'ExternalProject_Add(z CMAKE_ARGS "-DA=a b")\n',
});
reports("an environment variable", 'set_tests_properties(t PROPERTIES ENVIRONMENT «A="b"»)\n', {
  unsafeFixed: 'set_tests_properties(t PROPERTIES ENVIRONMENT "A=b")\n',
});
reports("a macro's name", 'target_compile_definitions(t PUBLIC «$<$<BOOL:${X}>:"HAS_X">»)\n', {
  unsafeFixed: 'target_compile_definitions(t PUBLIC "$<$<BOOL:${X}>:HAS_X>")\n',
});
accepts(
  "a string for C",
  'target_compile_definitions(t PUBLIC -DNAME="text")\nexecute_process(COMMAND cc -DNAME="text" a.c)\n',
);
accepts(
  "quotes that a shell takes off",
  'add_custom_target(t ${CMAKE_COMMAND} -DOUT="a.pc" -P s.cmake)\n',
);

test.run();
