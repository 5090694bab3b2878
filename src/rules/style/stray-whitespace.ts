import { countBefore } from "../../common/lists.js";
import type { Span } from "../../parse/tree.js";
import { defineRule } from "../rule.js";
import { replace, safeFix } from "../shared/edits.js";

export const strayWhitespace = defineRule({
  name: "stray-whitespace",
  summary: "A tab, or blanks at the end of a line",
  severity: "warning",
  preset: "opt-in",
  fix: "safe",
  kinds: ["tab", "trailing"],
  create(context) {
    const { source } = context;
    const args: Span[] = [];
    const argumentAt = (offset: number): Span | undefined => {
      const next = args[countBefore(args, ({ end }) => end <= offset)];
      return next && next.start <= offset ? next : undefined;
    };

    function checkLine(line: string, start: number): void {
      let hasTab = false;
      for (const { 0: blanks, index } of line.matchAll(/[ \t]+/g)) {
        const end = start + index + blanks.length;
        // The first blank may be an escaped one, which ends an argument.
        const at = { start: argumentAt(start + index)?.end ?? start + index, end };
        if (at.start >= end) continue;
        if (!hasTab && source.text.slice(at.start, end).includes("\t")) {
          hasTab = true;
          context.report({ at, kind: "tab", message: "This line has a tab", help: "Use spaces." });
        }
        if (end === start + line.length) {
          const fix = safeFix(replace(at, ""));
          context.report({ at, kind: "trailing", message: "This line ends in blanks", fix });
        }
      }
    }

    return {
      argument: (argument) => void args.push(argument),
      end: () =>
        source.lineStarts.forEach((start, at) => checkLine(source.lineText(at + 1), start)),
    };
  },
});
