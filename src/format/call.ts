import { isBlockCommand } from "../parse/blocks.js";
import type { Argument, Command, Comment } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import { planArguments } from "./arguments.js";
import { spellingOf } from "./command-case.js";
import type { Comments } from "./comments.js";
import { planCondition } from "./condition.js";
import { planInStyle } from "./house-style.js";
import type { FormatOptions } from "./options.js";
import type { Output } from "./output.js";
import { Plan } from "./plan.js";
import { printPlan } from "./print-plan.js";
import { isPlain } from "./width.js";

export interface CallContext {
  readonly output: Output;
  readonly comments: Comments;
  readonly signatures: Signatures;
  readonly template: boolean;
  /** Whether a word of a call on one line is in a column with those of the calls around it. */
  isInColumn(token: Argument | Comment): boolean;
}

const CONDITIONS = new Set(["if", "elseif", "else", "endif", "while", "endwhile"]);
const PLACEHOLDER = /[@$]/;

/** Lays out a command whose name stands after `depth` levels of indentation. */
export function printCall(command: Command, depth: number, context: CallContext): void {
  const { output, signatures, template } = context;
  const { options } = output;
  const { name, start, args } = command;
  // In `@UNLESS_DEBUG@set(...)`, the placeholder may stand for `#`.
  if (template && PLACEHOLDER.test(name)) return;

  output.replace(start, name, spellingOf(command, options, signatures));
  output.replace(start + name.length, command.beforeOpen, hasSpace(command, options) ? " " : "");
  const plan = planCall(command, depth, context);
  if (plan) return printPlan(command, plan, depth, context);
  for (let at = 0; at < args.length; at++) {
    const gap = at === 0 ? "" : " ";
    if (args[at].before !== gap && !context.isInColumn(args[at])) output.setGap(args[at], gap);
  }
  output.replace(command.end - 1 - command.beforeClose.length, command.beforeClose, "");
}

/** Most calls are plain words on one line, and get no plan. */
export function planCall(command: Command, depth: number, context: CallContext): Plan | undefined {
  const { output, signatures, template } = context;
  const { options, isAscii } = output;
  const opening = openingWidth(command, options);
  const margin = depth * options.indentWidth;
  if (isShortAndSimple(command, options.lineWidth - margin - opening - 1, isAscii))
    return undefined;
  const isCondition = CONDITIONS.has(command.id);
  const plan = new Plan(command, { options, margin, opening, isCondition, template, isAscii });
  planInStyle(plan, isCondition ? planCondition : () => planArguments(plan, command, signatures));
  return plan;
}

/** The columns of the name and its `(`. */
export function openingWidth(command: Command, options: FormatOptions): number {
  return command.name.length + (hasSpace(command, options) ? 2 : 1);
}

function hasSpace({ id, beforeOpen }: Command, { spaceBeforeParen }: FormatOptions): boolean {
  switch (spaceBeforeParen) {
    case "never":
      return false;
    case "control":
      return isBlockCommand(id);
    case "always":
      return true;
    case "preserve":
      return beforeOpen !== "";
  }
}

function isShortAndSimple(
  { items, args, beforeClose }: Command,
  room: number,
  isAscii: boolean,
): boolean {
  if (items !== args || beforeClose.includes("\n")) return false;
  let width = -1;
  for (let at = 0; at < args.length; at++) {
    const { kind, before, text } = args[at];
    width += text.length + 1;
    if (width > room || kind === "paren") return false;
    if (isAscii ? kind !== "unquoted" && text.includes("\n") : !isPlain(text)) return false;
    if (before !== " " && (before === "" ? at > 0 : before.includes("\n"))) return false;
  }
  return true;
}
