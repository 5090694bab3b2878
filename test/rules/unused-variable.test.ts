import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unused-variable");

reports("an option", 'option(«DOCS» "" ON)', { message: "`DOCS`" });
reports("a local", "function(f)\n  set(«count» 1)\nendfunction()");

accepts("a read in another file", { "CMakeLists.txt": "set(A 1)", "a.cmake": "message(${A})" });
accepts("a read in a template", {
  "CMakeLists.txt": "set(prefix 1)\nconfigure_file(pc/a.txt a)",
  "pc/a.txt": "@prefix@",
});
accepts("a module's result", { "FindA.cmake": "set(A_LIBRARIES a)" });
accepts(
  "what CMake and packages read",
  "set(CMAKE_FOLDER a)\nset(Acme_STATIC ON)\nfind_package(Acme)",
);
accepts("a computed read", "set(FLAGS_arm -a)\nmessage(${FLAGS_${cpu}})");
accepts("an output that a command needs", "execute_process(COMMAND a OUTPUT_VARIABLE ignored)");
accepts(
  "a local for a template",
  "function(f input)\n  set(title a)\n  configure_file(${input} b)\nendfunction()",
);

test.run();
