import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import * as prettier from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FORMAT_KEYS } from "../../src/config/format-keys.js";
import * as plugin from "../../src/prettier/index.js";
import { bundleLibrary, ROOT } from "../../tools/package/bundle.js";
import { formatted } from "../helpers/format.js";
import { makeTree, type Files } from "../helpers/tree.js";

const plugins = [plugin];
const format = (text: string, options = {}) =>
  prettier.format(text, { parser: "cmake", plugins, ...options });

/** Formats one file of a new tree, as Prettier's command line would. */
function formatFile(files: Files, name: string, options = {}) {
  const filepath = join(makeTree(files), name);
  return prettier.format(readFileSync(filepath, "utf8"), { filepath, plugins, ...options });
}

async function errorOf(work: Promise<unknown>) {
  return work.then(
    () => assert.unreachable("it should fail"),
    (error) => error,
  );
}

test("CMake files are recognised by name", async () => {
  for (const name of ["CMakeLists.txt", "CMakeLists.txt.in", "a.cmake", "aConfig.cmake.in"]) {
    assert.is(await formatFile({ [name]: "SET( a b )" }, name), "set(a b)\n");
  }
  assert.is((await prettier.getFileInfo("notes.txt", { plugins })).inferredParser, null);
});

test("a template keeps its placeholders, and one for another language stays as it is", async () => {
  assert.is(
    await formatFile({ "a.cmake.in": " @INIT@\nSET( a )" }, "a.cmake.in"),
    "@INIT@\nset(a)\n",
  );
  const header = "#cmakedefine  A\r\nint  a;\r\n";
  assert.is(await formatFile({ "config.h.cmake": header }, "config.h.cmake"), header);
});

test("Prettier's own options are honoured", async () => {
  const text = "if(a)\nset(v aaaa bbbb)\nendif()";
  assert.is(
    await format(text, { printWidth: 19, tabWidth: 4, endOfLine: "crlf" }),
    "if(a)\r\n    set(v\r\n        aaaa\r\n        bbbb\r\n    )\r\nendif()\r\n",
  );
  assert.is(await format(text, { useTabs: true }), "if(a)\n\tset(v aaaa bbbb)\nendif()\n");
  assert.is(await format("\ufeffSET(a)"), "\ufeffset(a)\n");
});

test("the other options have a `cmake` prefix", async () => {
  const text = "set(v\na)";
  assert.is(await format(text, { cmakeListWrap: "auto", cmakeCommandCase: "upper" }), "SET(v a)\n");
  assert.is(
    await format(text, { cmakeClosingParen: "same-line", cmakeSpaceBeforeParen: "always" }),
    "set (v\n  a)\n",
  );
  assert.is(await format(text, { cmakeOpeningLine: "empty" }), "set(\n  v\n  a\n)\n");
  assert.is(await format(text, { cmakeContinuation: "align" }), "set(v\n    a\n)\n");
  assert.is(await format("a()\n\n\nb()", { cmakeBlankLines: "preserve" }), "a()\n\n\nb()\n");
  assert.match((await errorOf(format(text, { cmakeListWrap: "never" }))).message, "cmakeListWrap");
});

test("each value of each option gives what the formatter gives", async () => {
  const text = "IF (a)\n\n\nSet(\n     v\n     a\n     )\nset(v\na b)\nf(a\n    b)\nendif()\n";
  for (const [name, key] of Object.entries(FORMAT_KEYS)) {
    if (key.type !== "choice" || name === "lineEnding") continue;
    const option = `cmake${name[0].toUpperCase()}${name.slice(1)}`;
    for (const value of key.choices)
      assert.fixture(await format(text, { [option]: value }), formatted(text, { [name]: value }));
  }
});

