import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("return-in-macro");

accepts("a function and a file", "function(f)\nreturn()\nendfunction()\nreturn()\n");
accepts(
  "a function that a macro defines",
  "macro(m)\nfunction(f)\nreturn()\nendfunction()\nendmacro()\n",
);

reports("a return at any depth", "macro(m)\nif(a)\n«return()»\nendif()\nendmacro()\n", {
  message: "macro `m`",
});

test.run();
