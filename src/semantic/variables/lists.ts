import type { Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { isExtension } from "./unread-writes.js";

/**
 * Whether the project builds the variable from single words and loops over it, and nothing splits it
 * at spaces or takes it as one text.
 */
export function isListOfWords(name: string, { variables }: Model): boolean {
  const writes = variables.writes.get(name) ?? [];
  const extensions = new Set(writes.filter(isExtension).map(({ command }) => command));
  const reads = (variables.reads.get(name) ?? []).filter(({ command }) => !extensions.has(command));
  return (
    writes.some(givesWords) &&
    reads.some(({ command }) => command.id === "foreach") &&
    reads.every(({ command }) => /^(?:foreach|list|if|elseif|message)$/.test(command.id)) &&
    writes.every(({ command }) => command.id !== "separate_arguments")
  );
}

function givesWords({ command: { id, args } }: Use): boolean {
  return id === "set" && args.length > 3 && args.every(({ text }) => /^[\w.]+$/.test(text));
}
