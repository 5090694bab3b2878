import { format as layOut, formatFirstChange } from "../../format/format.js";
import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";

export const format = defineRule({
  name: "format",
  summary: "A layout that differs from the canonical one",
  severity: "warning",
  preset: "recommended",
  fix: "safe",
  create: (context) => ({
    end() {
      const { source, layout, signatures } = context;
      const text = formatFirstChange(source, layout, signatures);
      if (text === source.text) return;
      let offset = 0;
      while (source.text.charCodeAt(offset) === text.charCodeAt(offset)) offset++;
      const { line } = source.position(offset);
      const start = source.lineStarts[line - 1];
      const actual = source.lineText(line);
      const [expected] = /^.*?(?=\r?\n|$)/s.exec(text.slice(start))!;
      context.report({
        at: { start, end: start + actual.length },
        message: `The layout is not canonical: ${firstDifference(actual, expected, offset === source.text.length)}`,
        help: "Run `cmakelint --fix`, or see every change with `cmakelint --diff`.",
        fix: {
          safe: true,
          // Only a run that applies the fix pays for laying out the whole file.
          get edits() {
            return [
              { start: 0, end: source.text.length, text: layOut(source, layout, signatures) },
            ];
          },
        },
      });
    },
  }),
});

function firstDifference(actual: string, expected: string, atEnd: boolean): string {
  if (actual.trim() === "" && (expected !== "" || actual === ""))
    return "this blank line should go";
  if (actual === expected)
    return atEnd ? "the last line has no line end" : "this line has the wrong line end";
  if (actual.trimEnd() === expected) return "this line ends in blanks";
  if (actual.trim() === expected.trim())
    return `this line has the wrong indentation: expected ${indentationOf(expected)}, found ${indentationOf(actual)}`;
  return `this line should be ${quote(expected.trim())}`;
}

/** `2 tabs and 1 space`. */
function indentationOf(line: string): string {
  const blanks = /^[ \t]*/.exec(line)![0];
  const tabs = blanks.replaceAll(" ", "").length;
  const counts = Object.entries({ tab: tabs, space: blanks.length - tabs });
  const parts = counts
    .filter(([, count]) => count > 0)
    .map(([unit, count]) => `${count} ${unit}${count > 1 ? "s" : ""}`);
  return parts.join(" and ") || "none";
}
