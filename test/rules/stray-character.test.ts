import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("stray-character");

reports("a comma in a list", "set(parts a«,» b)", {
  message: "`a,`",
  unsafeFixed: "set(parts a b)",
});
reports("a comma after a name", 'option(DOCS«,» "" ON)', { unsafeFixed: 'option(DOCS "" ON)' });
reports("a comma after a reference", "link_libraries(${a}«,» b)", {
  unsafeFixed: "link_libraries(${a} b)",
});
reports("typographic quotes", "if(a STREQUAL «“b”»)\nendif()", {
  message: "U+201C",
  unsafeFixed: 'if(a STREQUAL "b")\nendif()',
});
reports("half a pair of quotes, with no fix", "set(a «“b» «c”»)");
reports("a typographic dash", "add_compile_options(«–Wall»)", {
  unsafeFixed: "add_compile_options(-Wall)",
});
reports("a no-break space", "set(«a\u00a0b»)", { unsafeFixed: "set(a b)" });

accepts("linker flags", "add_link_options(-Wl,-rpath, -Wl,-z,now)");
accepts("a lone comma", "set(separators , .)");
accepts("a generator expression", "set(a $<IF:${b}, c, d>)");
accepts("prose", "message(Well, “done”)\nadd_custom_target(a COMMAND echo one, two)");
accepts("quoted text and other scripts", 'set(a "“b”," Größe)');

accepts("a target that prints a sentence", "add_custom_target(doc echo sorry, no manual)");

test.run();
