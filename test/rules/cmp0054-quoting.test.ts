import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";
import { MODERN, when, whenEach } from "../helpers/conditions.js";

const { accepts, reports } = ruleTester("cmp0054-quoting");

const OLD = "cmake_minimum_required(VERSION 2.8)\n";
const TLS = 'option(TLS "")\n';

accepts(
  "text under NEW",
  MODERN +
    TLS +
    whenEach(
      'id STREQUAL "MSVC"',
      '"TLS" IN_LIST parts',
      '"TLS" STREQUAL "${part}"',
      '"${w}" STREQUAL "COMMAND"',
    ),
);
accepts(
  "a policy that is set by itself",
  `${OLD}cmake_policy(SET CMP0054 NEW)\n${when('id STREQUAL "MSVC"')}`,
);
accepts("a file that a modern project includes", {
  "CMakeLists.txt": `${MODERN}include(a.cmake)\n`,
  "a.cmake": when('id STREQUAL "MSVC"'),
});
accepts(
  "text that names no variable under OLD",
  OLD +
    whenEach(
      'id STREQUAL "GNU"',
      '"x${id}" STREQUAL "xMSVC"',
      'id MATCHES "MSVC"',
      'EXISTS "WIN32"',
    ),
);
accepts("a variable that only CMake 4 sets", OLD + when('os STREQUAL "AIX"'));
accepts("a quoted parenthesis in a condition that is malformed", MODERN + when('"(" a'));
accepts("quoted constants and switches", MODERN + TLS + whenEach('"ON"', '"${TLS}"'));
accepts("text that is built from parts", MODERN + when('"${os}_X86" STREQUAL "LINUX_X86"'));

accepts("a file of a modern project that nothing includes", {
  "CMakeLists.txt": MODERN,
  "a.cmake": when('id STREQUAL "MSVC"'),
});
accepts("a module beside one that requires CMake 3.1", {
  "a.cmake": when('id STREQUAL "MSVC"'),
  "b.cmake": MODERN,
});
accepts(
  "a module, where the configuration gives a version",
  { "a.cmake": when('id STREQUAL "MSVC"') },
  { cmakeVersion: "3.16" },
);

reports("a module of which nothing is known", { "a.cmake": when('id STREQUAL «"MSVC"»') });
reports("a project that requires no version", when('id STREQUAL «"MSVC"»'));
reports("a variable's name under OLD", OLD + when('id STREQUAL «"MSVC"»'), {
  message: '`"MSVC"` then stands for the value of the variable',
  help: "CMP0054 NEW",
});
reports(
  "a policy that is set back",
  `${MODERN}cmake_policy(SET CMP0054 OLD)\n${TLS}${when('part STREQUAL «"TLS"»')}`,
  { related: ["TLS"] },
);
reports(
  "a value that names a variable under OLD",
  `${OLD}${TLS}set(part TLS)\n${when('«"${part}"» STREQUAL "ON"')}`,
  { message: "is `TLS`" },
);
reports(
  "a match for a variable's name under OLD",
  OLD + when('«"${CMAKE_C_COMPILER_ID}"» MATCHES "GNU|MSVC"'),
);
reports("a keyword under OLD", OLD + when('«"${w}"» STREQUAL "COMMAND"'), {
  message: "takes it for an operator",
});

for (const [condition, fixed, message] of [
  ['«"TLS"»', "TLS", "it is always false"],
  ['«"TLS"» STREQUAL "ON"', 'TLS STREQUAL "ON"', "compares the name itself"],
  ['«"CMAKE_SYSTEM_NAME"» MATCHES "BSD"', 'CMAKE_SYSTEM_NAME MATCHES "BSD"', "CMP0054 is NEW"],
  ['NOT «"${p}_FOUND"»', "NOT ${p}_FOUND", "always false"],
  ['«"${p}_TYPE"» STREQUAL "static"', '${p}_TYPE STREQUAL "static"', "the name itself"],
  ['a «"AND"» b', "a AND b", "is no operator"],
]) {
  reports(`${condition} under NEW`, MODERN + TLS + when(condition), {
    message,
    unsafeFixed: MODERN + TLS + when(fixed),
  });
}
reports("a quoted name under OLD, which CMake 4 breaks", OLD + TLS + when('«"TLS"»'), {
  message: "CMake 4",
  unsafeFixed: OLD + TLS + when("TLS"),
});
reports(
  "the old test for a variable that is not defined",
  MODERN + when('«"${v}"» MATCHES "^${v}$"'),
  { help: "NOT DEFINED ${v}" },
);

reports(
  "the first value from outside in a file under the old behaviour",
  'cmake_minimum_required(VERSION 2.8)\nif(«"${MODE}"» STREQUAL "a")\nendif()\nif("${KIND}" STREQUAL "b")\nendif()\n',
  { message: "gives a variable's name" },
);

for (const [name, code] of Object.entries({
  "a number": 'if("${DEPTH}" GREATER "0")\nendif()\n',
  "a test for emptiness": 'if("$ENV{PREFIX}" STREQUAL "")\nendif()\n',
  "the items of the project's own list":
    'list(APPEND all a b)\nforeach(s IN LISTS all)\nif("${s}" MATCHES "a")\nendif()\nendforeach()\n',
  "a parameter whose calls pass no name":
    'function(f mode)\nif("${mode}" STREQUAL "a")\nendif()\nendfunction()\nf(b)\n',
}))
  accepts(`${name} under the old behaviour`, `cmake_minimum_required(VERSION 2.8)\n${code}`);

accepts(
  "the result of a search under the old behaviour",
  'cmake_minimum_required(VERSION 2.8)\nfind_program(TOOL tool)\nif("${TOOL}" MATCHES "NOTFOUND")\nendif()\n',
);

for (const code of [
  'get_target_property(kind app TYPE)\nif("${kind}" STREQUAL "EXECUTABLE")\nendif()',
  'file(READ a.h text)\nif("${text}" MATCHES "VERSION [0-9]")\nendif()',
  'if(word STREQUAL "ENV" OR word STREQUAL "CACHE")\nendif()',
])
  accepts(code, `cmake_minimum_required(VERSION 2.8)\n${code}\n`);

test.run();
