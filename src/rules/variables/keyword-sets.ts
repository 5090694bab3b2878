import { expansionOf, literalOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { isRead, type Keyword, type KeywordSet, type Scope } from "./use.js";

/** Keeps lists that are built from one another from multiplying. */
const MAX_STEPS = 2000;

/** Reads a `cmake_parse_arguments` call. `scope` holds the uses up to that call. */
export function keywordSetOf(command: Command, scope: Scope): KeywordSet | undefined {
  const first = command.args[0].text === "PARSE_ARGV" ? 2 : 0;
  const prefix = literalOf(command.args[first]);
  const lists = command.args.slice(first + 1, first + 4);
  if (prefix === undefined || lists.length < 3) return undefined;

  const { body } = scope.definition?.clauses[0] ?? scope.source.tree;
  let steps = 0;
  // An unquoted list shifts the arguments after it.
  let complete = lists.every(({ kind, text }) => kind !== "unquoted" || !/[$;]/.test(text));

  function itemsOf(argument: Argument, before: number): Keyword[] {
    const items: Keyword[] = [];
    const { parts } = expansionOf(argument);
    parts.forEach((part, at) => {
      if (typeof part === "string") {
        for (const word of wordsIn(part, argument)) items.push(word);
        return;
      }
      const [left = ";", right = ";"] = [parts[at - 1], parts[at + 1]];
      const standsAlone =
        typeof left === "string" &&
        left.endsWith(";") &&
        typeof right === "string" &&
        right.startsWith(";");
      if (standsAlone && part.name !== undefined) items.push(...valueOf(part.name, before));
      else complete = false;
    });
    return items;
  }

  /** Everything that the scope put in the list, from the last plain `set` before `before` on. */
  function valueOf(name: string, before: number): Keyword[] {
    let items: Keyword[] = [];
    for (let at = before - 1; at >= 0 && ++steps < MAX_STEPS; at--) {
      const use = scope.uses[at];
      if (use.name !== name || isRead(use)) continue;
      const { id, args } = use.command;
      const appends = id === "list" && args[0].text === "APPEND";
      if (!appends && id !== "set" && id !== "unset") break;
      const conditional = !body.includes(use.command);
      items = args
        .slice(appends ? 2 : 1)
        .flatMap((argument) => itemsOf(argument, at))
        .map((item): Keyword => (conditional ? { ...item, conditional } : item))
        .concat(items);
      if (appends) continue;
      if (!conditional) return items;
      break;
    }
    // An outer scope may define a list that this one does not.
    complete = false;
    return items;
  }

  const groups = lists.map((list) => itemsOf(list, scope.uses.length));
  const [options, , multiValue] = groups;
  return { command, prefix, keywords: groups.flat(), options, multiValue, complete };
}

function wordsIn(text: string, argument: Argument): Keyword[] {
  let from = 0;
  return text
    .split(";")
    .filter((name) => name !== "")
    .map((name) => {
      const at = argument.text.indexOf(name, from);
      if (at < 0) return { name, start: argument.start, end: argument.end };
      from = at + name.length;
      return { name, start: argument.start + at, end: argument.start + from };
    });
}
