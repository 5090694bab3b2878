import { acceptsDefaultLayout } from "./options.js";
import type { Plan } from "./plan.js";

const COMPARISON =
  /^(?:(?:STR|VERSION_|PATH_)?(?:EQUAL|(?:LESS|GREATER)(?:_EQUAL)?)|MATCHES|IN_LIST|IS_NEWER_THAN)$/;

/** `NOT a EQUAL b`. */
const MAX_COMPARISON_WORDS = 4;

/** Breaks before `AND` and `OR`, and aligns each line inside the parentheses around it. */
export function planCondition(plan: Plan): void {
  if (keepAuthorsLines(plan)) return;
  plan.restart();
  placeGroup(plan, closersOf(plan), 0, plan.count, plan.base, plan.base + plan.limit / 2);
}

/** Fails if a line is too long and has an operator at which it could be broken. */
function keepAuthorsLines(plan: Plan): boolean {
  const aligns = [plan.base];
  const deepest = plan.base + plan.limit / 2;
  let hasOperator = false;
  for (let at = 0; at < plan.count; at++) {
    const { text } = plan.args[at];
    if (keepsBreak(plan, at)) {
      plan.startLine(aligns.at(-1)!, at);
      hasOperator = false;
    } else if (breaksComparison(plan, at, aligns.at(-1)!)) {
      return false;
    } else {
      plan.append(at, at + 1);
      const endsLine = at + 1 === plan.count || keepsBreak(plan, at + 1);
      hasOperator ||= isOperator(plan, at) && !endsLine;
    }
    if (hasOperator && plan.column + (at + 1 === plan.count ? 1 : 0) > plan.limit) return false;
    if (text === "(") aligns.push(alignAfterParen(plan, aligns.at(-1)!, deepest));
    else if (text === ")") aligns.pop();
  }
  return true;
}

/** Places what stands between two parentheses: on one line if it fits, else one operand a line. */
function placeGroup(
  plan: Plan,
  closers: ReadonlyMap<number, number>,
  start: number,
  end: number,
  align: number,
  deepest: number,
): void {
  let lineEnd = end;
  while (lineEnd < plan.count && plan.args[lineEnd].text === ")") lineEnd++;
  const expand = !plan.fits(start, lineEnd) || plan.isForcedIn(start, end);
  // The second half of a comparison must not look like one more operand.
  const under = plan.args.length > MAX_COMPARISON_WORDS ? align + plan.step : align;
  for (let at = start; at < end; at++) {
    const breaks =
      at > start &&
      (isOperator(plan, at) ? expand : keepsBreak(plan, at) && !isOperator(plan, at - 1));
    if (breaks || plan.isForced(at)) plan.startLine(align, at);
    else if (breaksComparison(plan, at, under)) plan.startLine(under, at);
    else plan.append(at, at + 1);
    const closer = closers.get(at);
    if (closer === undefined) continue;
    const inner = alignAfterParen(plan, align, deepest);
    placeGroup(plan, closers, at + 1, closer, inner, deepest);
    if (plan.isForced(closer)) plan.startLine(inner, closer);
    else plan.append(closer, closer + 1);
    at = closer;
  }
}

/** A comparison that is too long for a line is broken before its operator, if both halves then fit. */
function breaksComparison(plan: Plan, at: number, indent: number): boolean {
  if (at === 0 || at + 1 === plan.count || !COMPARISON.test(plan.args[at].text)) return false;
  if (plan.column > plan.limit || plan.breaksAt(at + 1) || plan.spansLines(at + 1)) return false;
  if (plan.fits(at, at + 2) || !plan.fitsAt(indent, at, at + 2)) return false;
  return !plan.preserve || (isFarTooLong(plan, at) && !acceptsDefaultLayout(plan.options));
}

/**
 * The first release left every comparison whole, and formatted files should not change. So `preserve`
 * breaks only a condition that compares two long values, and is too long by a quarter of the width.
 */
function isFarTooLong(plan: Plan, operator: number): boolean {
  if (plan.count !== 3 || /MATCHES|IN_LIST/.test(plan.args[operator].text)) return false;
  const right = plan.columnAfter(operator, plan.nextColumn(operator)) + 1;
  const end = plan.columnAfter(operator + 1, right);
  const { lineWidth } = plan.options;
  return end - right >= lineWidth / 3 && end + 1 - plan.limit >= lineWidth / 4;
}

/** Far to the right, alignment would leave no room for the operands. */
function alignAfterParen(plan: Plan, outer: number, deepest: number): number {
  return plan.column > deepest || plan.column < outer ? outer : plan.column;
}

function keepsBreak(plan: Plan, at: number): boolean {
  return plan.isForced(at) || (plan.breaksAt(at) && !plan.touches(at));
}

function isOperator({ args }: Plan, at: number): boolean {
  return args[at].text === "AND" || args[at].text === "OR";
}

function closersOf({ args }: Plan): Map<number, number> {
  const closers = new Map<number, number>();
  const open: number[] = [];
  args.forEach(({ text }, at) => {
    if (text === "(") open.push(at);
    else if (text === ")") closers.set(open.pop()!, at);
  });
  return closers;
}
