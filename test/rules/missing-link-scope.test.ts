import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("missing-link-scope");

accepts("a scope", 'target_link_libraries(a PRIVATE b)\ntarget_link_libraries(a "PUBLIC" b)\n');
accepts("a variable that may hold one", "target_link_libraries(a ${scope} b)\n");
accepts("no libraries", "target_link_libraries(a)\n");

reports("a plain call", "target_link_libraries(a «b» c)\n", { message: "whatever links `a`" });
reports("a computed library", "target_link_libraries(a «lib${suffix}»)\n");
reports("an old keyword", "target_link_libraries(a «LINK_PRIVATE» b)\n", { help: "`PRIVATE`" });

test.run();
