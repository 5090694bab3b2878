import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { suite } from "uvu";
import type { Location, TextEdit } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Client } from "../../tools/editors/client.js";
import { binary, environment } from "./cli.js";
import { type Files, makeTree } from "./tree.js";

export const HEAD = "cmake_minimum_required(VERSION 3.20)\nproject(demo C)\n";

/** Without a `PATH`, the server finds no CMake. */
export function startServer(env: Record<string, string> = {}, flags = ["--lsp"]): Client {
  return new Client([binary(), ...flags], environment({ PATH: "", ...env }));
}

/** A suite whose tests share one server. Each opens a project of its own in it. */
export function serverSuite(name: string, env: () => Record<string, string> = () => ({})) {
  const test = suite(name);
  let client: Client;
  const opened: string[] = [];
  test.before(async () => {
    client = startServer(env());
    await client.initialize();
  });
  test.after.each(() => opened.splice(0).forEach((uri) => client.close(uri)));
  test.after(async () => void (await client.stop()));

  /** Writes the files, and opens `CMakeLists.txt`. */
  function project(files: Files | string) {
    const root = makeTree(typeof files === "string" ? { "CMakeLists.txt": files } : files);
    const open = (name: string, text?: string) => {
      const file = editing(client, client.open(join(root, name), text));
      opened.push(file.uri);
      return file;
    };
    /** As `file:line text`, where the text is what the range covers. */
    const show = ({ uri, range }: Location) => {
      const path = fileURLToPath(uri);
      const saved = () => readFileSync(path, "utf8").replace(/^\ufeff/, "");
      const document = client.document(uri) ?? TextDocument.create(uri, "", 0, saved());
      return `${relative(root, path)}:${range.start.line + 1} ${document.getText(range)}`;
    };
    return { ...open("CMakeLists.txt"), client, root, open, show };
  }
  return { test, project };
}

export function editing(client: Client, uri: string) {
  const text = () => client.document(uri).getText();
  /** The `|` in a piece of the text stands for the cursor. */
  const positionOf = (marked: string) => {
    const start = text().indexOf(marked.replace("|", ""));
    if (start < 0) throw new Error(`The text has no ${marked}`);
    return client.document(uri).positionAt(start + Math.max(0, marked.indexOf("|")));
  };
  return {
    uri,
    text,
    positionOf,
    askAt: <Result>(method: string, marked: string, params = {}) =>
      client.ask<Result>(method, uri, { position: positionOf(marked), ...params }),
    replace(old: string, text: string) {
      client.change(uri, { range: { start: positionOf(old), end: positionOf(`${old}|`) }, text });
    },
    applied: (edits: TextEdit[]) => TextDocument.applyEdits(client.document(uri), edits),
    /** Waits until the rules that report are exactly these. */
    reports: (...rules: (string | undefined)[]) =>
      client.diagnostics(uri, (all) => {
        const codes = all.filter(({ severity }) => severity !== 4).map(({ code }) => code);
        return JSON.stringify(codes) === JSON.stringify(rules);
      }),
  };
}

/** The error that a request is answered with. */
export function refusalOf(request: Promise<unknown>): Promise<{ code: number; message: string }> {
  return request.then(
    (result) => Promise.reject(new Error(`It was answered: ${JSON.stringify(result)}`)),
    (error) => error,
  );
}
