import fc from "fast-check";
import * as assert from "uvu/assert";
import type { CodeAction, TextEdit } from "vscode-languageserver/node";
import { layoutEdits, lineEdits } from "../../src/server/features/edits.js";
import { HEAD, refusalOf, serverSuite } from "../helpers/server.js";

const { test, project } = serverSuite("actions");
const REPEATING = "if(WIN32)\n  message(STATUS a)\nendif(WIN32)\n";
const PLAIN = "if(WIN32)\n  message(STATUS a)\nendif()\n";
const crlf = (text: string) => text.replaceAll("\n", "\r\n");

/** The text that each action at a place would give, by its title. */
async function outcomes(file: ReturnType<typeof project>, marked: string, only?: string[]) {
  const position = file.positionOf(marked);
  const params = { range: { start: position, end: position }, context: { diagnostics: [], only } };
  const actions = await file.client.ask<CodeAction[]>("codeAction", file.uri, params);
  return Object.fromEntries(
    actions.map(({ title, edit }) => [title, file.applied(edit!.changes![file.uri])]),
  );
}

test("a finding can be fixed or suppressed, in a file with CRLF and an emoji", async () => {
  const around = (text: string) => crlf(`${HEAD}if(WIN32) # 😀\n${text}endif()\n`);
  const file = project(around("  make_directory(😀)\n"));
  const suppressed = around(
    "  # cmakelint-disable-next-line deprecated-command\n  make_directory(😀)\n",
  );
  assert.equal(await outcomes(file, "make_|directory"), {
    "Fix deprecated-command (unsafe: it may change the build)": around(
      "  file(MAKE_DIRECTORY 😀)\n",
    ),
    "Suppress deprecated-command here": suppressed,
  });
  file.client.change(file.uri, { text: suppressed });
  await file.reports();
});

test("a safe fix has no warning in its title", async () => {
  const found = await outcomes(project(HEAD + REPEATING), "endif(|WIN32");
  assert.is(found["Fix redundant-closer-arguments"], HEAD + PLAIN);
});

test("a suppression goes above the whole call, not into its string", async () => {
  const call = 'message(STATUS "${MY_VALUE}\n${MY_VALEU}")\n';
  const found = await outcomes(project(`${HEAD}set(MY_VALUE 1)\n${call}`), "MY_VAL|EU");
  const comment = "# cmakelint-disable-next-line misspelled-variable\n";
  assert.is(
    found["Suppress misspelled-variable here"],
    `${HEAD}set(MY_VALUE 1)\n${comment}${call}`,
  );
});

test("fixing all applies the safe fixes, and leaves the others and the layout", async () => {
  const rest = "if(FALSE)\nmessage(STATUS a)\nendif()\n";
  const file = project(crlf(HEAD + REPEATING + rest + REPEATING));
  assert.equal(await outcomes(file, "|project", ["source.fixAll"]), {
    "Apply all safe fixes": crlf(HEAD + PLAIN + rest + PLAIN),
  });
});

test("files that are saved together are all fixed, though one's fixes are an edit to the project", async () => {
  const top = project({
    "CMakeLists.txt": HEAD + REPEATING,
    "a.cmake": REPEATING,
    "b.cmake": REPEATING,
  });
  const files = [top, ...["a.cmake", "b.cmake"].map((name) => ({ ...top, ...top.open(name) }))];
  await Promise.all(files.map(({ uri }) => top.client.diagnostics(uri)));
  await Promise.all(
    files.map(async (file) => {
      const [text] = Object.values(await outcomes(file, "|if", ["source.fixAll"]));
      assert.is(text, file.text().replace(REPEATING, PLAIN));
      top.client.change(file.uri, { text });
    }),
  );
});

test("the finding about the layout formats the file, and cannot be suppressed", async () => {
  const found = await outcomes(project(`${HEAD}MESSAGE( STATUS a )\n`), "MESS|AGE");
  assert.equal(found, { "Format the file": `${HEAD}message(STATUS a)\n` });
});

test("formatting touches only what changes", async () => {
  const { client, uri, applied } = project(
    crlf(`${HEAD}if(A)\nMESSAGE(STATUS "😀"   b)\n\n\n\nendif()\n`),
  );
  const edits = await client.ask<TextEdit[]>("formatting", uri);
  assert.is(applied(edits), crlf(`${HEAD}if(A)\n  message(STATUS "😀" b)\nendif()\n`));
  assert.equal(
    edits.map(({ range, newText }) => [client.document(uri).getText(range), newText]),
    [
      ["MESSAGE", "  message"],
      ["  ", ""],
      [crlf("\n\n\n"), ""],
    ],
  );
});

test("formatting a range leaves the other lines", async () => {
  const { client, uri, applied, positionOf } = project("SET( a 1)\nSET( b 2)\nSET( c 3)\n");
  const range = { start: positionOf("|SET( b"), end: positionOf("|SET( c") };
  assert.is(
    applied(await client.ask("rangeFormatting", uri, { range })),
    "SET( a 1)\nset(b 2)\nSET( c 3)\n",
  );
});

test("formatting follows the configuration, and refuses a broken one", async () => {
  const text = "if(A)\nset(a 1)\nendif()\n";
  const good = project({ "CMakeLists.txt": text, ".cmakelintrc": "format:\n  indentWidth: 4\n" });
  assert.is(
    good.applied(await good.client.ask("formatting", good.uri)),
    text.replace("set", "    set"),
  );
  const bad = project({ "CMakeLists.txt": text, ".cmakelintrc": "format:\n  indentWidth: wide\n" });
  assert.match((await refusalOf(bad.client.ask("formatting", bad.uri))).message, "indentWidth");
});

test("a file with a syntax error, or an excluded one, is not formatted", async () => {
  for (const files of [
    "SET( a 1\n",
    { "CMakeLists.txt": "SET( a 1)\n", ".cmakelintrc": "exclude: ['*.txt']\n" },
  ]) {
    const { client, uri } = project(files);
    assert.equal(await client.ask("formatting", uri), []);
  }
});

test("the edits between any two texts give the second, and split no CRLF and no emoji", () => {
  const text = fc
    .array(fc.constantFrom("a", "A", "b", " ", "\n", "\r\n", "(", "😀", "😁"))
    .map((parts) => parts.join(""));
  const property = fc.property(
    text,
    text,
    fc.constantFrom(layoutEdits, lineEdits),
    (before, after, between) => {
      const edits = between(before, after);
      const result = edits.reduceRight(
        (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
        before,
      );
      assert.is(result, after);
      for (const offset of edits.flatMap(({ start, end }) => [start, end]))
        assert.not.match(
          before.slice(Math.max(0, offset - 1), offset + 1),
          /^(?:\r\n|[\ud800-\udbff][^])$/,
        );
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.run();