test("what a cmakelint configuration sets wins, and the rest comes from Prettier", async () => {
  const files = {
    ".cmakelintrc": "format: { indentWidth: 3, lineEnding: crlf }",
    "a.cmake": "if(a)\nf()\nendif()\n",
  };
  assert.is(
    await formatFile(files, "a.cmake", { tabWidth: 8, cmakeCommandCase: "upper" }),
    "IF(a)\r\n   F()\r\nENDIF()\r\n",
  );
  const auto = { ".cmakelintrc": "format: { lineEnding: auto }", "a.cmake": "F()\r\n" };
  assert.is(await formatFile(auto, "a.cmake"), "f()\r\n");
});

test("an excluded file stays as it is, and a broken configuration is named", async () => {
  const files = { ".cmakelintrc": "exclude: [a.cmake]", "a.cmake": "SET( a )" };
  assert.is(await formatFile(files, "a.cmake"), "SET( a )");
  const broken = await errorOf(formatFile({ ...files, ".cmakelintrc": "fromat: {}" }, "a.cmake"));
  assert.match(broken.message, /\.cmakelintrc.*fromat/);
});

test("the project's own commands are known, as they are now", async () => {
  const define = (name: string) =>
    `function(${name})\n  cmake_parse_arguments(a "" "" "files;libs" \${ARGN})\nendfunction()\n`;
  const root = makeTree({ "CMakeLists.txt": "project(a)\n", "cmake/a.cmake": define("addThing") });
  const call = () =>
    format("addthing(\nfiles a libs b)", { filepath: join(root, "src/CMakeLists.txt") });
  assert.is(await call(), "addThing(\n  files a\n  libs b\n)\n");
  writeFileSync(join(root, "cmake/a.cmake"), define("AddThing"));
  assert.match(await call(), "AddThing(");
});

test("a syntax error has a code frame", async () => {
  const { message, loc } = await errorOf(format("f()\nif(a)\n  g()\n"));
  assert.equal(loc.start, { line: 2, column: 1 });
  assert.match(message, "`if()` is never closed");
  assert.match(stripVTControlCharacters(message), /> 2 \| if\(a\)/);
});

test("a file that Prettier damages as it reads it is refused", async () => {
  const latin1 = { "a.cmake": Buffer.from("SET(a caf\xe9)\n", "latin1") };
  assert.match((await errorOf(formatFile(latin1, "a.cmake"))).message, "not UTF-8");
  const loneCr = { "a.cmake": "# a\rset(b)\n" };
  assert.match((await errorOf(formatFile(loneCr, "a.cmake"))).message, "lone CR");
});

test("an escaped space at the end of a line is kept", async () => {
  assert.is(await format("set(v\na\\ \n)"), "set(v\n  a\\ \n)\n");
});

test("# prettier-ignore keeps the next command", async () => {
  assert.is(await format("# prettier-ignore\nF( a )\nF( b )"), "# prettier-ignore\nF( a )\nf(b)\n");
});

test("pragmas are required, inserted and obeyed", async () => {
  const requirePragma = true;
  assert.is(await format("F()\n# @format\n", { requirePragma }), "F()\n# @format\n");
  assert.is(await format("# a\n# @prettier\nF()", { requirePragma }), "# a\n# @prettier\nf()\n");
  assert.is(await format("#[[\n @format\n]]\nF()", { requirePragma }), "#[[\n @format\n]]\nf()\n");
  assert.is(await format("# @noformat\nF()", { checkIgnorePragma: true }), "# @noformat\nF()");

  const inserted = await format("#!/usr/bin/cmake -P\nF()", { insertPragma: true });
  assert.is(inserted, "#!/usr/bin/cmake -P\n# @format\n\nf()\n");
  assert.is(await format(inserted, { insertPragma: true }), inserted);
  assert.is(
    await format("F()", { insertPragma: true, endOfLine: "crlf" }),
    "# @format\r\n\r\nf()\r\n",
  );
});

