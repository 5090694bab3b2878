import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unreachable-fallback");

const SECOND_SEARCH = "if(NOT Snd_FOUND) | pkg_check_modules(Snd snd) | endif()";

reports("a second search", projectWith(`find_package(Snd «REQUIRED») | ${SECOND_SEARCH}`));
reports(
  "a warning in the other branch",
  projectWith(
    "find_package(Snd «REQUIRED») | if(SND_FOUND) | else() | message(WARNING off) | endif()",
  ),
);
accepts("an optional package", projectWith(`find_package(Snd) | ${SECOND_SEARCH}`));
accepts(
  "a branch that stops",
  projectWith("find_package(Snd REQUIRED) | if(NOT Snd_FOUND) | message(FATAL_ERROR no) | endif()"),
);
accepts(
  "a find module of the project",
  projectWith(`find_package(Snd REQUIRED) | ${SECOND_SEARCH}`, { "FindSnd.cmake": "" }),
);
reports(
  "a search for a configuration file, with the project's module to fall back on",
  projectWith(
    "find_package(Snd CONFIG «REQUIRED») | if(NOT Snd_FOUND) | find_package(Snd MODULE) | endif()",
    { "FindSnd.cmake": "" },
  ),
);

test.run();
