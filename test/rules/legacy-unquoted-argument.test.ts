import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("legacy-unquoted-argument");

accepts("plain, quoted and bracket arguments", 'f(-DA=b "-DA=\\"b\\"" [[A="b"]] A=\\"b\\")\n');
accepts("quotes that open a new argument", 'f(k="a#b")\n');

reports("embedded quotes", 'f(«-Da="b  c"» «a" "b»)\n', {
  help: 'Write `"-Da=\\"b  c\\""`.',
  fixed: 'f("-Da=\\"b  c\\"" "a\\" \\"b")\n',
});
reports("a make variable", "f(«-Da=$(v)»)\n", { fixed: 'f("-Da=$(v)")\n' });
reports("escapes, which the fix leaves alone", 'f(«a="\\"b\\\\"»)\n', {
  fixed: 'f("a=\\"\\"b\\\\\\"")\n',
});
reports("a semicolon, with an unsafe fix", 'f(«k="a;b"» «k="a\\;b"»)\n', {
  unsafeFixed: 'f("k=\\"a;b\\"" "k=\\"a\\;b\\"")\n',
});
reports("a reference that may be a list", 'f(«k="${v}"»)\n', {
  help: "unless it is meant to expand to a list",
  unsafeFixed: 'f("k=\\"${v}\\"")\n',
});
reports("a macro's parameter", 'macro(m v)\nf(«k="${v}"»)\nendmacro()\nset(v 1)\nm(1)\n', {
  unsafeFixed: 'macro(m v)\nf("k=\\"${v}\\"")\nendmacro()\nset(v 1)\nm(1)\n',
});
reports(
  "a placeholder",
  { "a.cmake.in": 'f(«k="@V@"»)\n' },
  { unsafeFixed: { "a.cmake.in": 'f("k=\\"@V@\\"")\n' } },
);
reports("an operand that may name a variable", 'if(«k="v"»)\nendif()\n', {
  unsafeFixed: 'if("k=\\"v\\"")\nendif()\n',
});
reports(
  "once where a closer repeats it, and keeps the two alike",
  'if(a MATCHES «k="v"»)\nendif(a MATCHES k="v")\n',
  {
    fixed: 'if(a MATCHES "k=\\"v\\"")\nendif(a MATCHES "k=\\"v\\"")\n',
  },
);
reports(
  "a lost space after a name or keyword",
  'set(«name""»)\nmessage(«STATUS"a b"»)\nif(a «STREQUAL"b"»)\nendif()\n',
  {
    message: "so `set` never sees `name`",
    unsafeFixed: 'set(name "")\nmessage(STATUS "a b")\nif(a STREQUAL "b")\nendif()\n',
  },
);
reports("a value that starts with a word", 'set(x «L"wide"»)\n', {
  fixed: 'set(x "L\\"wide\\"")\n',
});
for (const name of ["v", "PROJECT_SOURCE_DIR"]) {
  const before = `set(${name} 1)\n`;
  reports(`${name}, which unseen code may make a list`, `${before}f(«k="\${${name}}"»)\n`, {
    unsafeFixed: `${before}f("k=\\"\${${name}}\\"")\n`,
  });
}
reports("an escaped reference, which a macro still replaces", 'f(«k="\\${v}"»)\n', {
  unsafeFixed: 'f("k=\\"\\${v}\\"")\n',
});
reports("a placeholder elsewhere in the call, in a file of any name", 'f(@V@ «k="v"»)\n', {
  unsafeFixed: 'f(@V@ "k=\\"v\\"")\n',
});

test.run();
