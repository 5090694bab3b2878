import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import {
  CompletionItemKind,
  type CompletionList,
  type DocumentLink,
  type DocumentSymbol,
  type FoldingRange,
  type Location,
  type Range,
  type SignatureHelp,
  type SymbolInformation,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { editing, HEAD, refusalOf, serverSuite } from "../helpers/server.js";
import { makeTree } from "../helpers/tree.js";

const { test, project } = serverSuite("navigation");

const FILES = {
  "CMakeLists.txt": `${HEAD}include(tools.cmake)
add_subdirectory(lib)
# The greeting,
# in two lines.
if(LOUD)
  greet("😀" \${LOUD})
else()
  target_link_libraries(
    core PRIVATE m)
endif()
`.replaceAll("\n", "\r\n"),
  "tools.cmake":
    '\ufeffoption(LOUD "😀")\r\nfunction(greet text)\r\n  message(STATUS "😀 ${text}")\r\nendfunction()\r\n',
  "lib/CMakeLists.txt": "add_library(core STATIC core.c)\n",
  "lib/core.c": "",
};

test("definitions of a function, an option, a target and a path are found in other files", async () => {
  const { askAt, show } = project(FILES);
  const found = async (marked: string) => (await askAt<Location[]>("definition", marked)).map(show);
  assert.equal(await found("gr|eet("), ["tools.cmake:2 greet"]);
  assert.equal(await found("${LOUD|}"), ["tools.cmake:1 LOUD"]);
  assert.equal(await found("|core"), ["lib/CMakeLists.txt:1 core"]);
  assert.equal(await found("(l|ib)"), ["lib/CMakeLists.txt:1 "]);
  assert.equal(await found("The gree|ting"), []);
});

test("references are listed with or without the definition", async () => {
  const { askAt, show } = project(FILES);
  const found = async (includeDeclaration: boolean) =>
    (await askAt<Location[]>("references", "if(|LOUD", { context: { includeDeclaration } })).map(
      show,
    );
  assert.equal(await found(false), ["CMakeLists.txt:7 LOUD", "CMakeLists.txt:8 LOUD"]);
  assert.is((await found(true))[2], "tools.cmake:1 LOUD");
});

test("a rename edits each file, and a refusal says why", async () => {
  const { uri, askAt, show, replace } = project(FILES);
  assert.is(
    show({ uri, range: await askAt<Range>("prepareRename", "if(LO|UD") }),
    "CMakeLists.txt:7 LOUD",
  );
  const { changes } = await askAt<WorkspaceEdit>("rename", "if(LO|UD", { newName: "NOISY" });
  assert.equal(
    Object.entries(changes!).flatMap(([uri, edits]) =>
      edits.map(({ range, newText }) => `${show({ uri, range })} ${newText}`),
    ),
    ["CMakeLists.txt:7 LOUD NOISY", "CMakeLists.txt:8 LOUD NOISY", "tools.cmake:1 LOUD NOISY"],
  );
  replace("PRIVATE m", "PRIVATE ${LO${x}}");
  for (const method of ["prepareRename", "rename"]) {
    const { message } = await refusalOf(askAt(method, "if(LO|UD", { newName: "NOISY" }));
    assert.is(
      message,
      "`LOUD` cannot be renamed: `LO${x}` may come out as `LOUD` (CMakeLists.txt:11).",
    );
  }
});

test("the symbols of a file and of the project are listed", async () => {
  const { client, open, show } = project(FILES);
  const own = await client.ask<DocumentSymbol[]>("documentSymbol", open("tools.cmake").uri);
  assert.equal(
    own.map(({ name, detail, range }) => [name, detail, range.start.line, range.end.line]),
    [
      ["LOUD", "option", 0, 0],
      ["greet", "function", 1, 3],
    ],
  );
  const all = await client.connection.sendRequest<SymbolInformation[]>("workspace/symbol", {
    query: "RE",
  });
  assert.equal(
    all.map(({ location }) => show(location)),
    ["lib/CMakeLists.txt:1 core", "tools.cmake:2 greet"],
  );
});

test("paths are links", async () => {
  const { client, uri, root, show } = project(FILES);
  const links = await client.ask<DocumentLink[]>("documentLink", uri);
  assert.equal(
    links.map(({ range, target }) => [show({ uri, range }), target]),
    [
      ["CMakeLists.txt:3 tools.cmake", pathToFileURL(join(root, "tools.cmake")).href],
      ["CMakeLists.txt:4 lib", pathToFileURL(join(root, "lib/CMakeLists.txt")).href],
    ],
  );
});

test("comments, clauses and long calls fold", async () => {
  const { client, uri } = project(FILES);
  assert.equal(await client.ask<FoldingRange[]>("foldingRange", uri), [
    { startLine: 4, endLine: 5, kind: "comment" },
    { startLine: 6, endLine: 7 },
    { startLine: 8, endLine: 10 },
    { startLine: 9, endLine: 10 },
  ]);
});

test("in a half-typed call, completion replaces what is typed, and definitions are still found", async () => {
  const { askAt, replace, applied, text, show } = project(FILES);
  replace('greet("😀" ${LOUD})', 'greet("😀 ${lou');
  const { items } = await askAt<CompletionList>("completion", "${lou|");
  assert.is(applied([items[0].textEdit as TextEdit]), text().replace("${lou", "${LOUD"));
  assert.equal((await askAt<Location[]>("definition", "gr|eet(")).map(show), [
    "tools.cmake:2 greet",
  ]);
  assert.equal((await askAt<Location[]>("definition", "|core")).map(show), [
    "lib/CMakeLists.txt:1 core",
  ]);
});

test("completion offers what can stand at each place of a call that is not closed yet", async () => {
  const { client, uri, text, askAt } = project(FILES);
  const whole = text();
  for (const [typed, label, kind] of [
    ["gre", "greet", CompletionItemKind.Function],
    ["target_link_libraries(co", "core", CompletionItemKind.Class],
    ["target_link_libraries(core PRIV", "PRIVATE", CompletionItemKind.Keyword],
    ["set_target_properties(core PROPERTIES OUTPUT_NA", "OUTPUT_NAME", CompletionItemKind.Property],
    ["include(FetchCon", "FetchContent", CompletionItemKind.Module],
    ["add_executable(app lib/co", "core.c", CompletionItemKind.File],
    ["if(LOU", "LOUD", CompletionItemKind.Variable],
  ] as const) {
    client.change(uri, { text: `${whole}#[[😀]]\r\n${typed}` });
    const [first] = (await askAt<CompletionList>("completion", `]]\r\n${typed}|`)).items;
    assert.equal([first?.label, first?.kind], [label, kind], typed);
  }
});

test("a long list of completions is cut, and says so", async () => {
  const { askAt } = project("message(${CMAKE_} ${CMAKE_CXX_STANDARD_R})\n");
  assert.is((await askAt<CompletionList>("completion", "${CMAKE_|}")).isIncomplete, true);
  const { isIncomplete, items } = await askAt<CompletionList>("completion", "STANDARD_R|");
  assert.equal([isIncomplete, items[0].label], [false, "CMAKE_CXX_STANDARD_REQUIRED"]);
});

test("signature help marks the part of the call that the cursor is in", async () => {
  const { askAt, replace } = project(FILES);
  replace("add_subdirectory(lib)", "list(GET items ");
  const active = async (marked: string) => {
    const [{ label, parameters, activeParameter }] = (
      await askAt<SignatureHelp>("signatureHelp", marked)
    ).signatures;
    return label.slice(...(parameters![activeParameter!].label as [number, number]));
  };
  assert.is(await active("GET items |"), "<index>...");
  assert.is(await active("greet(|"), "<text>");
  assert.is(await active("PRIVATE m|"), "[PRIVATE <library>...]");
  assert.is(await askAt("signatureHelp", "|include"), null);
});

test("in a project that was opened through a symbolic link, results stay behind that link", async () => {
  const { client, root } = project(FILES);
  const link = join(makeTree({}), "link");
  symlinkSync(root, link);
  const { uri, askAt } = editing(client, client.open(join(link, "lib/CMakeLists.txt")));
  const [location] = await askAt<Location[]>("definition", "core|.c");
  assert.is(location.uri, pathToFileURL(join(link, "lib/core.c")).href);
  client.close(uri);
});

test.run();
