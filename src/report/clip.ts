import { displayWidth } from "../format/width.js";
import type { Snippet } from "./report.js";

/** How much stays in front of the marked text, if that must give way. */
const LEAD = 20;

/** Cuts a line to `columns`, since a terminal that breaks it would part it from its underline. */
export function clip(snippet: Snippet, columns: number): Snippet {
  const { before, marked, after } = snippet;
  if (displayWidth(before + marked + after) <= columns) return snippet;
  const room = Math.max(Math.min(LEAD, columns >> 1), columns - displayWidth(marked) - LEAD);
  const lead = reverse(cut(reverse(before.replace(/^ +/, " ")), room));
  const shown = cut(marked, columns - displayWidth(lead));
  return { before: lead, marked: shown, after: cut(after, columns - displayWidth(lead + shown)) };
}

function cut(text: string, columns: number): string {
  if (displayWidth(text) <= columns) return text;
  let kept = "";
  for (const character of text) {
    if (displayWidth(kept + character) >= columns) break;
    kept += character;
  }
  return columns > 0 ? `${kept}…` : "";
}

function reverse(text: string): string {
  return [...text].reverse().join("");
}
