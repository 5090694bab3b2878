import { isBlockCommand } from "../parse/blocks.js";
import { isComment, type Argument, type Command, type Comment } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import { planArguments } from "./arguments.js";
import { spellingOf } from "./command-case.js";
import type { Comments } from "./comments.js";
import { planCondition } from "./condition.js";
import { hasBlankLine, type Output } from "./output.js";
import { INLINE, isJoined, Plan } from "./plan.js";
import { isPlain, lastLineWidth } from "./width.js";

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

  const spaced =
    options.spaceBeforeParen === "always" ||
    (options.spaceBeforeParen === "control" && isBlockCommand(id));
  output.replace(start, name, spellingOf(command, options, signatures));
  output.replace(start + name.length, command.beforeOpen, spaced ? " " : "");

  const opening = name.length + (spaced ? 2 : 1);
  const margin = depth * options.indentWidth;
  const room = options.lineWidth - margin - opening - 1;
  if (!(template && command.beforeClose.includes("\n")) && isShortAndSimple(command, room)) {
    const { args } = command;
    for (let at = 0; at < args.length; at++) output.setGap(args[at], at === 0 ? "" : " ");
    output.replace(command.end - 1 - command.beforeClose.length, command.beforeClose, "");
    return;
  }

  const isCondition = CONDITIONS.has(id);
  const hugsParen = isCondition || options.closingParen === "same-line";
  const plan = new Plan(command, { options, margin, opening, hugsParen, template });
  if (isCondition) planCondition(plan);
  else planArguments(plan, command, signatures);
  printPlan(command, plan, depth, isCondition ? opening : undefined, context);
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

/** `alignment` is set for a condition, whose lines are aligned with spaces and not indented. */
function printPlan(
  { items, beforeClose, end }: Command,
  plan: Plan,
  depth: number,
  alignment: number | undefined,
  { output, comments, template }: CallContext,
): void {
  const { step } = plan;
  const levelsOf = (indent: number): number => depth + (alignment ? 0 : indent / step);
  const spacesOf = (indent: number): number => (alignment ? indent : 0);
  let lineIndent = alignment ?? step;
  let next = 0;
  let previous: Argument | Comment | undefined;
  /** Whether a bracket comment has already taken the place that was planned for the argument. */
  let placed = false;

  for (let at = 0; at < items.length; previous = items[at++]) {
    const item = items[at];
    const blank = at > 0 && hasBlankLine(item.before);
    const comment = isComment(item);
    const gap = isJoined(previous, item, template) ? "" : " ";

    if (!comment || at >= plan.firstItems[next]) {
      const indent = placed ? INLINE : plan.indents[next];
      if (indent === INLINE) {
        output.setGap(item, gap);
      } else {
        if (plan.startsAtMargin(next)) output.startLine(item, blank, 0);
        else output.startLine(item, blank, levelsOf(indent), spacesOf(indent));
        lineIndent = indent;
      }
      placed = comment;
      if (!comment) next++;
    } else if (!item.before.includes("\n")) {
      comments.trail(item, item.kind === "line-comment" ? " " : gap);
    } else {
      const indent = commentIndent(item, plan, next, lineIndent);
      comments.startLine(item, blank, levelsOf(indent), spacesOf(indent));
    }
  }

  const close = { before: beforeClose, start: end - 1 };
  if (plan.forcesClose || (plan.broken && !plan.hugsParen)) {
    output.startLine(close, false, depth);
  } else {
    output.setGap(close, "");
  }
}

/** That of the next argument, unless the author put the comment with the deeper lines above. */
function commentIndent(comment: Comment, plan: Plan, next: number, above: number): number {
  if (next === plan.count) return above;
  const below = plan.indents[next];
  const goesWithAbove =
    plan.preserve &&
    above > below &&
    !plan.startsAtMargin(next) &&
    lastLineWidth(comment.before) > plan.sourceIndent(next);
  return goesWithAbove ? above : below;
}
