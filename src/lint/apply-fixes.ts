import type { Edit, Fix } from "../rules/rule.js";

export interface Applied {
  readonly text: string;
  readonly count: number;
}

/** Applies each fix whose edits touch none of an earlier fix. The others wait for the next pass. */
export function applyFixes(text: string, fixes: readonly Fix[]): Applied {
  const taken = new Uint8Array(fixes.length > 1 ? text.length + 1 : 0);
  const chosen = fixes.filter(({ edits }) => {
    if (
      edits.some(({ start, end }) => taken.subarray(start, Math.max(end, start + 1)).includes(1))
    ) {
      return false;
    }
    for (const { start, end } of edits) taken.fill(1, start, Math.max(end, start + 1));
    return true;
  });
  return {
    text: applyEdits(
      text,
      chosen.flatMap((fix) => fix.edits),
    ),
    count: chosen.length,
  };
}

function applyEdits(text: string, edits: Edit[]): string {
  const crlf = text[text.indexOf("\n") - 1] === "\r";
  let result = "";
  let from = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    result +=
      text.slice(from, edit.start) + (crlf ? edit.text.replace(/\r?\n/g, "\r\n") : edit.text);
    from = edit.end;
  }
  return result + text.slice(from);
}
