import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("naming");

accepts(
  "the default convention",
  'option(APP_TLS "")\nset(dir a)\nfunction(app_f name)\nset(_x 1)\nset(APP_X 1 PARENT_SCOPE)\nendfunction()\n',
);
accepts(
  "names that the author did not choose",
  "function(f)\nset(CMAKE_REQUIRED_FLAGS a)\nset(ENV{Path} a)\nset(${A}_B a)\nendfunction()\n",
);
accepts("a pattern that matches at the start", "macro(ABc)\nendmacro()\n", {
  options: { macroPattern: "[A-Z]+" },
});

reports(
  "commands and parameters",
  "function(«AddDemo» «Name»)\nendfunction()\nmacro(«DO_IT»)\nendmacro()\n",
  {
    message: ["function `AddDemo`", "parameter `Name`", "macro `DO_IT`"],
  },
);
reports(
  "variables by their scope",
  'set(«tls» 1 CACHE BOOL "")\nset(«seen» 1 CACHE INTERNAL "")\nset(«1st» 1)\nfunction(f)\nset(«TMP» 1)\nforeach(«ITEM» a)\nendforeach()\nendfunction()\n',
  {
    message: ["cache entry", "internal cache entry", "variable", "local variable", "loop variable"],
  },
);
reports(
  "an option, and the written part of a computed name",
  'option(«tls» "")\nset(«1_${a}» b)\n',
);
reports("the result of a list operation", "function(f)\nlist(LENGTH ALL «Count»)\nendfunction()\n");
reports("odd parameters", "function(f out «oUt» «...»)\nendfunction()\n", {
  message: ["letter case", "plain word"],
});

test.run();