test("cmake fences in Markdown are formatted, unless they are not valid", async () => {
  const page = (code: string) =>
    `- Item\n\n  \`\`\`cmake\n${code}\n  \`\`\`\n\n\`\`\`cmake\nF( <a>...\n\`\`\`\n`;
  assert.is(
    await formatFile({ "a.md": page('  IF(a)\n  F( "b\n  c" )\n  ENDIF()') }, "a.md"),
    page('  if(a)\n    f("b\n  c")\n  endif()'),
  );
});

test("the cursor stays at its character, wherever it is", async () => {
  const text = " IF( a )\nSET( v   one\n\n\n two ) # c\nENDIF()";
  const ink = (part: string) => part.replace(/\s/g, "").toLowerCase();
  for (let cursorOffset = 0; cursorOffset <= text.length; cursorOffset++) {
    const result = await prettier.formatWithCursor(text, {
      parser: "cmake",
      plugins,
      cursorOffset,
    });
    assert.is(result.formatted, await format(text));
    assert.is(
      ink(result.formatted.slice(0, result.cursorOffset)),
      ink(text.slice(0, cursorOffset)),
    );
  }
});

test("the cursor is followed through 2,000 changed lines", async () => {
  const text = "SET( name   value )\n".repeat(2000);
  const cursorOffset = text.lastIndexOf("lue");
  const result = await prettier.formatWithCursor(text, { parser: "cmake", plugins, cursorOffset });
  assert.is(result.formatted.slice(result.cursorOffset), "lue)\n");
});

let built: string | undefined;

/** Runs Node in a new tree that has the built plugin, as `./dist/prettier.js`. */
function runNode(files: Files, args: readonly string[]) {
  if (!built) {
    built = makeTree({ "package.json": '{ "type": "module" }' });
    symlinkSync(join(ROOT, "node_modules"), join(built, "node_modules"));
    bundleLibrary(join(built, "dist"));
  }
  const cwd = makeTree(files);
  for (const name of ["dist", "node_modules"]) symlinkSync(join(built, name), join(cwd, name));
  return spawnSync(process.execPath, args, { cwd, env: {}, encoding: "utf8" });
}

const COMMAND = ["node_modules/prettier/bin/prettier.cjs", "--plugin=./dist/prettier.js"];

test("--debug-check passes on a file that changes", () => {
  const { status, stderr } = runNode({ "a.cmake": "SET( a   b )" }, [
    ...COMMAND,
    "--debug-check",
    "a.cmake",
  ]);
  assert.equal([status, stderr], [0, ""]);
});

test("a broken configuration is named once for a page of Markdown", () => {
  const files = {
    ".cmakelintrc": "fromat: {}",
    "a.md": "```cmake\nF()\n```\n\n```cmake\nG()\n```\n",
  };
  const { stdout, stderr } = runNode(files, [...COMMAND, "a.md"]);
  assert.is(stdout, files["a.md"]);
  assert.match(
    stderr,
    /^cmakelint: .* a\.md is not formatted: \.cmakelintrc:1: unknown key `fromat`.*\n$/,
  );
});

test("a process that lives on sees a JavaScript configuration change", () => {
  const program = `
    import { mkdirSync, writeFileSync } from "node:fs";
    import { format } from "prettier";
    for (const [kind, start] of [["cjs", "module.exports ="], ["mjs", "export default"]]) {
      mkdirSync(kind);
      for (const indentWidth of [3, 5, 1, 3]) {
        writeFileSync(kind + "/cmakelint.config." + kind, start + JSON.stringify({ format: { indentWidth } }));
        const text = await format("if(a)\\nf()\\nendif()", { filepath: kind + "/a.cmake", plugins: ["./dist/prettier.js"] });
        process.stdout.write(String(text.split("\\n")[1].indexOf("f")));
      }
    }`;
  const { stdout, stderr } = runNode({ "program.mjs": program }, ["program.mjs"]);
  assert.is(stdout, "35133513", stderr);
});

test.run();
