import { test } from "uvu";
import { projectWith } from "../helpers/builds.js";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unknown-component");

reports("the wrong case", "find_package(OpenSSL REQUIRED «ssl»)", { help: "`SSL`" });
reports("a heading of the manual", "find_package(CURL COMPONENTS «PROTOCOLS» HTTP FEATURES SSL)");
accepts(
  "known and computed names",
  "find_package(Python3 3.8 REQUIRED COMPONENTS Interpreter ${more} OPTIONAL_COMPONENTS NumPy)",
);
accepts("a search for a configuration", "find_package(CURL CONFIG COMPONENTS libcurl)");
accepts(
  "the project's own module",
  projectWith("find_package(OpenSSL COMPONENTS ssl)", { "FindOpenSSL.cmake": "" }),
);

test.run();
