import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  type CodeAction,
  ErrorCodes,
  type Hover,
  type TextDocumentEdit,
} from "vscode-languageserver/node";
import type { Client } from "../../tools/editors/client.js";
import { binary, cmakelint } from "../helpers/cli.js";
import { editing, HEAD, refusalOf, startServer } from "../helpers/server.js";
import { type Files, makeTree } from "../helpers/tree.js";

const DEAD = `${HEAD}if(FALSE)\n  message(STATUS a)\nendif()\n`;

/** Leaves no server behind if the test fails. */
function serverTest(
  name: string,
  run: (client: Client) => Promise<void>,
  start = () => startServer(),
) {
  test(name, async () => {
    const client = start();
    await run(client).finally(() => client.process.kill());
  });
}

function openTree(client: Client, files: Files) {
  const root = makeTree(files);
  return { root, ...editing(client, client.open(join(root, "CMakeLists.txt"))) };
}

const logged = (client: Client, text: string) =>
  client.until(() => client.log.find((line) => line.includes(text)));

test("--lsp takes no paths and no other flags", () => {
  const { status, stderr } = cmakelint(makeTree({}), ["--lsp", "--fix"]);
  assert.is(status, 2);
  assert.match(stderr, "--lsp cannot be used with --fix");
});

test("the command's own bundle holds none of the server, which would slow each start", () => {
  const hasProtocol = (name: string) =>
    readFileSync(join(binary(), "../../dist", name), "utf8").includes("textDocument/");
  assert.equal([hasProtocol("cli.cjs"), hasProtocol("server.cjs")], [false, true]);
});

serverTest(
  "it starts with the --stdio that clients add, and ends with status 0",
  async (client) => {
    assert.is((await client.initialize()).serverInfo!.name, "cmakelint");
    assert.is(await client.stop(), 0);
  },
  () => startServer({}, ["--lsp", "--stdio"]),
);

serverTest("it ends with status 1 if the client goes away without a shutdown", async (client) => {
  await client.initialize();
  const exited = once(client.process, "exit");
  client.process.stdin.end();
  assert.is((await exited)[0], 1);
});

serverTest("requests before `initialize` and after `shutdown` are refused", async (client) => {
  const codeOf = async (request: Promise<unknown>) => (await refusalOf(request)).code;
  const early = openTree(client, { "CMakeLists.txt": DEAD });
  assert.is(await codeOf(early.askAt("hover", "|if")), ErrorCodes.ServerNotInitialized);
  await client.initialize();
  assert.is(await codeOf(client.initialize()), ErrorCodes.InvalidRequest);
  assert.is(await early.askAt("hover", "|if"), null);
  await client.connection.sendRequest("shutdown");
  assert.is(await codeOf(early.askAt("hover", "|if")), ErrorCodes.InvalidRequest);
});

serverTest("malformed and misplaced messages do not stop it", async (client) => {
  await client.initialize();
  const { uri, reports, askAt } = openTree(client, { "CMakeLists.txt": DEAD });
  await reports("dead-branch");
  for (const body of ["{not json", "null", "[]", '{"jsonrpc":"2.0","id":999,"result":1}'])
    client.process.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  await logged(client, "This message cannot be read");
  client.process.stdin.write("Content-Length: many\r\n\r\n");
  await logged(client, "must be a number");

  const contentChanges = [{ text: "(" }];
  client.notify("textDocument/didOpen", { textDocument: { uri: 1 } });
  client.notify("textDocument/didChange", {
    textDocument: { uri: "file:///none", version: 2 },
    contentChanges,
  });
  client.notify("textDocument/didChange", { textDocument: { uri, version: 0 }, contentChanges });
  client.notify("textDocument/didChange", {
    textDocument: { uri, version: 1 },
    contentChanges: [{}],
  });
  client.notify("textDocument/didClose", { textDocument: { uri: "file:///none" } });
  client.notify("$/cancelRequest", { id: 12345 });
  await logged(client, "is past version 0");

  assert.is((await refusalOf(client.ask("nonsense", uri))).code, ErrorCodes.MethodNotFound);
  assert.is(
    (await refusalOf(client.connection.sendRequest("textDocument/hover", {}))).code,
    ErrorCodes.InvalidParams,
  );
  assert.is((await refusalOf(client.ask("hover", uri))).code, ErrorCodes.InvalidParams);
  assert.is(await client.ask("hover", uri, { position: { line: 999, character: -5 } }), null);
  assert.match(JSON.stringify(await askAt("hover", "|message")), "is a CMake command");
});

serverTest(
  "a byte that is not UTF-8 reaches the client as a replacement character",
  async (client) => {
    await client.initialize();
    const latin1 = Buffer.from("# caf\xe9 \\ud800\nmacro(m)\nendmacro()\n", "latin1");
    const { askAt } = openTree(client, { "CMakeLists.txt": "m()\n", "m.cmake": latin1 });
    assert.match(JSON.stringify(await askAt("hover", "|m")), "caf\ufffd \\\\ud800");
  },
);

