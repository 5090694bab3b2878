import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("hidden-subcommand");

accepts("a literal sub-command", "file(WRITE ${path} a)\n");
accepts("commands that need none", "message(${level} a)\nset(${name} a)\nunknown(${a})\n");

reports("a variable", 'file(«${mode}» a b)\nstring(«"TO${case}"» a b)\n');

test.run();
