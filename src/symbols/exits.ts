import type { Block, Command, Statement } from "../parse/tree.js";

export function isCode(node: Statement): node is Command | Block {
  return node.kind === "command" || node.kind === "block";
}

export function isFatalMessage(node: Statement | undefined): boolean {
  return node?.kind === "command" && node.id === "message" && node.args[0]?.text === "FATAL_ERROR";
}

export function isJump(node: Statement): boolean {
  return node.kind === "command" && /^(?:return|break|continue)$/.test(node.id);
}
