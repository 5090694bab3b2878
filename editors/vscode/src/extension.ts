import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  // Given a module, the client runs it with the editor's own Node.
  const server = {
    module: context.asAbsolutePath("dist/server.cjs"),
    transport: TransportKind.stdio,
  };
  client = new LanguageClient("cmakelint", server, {
    documentSelector: ["file", "untitled"].map((scheme) => ({ language: "cmake", scheme })),
    initializationOptions: () => ({ trusted: workspace.isTrusted }),
  });
  context.subscriptions.push(workspace.onDidGrantWorkspaceTrust(() => client?.restart()));
  await client.start();
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}
