import * as assert from "uvu/assert";
import type { CompletionList, DocumentSymbol, TextEdit } from "vscode-languageserver/node";
import { HEAD, serverSuite } from "../helpers/server.js";

const { test, project } = serverSuite("half-typed");

const TYPED = `function(f a) #[=[😀]=]
  if((NOT a) OR "😀 \${X_\${a}}\\"")
    set(V [[x]] $ENV{P} CACHE PATH "")
  endif()
endfunction()
target_link_libraries(core PRIVATE $<$<C:D>:m>)
include(./tools.cmake)
`.replaceAll("\n", "\r\n");
const REST = '\r\nadd_library(core STATIC "a.c")\r\n';

const AT_CURSOR = ["hover", "definition", "references", "signatureHelp"];
const OF_FILE = ["documentLink", "foldingRange", "formatting"];

for (const [where, rest] of [
  ["at the end of a file", ""],
  ["above other code", REST],
]) {
  test(`every request is answered after each keystroke ${where}`, async () => {
    const { client, uri } = project({ "CMakeLists.txt": HEAD + rest, "tools.cmake": "" });
    const document = client.document(uri);
    let position = document.positionAt(HEAD.length);
    for (const [text] of TYPED.matchAll(/\r\n|[^]/gu)) {
      const offset = document.offsetAt(position) + text.length;
      client.change(uri, { range: { start: position, end: position }, text });
      position = document.positionAt(offset);
      const [{ items }, symbols] = await Promise.all([
        client.ask<CompletionList>("completion", uri, { position }),
        client.ask<DocumentSymbol[]>("documentSymbol", uri),
        ...AT_CURSOR.map((method) => client.ask(method, uri, { position })),
        ...OF_FILE.map((method) => client.ask(method, uri)),
      ]);

      // VS Code drops a whole answer that breaks one of these rules.
      const typed = document.getText().slice(0, offset);
      for (const { textEdit } of items) {
        const { start, end } = (textEdit as TextEdit).range;
        assert.equal([start.line, end], [position.line, position], typed);
      }
      for (const { name, range, selectionRange: inner } of symbols) {
        const offsets = [range.start, inner.start, inner.end, range.end].map((each) =>
          document.offsetAt(each),
        );
        assert.ok(name.trim() && offsets.every((at, i) => i === 0 || offsets[i - 1] <= at), typed);
      }
    }
    assert.equal(client.log, []);
  });
}

test("a half-typed file causes no finding in the file that uses it", async () => {
  const { client, uri, replace, open } = project({
    "CMakeLists.txt": `${HEAD}include(tools.cmake)\nif(LOUD)\n  greet()\nendif()\ninstall(TARGETS core)\n`,
    "tools.cmake":
      'option(LOUD "Shout")\nfunction(greet)\nendfunction()\nadd_library(core INTERFACE)\n',
  });
  const tools = open("tools.cmake");
  const whole = tools.text();
  for (const broken of ['message("', "if(A)\n", "set(A "]) {
    client.change(tools.uri, { text: broken + whole });
    await tools.reports("syntax-error");
    // A new version, so that the findings from before the edit do not count.
    replace("greet()", "greet()");
    assert.equal(await client.diagnostics(uri), [], broken);
  }
});

test("a text past the parser's limits says so, and requests are still answered", async () => {
  const { reports, askAt } = project(
    `${HEAD}if(${"(".repeat(5000)}A${")".repeat(5000)})\nendif()\n`,
  );
  assert.match((await reports(undefined))[0].message, "not checked");
  assert.ok(await askAt("hover", "|project"));
});

test.run();
