import type { Command, Statement, Tree } from "./tree.js";

/** The text that the tree was parsed from, character for character. */
export function print(tree: Tree): string {
  return (tree.bom ? "\ufeff" : "") + printStatements(tree.body) + tree.after;
}

function printStatements(statements: readonly Statement[]): string {
  let text = "";
  for (const node of statements) {
    if (node.kind === "block") {
      for (const { head, body } of node.clauses) text += printCommand(head) + printStatements(body);
      if (node.closer) text += printCommand(node.closer);
    } else {
      text += node.kind === "command" ? printCommand(node) : node.before + node.text;
    }
  }
  return text;
}

function printCommand({ before, name, beforeOpen, items, beforeClose }: Command): string {
  let text = `${before}${name}${beforeOpen}(`;
  for (const item of items) text += item.before + item.text;
  return `${text}${beforeClose})`;
}

/** The arguments from `first` to `last` with one space between them, and none inside parentheses. */
export function argumentText({ args }: Command, first = 0, last = args.length - 1): string {
  let text = "";
  for (let at = first; at <= last; at++) {
    const tight = at === first || args[at].text === ")" || args[at - 1].text === "(";
    text += tight ? args[at].text : ` ${args[at].text}`;
  }
  return text;
}
