import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("misplaced-control");

accepts("a jump in a loop", "foreach(a b)\nif(a)\nbreak()\nendif()\ncontinue()\nendforeach()\n");
accepts("a jump through block()", "while(a)\nblock()\nbreak()\nendblock()\nendwhile()\n");
accepts("break() in a macro", "macro(stop)\nbreak()\nendmacro()\n");
accepts("a macro's own loop", "macro(m)\nforeach(a b)\ncontinue()\nendforeach()\nendmacro()\n");
accepts("return(PROPAGATE)", "function(f)\nreturn(PROPAGATE a)\nendfunction()\n");
accepts("parameters that are not meant to be read", "function(f _ _ f)\nendfunction()\n");

reports("a jump outside a loop", "if(a)\n«break»()\nendif()\n", { message: "not inside a loop" });
reports(
  "a function inside a loop",
  "foreach(a b)\nfunction(f)\n«continue»()\nendfunction()\nendforeach()\n",
  { message: "of its function" },
);
reports("continue() in a macro", "macro(m)\n«continue»()\nendmacro()\n", {
  message: "does nothing",
});
reports("an argument of break()", "while(a)\nbreak(«2»)\nendwhile()\n");
reports("a returned value", "function(f)\nreturn(«${v}»)\nendfunction()\n");
reports("a repeated parameter", "function(f a b «a»)\nendfunction()\n", { message: "earlier" });
reports("a macro's repeated parameter", "macro(f a «a»)\nendmacro()\n", { message: "later" });
reports("a redefined keyword", "macro(«return»)\nendmacro()\n");

test.run();
