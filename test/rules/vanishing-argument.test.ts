import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("vanishing-argument");

for (const code of [
  'string(TOUPPER "${CMAKE_BUILD_TYPE}" v)',
  "string(TOUPPER ${CMAKE_SYSTEM_NAME} v)",
  "string(TOUPPER ${UNKNOWN} v)",
  "string(TOUPPER x${CMAKE_BUILD_TYPE} v)",
  "set(CMAKE_BUILD_TYPE Release)\nstring(TOUPPER ${CMAKE_BUILD_TYPE} v)",
  "if(CMAKE_BUILD_TYPE)\nstring(TOUPPER ${CMAKE_BUILD_TYPE} v)\nendif()",
  "if(NOT CMAKE_BUILD_TYPE)\nset(CMAKE_BUILD_TYPE Debug)\nendif()\nstring(TOUPPER ${CMAKE_BUILD_TYPE} v)",
  "if(DEFINED ENV{SDK})\nfile(TO_CMAKE_PATH $ENV{SDK} v)\nendif()",
  "file(TO_CMAKE_PATH $ENV{HOME} v)",
  "if(NOT DEFINED ENV{SDK})\nset(ENV{SDK} /opt)\nendif()\nfile(TO_CMAKE_PATH $ENV{SDK} v)",
  'set(libs "")\ntarget_link_libraries(a PRIVATE ${libs})',
  'set(v "")\nset_property(TARGET a PROPERTY B ${v})',
  "list(APPEND l $ENV{A})",
  'file(READ version.h text)\nstring(REGEX MATCH "a" v ${text})',
  "execute_process(COMMAND cc --version OUTPUT_VARIABLE o)\nstring(STRIP ${o} v)",
  'set(l "")\nforeach(i ${items})\nlist(APPEND l ${i})\nendforeach()\nstring(TOUPPER ${l} v)',
  "if(MSVC)\nstring(REPLACE /W3 /W4 CMAKE_C_FLAGS ${CMAKE_C_FLAGS})\nendif()",
  "function(f name)\nstring(TOUPPER ${name} v)\nendfunction()",
])
  accepts(code, `${code}\n`);

for (const [code, message] of Object.entries({
  "string(TOUPPER «${CMAKE_BUILD_TYPE}» v)": "and then `string(TOUPPER)` is an argument short",
  "file(TO_CMAKE_PATH «$ENV{SDK}» v)": "when the environment lacks it",
  "set(sdk $ENV{SDK})\nget_filename_component(v «${sdk}» ABSOLUTE)": "the environment",
  'file(READ test.log text)\nstring(REGEX MATCH "a" v «${text}»)': "the file is empty",
  "execute_process(COMMAND a OUTPUT_VARIABLE o)\nstring(STRIP «${o}» v)": "the process fails",
  'set(s "")\nif(a)\nset(s d)\nendif()\nset_target_properties(t PROPERTIES SUFFIX «${s}»)':
    "on some paths",
  'set(s "" CACHE STRING "Suffix")\nstring(TOLOWER «${s}» v)': "empty",
  "if(NOT CMAKE_CONFIGURATION_TYPES)\nset(CMAKE_BUILD_TYPE Debug)\nendif()\nstring(TOUPPER «${CMAKE_BUILD_TYPE}» v)":
    "several configurations",
  'set(s "" CACHE STRING "")\nstring(REPLACE , " " t "${s}")\nstring(TOLOWER «${t}» v)':
    "empty by default",
  "string(LENGTH «${PROJECT_VERSION_TWEAK}» v)": "no such version",
}))
  reports(code, `${code}\n`, { message, unsafeFixed: `${code.replace(/[«»]/g, '"')}\n` });

const output = (command) => `execute_process(COMMAND ${command} OUTPUT_VARIABLE o)\n`;
for (const command of ["uname -m", "${LSB_RELEASE_EXECUTABLE} -si"])
  accepts(`the output of ${command}`, output(command) + "string(TOUPPER ${o} v)");
for (const command of ["lsb_release -si", "uname -a COMMAND grep WSL"])
  reports(`the output of ${command}`, output(command) + "string(TOUPPER «${o}» v)", {
    unsafeFixed: output(command) + 'string(TOUPPER "${o}" v)',
  });

accepts(
  "a compiler that is asked for its version",
  'execute_process(COMMAND cc -dumpversion OUTPUT_VARIABLE v)\nstring(REPLACE "." "" v ${v})\n',
);

accepts(
  "a line of the project's own file",
  'file(STRINGS ${PROJECT_SOURCE_DIR}/a.lock line REGEX "^name")\nstring(REPLACE a b line ${line})\n',
);

accepts(
  "the output of a program that was searched for",
  "execute_process(COMMAND ${Python3_EXECUTABLE} a.py OUTPUT_VARIABLE o)\nstring(STRIP ${o} v)\n",
);

test.run();
