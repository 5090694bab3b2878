import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("mismatched-variable");

for (const [name, other] of [
  ["CMAKE_C_FLAGS_DEBUG", "CMAKE_C_FLAGS_RELEASE"],
  ["CMAKE_CXX_FLAGS", "CMAKE_C_FLAGS"],
  ["CMAKE_SHARED_LINKER_FLAGS", "CMAKE_EXE_LINKER_FLAGS"],
])
  reports(`${other} in ${name}`, `set(${name} "\${«${other}»} -x")`, {
    unsafeFixed: `set(${name} "\${${name}} -x")`,
  });
reports("a repeated major version", 'message("${V_MAJOR}.${«V_MAJOR»}")', { help: "V_MINOR" });
reports("a repeated minor version", 'message("${major}.${minor}.${«minor»}")', { help: "patch" });
reports(
  "a restore that ignores the saved copy",
  "set(SAVED_FLAGS ${FLAGS})\nset(FLAGS -x)\n«set(FLAGS ${FLAGS})»",
  {
    unsafeFixed: "set(SAVED_FLAGS ${FLAGS})\nset(FLAGS -x)\nset(FLAGS ${SAVED_FLAGS})",
  },
);
reports("a plural for a singular", "find_library(X_LIBRARY x)\n«set(X_LIBRARIES ${X_LIBRARIES})»", {
  unsafeFixed: "find_library(X_LIBRARY x)\nset(X_LIBRARIES ${X_LIBRARY})",
});

accepts("a custom configuration", 'set(CMAKE_C_FLAGS_PROFILE "${CMAKE_C_FLAGS_RELEASE} -pg")');
accepts("a plain copy", 'set(CMAKE_CXX_FLAGS "${CMAKE_C_FLAGS}")');
accepts("both variables", 'set(CMAKE_CXX_FLAGS "${CMAKE_C_FLAGS} ${CMAKE_CXX_FLAGS} -x")');
accepts(
  "handing over and caching",
  'set(OLD_X 1)\nset(X ${X} PARENT_SCOPE)\nset(X ${X} CACHE STRING "")',
);
accepts("a copy of a cache entry", "try_compile(WORKS a b)\nset(WORKS ${WORKS})");

test.run();