serverTest(
  "a client that can resolve actions gets the edits of fix-all when it asks",
  async (client) => {
    await client.initialize(undefined, {
      textDocument: { codeAction: { resolveSupport: { properties: ["edit"] } } },
      workspace: { workspaceEdit: { documentChanges: true } },
    });
    const { uri, positionOf, applied } = openTree(client, {
      "CMakeLists.txt": `${HEAD}if(WIN32)\nendif(WIN32)\n`,
    });
    const range = { start: positionOf("|project"), end: positionOf("|project") };
    const [action] = await client.ask<CodeAction[]>("codeAction", uri, {
      range,
      context: { diagnostics: [] },
    });
    assert.equal([action.kind, action.edit], ["source.fixAll.cmakelint", undefined]);
    const { edit } = await client.connection.sendRequest<CodeAction>("codeAction/resolve", action);
    const [{ textDocument, edits }] = edit!.documentChanges as TextDocumentEdit[];
    assert.equal(textDocument, { uri, version: 1 });
    assert.is(applied(edits), `${HEAD}if(WIN32)\nendif()\n`);
  },
);

serverTest("a client that shows no Markdown gets hovers as plain text", async (client) => {
  await client.initialize(undefined, { textDocument: { hover: { contentFormat: ["plaintext"] } } });
  const { askAt } = openTree(client, {
    "CMakeLists.txt": "m(${V})\n",
    "a_[b].cmake": '# ```\n# **[a](b)** \\.\nmacro(m)\nendmacro()\nset(V "`[a](b)\\.")\n',
  });
  assert.equal((await askAt<Hover>("hover", "|m")).contents, {
    kind: "plaintext",
    value: "m([<argument>...])\n\nA macro, defined in a_[b].cmake:3.\n\n```\n**[a](b)** \\.",
  });
  const { value } = (await askAt<Hover>("hover", "|V")).contents as { value: string };
  assert.match(value, '- a_[b].cmake:5: ``set(V "`[a](b)\\.")``');
});

const SCRIPTED = {
  "CMakeLists.txt": DEAD,
  "cmakelint.config.cjs": `require("fs").writeFileSync(__dirname + "/ran", "");
    console.log("not a message");
    module.exports = { rules: { "dead-branch": "off" } };`,
};

serverTest(
  "a configuration in JavaScript does not run in a folder that is not trusted",
  async (client) => {
    await client.initialize({ trusted: "yes" });
    const { root, reports } = openTree(client, SCRIPTED);
    assert.match((await reports(undefined))[0].message, "trust this folder");
    assert.not(existsSync(join(root, "ran")));
  },
);

serverTest(
  "in a trusted folder it runs, and what it prints stays out of the protocol",
  async (client) => {
    await client.initialize({ trusted: true });
    const { root, reports } = openTree(client, SCRIPTED);
    await reports();
    assert.ok(existsSync(join(root, "ran")));
    await logged(client, "not a message");
  },
);

serverTest("a changed configuration in JavaScript is run again", async (client) => {
  await client.initialize({ trusted: true });
  const script = (level: string) => `export default { rules: { "dead-branch": "${level}" } };`;
  const { root, reports } = openTree(client, {
    "CMakeLists.txt": DEAD,
    "cmakelint.config.mjs": script("off"),
  });
  await reports();
  writeFileSync(join(root, "cmakelint.config.mjs"), script("error"));
  await reports("dead-branch");
});

/** Makes the worker misbehave when it is about to report on a text that asks for it. */
function startWithFaultyWorker() {
  const hook = `const { parentPort, workerData } = require("worker_threads");
    const on = parentPort?.on;
    if (on) parentPort.on = (event, listener) => on.call(parentPort, event, (message) => {
      const text = message?.files?.[0]?.text ?? "";
      if (text.includes("CRASH")) throw new Error("a planted crash");
      if (text.includes("BUSY")) {
        parentPort.postMessage({ kind: "failure", description: "busy now" });
        while (Atomics.load(workerData, 0) === message.edition);
      }
      listener(message);
    });`;
  return startServer({
    NODE_OPTIONS: `--require ${join(makeTree({ "hook.cjs": hook }), "hook.cjs")}`,
  });
}

serverTest(
  "a crash of the analysis is logged and shown, and the next edit is analysed",
  async (client) => {
    await client.initialize();
    const { reports, replace } = openTree(client, { "CMakeLists.txt": `${DEAD}# CRASH\n` });
    await logged(client, "a planted crash");
    assert.match((await reports(undefined))[0].message, "the analysis crashed");
    replace("CRASH", "fine");
    await reports("dead-branch");
  },
  startWithFaultyWorker,
);

serverTest(
  "requests are answered during an analysis that ends only when an edit cancels it",
  async (client) => {
    await client.initialize();
    const { uri, reports, replace, askAt } = openTree(client, {
      "CMakeLists.txt": `${DEAD}set(BUSY  \${BUSY})\n`,
    });
    await logged(client, "busy now");
    assert.ok(await askAt("hover", "${|BUSY"));
    assert.is((await client.ask<unknown[]>("formatting", uri)).length, 1);
    replace("set(BUSY  ${BUSY})\n", "");
    await reports("dead-branch");
  },
  startWithFaultyWorker,
);

test.run();
