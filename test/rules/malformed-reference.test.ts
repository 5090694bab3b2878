import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("malformed-reference");

const using = (text) => `set(OUT_DIR a)\nmessage("${text}/x")`;

for (const text of [
  "{OUT_DIR}",
  "$OUT_DIR",
  "$(OUT_DIR)",
  "$(OUT_DIR}",
  "$[OUT_DIR}",
  "$OUT_DIR}",
  "{$OUT_DIR}",
  "$ {OUT_DIR}",
])
  reports(text, using(`«${text}»`), { message: text, unsafeFixed: using("${OUT_DIR}") });
reports("mismatched brackets around any name", using("«$(other}»"), {
  unsafeFixed: using("${other}"),
});
reports("the environment in parentheses", using("«$ENV(HOME)»"), {
  unsafeFixed: using("$ENV{HOME}"),
});
reports("the environment with no dollar", "set(a «ENV{HOME}»)", {
  unsafeFixed: "set(a $ENV{HOME})",
});
reports("a brace too many", using("${OUT_DIR}«}»"), { message: "`${OUT_DIR}}`" });
reports("a brace in a name", "set(OUT_DIR«}» 1)");

for (const text of [
  "${OUT_DIR}",
  "\\${OUT_DIR}",
  "\\$OUT_DIR",
  "$$OUT_DIR",
  "%{OUT_DIR}",
  "{other}",
  "$(OutDir)",
  "$ORIGIN",
  "{${OUT_DIR}}",
  "${a_${OUT_DIR}}",
])
  accepts(text, using(text));
accepts("the name of an environment variable", "set(ENV{HOME} a)\nif(DEFINED ENV{HOME})\nendif()");
accepts(
  "a variable of make that the project has too",
  'set(ARGS a)\nset(DESTDIR b)\nmessage("$(ARGS) $DESTDIR")',
);
accepts("a bracket argument", "set(OUT_DIR a)\nmessage([[$OUT_DIR]])");
accepts("braces that span arguments", 'file(WRITE a "{" "${x}}")');
reports("braces after a word", 'set(OUT_DIR a)\nmessage("lib«{OUT_DIR}»")', {
  unsafeFixed: 'set(OUT_DIR a)\nmessage("lib${OUT_DIR}")',
});
accepts("a label in a message", using("$OUT_DIR is ${OUT_DIR}"));
accepts("a build setting of Xcode", 'set(PLATFORM_NAME "$(PLATFORM_NAME)")');

accepts("the help of an option", using("a") + '\noption(FLAT "Write straight to $OUT_DIR" OFF)');
accepts("the help of a cache entry", using("a") + '\nset(SUB a CACHE PATH "Below $OUT_DIR" FORCE)');
reports("the value of a cache entry", 'set(OUT_DIR a)\nset(SUB "«$OUT_DIR»/a" CACHE PATH "")', {
  unsafeFixed: 'set(OUT_DIR a)\nset(SUB "${OUT_DIR}/a" CACHE PATH "")',
});

reports("a brace at the end of a path", "set(dir include/linux«}»)\n");

accepts("the variable of that name in make", "set(LEX_FLAGS $(LEX_FLAGS))\n");

test.run();
