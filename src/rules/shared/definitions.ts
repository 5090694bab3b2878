import type { Block } from "../../parse/tree.js";
import { quote } from "./text.js";

export function isDefinition({ type }: Block): boolean {
  return type === "function" || type === "macro";
}

/** The innermost function or macro. */
export function enclosingDefinition(blocks: readonly Block[]): Block | undefined {
  return blocks.findLast(isDefinition);
}

/** "function `name`", for a message. */
export function describeDefinition({ type, clauses }: Block): string {
  return `${type} ${quote(clauses[0].head.args[0]?.text ?? "")}`;
}
