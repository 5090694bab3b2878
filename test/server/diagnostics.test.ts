import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import * as assert from "uvu/assert";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver/node";
import { cmakelint } from "../helpers/cli.js";
import { editing, HEAD, serverSuite } from "../helpers/server.js";

const { test, project } = serverSuite("diagnostics");
const DEAD = "if(FALSE)\n  message(STATUS a)\nendif()\n";
const USER = `${HEAD}include(flags.cmake)\nif(FAST)\n  message(STATUS a)\nendif()\n`;

test("a finding marks its text after an emoji and CRLF, and links to the rule's page", async () => {
  const text = `${HEAD}set(MY_VALUE 1)\nmessage(STATUS "😀 \${MY_VALUE} \${MY_VALEU}")\n`;
  const { uri, reports, show } = project(text.replaceAll("\n", "\r\n"));
  const [{ range, source, codeDescription }] = await reports("misspelled-variable");
  assert.is(show({ uri, range }), "CMakeLists.txt:4 MY_VALEU");
  assert.is(source, "cmakelint");
  assert.match(readFileSync(new URL(codeDescription!.href), "utf8"), /^# misspelled-variable/);
});

test("a dead body is faded, and the cause is a related place in another file", async () => {
  const { uri, reports, show } = project({
    "CMakeLists.txt": USER,
    "flags.cmake": "\ufeffset(FAST OFF)\n",
  });
  const [finding, hint] = await reports("dead-branch");
  assert.is(show({ uri, range: finding.range }), "CMakeLists.txt:4 if(FAST)");
  assert.is(finding.tags, undefined);
  assert.equal(
    finding.relatedInformation!.map(({ location }) => show(location)),
    ["flags.cmake:1 set(FAST OFF)"],
  );
  assert.is(show({ uri, range: hint.range }), "CMakeLists.txt:5 message(STATUS a)");
  assert.equal([hint.severity, hint.tags], [DiagnosticSeverity.Hint, [DiagnosticTag.Unnecessary]]);
});

test("all the code after a return is faded", async () => {
  const { uri, reports, show } = project(`${HEAD}return()\nmessage(STATUS a)\nmessage(STATUS b)\n`);
  const [, { range }] = await reports("unreachable-code");
  assert.is(show({ uri, range }), "CMakeLists.txt:4 message(STATUS a)\nmessage(STATUS b)");
});

test("a deprecated command is struck out", async () => {
  const [{ tags }] = await project(`${HEAD}make_directory(a)\n`).reports("deprecated-command");
  assert.equal(tags, [DiagnosticTag.Deprecated]);
});

test("a syntax error is the only finding, until it is fixed", async () => {
  const { reports, replace } = project(HEAD + DEAD);
  await reports("dead-branch");
  replace("(STATUS a)", "(STATUS a");
  assert.is((await reports("syntax-error"))[0].severity, DiagnosticSeverity.Error);
  replace("(STATUS a", "(STATUS a)");
  assert.is((await reports("dead-branch")).length, 2);
});

test("an unsaved edit updates another file, and closing it goes back to the saved text", async () => {
  const { client, reports, open } = project({
    "CMakeLists.txt": USER,
    "flags.cmake": 'option(FAST "")\n',
  });
  const flags = open("flags.cmake");
  await reports();
  flags.replace('option(FAST "")', "set(FAST OFF)");
  await reports("dead-branch");
  client.close(flags.uri);
  await reports();
  assert.equal(await client.diagnostics(flags.uri), []);
});

test("a file that comes, changes or goes on disk is noticed with no word from the client", async () => {
  const { root, reports, askAt } = project(USER);
  const save = (text: string) => writeFileSync(join(root, "flags.cmake"), text);
  await reports("bad-path");
  save("set(FAST OFF)\n");
  await reports("dead-branch");
  while ((await askAt<unknown[]>("definition", "if(|FAST")).length === 0) await setTimeout(50);
  save("set(FAST ON)\n");
  await reports("constant-condition");
  rmSync(join(root, "flags.cmake"));
  assert.is((await reports("bad-path")).length, 1);
});

test("a configuration that comes, breaks or excludes the file is noticed too", async () => {
  const { root, reports } = project(HEAD + DEAD);
  const configure = (text: string) => writeFileSync(join(root, ".cmakelintrc"), text);
  await reports("dead-branch");
  configure("rules:\n  dead-branch: off\n");
  await reports();
  configure("rules:\n  dead-brunch: off\n");
  assert.match(
    (await reports(undefined))[0].message,
    /not checked: .*\.cmakelintrc:2: .*dead-brunch/,
  );
  configure("exclude: [CMakeLists.txt]\n");
  await reports();
});

test("the configured baseline excuses its findings, and only those", async () => {
  const { root, reports, replace } = project(HEAD + DEAD);
  cmakelint(root, ["--write-baseline", "known.json"]);
  writeFileSync(join(root, ".cmakelintrc"), "baseline: known.json\n");
  await reports();
  replace("endif()\n", "endif()\nmake_directory(a)\n");
  assert.is((await reports("deprecated-command")).length, 1);
});

test("a template for another language has no findings", async () => {
  const { open } = project(HEAD);
  assert.equal(await open("config.h.cmake", "#cmakedefine X\nint x;\n").reports(), []);
});

test("an open template for another language lends the project its text, and no code", async () => {
  const { client, uri, replace, open } = project({
    "CMakeLists.txt": `${HEAD}configure_file(config.h.cmake config.h)\nset(MY_VALUE 1)\nmessage(STATUS \${MY_VALUE} \${MY_VALEU})\nset(SPARE 1)\n${DEAD}`,
    "config.h.cmake": "#cmakedefine MY_VALUE\n/* Call\nset(MY_VALEU 1)\n*/ int x;\n",
    ".cmakelintrc": "extends: strict\n",
  });
  const before = await client.diagnostics(uri);
  const template = open("config.h.cmake");
  await template.reports();
  for (const method of ["hover", "definition", "references", "completion"])
    await template.askAt(method, "set(MY|_");
  replace("SPARE", "SPARE");
  assert.equal(await client.diagnostics(uri), before);
  const isUnused = ({ code }: Diagnostic) => code === "unused-variable";
  assert.ok(before.some(isUnused));
  template.replace("int x;", "@SPARE@");
  await client.diagnostics(uri, (all) => !all.some(isUnused));
});

test("a document that is no file is checked by itself", async () => {
  const { client } = project(HEAD);
  const { uri, reports, replace } = editing(client, client.open("untitled:Untitled-1", DEAD));
  await reports("dead-branch");
  replace("FALSE", "WIN32");
  assert.equal(await reports(), []);
  client.close(uri);
});

test("after a burst of edits, the findings are those of the last", async () => {
  const { reports, replace } = project(HEAD + DEAD);
  for (let count = 0; count < 50; count++) {
    replace("FALSE", "WIN32");
    replace("WIN32", "FALSE");
  }
  replace(DEAD, "make_directory(a)\n");
  assert.is((await reports("deprecated-command")).length, 1);
});

test.run();
