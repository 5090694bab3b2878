import { chmodSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import type { Hover, Location, MarkupContent } from "vscode-languageserver/node";
import { HEAD, serverSuite } from "../helpers/server.js";
import { makeTree } from "../helpers/tree.js";

/** Pages in the form that `cmake --help-commands` and similar print. */
const PAGES = {
  "--help-commands":
    "break\n-----\n\nNot this.\n\nblock\n-----\n\n.. versionadded:: 3.25\n\nOpens a ``<scope>``, see\n:ref:`the rules <Rules>`.\n\n block([<x>])\n\n* one\n* two\n",
  "--help-variables": "CMAKE_<LANG>_FLAGS\n------------------\n\nFlags of a language.\n",
  "--help-modules":
    "FetchContent\n------------\n\nFetches.\n\n.. command:: FetchContent_Declare\n\n  Declares.\n\nOther text.\n",
};

const { test, project } = serverSuite("hover", () => {
  const PATH = makeTree({
    cmake: `#!${process.execPath}\nconsole.log(${JSON.stringify(PAGES)}[process.argv[2]] ?? process.exit(1))`,
  });
  chmodSync(join(PATH, "cmake"), 0o755);
  return { PATH };
});

type File = ReturnType<typeof project>;

/** The Markdown, with each link as its text. */
async function hover({ askAt }: File, marked: string) {
  const { value = "" } = ((await askAt<Hover | null>("hover", marked))?.contents ??
    {}) as MarkupContent;
  return value.replace(/\[(.*?)\]\(file:.*?\)/g, (_, text: string) => text.replaceAll("\\", ""));
}

async function analysed(files: Parameters<typeof project>[0]) {
  const file = project(files);
  await file.client.diagnostics(file.uri);
  return file;
}

const MODES = `${HEAD}if(WIN32)\n  set(MODE dll)\nelse()\n  set(MODE so)\nendif()\nmessage(STATUS "😀 \${MODE}")\n`;

test("a variable shows its possible values, and where they are set", async () => {
  assert.is(
    await hover(await analysed(MODES), "${MO|DE"),
    '`MODE` is a variable.\n\nHere it is one of:\n- `"dll"`\n- `"so"`\n\nSet in:\n- CMakeLists.txt:4: `set(MODE dll)`\n- CMakeLists.txt:6: `set(MODE so)`',
  );
});

test("the values last while a line above is half typed", async () => {
  const file = await analysed(MODES);
  file.replace("if(WIN32)", "add_library(core \nif(WIN32)");
  assert.match(await hover(file, "${MO|DE"), '- `"dll"`');
});

test("a value or a comment that looks like Markdown stays text", async () => {
  const file = await analysed(
    '# ```\n# ![a](b)\nmacro(m)\nendmacro()\nset(V "`![a](b)\\n")\nm(${V})\n',
  );
  assert.match(await hover(file, "${|V"), 'Here it is ``"`![a](b)\\n"``.');
  assert.match(await hover(file, "|m($"), "````text\n```\n![a](b)\n````");
});

test("a function shows its signature and its comment", async () => {
  const tools =
    '# Not this.\n\n# Builds a plugin.\nfunction(plugin name)\n  cmake_parse_arguments(arg "FAST" "" "SOURCES" ${ARGN})\nendfunction()\n';
  assert.is(
    await hover(project({ "CMakeLists.txt": "PLUGIN(a)\n", "tools.cmake": tools }), "PLU|GIN"),
    "```cmake\nplugin(<name> [FAST] [SOURCES <value>...] [<argument>...])\n```\n\nA function, defined in tools.cmake:4.\n\n```text\nBuilds a plugin.\n```",
  );
});

test("a target shows its kind and its conditions", async () => {
  const file = project(
    `${HEAD}if(WIN32)\nelseif(A AND B)\n  add_library(core STATIC a.c)\nendif()\ninstall(TARGETS core)\n`,
  );
  assert.is(
    await hover(file, "TARGETS |core"),
    "`core` is a target (static library), created in CMakeLists.txt:5.\n\nOnly if:\n- `NOT WIN32`\n- `A AND B`",
  );
});

test("a target that a function creates is known by its computed name", async () => {
  const file = await analysed({
    "CMakeLists.txt": `${HEAD}option(FULL help)\nif(FULL)\n  add_subdirectory(lib)\n  install(TARGETS demo_png)\nendif()\n`,
    "lib/CMakeLists.txt":
      "function(plugin name)\n  add_library(demo_${name} MODULE a.c)\nendfunction()\nplugin(png)\n",
  });
  assert.is(
    await hover(file, "|demo_png"),
    "`demo_png` is a target (module library), created in lib/CMakeLists.txt:4.\n\nOnly if:\n- `FULL`",
  );
  const places = await file.askAt<Location[]>("definition", "|demo_png");
  assert.equal(places.map(file.show), ["lib/CMakeLists.txt:4 plugin(png)"]);
});

test("a built-in command shows its signature, its first version and the user's manual", async () => {
  assert.is(
    await hover(project("block()\nendblock()\n"), "|block"),
    [
      "```cmake\nblock([SCOPE_FOR POLICIES|VARIABLES|DIAGNOSTICS...] [PROPAGATE <variable>...])\n```",
      "`block` is a CMake command, since 3.25.",
      "Added in 3\\.25\\.",
      "Opens a `<scope>`\\, see the rules\\.",
      "```cmake\nblock([<x>])\n```",
      "- one\n- two",
    ].join("\n\n"),
  );
});

test("variables, modules and their commands have their pages, and the rest does without", async () => {
  const file = project(
    "include(FetchContent)\nFetchContent_Declare(${CMAKE_CXX_FLAGS})\ncmake_policy(SET CMP0077 NEW)\n",
  );
  assert.match(await hover(file, "${CM|AKE"), /Flags of a language\\\.$/);
  assert.match(await hover(file, "(Fetch|Content"), /CMake module, since 3\.11\.\n\nFetches/);
  assert.match(await hover(file, "_Dec|lare"), /Declares\\\.$/);
  assert.is(await hover(file, "CMP|0077"), "`CMP0077` is a CMake policy, since 3.13.");
  assert.is(await hover(file, "N|EW"), "");
});

test.run();
