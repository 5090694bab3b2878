import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("directory-wide-command");

accepts("commands for a target", "target_include_directories(a PUBLIC b)\n");
accepts("an allowed command", "add_compile_options(-Wall)\n", {
  options: { allow: ["add_compile_options"] },
});

reports("each of them", "«INCLUDE_DIRECTORIES»(a)\n«add_definitions»(-DA)\n", {
  help: ["target_include_directories", "target_compile_definitions"],
});

test.run();
