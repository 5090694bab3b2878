import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-escape");

accepts("real escapes", 'message("\\t\\n\\r\\;\\"\\\\d\\$\\." a\\ b)\n');
accepts("a continuation", 'message("a\\\nb")\n');
accepts("brackets", "message([[\\q ${a]])\n");
accepts(
  "references of every kind",
  'message("${a_${b}} $ENV{P} $CACHE{c} ${a/b.c+d-e} $<A:b> $x $")\n',
);
accepts("an escaped dollar", 'message("\\${a:-b}")\n');
accepts("arguments that are never evaluated", 'if(a)\nelse("\\q")\nendif("\\q")\n');
accepts("a template's placeholder", { "a.cmake.in": 'message("${@NAME@_DIR}")\n' });
accepts("a macro parameter with an odd name", 'macro(m a:b)\nmessage("${a:b}")\nendmacro()\n');

reports("an unknown escape, even in dead code", 'if(0)\nmessage("C:«\\T»ools")\nendif()\n', {
  message: "`\\T` is not an escape sequence",
  unsafeFixed: 'if(0)\nmessage("C:\\\\Tools")\nendif()\n',
});
reports("a regex class", 'string(REGEX MATCH "«\\d»+\\w" m x)\n', {
  unsafeFixed: 'string(REGEX MATCH "\\\\d+\\\\w" m x)\n',
});
reports("an unclosed reference", 'message("«${a»")\n', { message: "never closed" });
reports("a wrong closing bracket", 'message("«${a)»/b")\n', { message: "`)` cannot stand in" });
reports("a lower-case namespace", 'message("«$env{»A}")\n', {
  help: "`$ENV{`",
  unsafeFixed: 'message("$ENV{A}")\n',
});
reports("an unknown namespace", 'message("«$foo{»a}")\n');

accepts("a placeholder of a project wizard", "add_library(a ${%{NAME}_SRCS})\n");

test.run();
