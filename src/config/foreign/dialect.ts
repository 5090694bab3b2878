import { memo } from "../../common/memo.js";
import type { Dialect, Directive } from "../../lint/settings.js";
import { walk } from "../../lint/walk.js";
import type { Source } from "../../parse/source.js";
import type { Comment } from "../../parse/tree.js";
import { CODES, isLayoutCode } from "./cmake-lint-codes.js";
import { parseFilters, ruleSwitches } from "./pypi-filters.js";

const CMAKE_LINT = /^#[ \t]*cmake-lint:(.*)/;
const PYPI = /^# lint_cmake:(.*)/;
const MALFORMED: Directive = { action: "malformed", selectors: [] };

/** The comments of cmake-lint and of PyPI's cmakelint, and cmake-lint's codes in ours. */
export const DIALECT: Dialect = {
  directives(comment, inCall, source) {
    const options = CMAKE_LINT.exec(comment.text)?.[1];
    if (options !== undefined) return cmakeLintPragma(options, inCall || trails(comment));
    const filters = PYPI.exec(comment.text)?.[1];
    return filters === undefined ? undefined : pypiPragma(filters, source);
  },
  selectors: (code) => CODES.get(code),
};

function trails({ before, start }: Comment): boolean {
  // The first line may start with a BOM.
  return !before.includes("\n") && start - before.length > 1;
}

function cmakeLintPragma(options: string, onCommand: boolean): Directive[] {
  const words = options
    .split(/\s(?:#|--)\s/, 1)[0]
    .trim()
    .replace(/,\s+/g, ",")
    .split(/\s+/);
  return words.map((word) => {
    if (!word.startsWith("disable=")) return MALFORMED;
    const codes = word.slice("disable=".length).split(",");
    // A name that is not a code is taken for a rule's, and reported if it is not that either.
    const selectors = codes
      .filter((code) => code !== "" && !(CODES.has(code) && isLayoutCode(code)))
      .flatMap((code) => CODES.get(code) ?? code);
    return { action: onCommand ? "disable-line" : "disable-block", selectors };
  });
}

function pypiPragma(filters: string, source: Source): Directive[] {
  const { switches, invalid } = parseFilters(filters);
  const directives = [...ruleSwitches(switches)].map(([rule, on]): Directive => {
    // The layout is checked for a file as a whole.
    const toEnd = rule === "format" || !switchedOn(source).has(rule);
    return { action: on ? "enable" : toEnd ? "disable-file" : "disable", selectors: [rule] };
  });
  return invalid === undefined ? directives : [...directives, MALFORMED];
}

/** A category that is never switched on again is off for the lines above the comment too. */
const switchedOn = memo((source: Source): Set<string> => {
  const lists: string[] = [];
  const comment = ({ text }: Comment): void => void lists.push(PYPI.exec(text)?.[1] ?? "");
  walk(source.tree.body, [{ comment }], []);
  const states = lists.flatMap((filters) => [...ruleSwitches(parseFilters(filters).switches)]);
  return new Set(states.filter(([, on]) => on).map(([rule]) => rule));
});
