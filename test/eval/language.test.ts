// Corners of the language in which generated programs once differed from real CMake.

import { test } from "uvu";
import * as assert from "uvu/assert";
import { evaluate } from "../../src/eval/evaluate.js";
import { Source } from "../../src/parse/source.js";
import { nodeHost } from "../../src/project/host.js";

/** ` | ` parts the commands. The script must leave this in `o`, and end with this status. */
function gives(commands: string, expected: string, expectedStatus = 0) {
  const lines = ["cmake_minimum_required(VERSION 4.4)", ...commands.split(" | ")];
  const script = `${lines.join("\n")}\nif(DEFINED o)\nmessage(STATUS "<\${o}>")\nendif()\n`;
  let stdout = "";
  const { status } = evaluate(new Source("/project/a.cmake", script), {
    host: nodeHost,
    workingDirectory: "/project",
    write: (stream, bytes) => (stdout += stream === "stdout" ? Buffer.from(bytes) : ""),
  });
  assert.equal([stdout, status], [expected && `-- ${expected}\n`, expectedStatus], commands);
}

const fails = (commands: string) => gives(commands, "", 1);
const holds = (condition: string) => gives(`if(${condition}) | set(o 1) | endif()`, "<1>");

test("versions are compared only as far as one of them has a digit", () => {
  holds("1..2 VERSION_EQUAL 1 AND .1 VERSION_EQUAL x AND 1..2 VERSION_LESS 1.0.3");
});

test("an error in a group stops the script, whatever follows the group", () => {
  fails('if(NOT (a MATCHES "*" OR 1) AND (1)) | endif()');
  fails("if((1 2) OR (1)) | endif()");
  fails("while(NOT (1 2)) | break() | endwhile()");
});

test("before CMP0130, an error in the condition of while only ends the loop", () => {
  for (const policy of ["cmake_policy(SET CMP0130 OLD)", "cmake_policy(VERSION 3.20)"])
    for (const condition of ["1 2", "NOT (1 2)", 'a MATCHES "*"'])
      gives(`${policy} | set(o 0) | while(${condition}) | set(o 1) | break() | endwhile()`, "<0>");
});

test("while needs an argument, even if that expands to nothing", () => {
  fails("while() | endwhile()");
  gives("while(${none}) | endwhile()", "");
});

test("set(CACHE{...}) keeps the type and the help text that it is not given", () => {
  const calls = "set(CACHE{c} TYPE BOOL HELP h VALUE a) | set(CACHE{c} FORCE VALUE b)";
  gives(`${calls} | get_property(o CACHE c PROPERTY TYPE)`, "<BOOL>");
  gives(`${calls} | get_property(o CACHE c PROPERTY HELPSTRING)`, "<h>");
  gives("set(CACHE{o} TYPE INTERNAL VALUE a) | set(CACHE{o} VALUE b)", "<b>");
  fails("set(CACHE{o} HELP VALUE a)");
  fails("set(CACHE{o} TYPE VALUE a)");
});

test("PROGRAM takes a first word that exists as it is written, executable or not", () => {
  const tool = 'file(WRITE tool "")';
  gives(`${tool} | separate_arguments(o UNIX_COMMAND PROGRAM SEPARATE_ARGS "tool a")`, "<tool;a>");
  gives(`${tool} | get_filename_component(o "./tool a" PROGRAM)`, "<./tool>");
  gives('get_filename_component(o "./tool a" PROGRAM)', "<>");
});

test("list calls a function to filter, change and order the elements", () => {
  const define = (head, value) =>
    `function(${head} r) | set(\${r} ${value} PARENT_SCOPE) | endfunction()`;
  const same = `${define("f a", "${a}")} | set(o 1 0 ON)`;
  gives(`${same} | list(FILTER o EXCLUDE PREDICATE f)`, "<0>");
  gives(`${same} | list(TRANSFORM o APPEND ! PREDICATE f)`, "<1!;0;ON!>");
  gives(`${define("f a", "${a}${a}")} | set(o a b) | list(TRANSFORM o APPLY f)`, "<aa;bb>");
  gives(`${define("f a b", "${a}")} | set(o 0 1) | list(SORT o COMPARATOR f)`, "<1;0>");
  fails("set(o a) | list(FILTER o INCLUDE PREDICATE none)");
});

test("PARSE_ARGN starts after the named parameters", () => {
  const body =
    'cmake_parse_arguments(PARSE_ARGN x "" K "") | set(o ${x_K}${x_UNPARSED_ARGUMENTS} PARENT_SCOPE)';
  gives(`function(f a) | ${body} | endfunction() | f(K u K v)`, "<vu>");
});

test("with CMP0219, a macro keeps the backslashes of its arguments", () => {
  const call = 'macro(m a) | set(o "${a}") | endmacro() | m("a\\\\tb")';
  gives(call, "<a\\tb>");
  gives(`cmake_policy(SET CMP0219 OLD) | ${call}`, "<a\tb>");
});

