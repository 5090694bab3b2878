import { eastAsianWidth } from "get-east-asian-width";
import { SPACE, TAB } from "../parse/characters.js";

export const TAB_STOP = 8;
const TILDE = 126;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}]/u;
const JOINER = "\u200d";
const AS_EMOJI = "\ufe0f";

/** The columns that one line of text takes in a terminal. A byte that is not UTF-8 takes one. */
export function displayWidth(line: string): number {
  return isPlain(line) ? line.length : measure(line);
}

/** Whether the text is printable ASCII, so that it is one line as wide as it is long. */
export function isPlain(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < SPACE || code > TILDE) return false;
  }
  return true;
}

/** The width of what follows the last line end: for the gap before a token, its indentation. */
export function lastLineWidth(text: string): number {
  return displayWidth(text.slice(text.lastIndexOf("\n") + 1));
}

/** The columns of the blanks at the end of a gap. */
export function indentationOf(gap: string, tabStop: number): number {
  let width = 0;
  for (let at = gap.lastIndexOf("\n") + 1; at < gap.length; at++) {
    const code = gap.charCodeAt(at);
    if (code === SPACE) width++;
    else if (code === TAB) width += tabStop - (width % tabStop);
  }
  return width;
}

function measure(line: string): number {
  let width = 0;
  let previous = "";
  let previousWidth = 0;
  for (const character of line) {
    const code = character.codePointAt(0)!;
    let own: number;
    if (code === TAB) own = TAB_STOP - (width % TAB_STOP);
    else if (code >= SPACE && code <= TILDE) own = 1;
    else if (character === AS_EMOJI) own = previousWidth === 1 ? 1 : 0;
    else if (ZERO_WIDTH.test(character) || (previous === JOINER && code >= 0x2600)) own = 0;
    else own = eastAsianWidth(code);
    width += own;
    previous = character;
    previousWidth = own;
  }
  return width;
}
