import { nearest } from "../common/spelling.js";
import type { Source } from "../parse/source.js";
import type { Comment } from "../parse/tree.js";
import type { Edit, Fix, Problem } from "../rules/rule.js";
import { removeLines, replace, safeAsWritten, unsafeFix } from "../rules/shared/edits.js";
import { didYouMean, listOf, quote, spanOf } from "../rules/shared/text.js";
import { isSelector, KEYWORDS, knownSelectors, type Name, type OwnDirective } from "./directive.js";
import { isOn, type RuleSettings } from "./settings.js";
import { NEVER_SUPPRESSED, type SuppressionComment, type Target } from "./suppressions.js";

/** The findings of `unused-suppression`, once the comments have been applied to all others. */
export function unusedSuppressions(
  source: Source,
  comments: readonly SuppressionComment[],
  rules: RuleSettings,
): Problem[] {
  return comments.flatMap((entry) => {
    if (entry.action === "malformed") return malformed(entry);
    return [...unknownNames(entry), ...(entry.own ? unused(source, entry, entry.own, rules) : [])];
  });
}

function malformed({ comment, own }: SuppressionComment): Problem {
  return {
    at: comment,
    kind: "malformed",
    message: `${quote(own?.keyword ?? comment.text.trimEnd())} is not understood, so the comment has no effect`,
    help: own
      ? (didYouMean(nearest(own.keyword, KEYWORDS)) ??
        `Write ${listOf(KEYWORDS.map(quote), "or")}.`)
      : undefined,
  };
}

function unknownNames({ comment, targets, own }: SuppressionComment): Problem[] {
  return targets.flatMap(({ selectors }, index) =>
    selectors
      .filter((selector) => !isSelector(selector))
      .map((selector) => {
        const name = own?.names[index];
        const suggestion = name && nearest(selector, knownSelectors(), 2);
        return {
          at: name ?? comment,
          kind: "unknown-rule",
          message: `${quote(selector)} names no rule, so it suppresses nothing`,
          help: didYouMean(suggestion) ?? (own && "Put ` -- ` between the rules and a reason."),
          fix: name && suggestion ? unsafeFix(replace(name, suggestion)) : undefined,
        };
      }),
  );
}

function unused(
  source: Source,
  { comment, action, targets }: SuppressionComment,
  { keyword, names }: OwnDirective,
  rules: RuleSettings,
): Problem[] {
  const idle = targets.map((target) => isIdle(target, rules));
  if (!idle.includes(true)) return [];
  const kept = names.filter((_, index) => !idle[index]);
  const fix = safeAsWritten(
    source,
    comment,
    kept.length === 0
      ? removeComment(source, comment)
      : replace(spanOf(names[0], names.at(-1)!), kept.map(({ text }) => text).join(", ")),
  );
  if (names.length === 0) {
    const effect = action === "enable" ? "follows no `cmakelint-disable`" : "hides no finding";
    return [{ at: comment, kind: "unused", message: `${quote(keyword)} ${effect}`, fix }];
  }
  return names.filter((_, index) => idle[index]).map((name) => unusedName(name, action, fix));
}

/** A blank that a backslash escapes belongs to the argument before the comment. */
function removeComment(source: Source, comment: Comment): Edit {
  const edit = removeLines(source, comment);
  return { ...edit, start: Math.max(edit.start, comment.start - comment.before.length) };
}

function unusedName(name: Name, action: SuppressionComment["action"], fix: Fix): Problem {
  const problem = { at: name, kind: "unused" };
  if (NEVER_SUPPRESSED.includes(name.text)) {
    const help =
      name.text === "format"
        ? "Use `# fmt: off` and `# fmt: on`."
        : "Put the file under `exclude` in the configuration.";
    return { ...problem, message: `No comment can suppress ${quote(name.text)}`, help };
  }
  const effect = action === "enable" ? "is not disabled here" : "has no finding to hide here";
  return { ...problem, message: `${quote(name.text)} ${effect}`, fix };
}

/** A rule that is off has had no chance to need its comment, which another run may. */
function isIdle({ selectors, used }: Target, rules: RuleSettings): boolean {
  const hasRun = (selector: string): boolean => {
    const [rule, kind] = selector.split("/");
    return (
      rule !== "unused-suppression" && isOn(rules, rule) && !rules[rule].except?.includes(kind)
    );
  };
  return (
    !used &&
    selectors.length > 0 &&
    selectors.every((selector) => selector === "*" || (isSelector(selector) && hasRun(selector)))
  );
}
