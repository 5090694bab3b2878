import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("lost-assignment");

const inFunction = (body, after = "") => `function(f out)\n  ${body}\nendfunction()\n${after}`;

reports("a result parameter", inFunction("set(«${out}» 1)"), {
  message: "only inside this function",
  unsafeFixed: inFunction("set(${out} 1 PARENT_SCOPE)"),
});
reports("a name that the caller reads", inFunction("set(«ARCH» arm)", "f(a)\nmessage(${ARCH})"), {
  related: ["ARCH"],
  unsafeFixed: inFunction("set(ARCH arm PARENT_SCOPE)", "f(a)\nmessage(${ARCH})"),
});
const branches = (second) =>
  inFunction(`if(a)\n    set(r 1 PARENT_SCOPE)\n  else()\n    set(${second})\n  endif()`);
reports("one branch of two", branches("«r» 0"), { unsafeFixed: branches("r 0 PARENT_SCOPE") });
reports(
  "an append in a loop",
  inFunction(
    "foreach(a ${ARGN})\n    list(APPEND «ALL» ${a})\n  endforeach()",
    "f(a)\nmessage(${ALL})",
  ),
);
reports("compiler flags", inFunction('string(APPEND «CMAKE_C_FLAGS» " -g")'));
reports(
  "a subdirectory's result",
  {
    "CMakeLists.txt": "add_subdirectory(a)\nmessage(${A_FILES})",
    "a/CMakeLists.txt": "set(«A_FILES» a.c)",
  },
  { message: "directory", unsafeFixed: { "a/CMakeLists.txt": "set(A_FILES a.c PARENT_SCOPE)" } },
);
reports("a read after PARENT_SCOPE", inFunction("set(r 1 PARENT_SCOPE)\n  message(${«r»})"), {
  message: "old value",
});
reports("an overwritten value", "set(FLAGS -a)\nset(other 1)\nset(«FLAGS» -b)", {
  related: ["FLAGS"],
});

accepts(
  "a result that is handed over later",
  inFunction("set(${out} 1)\n  set(${out} ${${out}} PARENT_SCOPE)"),
);
accepts("return(PROPAGATE)", inFunction("set(${out} 1)\n  return(PROPAGATE ${out})"));
accepts("a macro", "macro(m out)\n  set(${out} 1)\nendmacro()");
accepts("a local for a check", inFunction("set(CMAKE_C_FLAGS -g)\n  check_c_source_compiles(a B)"));
accepts(
  "a local for a template",
  inFunction("set(ARCH arm)\n  configure_file(a b)", "f(a)\nmessage(${ARCH})"),
);
accepts(
  "a local for a called function",
  inFunction(
    "set(ARCH arm)\n  g()",
    "function(g)\n  message(${ARCH})\nendfunction()\nf(a)\nmessage(${ARCH})",
  ),
);
accepts(
  "a local that the next iteration reads",
  inFunction(
    "foreach(a b c)\n    message(${LAST})\n    set(LAST ${a})\n  endforeach()",
    "f(a)\nmessage(${LAST})",
  ),
);
accepts("setting both scopes", inFunction("set(r 1 PARENT_SCOPE)\n  set(r 1)"));
accepts("an empty start", 'set(a "")\nset(a 1)');
accepts(
  "a value that a check uses",
  "set(CMAKE_REQUIRED_FLAGS -a)\ncheck_c_source_compiles(a B)\nset(CMAKE_REQUIRED_FLAGS -b)",
);
accepts("an overwrite on a condition", "set(a 1)\nif(b)\n  set(a 2)\nendif()");
const searching = (scope) =>
  inFunction(
    `foreach(a b c)\n    set(${scope})\n    return()\n  endforeach()\n  set(\${out} 0 PARENT_SCOPE)`,
  );
reports("a result before a return", searching("«${out}» 1"), {
  unsafeFixed: searching("${out} 1 PARENT_SCOPE"),
});
accepts(
  "a working copy of an input",
  inFunction("link_libraries(${LIBS})\n  list(APPEND LIBS m)", "f(a)\nmessage(${LIBS})"),
);

accepts(
  "a saved value that is put back between two checks",
  "set(FLAGS ${SAVED_FLAGS})\nset(FLAGS -Werror)\nmessage(${FLAGS})",
);

accepts(
  "a computed name that a wider one exports",
  inFunction(
    'string(APPEND CMAKE_C_FLAGS${out} " -g")\n  set(CMAKE_${lang}_FLAGS${out} "${CMAKE_${lang}_FLAGS${out}}" PARENT_SCOPE)',
  ),
);
accepts(
  "a name that may be that of an environment variable",
  inFunction(
    'string(REGEX MATCH "^ENV" is_env "${out}")\n  if(is_env)\n    set(${out} 1)\n  endif()',
  ),
);

reports("a second glob", "file(GLOB SRC a/*.c)\nfile(GLOB «SRC» b/*.c)\n");
accepts(
  "a glob that is read before the next",
  "file(GLOB SRC a/*.c)\nlist(APPEND ALL ${SRC})\nfile(GLOB SRC b/*.c)\n",
);

accepts("copies that only use an input", "set(ignored ${A})\nset(ignored ${B})\n");

accepts(
  "flags that are put back",
  inFunction("set(old ${CMAKE_C_FLAGS})\n  set(CMAKE_C_FLAGS ${old})"),
);

accepts("a name that is only marked", inFunction("set(A 1 PARENT_SCOPE)\n  mark_as_advanced(A)"));

test.run();
