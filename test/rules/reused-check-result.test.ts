import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("reused-check-result");

const flag = (name: string, result = "OK") => `check_c_compiler_flag(${name} ${result})\n`;

accepts("a variable for each check", flag("-a", "A") + flag("-b", "B"));
accepts("the same check twice", flag("-a") + flag('"-a"'));
accepts(
  "one question asked in two ways",
  "check_include_file(a.h V)\ncheck_include_files(a.h V)\n",
);
accepts("exclusive branches", `if(a)\n${flag("-a")}else()\n${flag("-b")}endif()\n`);
accepts("separate conditions", `if(a)\n${flag("-a")}endif()\nif(b)\n${flag("-b")}endif()\n`);
accepts("a variable that is unset", `${flag("-a")}unset(OK CACHE)\n${flag("-b")}`);
accepts("a computed name that changes", `${flag("-a", "${v}")}set(v b)\n${flag("-b", "${v}")}`);
accepts("a name for each iteration", `foreach(f -a -b)\n${flag("${f}", "OK_${f}")}endforeach()\n`);
accepts("a function called once", `function(f x)\n${flag("${x}")}endfunction()\nf(-a)\n`);
accepts("a search with a fallback", "find_library(V a)\nfind_library(V b)\n");
accepts(
  "a search for the first of several",
  "foreach(n a b)\nfind_library(V ${n})\nendforeach()\n",
);

reports("a second check", flag("-a") + flag("-b", "«OK»"), {
  message: "`OK` already holds the cached result of another check",
  related: ["check_c_compiler_flag(-a OK)"],
});
reports("one flag for two languages", `${flag("-a")}check_cxx_compiler_flag(-a «OK»)\n`);
reports("a fallback", `${flag("-a")}if(NOT OK)\n${flag("-b", "«OK»")}endif()\n`);
reports(
  "a retry with other settings",
  `check_function_exists(pow V)
if(NOT V)
  list(APPEND CMAKE_REQUIRED_LIBRARIES m)
  check_function_exists(pow «V»)
endif()
`,
);
reports("a computed name", flag("-a", "${p}_OK") + flag("-b", "«${p}_OK»"));
reports("a loop", `foreach(f -a -b)\n${flag("${f}", "«OK»")}endforeach()\n`, {
  help: "`OK_${f}`",
});
reports("a function", `function(f x)\n${flag("${x}", "«OK»")}endfunction()\nf(-a)\nf(-b)\n`);
reports(
  "a search whose result was used",
  "find_library(V a)\nlist(APPEND libs ${V})\nfind_library(«V» b)\n",
);
reports(
  "a search in a loop that collects",
  "foreach(n a b)\nfind_library(«V» ${n})\nlist(APPEND libs ${V})\nendforeach()\n",
);

reports(
  "a check inside a macro of the project",
  `macro(need header result)\ncheck_include_file(\${header} \${result})\nendmacro()
need(a.h HAVE_A)
need(b.h «HAVE_A»)
`,
);
reports(
  "a result that has a default",
  "set(HAVE_Z OFF)\nif(WITH_Z)\ncheck_include_file(z.h «HAVE_Z»)\nendif()\n",
  { message: "never runs" },
);
accepts(
  "a default that is taken back",
  "set(HAVE_Z OFF)\nunset(HAVE_Z)\ncheck_include_file(z.h HAVE_Z)\n",
);
accepts(
  "an answer that is given for one platform",
  "if(WIN32)\nset(HAVE_Z OFF)\nendif()\ncheck_include_file(z.h HAVE_Z)\n",
);

test.run();
