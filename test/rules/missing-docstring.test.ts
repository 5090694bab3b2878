import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("missing-docstring");

accepts("a comment", "# Does it.\n#\nfunction(f)\nendfunction()\n");
accepts("a bracket comment", "if(a)\n  #[[Does it.]]\n  macro(m)\n  endmacro()\nendif()\n");

reports("no comment", "function(«f»)\nendfunction()\n", { message: "no comment" });
reports("a comment that stands apart", "# Licence\n\nmacro(«m»)\nendmacro()\n");
reports("a comment on another command", "if(a) # why\nmacro(«m»)\nendmacro()\nendif()\n");
reports(
  "a comment that is a directive",
  "# cmakelint-disable naming\n# prettier-ignore\nmacro(«m»)\nendmacro()\n",
);
reports("an empty comment", "#\n#[[ ]]\nmacro(«m»)\nendmacro()\n", { message: "an empty comment" });

test.run();
