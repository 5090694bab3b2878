import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("deprecated-command");

accepts(
  "current commands",
  "cmake_minimum_required(VERSION 3.5)\ncmake_policy(SET CMP0054 NEW)\nfind_package(Boost)\n",
);
accepts("a range that reaches 3.5", "cmake_minimum_required(VERSION 2.8...3.20)\n");
accepts(
  "a fallback for old versions",
  "if(CMAKE_VERSION VERSION_LESS 3.12)\nfind_package(PythonInterp)\nendif()\n",
);
accepts("a package's own configuration file", "find_package(CUDA CONFIG)\n");
accepts("the project's own module", {
  "CMakeLists.txt": "find_package(CUDA)\n",
  "cmake/FindCUDA.cmake": "",
});
accepts("the project's own command", "macro(remove a)\nendmacro()\nremove(x)\n");
accepts(
  "a module that the minimum still needs",
  "cmake_minimum_required(VERSION 3.16)\ninclude(TestBigEndian)\n",
);

reports("a deprecated command", "«EXEC_PROGRAM»(uname)\n", {
  message: "CMP0153",
  help: "`execute_process`",
});
reports("a removed command", "«build_name»(x)\n", { message: "removed in CMake 4.0" });
reports(
  "commands with a near equivalent",
  "«make_directory»(d)\n«remove»(l x)\n«subdirs»(a)\n«subdirs»(a b)\n",
  {
    unsafeFixed:
      "file(MAKE_DIRECTORY d)\nlist(REMOVE_ITEM l x)\nadd_subdirectory(a)\nsubdirs(a b)\n",
  },
);
reports("removed modules", "find_package(«PythonInterp» 3)\ninclude(«Dart»)\n", {
  message: ["3.27 (CMP0148)", "CMP0145"],
});
reports(
  "policies set to OLD",
  "cmake_policy(SET CMP0042 «OLD»)\ncmake_policy(SET CMP0148 «OLD»)\n",
  {
    message: ["CMake 4.0 refuses", "a later CMake"],
  },
);
reports(
  "a version that CMake 4 refuses",
  "cmake_minimum_required(VERSION «2.8.12» FATAL_ERROR)\ncmake_policy(VERSION «3.0...3.4»)\n",
  {
    unsafeFixed:
      "cmake_minimum_required(VERSION 2.8.12...3.5 FATAL_ERROR)\ncmake_policy(VERSION 3.0...3.5)\n",
  },
);
reports(
  "a module whose successor the minimum has",
  "cmake_minimum_required(VERSION 3.20)\ninclude(«TestBigEndian»)\n",
  {
    help: "CMAKE_C_BYTE_ORDER",
  },
);
reports(
  "an empty module, and removes it",
  "cmake_minimum_required(VERSION 3.5)\ninclude(«CMakeParseArguments»)\n",
  {
    unsafeFixed: "cmake_minimum_required(VERSION 3.5)\n",
  },
);
reports(
  "a module's command",
  "cmake_minimum_required(VERSION 3.8)\ninclude(FeatureSummary)\n«print_enabled_features»()\n",
);

accepts("a name that Qt defines anew", "find_package(Qt6 COMPONENTS Core)\nqt_wrap_cpp(moc a.h)\n");

test.run();
