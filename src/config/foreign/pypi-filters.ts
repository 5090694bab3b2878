/** The categories of PyPI's cmakelint, each with the rule that does its job here. */
export const CATEGORIES: ReadonlyMap<string, string | undefined> = new Map([
  ["convention/filename", undefined],
  ["linelength", "line-too-long"],
  ["package/consistency", undefined],
  ["package/stdargs", undefined],
  ["readability/logic", "redundant-closer-arguments"],
  ["readability/mixedcase", "format"],
  ["readability/wonkycase", "format"],
  ["syntax", undefined],
  ["whitespace/eol", "format"],
  ["whitespace/extra", "format"],
  ["whitespace/indent", "format"],
  ["whitespace/mismatch", "format"],
  // The formatter keeps a file's line ends.
  ["whitespace/newline", undefined],
  ["whitespace/tabs", "format"],
]);

/** The categories that can still be checked where the rule `format` is off. */
const WHITESPACE_CHECKS: ReadonlyMap<string, string> = new Map([
  ["whitespace/eol", "stray-whitespace/trailing"],
  ["whitespace/tabs", "stray-whitespace/tab"],
]);

/** Whether each category that a list of filters mentions ends up on. */
export type Switches = ReadonlyMap<string, boolean>;

/** `-a,+b`: each item is a sign and the start of a category, and the last match wins. */
export function parseFilters(list: string): { switches: Switches; invalid: string | undefined } {
  const switches = new Map<string, boolean>();
  let invalid: string | undefined;
  for (const item of list.split(",").map((text) => text.trim())) {
    const matches = [...CATEGORIES.keys()].filter((name) => name.startsWith(item.slice(1)));
    if (/^[+-]/.test(item) && matches.length > 0) {
      for (const category of matches) switches.set(category, item.startsWith("+"));
    } else if (item !== "") invalid ??= item;
  }
  return { switches, invalid };
}

/** A rule with several categories goes off with any of them, and comes on with all of them. */
export function ruleSwitches(switches: Switches): Map<string, boolean> {
  const rules = new Map<string, boolean>();
  for (const rule of new Set(CATEGORIES.values())) {
    if (rule === undefined) continue;
    const states = [...CATEGORIES]
      .filter(([, own]) => own === rule)
      .map(([name]) => switches.get(name));
    if (states.includes(false)) rules.set(rule, false);
    else if (!states.includes(undefined)) rules.set(rule, true);
  }
  for (const [category, check] of WHITESPACE_CHECKS) {
    const on = switches.get(category);
    if (on !== undefined) rules.set(check, on);
  }
  return rules;
}
