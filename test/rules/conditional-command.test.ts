import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("conditional-command");

const DOCS = 'option(DOCS "" ON) | if(DOCS) | function(make_docs) | endfunction() | endif()';

reports("a function under an option", projectWith(`${DOCS} | «make_docs»()`), {
  reproduce: ["-DDOCS=OFF"],
});
reports(
  "a function from an optional directory, once",
  projectWith(
    'option(TESTS "" ON) | if(TESTS) | add_subdirectory(tests) | endif() | «check»() | check()',
    { "tests/CMakeLists.txt": "macro(check) | endmacro()" },
  ),
  { message: "`-DTESTS=OFF`" },
);
accepts("a call under the same option", projectWith(`${DOCS} | if(DOCS) | make_docs() | endif()`));
accepts(
  "a call under a test for the command",
  projectWith(`${DOCS} | if(COMMAND make_docs) | make_docs() | endif()`),
);
accepts(
  "a function that a package defines in the other case",
  projectWith(
    'option(OWN "" ON) | if(OWN) | function(make_docs) | endfunction() | else() | find_package(Docs REQUIRED) | endif() | make_docs()',
  ),
);
const LOADED = 'option(NET "" ON) | if(NET) | include(CheckSymbolExists) | endif()';
reports(
  "a command of a module that an option loads",
  projectWith(`${LOADED} | «check_symbol_exists»(a a.h HAVE_A)`),
  { reproduce: ["-DNET=OFF"] },
);
accepts(
  "such a command after a package that may load the module",
  projectWith(`${LOADED} | find_package(Gizmo) | check_symbol_exists(a a.h HAVE_A)`),
);

test.run();
