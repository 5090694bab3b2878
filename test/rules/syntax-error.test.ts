import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("syntax-error");

accepts("a placeholder in a template", { "Config.cmake.in": "@PACKAGE_INIT@\n" });
accepts("a bad escape, which is no error until it runs", 'message("\\q")\n');

reports("a call that is never closed", 'set(a 1)\n«message(»STATUS "x"\n', {
  message: "never closed",
});
reports("nothing else in the file, and fixes nothing", 'message("a"b)\n«oops»\n', {
  with: ["unseparated-argument"],
});
reports("in spite of a comment", "# cmakelint-disable\n«oops»\n");

test.run();
