import {
  CodeActionKind,
  ErrorCodes,
  type InitializeParams,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import manifest from "../../package.json" with { type: "json" };
import { connect } from "./connection.js";
import { codeActions, FIX_ALL, resolveFixAll } from "./features/actions.js";
import { completion, signatureHelp } from "./features/completion.js";
import { formatting } from "./features/formatting.js";
import { hover } from "./features/hover.js";
import { definition, links, prepareRename, references, rename } from "./features/navigation.js";
import { documentSymbols, folding, workspaceSymbols } from "./features/outline.js";
import { Session, type View } from "./session.js";

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  codeActionProvider: {
    codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL],
    resolveProvider: true,
  },
  completionProvider: { triggerCharacters: ["{", "<", "/"] },
  definitionProvider: true,
  documentFormattingProvider: true,
  documentLinkProvider: {},
  documentRangeFormattingProvider: true,
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: { prepareProvider: true },
  signatureHelpProvider: { triggerCharacters: ["("], retriggerCharacters: [" "] },
  workspaceSymbolProvider: true,
};

/** Speaks the Language Server Protocol on standard input and output, until the process ends. */
export function serve(): void {
  let session: Session | undefined;
  let isShutDown = false;
  const connection = connect(() => isShutDown);

  function running(): Session {
    if (isShutDown) throw new ResponseError(ErrorCodes.InvalidRequest, "The server is shut down.");
    if (session) return session;
    throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send `initialize` first.");
  }

  /** A request about a document that is not open has no answer. */
  function aboutFile<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    answer: (view: View, params: Params) => Result,
  ): (params: Params) => Promise<Awaited<Result> | null> {
    return async (params): Promise<Awaited<Result> | null> => {
      const view = await running().view(uriIn(params));
      return view ? await answer(view, params) : null;
    };
  }

  connection.onInitialize(({ capabilities, initializationOptions }: InitializeParams) => {
    if (session)
      return new ResponseError(ErrorCodes.InvalidRequest, "The server is initialized already.", {
        retry: false,
      });
    const isTrusted = (initializationOptions as { trusted?: unknown } | null)?.trusted === true;
    session = new Session(connection, capabilities ?? {}, isTrusted);
    const serverInfo = { name: manifest.name, version: manifest.version };
    return { capabilities: CAPABILITIES, serverInfo };
  });
  connection.onShutdown(() => {
    running().close();
    isShutDown = true;
  });

  const listening = (): Session | undefined => (isShutDown ? undefined : session);
  connection.onDidOpenTextDocument((params) => listening()?.didOpen(params.textDocument));
  connection.onDidChangeTextDocument((params) => listening()?.didChange(params));
  connection.onDidCloseTextDocument((params) => listening()?.didClose(params.textDocument.uri));
  connection.onDidSaveTextDocument(() => listening()?.checkDisk());
  connection.onDidChangeWatchedFiles(() => listening()?.checkDisk());

  connection.onCodeAction(aboutFile(codeActions));
  connection.onCodeActionResolve(async (action) => {
    const view = await running().view(uriIn(action.data));
    if (!view) throw new ResponseError(LSPErrorCodes.ContentModified, "The file has been closed.");
    return resolveFixAll(view, action);
  });
  connection.onCompletion(aboutFile(completion));
  connection.onDefinition(aboutFile(definition));
  connection.onDocumentFormatting(aboutFile((view) => formatting(view)));
  connection.onDocumentLinks(aboutFile(links));
  connection.onDocumentRangeFormatting(aboutFile((view, { range }) => formatting(view, range)));
  connection.onDocumentSymbol(aboutFile(documentSymbols));
  connection.onFoldingRanges(aboutFile(folding));
  connection.onHover(aboutFile(hover));
  connection.onPrepareRename(aboutFile(prepareRename));
  connection.onReferences(aboutFile(references));
  connection.onRenameRequest(aboutFile(rename));
  connection.onSignatureHelp(aboutFile(signatureHelp));
  connection.onWorkspaceSymbol(async ({ query }) =>
    workspaceSymbols(await running().views(), query),
  );
  connection.listen();
}

function uriIn(params: unknown): string {
  const uri = (params as { textDocument?: { uri?: unknown } } | undefined)?.textDocument?.uri;
  if (typeof uri === "string") return uri;
  throw new ResponseError(ErrorCodes.InvalidParams, "The request has no `textDocument.uri`.");
}
