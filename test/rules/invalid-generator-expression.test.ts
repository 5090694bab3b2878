import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-generator-expression");
const options = (text) => `target_compile_options(t PRIVATE ${text})\n`;
const command = (text) => `add_custom_target(t COMMAND ${text})\n`;

accepts("nested expressions", options("$<$<AND:$<CONFIG:Debug,Release>,$<NOT:0>>:-Wl,a:b>"));
accepts("references in any place", options('"$<${c}:a>" $<IF:${all}> $<${LANG}_COMPILER_ID:GNU>'));
accepts(
  "an expression over several joined arguments",
  options("$<$<CONFIG:Debug>:\n-g # why\n-O0\n>"),
);
accepts("a stored expression over several arguments", "set(x $<$<CONFIG:Debug>:-g -O0>)\n");
accepts("make's $< and a redirection", command("cc $< -o a") + command("cat $<TARGET_FILE:a> > b"));
accepts("angle brackets in a file", 'file(GENERATE OUTPUT a CONTENT "#include <$<CONFIG>>")\n');
accepts("angle brackets in a definition", options('"-DT=vector<$<CONFIG>>" -DA=<x> <CONFIG>'));
accepts("an expression built in steps", 'set(e "$<OR:$<CONFIG:A>")\nstring(APPEND e ">")\n');
accepts("an opener held in a variable", options('"${open}$<CONFIG>>"'));
accepts(
  "text that is searched",
  'string(FIND "${a}" "$<TARGET_FIL:" i)\nset(re "^\\\\$<CONFG:")\n',
);
accepts("a project's own marker", 'set(x "$<MY_MARKER:a>")\nmy_command("$<CONFIG:")\n');
accepts("what is never evaluated", options("$<0:$<NONSENSE>>"));
accepts("a name of a later CMake", "cmake_minimum_required(VERSION 4.9)\n" + options("$<NEWS:a>"));
accepts("make's $< before a redirection", command('sh -c "cc $< -o a" > log'));
accepts("the old form of add_test", "add_test(t echo $<1:a b>)\n");
accepts("a template's placeholder", { "a.cmake.in": options("$<@COND@:a>") });

accepts(
  "a variable that holds an option as a condition",
  'option(X "")\nset(c $<BOOL:${X}>)\n' + options("$<${c}:a>"),
);
accepts(
  "an option that is turned into a number",
  'option(X "")\nif(X)\nset(X 1)\nelse()\nset(X 0)\nendif()\n' + options("$<${X}:a>"),
);

reports("an option as a condition", 'option(X "")\n' + options("$<«${X}»:a>"), {
  related: ['option(X "")'],
  unsafeFixed: 'option(X "")\n' + options("$<$<BOOL:${X}>:a>"),
});
reports("a variable that holds TRUE", "set(x TRUE)\n" + options("$<IF:«${x}»,a,b>"), {
  message: "can be TRUE",
  unsafeFixed: "set(x TRUE)\n" + options("$<IF:$<BOOL:${x}>,a,b>"),
});
reports("a missing >", options('"«$<$<CONFIG:Debug>:-g»" -O0'), { message: "never closed" });
reports("a missing > in a variable", "list(APPEND x «$<TARGET_OBJECTS:a» b)\n");
reports("one > too many", options("$<$<CONFIG:Debug>:-g>«>»"), { message: "closes nothing" });
reports("a lost $", command("«<TARGET_FILE:»a>"), { unsafeFixed: command("$<TARGET_FILE:a>") });
reports("a lost inner $", options("$<«<CONFIG»:Debug>:-g>"), {
  unsafeFixed: options("$<$<CONFIG:Debug>:-g>"),
});
reports("a split list of options", "add_compile_options(-a «$<$<CONFIG:Debug>:-g -O0>»)\n", {
  message: "is 2 arguments",
  unsafeFixed: 'add_compile_options(-a "$<$<CONFIG:Debug>:-g;-O0>")\n',
});
reports("a split command line", command("«$<$<CONFIG:Debug>:strip a>»"), {
  help: "COMMAND_EXPAND_LISTS",
});
reports("a misspelled name, also in a variable", "set(x $<«TAGRET_FILE»:a>)\n", {
  help: "`TARGET_FILE`",
  unsafeFixed: "set(x $<TARGET_FILE:a>)\n",
});
reports("a variable as a condition", options("$<«WIN32»:a>"), { help: "$<BOOL:" });
reports("a misspelled operation", options("$<LIST:«LENGHT»,a>"), {
  unsafeFixed: options("$<LIST:LENGTH,a>"),
});
reports("too few parameters", options("«$<IF:1,a>»"), { message: "IF takes 3" });
reports("too many parameters", options("«$<IF:1,-Wl,${a},b>»"), { help: "$<COMMA>" });
reports("a condition with no text", options("«$<$<CONFIG:Debug>>»"));
reports("a word as a condition", options("$<$<NOT:«ON»>:a>"), { message: "is not 0 or 1" });
reports("a value as a condition", options("$<«$<CONFIG>»:Debug>"));
reports("a blank before a word", options('"$<$<CONFIG:Debug,« Release»>:a>"'));
reports("a blank between conditions", options("$<$<OR:$<CONFIG:A>,« $<CONFIG:B>»>:a>"));

const optionsOf = (text) => `target_compile_options(a PRIVATE ${text})\n`;
reports("a comma for the colon", optionsOf("«$<$<CONFIG:Debug>,-g>»"));
reports("another name of a compiler", optionsOf("$<$<C_COMPILER_ID:«GCC»>:-g>"), {
  unsafeFixed: optionsOf("$<$<C_COMPILER_ID:GNU>:-g>"),
});
accepts("that name beside the right one", optionsOf("$<$<C_COMPILER_ID:GCC,GNU>:-g>"));

reports("that name after a language", optionsOf("$<$<COMPILE_LANG_AND_ID:C,«GCC»>:-g>"), {
  unsafeFixed: optionsOf("$<$<COMPILE_LANG_AND_ID:C,GNU>:-g>"),
});

test.run();
