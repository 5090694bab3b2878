import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse } from "editorconfig";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { createResolver } from "../../src/config/resolver.js";
import { configIn } from "../helpers/config.js";
import { makeTree } from "../helpers/tree.js";

const GLOBS = String.raw`
  * ** *.cmake **.cmake **/*.cmake /*.cmake /**.cmake *.{cmake,txt} {CMakeLists.txt,*.cmake}
  {**/CMakeLists.txt,**/*.cmake} {lib/*.cmake,CMakeLists.txt} CMakeLists.txt /CMakeLists.txt
  cmakelists.txt lib lib/ lib/* lib/** lib/**.cmake lib/**/a.cmake /lib/*/a.cmake **/deep/** deep/a.cmake
  a**z.cmake a*z.cmake a/**z.cmake ?.cmake a?z.cmake [ab].cmake [!ab].cmake [a-c].cmake [!a-c].cmake
  f{1..12}.cmake f{-3..3}.cmake f{a..c}.cmake {a}.cmake {}.cmake {a.cmake a{,z}.cmake {a,{b,f7}}.cmake
  (a).cmake (*.cmake (a|b).cmake a+.cmake $a.cmake !a.cmake \*.cmake \{a\}.cmake .*.cmake a[.cmake
`
  .trim()
  .split(/\s+/);

const FILES = `
  CMakeLists.txt a.cmake b.cmake d.cmake az.cmake amz.cmake a/z.cmake am/n/z.cmake .h.cmake
  lib/a.cmake lib/CMakeLists.txt lib/deep/a.cmake x/lib/a.cmake .h/a.cmake f1.cmake f7.cmake f12.cmake
  f13.cmake f07.cmake f-2.cmake fb.cmake {a}.cmake {}.cmake {a.cmake (a).cmake (a|b).cmake a+.cmake
  $a.cmake !a.cmake *.cmake a[.cmake
`
  .trim()
  .split(/\s+/);

async function compare(text: string): Promise<void> {
  const root = makeTree({ ".editorconfig": `root = true\n${text}\n` });
  const resolver = createResolver();
  const differing: string[] = [];
  for (const file of FILES) {
    const { format } = await resolver.resolve(join(root, file));
    const { indent_size: expected = 2 } = await parse(join(root, file));
    if (format.indentWidth !== expected) differing.push(`${file}: ${expected}`);
  }
  assert.equal(differing, []);
}

for (const glob of GLOBS) {
  test(`[${glob}] matches what it does in the reference library`, () =>
    compare(`[${glob}]\nindent_size = 7`));
}

for (const text of [
  "[*]\nindent_size = 3\n[*.md]# note\nindent_size = 7",
  "  [*.cmake]  \n  INDENT_SIZE=7  ",
  "[*]\r\nindent_size = tab\r\ntab_width = 7\r",
  "indent_size = 7\n[lib/**]\nindent_size = 3",
]) {
  test(`reads ${JSON.stringify(text)} as the reference library does`, () => compare(text));
}

test("a header with a comment counts, though the reference library passes over its section", async () => {
  const { format } = await configIn({ ".editorconfig": "[*.txt] ; see [*]\nindent_size = 7" });
  assert.is(format.indentWidth, 7);
});

test("the lines below a broken header apply to nothing", async () => {
  const { format } = await configIn({
    ".editorconfig": "[*]\nindent_size = 3\n[*.md\nindent_size = 7",
  });
  assert.is(format.indentWidth, 3);
});

test("a dangling link, a link to a pipe and a directory are passed over", async () => {
  const root = makeTree({ ".editorconfig": "[*]\nindent_size = 3", "a/b/c/.editorconfig/x": "" });
  assert.is(spawnSync("mkfifo", [join(root, "pipe")]).status, 0);
  symlinkSync("gone", join(root, "a/.editorconfig"));
  symlinkSync(join(root, "pipe"), join(root, "a/b/.editorconfig"));
  assert.is((await createResolver().resolve(join(root, "a/b/c/x.cmake"))).format.indentWidth, 3);
});

test.run();
