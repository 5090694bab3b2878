import type { Source } from "../../parse/source.js";
import { type Argument, type Block, type Command, isComment } from "../../parse/tree.js";
import type { Edit, Fix } from "../rule.js";
import { replace, safeAsWritten, unsafeFix } from "./edits.js";

/** The `else` and the closing command of a block, where they have arguments. */
export function closersWithArguments({ clauses, closer }: Block): Command[] {
  const last = clauses.at(-1)!.head;
  const commands = last.id === "else" ? [last, closer!] : [closer!];
  return commands.filter(({ args }) => args.length > 0);
}

/** Whether an `else` or closing command repeats its opener. CMake reads no more of it than this. */
export function repeatsOpener(command: Command, { type, clauses }: Block): boolean {
  const opening = clauses[0].head.args;
  if (type === "block") return false;
  if (type === "if" || type === "while") return sameArguments(command.args, opening);
  const unquoted = ({ text }: Argument): string => text.replace(/^"(.*)"$/s, "$1");
  return opening.length > 0 && unquoted(command.args[0]) === unquoted(opening[0]);
}

export function sameArguments(a: readonly Argument[], b: readonly Argument[]): boolean {
  return a.length === b.length && a.every(({ text }, at) => text === b[at].text);
}

/** Empties an `else` or a closing command. */
export function closerFix(source: Source, command: Command): Fix {
  // These expand their arguments, and `variable_watch` can run code on each read.
  const reads =
    /^end(?:foreach|function|macro)$/.test(command.id) &&
    command.args.some(({ text }) => text.includes("${"));
  const edit = dropArguments(command);
  return reads ? unsafeFix(edit) : safeAsWritten(source, command, edit);
}

/** Comments between the parentheses stay. */
export function dropArguments(command: Command): Edit {
  const { start, end, name, beforeOpen, items } = command;
  const comments = items.filter(isComment).map(({ before, text }, at, all) => {
    const gap = all[at - 1]?.kind === "line-comment" && !before.includes("\n") ? "\n" : "";
    return gap + before + text;
  });
  const endsInLineComment = items.findLast(isComment)?.kind === "line-comment";
  const indent = command.before.slice(command.before.lastIndexOf("\n") + 1);
  const inside = { start: start + name.length + beforeOpen.length + 1, end: end - 1 };
  return replace(inside, comments.join("") + (endsInLineComment ? `\n${indent}` : ""));
}
