import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unreachable-code");

reports("the first command after return", "return()\n# why\n«set(a 1)»\nset(b 2)\n", {
  message: "`set(a 1)` never runs, nor does the code after it: `return()` leaves before it",
  related: ["return()"],
});
reports("a block after break", "foreach(i ${L})\n  break()\n  «if(A)»\n  endif()\nendforeach()\n");
reports(
  "a second fatal message",
  "if(A)\n  message(FATAL_ERROR a)\n  «message(FATAL_ERROR b)»\nendif()\n",
  {
    help: "SEND_ERROR",
  },
);
reports(
  "code after branches that all leave",
  "function(f)\n  if(A)\n    return()\n  else()\n    message(FATAL_ERROR a)\n  endif()\n  «set(a 1)»\nendfunction()\n",
);

accepts("a return after a fatal message", "if(A)\n  message(FATAL_ERROR a)\n  return()\nendif()\n");
accepts("code after a branch that leaves", "if(A)\n  return()\nendif()\nset(a 1)\n");
accepts("code after SEND_ERROR", "message(SEND_ERROR a)\nset(a 1)\n");
accepts("code after a continue in a macro", "macro(m)\n  continue()\n  set(a 1)\nendmacro()\n");
accepts(
  "code after a message that the project redefines",
  "function(message)\nendfunction()\nmessage(FATAL_ERROR a)\nset(a 1)\n",
);
accepts(
  "code in a dead branch, which another rule reports",
  "if(0)\n  return()\n  set(a 1)\nendif()\n",
);

reports("a TODO about another command", "# TODO: rename\nset(a 1)\nreturn()\n«set(b 1)»\n");

accepts("tidying up after a fatal message", "message(FATAL_ERROR a)\nunset(b)\n");

test.run();
