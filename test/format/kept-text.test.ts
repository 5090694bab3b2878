import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { Source } from "../../src/parse/source.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { formats, formatted, keeps } from "../helpers/format.js";

function inLines(text: string, ...ranges: [number, number][]) {
  const lines = ranges.map(([first, last]) => ({ first, last }));
  return format(new Source("/a.cmake", text), DEFAULT_FORMAT_OPTIONS, standardSignatures, lines);
}

for (const tool of ["fmt", "cmake-format", "cmf", "gersemi", "cmakefmt"]) {
  test(`"# ${tool}: off" keeps the text up to "on"`, () => {
    const region = `# ${tool}: off -- a table\n\n\n SET (m 1  0 \n        0  1)  #  x \n\n\n`;
    formats(`F( a )\n  ${region}   #${tool}:on\nF( b )`, `f(a)\n${region}#${tool}:on\nf(b)`);
  });
}

test("a region that is never switched on again lasts to the end of the file", () => {
  assert.is(
    formatted("F()\n# fmt: off\n F( )  \n\n\n G( )"),
    "f()\n# fmt: off\n F( )  \n\n\n G( )",
  );
});

test("a region may end in another block than it starts in", () => {
  formats(
    "# fmt: off\nIF( a )\n# fmt: on\nF()\nENDIF()",
    "# fmt: off\nIF( a )\n  # fmt: on\n  f()\nendif()",
  );
});

test("a marker among the arguments keeps the whole call", () => {
  const call = "SET( m\n  # cmake-format: off\n  1   0\n  # cmake-format: on\n  )";
  formats(`${call}\nF( )`, `${call}\nf()`);
  assert.is(formatted("SET( m # fmt: off\n )\nF( )"), "SET( m # fmt: off\n )\nF( )");
});

test("a comment that only looks like a marker is none", () => {
  formats("# fmt: offset\n# see fmt: off\nF( )", "# fmt: offset\n# see fmt: off\nf()");
});

test("# prettier-ignore keeps the next command or block", () => {
  formats(
    "# prettier-ignore\n# why\n F( a )  # b\nF( c )",
    "# prettier-ignore\n# why\n F( a )  # b\nf(c)",
  );
  const block = "# prettier-ignore\nIF( a )\nF( )\n\nENDIF( )";
  formats(`${block}\n\n\nF( )`, `${block}\n\nf()`);
  keeps(block);
});

test("a range formats the commands that touch it, at the depth of their block", () => {
  const text = "IF( a ) \nA( ) \nSET( v\nb )  # c \n\n\n D( )\nENDIF( )";
  assert.is(inLines(text, [4, 4]), "IF( a ) \nA( ) \n  set(v\n    b\n  ) # c\n\n\n D( )\nENDIF( )");
  assert.is(
    inLines(text, [1, 1], [8, 99]),
    text.replace("IF( a ) ", "if(a)").replace("ENDIF( )", "endif()\n"),
  );
  assert.is(inLines(text, [5, 6]), text.replace("\n\n\n", "\n\n"));
  assert.is(inLines(text, [50, 60]), text);
  assert.is(inLines(text, [1, 8]), formatted(text));
});

test("a range leaves the line endings and the blank lines outside it", () => {
  assert.is(inLines("\n\nA( )\r\nB( )\nC( )\r\n\n", [3, 3]), "\n\na()\nB( )\nC( )\r\n\n");
  assert.is(inLines("A( )\n\n\n ", [1, 1]), "a()\n\n\n ");
  assert.is(inLines("A( )\n\n\n", [2, 3]), "A( )\n");
});

test("in a template, placeholders keep their case and what follows them keeps its line", () => {
  const template = { template: true };
  formats(
    '  @PACKAGE_INIT@\nIF( @A@ )\n@BODY@  # c\n@OFF@ SET( a   b )\n@Name@_Init( a )\nF( "a"@B@ "c"d )\nENDIF()',
    '@PACKAGE_INIT@\nif(@A@)\n  @BODY@ # c\n  @OFF@ SET( a   b )\n  @Name@_Init( a )\n  f("a"@B@ "c" d)\nendif()',
    template,
  );
  formats('F( "a"@B@ )', 'f("a"@B@)', template);
});

for (const listWrap of ["preserve", "auto"] as const) {
  test(`under \`${listWrap}\`, the rest of a placeholder's line stays as one line`, () => {
    const setup = { template: true, listWrap };
    keeps("set(parts\n  core\n  @IF_GUI@ widgets dialogs\n  net\n)", setup);
    keeps("set(parts\n  @IF_GUI@ widgets\n)", { ...setup, closingParen: "same-line" });
    keeps("if(a @IF_GUI@ AND b\n   AND c)\nendif()", setup);
    formats("set(parts @IF_GUI@ widgets\n)", "set(parts\n  @IF_GUI@ widgets\n)", setup);
    formats("set(v @A@ aaaa bbbb cccc)", "set(v\n  @A@ aaaa bbbb cccc\n)", {
      ...setup,
      lineWidth: 12,
    });
  });
}

test("arguments that touch in a template stay together if one of them is substituted", () => {
  const setup = { template: true, lineWidth: 16 };
  for (const pair of ['"@Q@"b', '"${Q}"b', '"b"${Q}']) {
    keeps(`set(v ${pair})`, setup);
    formats(`set(${pair} one two)`, `set(${pair}\n  one\n  two\n)`, setup);
    formats(`set(v ${pair} one two)`, `set(v\n  ${pair}\n  one\n  two\n)`, setup);
  }
  formats('if("@Q@"OR b OR cccc)\nendif()', 'if("@Q@"OR b\n   OR cccc)\nendif()', setup);
  formats('set(v "a"b)', 'set(v "a" b)', setup);
  formats('set(v "${Q}"b)', 'set(v "${Q}" b)');
});

test("a placeholder in a string, or outside a template, holds nothing on its line", () => {
  formats('set(v "@A@" b\nc)', 'set(v "@A@" b c)', { template: true, listWrap: "auto" });
  formats("set(v @A@ b\nc)", "set(v @A@ b c)", { listWrap: "auto" });
});

test("a file with a syntax error comes back as it is", () => {
  const text = "SET( a )\nif(b)\n";
  assert.is(format(new Source("/a.cmake", text), DEFAULT_FORMAT_OPTIONS, standardSignatures), text);
});

test.run();