test("cmake_diagnostic sets what a warning does, up to the end of a block", () => {
  const raise = "cmake_diagnostic(SET CMD_AUTHOR FATAL_ERROR)";
  fails(`${raise} | message(AUTHOR_WARNING a) | set(o 1)`);
  gives(`block() | ${raise} | endblock() | cmake_diagnostic(GET CMD_AUTHOR o)`, "<WARN>");
  fails("cmake_diagnostic(POP)");
});

test("a loop variable is restored only if there was an iteration", () => {
  gives("cmake_policy(SET CMP0124 OLD) | foreach(o) | endforeach()", "");
  gives("cmake_policy(SET CMP0124 OLD) | foreach(o a) | endforeach()", "<>");
  gives('cmake_language(EVAL CODE "foreach(o a)\\nreturn()\\nendforeach()")', "");
});

test("a loop variable is restored before it is propagated", () => {
  const loop = "foreach(o inner) | return(PROPAGATE o) | endforeach()";
  gives(`function(f) | set(o own) | ${loop} | endfunction() | f()`, "<own>");
});

test("a loop exit that cannot reach its loop still ends the if around it", () => {
  const body = (exit) => `if(1) | ${exit}() | list(APPEND o a) | endif() | list(APPEND o b)`;
  const code = body("break").replaceAll(" | ", "\\n");
  gives(`foreach(i 1 2) | cmake_language(EVAL CODE "${code}") | endforeach()`, "<b;b>");
});

test("continue in a macro reaches the caller's loop", () => {
  const macro = "macro(m) | list(APPEND o a) | continue() | list(APPEND o b) | endmacro()";
  gives(`${macro} | foreach(i 1 2) | m() | list(APPEND o c) | endforeach()`, "<a;a>");
});

test("of two values for one name, a macro pastes the first and a function keeps the last", () => {
  gives("macro(m a a ARGN) | set(o ${a}${ARGN}) | endmacro() | m(1 2 3 4)", "<13>");
  const body = "set(o ${a}${ARGC} PARENT_SCOPE)";
  gives(`function(f a a ARGC) | ${body} | endfunction() | f(1 2 x)`, "<2x>");
});

test("CMAKE_MAXIMUM_RECURSION_DEPTH bounds the calls", () => {
  const calls = "macro(a) | set(o 1) | endmacro() | macro(b) | a() | endmacro() | b()";
  gives(`set(CMAKE_MAXIMUM_RECURSION_DEPTH 3) | ${calls}`, "<1>");
  fails(`set(CMAKE_MAXIMUM_RECURSION_DEPTH 2) | ${calls}`);
});

test("a cache entry has a known type, and a path in it is cleaned", () => {
  gives('set(o "" a//b/ CACHE PATH "")', "<a/b>");
  gives('set(o a OFF CACHE UNINITIALIZED "") | set(o b CACHE PATH "")', "</project/a;OFF>");
  fails("set(CACHE{o} TYPE TEXT VALUE a)");
  fails('set(o a CACHE STRING "") | set_property(CACHE o PROPERTY TYPE TEXT)');
});

test("variables can set the policies that a version leaves unset", () => {
  const get = "cmake_policy(VERSION 3.10) | cmake_policy(GET CMP0077 o)";
  gives(`set(CMAKE_POLICY_DEFAULT_CMP0077 OLD) | ${get}`, "<OLD>");
  gives(`set(CMAKE_POLICY_VERSION_MINIMUM 3.13) | ${get}`, "<NEW>");
  fails(`set(CMAKE_POLICY_DEFAULT_CMP0077 x) | ${get}`);
});

test("a PUSH with no POP is an error, which only in a block lets the script go on", () => {
  fails("cmake_policy(PUSH) | return()");
  fails('file(WRITE i "cmake_policy(PUSH)") | include(i NO_POLICY_SCOPE) | set(o 1)');
  gives("block() | cmake_policy(PUSH) | endblock() | set(o 1)", "<1>", 1);
});

test("cmake_language", () => {
  fails("set(c set o) | cmake_language(CALL ${c} 1)");
  gives("set(c CALL set) | cmake_language(${c} o 1)", "<1>");
  gives(
    "cmake_language(EVAL CODE [[set(o ${CMAKE_CURRENT_LIST_FILE})]])",
    "</project/a.cmake:2:EVAL>",
  );
});

test("each scope of include_guard has its own guard", () => {
  gives("include_guard() | include_guard(GLOBAL) | include_guard(DIRECTORY) | set(o 1)", "<1>");
  gives("include_guard(GLOBAL) | include_guard(GLOBAL) | set(o 1)", "");
  fails("include(missing OPTIONAL OPTIONAL)");
});

test("CMakeParseArguments can be included, though the command is built in", () => {
  gives("include(CMakeParseArguments) | set(o 1)", "<1>");
});

test("a script cannot name a directory for its properties", () => {
  fails("set_property(DIRECTORY . PROPERTY P a)");
  fails("get_directory_property(o DIRECTORY . P)");
});

test.run();
