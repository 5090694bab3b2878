import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { TextEdit } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { Client } from "../editors/client.js";
import { SCRATCH, writeFiles } from "./scratch.js";

/** An installed `cmakelint --lsp` finds its own bundle, its worker and the rule pages. */
export async function checkServer(command: string): Promise<void> {
  const project = writeFiles("edited", { "a.cmake": "if(FALSE)\nmessage(STATUS a)\nendif()\n" });
  const client = new Client([command, "--lsp", "--stdio"], { HOME: SCRATCH });
  try {
    await client.initialize();
    const uri = client.open(join(project, "a.cmake"));
    const finding = (await client.diagnostics(uri)).find(({ code }) => code === "dead-branch");
    assert.ok(finding, client.log.join("\n"));
    assert.ok(existsSync(new URL(finding.codeDescription!.href)));
    const edits = await client.ask<TextEdit[]>("formatting", uri);
    assert.match(TextDocument.applyEdits(client.document(uri), edits), /^ {2}message/m);
    assert.equal(await client.stop(), 0);
  } finally {
    client.process.kill();
  }
}
