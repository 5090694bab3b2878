import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("stray-whitespace");

accepts("blanks in arguments", 'message("a\t \n" [[b\t \n]] c\\ \n)\n');
accepts("CRLF", "message(a)\r\n");

reports("the first tab of a line", "if(A)\n«\t»message(a\tb)\nendif()\n");
reports("trailing blanks", "message(a)«  »\n# b« »\n« »\n", { fixed: "message(a)\n# b\n\n" });
reports("only what follows an escaped blank", "message(a\\ « »\n)\n", {
  fixed: "message(a\\ \n)\n",
});

test.run();
