import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("missing-link-scope");

accepts("a scope", 'target_link_libraries(a PRIVATE b)\ntarget_link_libraries(a "PUBLIC" b)\n');
accepts("a variable that may hold one", "target_link_libraries(a ${scope} b)\n");
accepts("no libraries", "target_link_libraries(a)\n");

reports("a plain call", "target_link_libraries(a «b» c)\n", { message: "whatever links `a`" });
reports("a computed library", "target_link_libraries(a «lib${suffix}»)\n");
reports("an old keyword", "target_link_libraries(a «LINK_PRIVATE» b)\n", { help: "`PRIVATE`" });
reports(
  "a variable that is known to hold libraries",
  "set(libs m dl)\ntarget_link_libraries(a «${libs}»)\n",
);
accepts(
  "a variable that holds a scope or nothing",
  'set(s "")\nif(A)\nset(s PRIVATE)\nendif()\ntarget_link_libraries(a ${s} b)\n',
);

test.run();
