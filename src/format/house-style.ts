// The options `openingLine` and `continuation`, which vary the default layout.
import { followsStyle, keepWritten, mayShareOpeningLine, type Style } from "./as-written.js";
import { acceptsDefaultLayout, leavesOtherCommands } from "./options.js";
import { INLINE, type Plan } from "./plan.js";
import { keepLines } from "./unknown.js";

/** The columns of `set(`. Alignment under so short a name costs no room. */
const SHORT_OPENING = 4;
const MAX_ROUNDS = 4;

/** `planLines` makes the default layout, within the shape that the plan has been given. */
export function planInStyle(plan: Plan, planLines: (plan: Plan) => void): void {
  const { openingLine, continuation } = plan.options;
  if (openingLine === "subject" && continuation === "indent") {
    plan.reshape("default");
    return planLines(plan);
  }
  planOnce(plan, planLines);
  // The next run will take these lines for the author's, and must come to the same result.
  for (let round = 0; round < MAX_ROUNDS && plan.preserve && !plan.isAsWritten; round++) {
    plan.adopt();
    planOnce(plan, planLines);
  }
}

function planOnce(plan: Plan, planLines: (plan: Plan) => void): void {
  const { continuation } = plan.options;
  const style = styleOf(plan);
  const attempt: Plan["reshape"] = (shape, hangs) => {
    plan.reshape(shape, hangs);
    planLines(plan);
  };

  if (continuation === "preserve" && plan.wasBroken && !plan.isCondition)
    return keepIndentation(plan, style, planLines);
  if (keepWritten(plan) && followsStyle(plan, style)) return;
  if (style.mustOpenEmpty && plan.wasBrokenAt(0)) return attempt("empty", style.aligns);

  attempt("default");
  if (!plan.broken) return;
  if (acceptsDefaultLayout(plan.options) && plan.preserve && plan.isAsWritten) return;

  if (style.aligns && !style.mustOpenEmpty) {
    if (plan.isCondition) return;
    const isShort = plan.opening <= SHORT_OPENING;
    attempt("aligned", true);
    if (!plan.overflows && (isShort || !style.opensEmpty || lineCount(plan) <= 2)) return;
    if (isShort) return attempt("aligned");
  } else if (!style.opensEmpty) {
    return;
  }
  attempt("empty", style.aligns);
  if (style.aligns && plan.overflows) attempt("empty");
  if (mayShareOpeningLine(plan, style) && lineCount(plan) > 2 && !plan.hasCommentBefore(0))
    plan.indents[0] = INLINE;
}

function styleOf(plan: Plan): Style {
  const { openingLine, continuation } = plan.options;
  const mustOpenEmpty =
    openingLine === "empty" || (openingLine === "preserve" && plan.wasBrokenAt(0));
  return {
    mustOpenEmpty,
    opensEmpty: mustOpenEmpty || openingLine === "prefer-empty",
    aligns: continuation === "align" || continuation === "prefer-align",
    leavesOthers: leavesOtherCommands(plan.options),
  };
}

/** `continuation: preserve`, which leaves the opening line to the other option. */
function keepIndentation(plan: Plan, style: Style, planLines: (plan: Plan) => void): void {
  let joinsFirst = false;
  if (!style.opensEmpty && plan.wasBrokenAt(0)) {
    plan.reshape("default");
    planLines(plan);
    if (!plan.broken) return;
    joinsFirst = plan.indents[0] === INLINE;
  } else if (plan.options.openingLine === "prefer-empty" && !plan.wasBrokenAt(0)) {
    plan.reshape("default");
    planLines(plan);
    if (plan.isAsWritten) return;
  }

  plan.reshape(style.opensEmpty ? "empty" : "default");
  const first = plan.args.findIndex(
    (_, at) => plan.wasBrokenAt(at) && !plan.startsAtMargin(at) && !(joinsFirst && at === 0),
  );
  const indentOf = (at: number): number =>
    // A string that spans lines must not come to the first column, where it is treated apart.
    at < 0 || plan.sourceIndent(at) < (plan.spansLines(at) ? 1 : 0)
      ? plan.step
      : plan.sourceIndent(at);
  plan.base = indentOf(first);
  keepLines(plan, undefined, (at) => {
    if (at === 0 && joinsFirst) return INLINE;
    return plan.wasBrokenAt(at) ? indentOf(at) : plan.base;
  });
  plan.padsWithSpaces = plan.wasPaddedWithSpaces;
}

function lineCount({ indents }: Plan): number {
  return 1 + indents.filter((indent) => indent !== INLINE).length;
}
