import { isComment, type Argument, type Command, type Comment } from "../parse/tree.js";
import type { CallContext } from "./call.js";
import { isPadding } from "./columns.js";
import { isJoined } from "./measured-call.js";
import { INLINE, type Plan } from "./plan.js";
import { paddedInCall } from "./rows.js";

/** Sets the gaps within a call, from its `(` on. */
export function printPlan(command: Command, plan: Plan, depth: number, context: CallContext): void {
  const { items, beforeClose, end } = command;
  const { output, comments, template } = context;
  const { step } = plan;
  const hasBase = plan.broken || plan.isCondition;
  const padsWithSpaces = plan.padsWithSpaces && hasBase;
  const levelsOf = (indent: number): number =>
    depth + (padsWithSpaces ? 0 : Math.floor(indent / step));
  const spacesOf = (indent: number): number => (padsWithSpaces ? indent : indent % step);
  const hasRows = plan.preserve && (plan.broken || plan.closesApart);
  const padded =
    hasRows && items.some(({ before }) => isPadding(before)) ? paddedInCall(plan) : undefined;
  const isInColumn = (item: Argument | Comment): boolean =>
    hasRows ? padded?.has(item) === true : context.isInColumn(item);
  let lineIndent = hasBase ? plan.base : step;
  let next = 0;
  let previous: Argument | Comment | undefined;
  /** Whether a bracket comment has already taken the place that was planned for the argument. */
  let placed = false;

  for (let at = 0; at < items.length; previous = items[at++]) {
    const item = items[at];
    const blanks = at > 0 ? output.blanksIn(item.before) : 0;
    const comment = isComment(item);
    const gap = isInColumn(item) ? item.before : isJoined(previous, item, template) ? "" : " ";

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
      comments.trail(item, item.kind === "line-comment" ? gap || " " : gap);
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
