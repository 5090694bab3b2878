import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("package-name-mismatch");

reports(
  "a name in another case",
  { "FindSnappy.cmake": "find_package_handle_standard_args(«SNAPPY» DEFAULT_MSG L)" },
  {
    unsafeFixed: { "FindSnappy.cmake": "find_package_handle_standard_args(Snappy DEFAULT_MSG L)" },
  },
);
accepts("a component beside the package", {
  "FindSnappy.cmake":
    "find_package_handle_standard_args(Snappy_C DEFAULT_MSG L)\nfind_package_handle_standard_args(Snappy DEFAULT_MSG L)",
});
accepts("a computed name", {
  "FindSnappy.cmake": "find_package_handle_standard_args(${CMAKE_FIND_PACKAGE_NAME} DEFAULT_MSG L)",
});
accepts("a mismatch that is declared", {
  "FindSnappy.cmake": "find_package_handle_standard_args(Other REQUIRED_VARS L NAME_MISMATCHED)",
});
accepts(
  "a file that is included",
  projectWith("include(FindParts)", {
    "FindParts.cmake": "find_package_handle_standard_args(Other DEFAULT_MSG L)",
  }),
);
reports("an included find module", {
  "FindSnappy.cmake": "include(«FindPkgConfig»)\ninclude(FindPackageHandleStandardArgs)",
});
accepts("a wrapper of CMake's module", { "FindZLIB.cmake": "include(FindZLIB)" });
accepts("a module of helpers", { "FindPlugins.cmake": "include(Findosg_functions)\n" });
accepts("a mismatch that is announced", {
  "FindOrc.cmake": "set(FPHSA_NAME_MISMATCHED ON)\ninclude(FindPkgConfig)\n",
});

test.run();
