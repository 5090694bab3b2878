import { isBlockCommand } from "../parse/blocks.js";
import { isComment, type Argument, type Command, type Comment } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import { planArguments } from "./arguments.js";
import { spellingOf } from "./command-case.js";
import type { Comments } from "./comments.js";
import { planCondition } from "./condition.js";
import { planInStyle } from "./house-style.js";
import type { FormatOptions } from "./options.js";
import type { Output } from "./output.js";
import { INLINE, isJoined, Plan } from "./plan.js";
import { isPlain } from "./width.js";

export interface CallContext {
  readonly output: Output;
  readonly comments: Comments;
  readonly signatures: Signatures;
  readonly template: boolean;
}

const CONDITIONS = new Set(["if", "elseif", "else", "endif", "while", "endwhile"]);
const PLACEHOLDER = /[@$]/;

/** Lays out a command whose name stands after `depth` levels of indentation. */
export function printCall(command: Command, depth: number, context: CallContext): void {
  const { output, signatures, template } = context;
  const { options } = output;
  const { name, id, start } = command;
  // In `@UNLESS_DEBUG@set(...)`, the placeholder may stand for `#`.
  if (template && PLACEHOLDER.test(name)) return;

  const spaced = hasSpace(command, options);
  output.replace(start, name, spellingOf(command, options, signatures));
  output.replace(start + name.length, command.beforeOpen, spaced ? " " : "");

  const opening = name.length + (spaced ? 2 : 1);
  const margin = depth * options.indentWidth;
  const room = options.lineWidth - margin - opening - 1;
  if (!command.beforeClose.includes("\n") && isShortAndSimple(command, room)) {
    const { args } = command;
    for (let at = 0; at < args.length; at++) output.setGap(args[at], at === 0 ? "" : " ");
    output.replace(command.end - 1 - command.beforeClose.length, command.beforeClose, "");
    return;
  }

  const isCondition = CONDITIONS.has(id);
  const plan = new Plan(command, { options, margin, opening, isCondition, template });
  planInStyle(plan, isCondition ? planCondition : () => planArguments(plan, command, signatures));
  printPlan(command, plan, depth, context);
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

/** Most calls are plain words on one line, and need no plan. */
function isShortAndSimple({ items, args }: Command, room: number): boolean {
  if (items !== args) return false;
  let width = -1;
  for (let at = 0; at < args.length; at++) {
    const { kind, before, text } = args[at];
    width += text.length + 1;
    if (width > room || kind === "paren" || !isPlain(text)) return false;
    if (before !== " " && (before === "" ? at > 0 : before.includes("\n"))) return false;
  }
  return true;
}

function printPlan(
  { items, beforeClose, end }: Command,
  plan: Plan,
  depth: number,
  { output, comments, template }: CallContext,
): void {
  const { step, padsWithSpaces } = plan;
  const levelsOf = (indent: number): number =>
    depth + (padsWithSpaces ? 0 : Math.floor(indent / step));
  const spacesOf = (indent: number): number => (padsWithSpaces ? indent : indent % step);
  let lineIndent = plan.base;
  let next = 0;
  let previous: Argument | Comment | undefined;
  /** Whether a bracket comment has already taken the place that was planned for the argument. */
  let placed = false;

  for (let at = 0; at < items.length; previous = items[at++]) {
    const item = items[at];
    const blanks = at > 0 ? output.blanksIn(item.before) : 0;
    const comment = isComment(item);
    const gap = isJoined(previous, item, template) ? "" : " ";

    if (!comment || at >= plan.firstItems[next]) {
      const indent = placed ? INLINE : plan.indents[next];
      if (indent === INLINE) {
        output.setGap(item, gap);
      } else {
        if (plan.startsAtMargin(next)) output.startLine(item, blanks, 0);
        else output.startLine(item, blanks, levelsOf(indent), spacesOf(indent));
        lineIndent = indent;
      }
      placed = comment;
      if (!comment) next++;
    } else if (!item.before.includes("\n")) {
      comments.trail(item, item.kind === "line-comment" ? " " : gap);
    } else {
      const indent = commentIndent(item, plan, next, lineIndent);
      comments.startLine(item, blanks, levelsOf(indent), spacesOf(indent));
    }
  }

  const close = { before: beforeClose, start: end - 1 };
  if (!plan.closesApart) return output.setGap(close, "");
  const isKept =
    plan.options.closingParen === "preserve" && plan.preserve && beforeClose.includes("\n");
  // Some write it level with the arguments.
  const indent =
    isKept && plan.indentAfter(beforeClose) > 0
      ? Math.min(plan.indentAfter(beforeClose), lineIndent)
      : 0;
  output.startLine(close, 0, levelsOf(indent), spacesOf(indent));
}

/** That of the next argument, unless the author put the comment with the deeper lines above. */
function commentIndent(comment: Comment, plan: Plan, next: number, above: number): number {
  if (next === plan.count) return above;
  const below = plan.indents[next];
  const goesWithAbove =
    plan.preserve &&
    above > below &&
    !plan.startsAtMargin(next) &&
    plan.indentAfter(comment.before) > plan.writtenIndent(next);
  return goesWithAbove ? above : below;
}
