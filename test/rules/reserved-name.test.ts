import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("reserved-name");

accepts(
  "CMake's variables",
  'set(CMAKE_CXX_FLAGS_DEBUG "${CMAKE_C_FLAGS} ${CMAKE_Fortran_FLAGS}")\n',
);
accepts("the project's names", "function(app_install)\nset(app_unix 1)\nendfunction()\n");

reports("a built-in command", "macro(«Add_Library»)\nendmacro()\n");
reports("the prefix", 'option(«CMAKE_USE_TLS» "")\n', { message: "prefix" });
reports("another letter case", 'set(«cmake_build_type» "${«Project_Name»}")\n', {
  help: ["`CMAKE_BUILD_TYPE`", "`PROJECT_NAME`"],
});

test.run();
