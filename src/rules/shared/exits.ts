import type { Block, Command, Statement } from "../../parse/tree.js";

export function isCode(node: Statement): node is Command | Block {
  return node.kind === "command" || node.kind === "block";
}

export function isFatalMessage(node: Statement | undefined): boolean {
  return node?.kind === "command" && node.id === "message" && node.args[0]?.text === "FATAL_ERROR";
}

export function isJump(node: Statement): boolean {
  return node.kind === "command" && /^(?:return|break|continue)$/.test(node.id);
}

/** The `else` that guards against a case being added to the list of cases, and not handled. */
export function isAssertion({ clauses }: Block, index: number): boolean {
  const { head, body } = clauses[index];
  return index > 1 && head.id === "else" && isFatalMessage(body.find(isCode));
}
