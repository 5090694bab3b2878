import { createRequire } from "node:module";
import { type Exit, UsageError } from "./exit.js";

/** `--lsp`. The server is a bundle of its own beside this one, and ends the process itself. */
export function runServer(args: readonly string[]): Promise<Exit> {
  const other = args.find((arg) => arg !== "--lsp" && arg !== "--stdio");
  if (other !== undefined)
    throw new UsageError(
      `--lsp cannot be used with ${other}: the editor names the files, and a configuration file has the settings`,
    );
  createRequire(import.meta.url)("./server.cjs");
  return new Promise(() => {});
}
