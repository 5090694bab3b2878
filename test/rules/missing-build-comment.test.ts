import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("missing-build-comment");

accepts("a comment", 'add_custom_target(t COMMAND a COMMENT "b")\n');
accepts("an appended command", "add_custom_command(OUTPUT a COMMAND b APPEND)\n");

reports("both commands", "add_custom_target(«t»)\nadd_custom_command(«OUTPUT» a COMMAND b)\n");

test.run();
