import { BACKSLASH, CLOSE_BRACKET, OPEN_BRACKET, SEMICOLON } from "../../parse/characters.js";
import { Unsupported } from "../machine.js";

/** An element costs some tens of bytes, so a value of legal length could still fill the heap. */
const MAX_ELEMENTS = 4_000_000;

/**
 * Splits at each `;` that is neither escaped nor inside square brackets. With `keepEmpty`, the
 * empty string is one empty element, which is why `"" IN_LIST e` holds after `set(e "")`.
 */
export function splitList(value: string, keepEmpty: boolean): string[] {
  if (!value.includes(";")) return value !== "" || keepEmpty ? [value] : [];
  const elements: string[] = [];
  let element = "";
  let from = 0;
  // The depth is signed: `a];b` is one element.
  let depth = 0;
  for (let at = 0; at <= value.length; at++) {
    const code = value.charCodeAt(at);
    if (at === value.length || (code === SEMICOLON && depth === 0)) {
      element += value.slice(from, at);
      if (element !== "" || keepEmpty) elements.push(element);
      if (elements.length > MAX_ELEMENTS)
        throw new Unsupported(`a list has more than ${MAX_ELEMENTS} elements`);
      element = "";
      from = at + 1;
    } else if (code === BACKSLASH && value.charCodeAt(at + 1) === SEMICOLON) {
      element += value.slice(from, at);
      from = ++at;
    } else if (code === OPEN_BRACKET) depth++;
    else if (code === CLOSE_BRACKET) depth--;
  }
  return elements;
}

export function escapeSemicolons(element: string): string {
  return element.replaceAll(";", "\\;");
}
