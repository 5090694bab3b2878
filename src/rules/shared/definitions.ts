import { type Block, isDefinition } from "../../parse/tree.js";
import { quote } from "./text.js";

/** The innermost function or macro. */
export function enclosingDefinition(blocks: readonly Block[]): Block | undefined {
  return blocks.findLast(isDefinition);
}

/** "function `name`", for a message. */
export function describeDefinition({ type, clauses }: Block): string {
  return `${type} ${quote(clauses[0].head.args[0]?.text ?? "")}`;
}
