import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("ignored-argument");

const define = (parameters: string, body: string): string =>
  `function(f ${parameters})\n  ${body}\nendfunction()\n`;
const SHOW = define("files", "message(${files})");
const PARSE = define("name", 'cmake_parse_arguments(A "" "" "SOURCES" ${ARGN})');
const TEST = define("flag", "if(flag)\n  endif()");

reports("an argument too many", `${SHOW}f(a.c «b.c»)\n`, { message: "takes 1 argument and" });
reports("a list for one parameter", `${SHOW}set(all a.c b.c)\nf(«\${all}»)\n`, {
  help: '"${all}"',
});
reports("a value before the first keyword", `${PARSE}f(tool «a.c»)\n`, { message: "no keyword" });
reports("a misspelled constant", `${TEST}f(«fasle»)\n`, { help: "FALSE" });
reports(
  "an argument of the outer call",
  `${define("a", "message(${«ARGV1»})")}function(g a b)\n  f(\${a} )\n  message(\${b})\nendfunction()\ng(x y)\n`,
);

accepts("a quoted list", `${SHOW}set(all a.c b.c)\nf("\${all}")\n`);
accepts("a list of one", `${SHOW}set(all a.c)\nf(\${all})\n`);
accepts("a definition that reads ARGN", `${define("a", "message(${a} ${ARGN})")}f(a.c b.c)\n`);
accepts("a stub", "function(f)\nendfunction()\nf(a.c)\n");
accepts("a value after its keyword", `${PARSE}f(tool SOURCES a.c)\n`);
accepts(
  "a definition that reads what is unparsed",
  `${define("", 'cmake_parse_arguments(A "" "" "B" ${ARGN})\n  message(${A_UNPARSED_ARGUMENTS})')}f(a.c)\n`,
);
accepts("a constant", `${TEST}f(false)\n`);

test.run();
