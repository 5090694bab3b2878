import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("undefined-variable");

reports("the first reference", "message(${«old_files»})\nmessage(${old_files})", {
  message: "`old_files`",
});
reports("a name with an underscore", "message(${«_OLD»})");

accepts("an input", "message(${EXTRA_FILES})");
accepts("a name that is tested", "if(extra)\n  message(${extra})\nendif()");
accepts("the output of an unknown command", "compute(result)\nmessage(${result})");
accepts("a computed name", "set(${KIND}_files 1)\nmessage(${old_files})");

test.run();
