import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("globbed-sources");

accepts("a glob that is checked again", "file(GLOB s CONFIGURE_DEPENDS *.c)\n");
accepts("headers and data", "file(GLOB s *.h data/*.json *.cmake)\n");
accepts("other sub-commands", 'file(WRITE list.txt "*.c")\n');

reports("a pattern for sources", 'file(GLOB_RECURSE s *.h «"${dir}/*.cpp"»)\n');
reports("aux_source_directory", "«aux_source_directory»(src s)\n");

test.run();
