import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import {
  type ClientCapabilities,
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  type LogMessageParams,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type TextDocumentContentChangeEvent,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

const PATIENCE_MS = 120_000;

/** A small editor for tests and measurements. It starts `cmakelint --lsp`, and watches no files. */
export class Client {
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  /** What the server has logged, and the errors that it sent in answer to no request. */
  readonly log: string[] = [];
  private readonly documents = new Map<string, TextDocument>();
  private readonly published = new Map<string, PublishDiagnosticsParams>();
  private readonly events = new EventEmitter().setMaxListeners(0);

  /** `command` is the file to run with Node, and its arguments. */
  constructor(command: readonly string[], env: NodeJS.ProcessEnv) {
    this.process = spawn(process.execPath, command, { env });
    const note = (text: string): void => {
      this.log.push(text);
      this.events.emit("news");
    };
    this.process.stderr.on("data", (chunk) => note(String(chunk)));
    const logger = { error: note, warn: note, info: note, log: note };
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin, logger);
    this.connection.onNotification("window/logMessage", ({ message }: LogMessageParams) =>
      note(message),
    );
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      (params: PublishDiagnosticsParams) => {
        this.published.set(params.uri, params);
        this.events.emit("news");
      },
    );
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  async initialize(
    initializationOptions?: object,
    capabilities: ClientCapabilities = {},
  ): Promise<InitializeResult> {
    const params = { processId: null, rootUri: null, capabilities, initializationOptions };
    const result = await this.connection.sendRequest<InitializeResult>("initialize", params);
    await this.connection.sendNotification("initialized", {});
    return result;
  }

  /** Gives the URI. */
  open(path: string, text = readFileSync(path, "utf8").replace(/^\ufeff/, "")): string {
    const uri = path.startsWith("untitled:") ? path : pathToFileURL(path).href;
    this.documents.set(uri, TextDocument.create(uri, "cmake", 1, text));
    this.published.delete(uri);
    this.notify("textDocument/didOpen", {
      textDocument: { uri, languageId: "cmake", version: 1, text },
    });
    return uri;
  }

  document(uri: string): TextDocument {
    return this.documents.get(uri)!;
  }

  change(uri: string, ...contentChanges: TextDocumentContentChangeEvent[]): void {
    const version = this.document(uri).version + 1;
    TextDocument.update(this.document(uri), contentChanges, version);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
  }

  close(uri: string): void {
    this.documents.delete(uri);
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  /** `method` is without `textDocument/`. */
  ask<Result>(method: string, uri: string, params: object = {}): Promise<Result> {
    return this.connection.sendRequest(`textDocument/${method}`, {
      textDocument: { uri },
      ...params,
    });
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** Waits for diagnostics of the document as it is now that pass the test. */
  diagnostics(
    uri: string,
    test: (diagnostics: Diagnostic[]) => boolean = () => true,
  ): Promise<Diagnostic[]> {
    return this.until(() => {
      const { version, diagnostics } = this.published.get(uri) ?? {};
      const isCurrent = diagnostics && version === this.documents.get(uri)?.version;
      return isCurrent && test(diagnostics) ? diagnostics : undefined;
    });
  }

  /** Looks again after each message from the server. */
  async until<Result>(look: () => Result | undefined): Promise<Result> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for (let result = look(); ; result = look()) {
      if (result !== undefined) return result;
      await once(this.events, "news", { signal }).catch(() => {
        const state = JSON.stringify({
          log: this.log,
          published: [...this.published.values()].slice(-3),
        });
        throw new Error(`The server did not send what was expected: ${state}`);
      });
    }
  }

  /** Ends the server as the protocol asks, and gives its exit status. */
  async stop(): Promise<number | null> {
    const exited = once(this.process, "exit");
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    return (await exited)[0] as number | null;
  }
}
