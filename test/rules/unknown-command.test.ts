import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unknown-command");

const CHECK = 'check_symbol_exists(a "a.h" HAVE_A)\n';
const MARKED = CHECK.replace(/^\w+/, "«$&»");

accepts("a name that is close to none", "catch_discover_tests(a)\n");
accepts("another version of a package's command", "qt5_wrap_cpp(a b)\n");
accepts("the old definition of a command", "macro(install)\n_install(${ARGV})\nendmacro()\n");
accepts("a command that is tested for", "if(COMMAND add_tests)\nadd_tests(a)\nendif()\n");
accepts("a computed definition", "function(add_${kind}s)\nendfunction()\nadd_tests(a)\n");
accepts("a declared command", "add_tests(a)\n", { commands: { add_tests: {} } });
accepts("an included module", `project(a)\ninclude(CheckSymbolExists)\n${CHECK}`);
accepts(
  "a module that another loads",
  "project(a)\ninclude(CheckTypeSize)\ncheck_include_file(a B)\n",
);
accepts(
  "a module included by its path",
  `project(a)\ninclude(\${d}/CheckSymbolExists.cmake)\n${CHECK}`,
);
accepts("a call after a file from outside", `project(a)\ninclude(KDECompilerSettings)\n${CHECK}`);
accepts("a part of a larger build", CHECK);
accepts("a helper served by the top file", {
  "CMakeLists.txt": "project(a)\ninclude(CheckSymbolExists)\ninclude(checks.cmake)\n",
  "checks.cmake": CHECK,
});

reports("a typo in a built-in command", "«add_executabel»(a a.c)\n", {
  help: "Did you mean `add_executable`?",
  unsafeFixed: "add_executable(a a.c)\n",
});
reports("a singular for a plural", "«include_directory»(a)\n", {
  unsafeFixed: "include_directories(a)\n",
});
reports("another language's keyword", "if(a)\n«elif»(b)\nendif()\n", {
  unsafeFixed: "if(a)\nelseif(b)\nendif()\n",
});
reports("a typo in the project's command", "function(add_tool)\nendfunction()\n«add_tol»()\n", {
  unsafeFixed: "function(add_tool)\nendfunction()\nadd_tool()\n",
});
reports("a missing include, once", `project(a)\n${MARKED}${CHECK}`, {
  help: "`include(CheckSymbolExists)`",
});
for (const code of [
  "«elif»(b)\n",
  "if(a)\nelse()\n«elif»(b)\nendif()\n",
  "if(a)\n«elsee»()\nelseif(b)\nendif()\n",
  "«whille»(a)\n",
  "function(my-helper)\nendfunction()\n«myhelper»()\n",
])
  reports(`no fix that would not parse: ${code}`, code);
reports("a missing find_package", "project(a)\n«pkg_check_modules»(A a)\n", {
  help: "`find_package(PkgConfig)`",
});

reports("an include that comes too late", `project(a)\n${MARKED}include(CheckSymbolExists)\n`);
reports("a file of the project that is not included", {
  "CMakeLists.txt": "project(a)\n«helper»()\n",
  "cmake/Helpers.cmake": "function(helper)\nendfunction()\n",
});

accepts("a dependency of a find module", {
  "FindA.cmake":
    "include(CMakeFindDependencyMacro)\nfind_dependency(PkgConfig)\npkg_check_modules(A a)\n",
});
reports(
  "an installed find module that leaves the include to its caller",
  {
    "CMakeLists.txt":
      "project(a)\ninclude(CheckSymbolExists)\nfind_package(A)\ninstall(FILES FindA.cmake DESTINATION lib)\n",
    "FindA.cmake": MARKED,
  },
  { message: "fails unless its caller has" },
);

accepts("a private find module that the top file serves", {
  "CMakeLists.txt": "project(a)\ninclude(CheckSymbolExists)\nfind_package(A)\n",
  "FindA.cmake": CHECK,
});

accepts("a command of a toolchain file", {
  "CMakeLists.txt": "project(a)\nif(IOS)\nfind_host_package(B)\nendif()\n",
  "ios.toolchain.cmake": "macro(find_host_package)\nendmacro()\n",
});
accepts("a private find module for which a shared file of the project loads", {
  "CMakeLists.txt": "project(p C)\ninclude(common.cmake)\nfind_package(Snd)\n",
  "common.cmake": "include(CheckSymbolExists)\n",
  "FindSnd.cmake": CHECK,
});

test.run();
