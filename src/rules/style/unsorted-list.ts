import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command, Comment, Span } from "../../parse/tree.js";
import { defineRule, type Edit } from "../rule.js";
import { replace, safeFix } from "../shared/edits.js";
import { quoteSpan, spanOf } from "../shared/text.js";
import { type Entry, markedLists, sortMarkerOf } from "./marked-lists.js";

export const unsortedList = defineRule({
  name: "unsorted-list",
  summary: "A list that is marked `# cmakelint: sort` and is out of order",
  severity: "warning",
  preset: "recommended",
  fix: "safe",
  create(context) {
    const { source } = context;

    function check(command: Command, above?: Comment): void {
      for (const { entries, marker } of markedLists(command, above, context)) {
        // cmake-format counts the quotes, and a list that it has sorted must pass.
        const keyOf = ({ words }: Entry): string =>
          words
            .map((word) => (marker === "sort" ? contentOf(word) : word.text))
            .join(" ")
            .toLowerCase();
        const keys = new Map(entries.map((entry) => [entry, keyOf(entry)]));
        const compare = (a: Entry, b: Entry): number =>
          Number(keys.get(a)! > keys.get(b)!) - Number(keys.get(a)! < keys.get(b)!);
        const at = entries.findIndex(
          (entry, index) => index > 0 && compare(entries[index - 1], entry) > 0,
        );
        if (at < 0) continue;
        const [previous, entry] = [entries[at - 1], entries[at]].map(wordsOf);
        context.report({
          at: entry,
          message: `${quoteSpan(source, entry)} belongs before ${quoteSpan(source, previous)} in this sorted list`,
          fix: safeFix(...reorder(source, entries, entries.toSorted(compare))),
        });
      }
    }

    /** A marker on a line of its own, above a command. */
    let above: Comment | undefined;
    return {
      comment(comment, command) {
        const startsLine =
          comment.before.includes("\n") ||
          comment.start === comment.before.length + Number(source.tree.bom);
        if (!command && startsLine && sortMarkerOf(comment) === "sort") above = comment;
      },
      command(command) {
        if (above || command.items !== command.args) check(command, above);
        above = undefined;
      },
    };
  },
});

function wordsOf({ words }: Entry): Span {
  return spanOf(words[0], words.at(-1)!);
}

/** Entries change places. With comments, each needs a line of its own. */
function reorder({ text }: Source, entries: readonly Entry[], sorted: readonly Entry[]): Edit[] {
  const texts = sorted.map(({ start, end }) => text.slice(start, end).replaceAll("\r\n", "\n"));
  if (!entries.some(({ hasComment }) => hasComment))
    return entries.map((entry, at) => replace(entry, texts[at]));

  const whole = spanOf(entries[0], entries.at(-1)!);
  const lineGap = entries.map(({ before }) => before).find((gap) => gap.includes("\n")) ?? "\n";
  const newLine = lineGap.slice(lineGap.lastIndexOf("\n"));
  const startsLine = entries[0].before.includes("\n");
  const endsLine = /^[ \t]*\r?\n/.test(text.slice(whole.end));
  const start = startsLine ? whole.start : whole.start - entries[0].before.length;
  const lines = (startsLine ? "" : newLine) + texts.join(newLine) + (endsLine ? "" : newLine);
  return [replace({ start, end: whole.end }, lines)];
}
