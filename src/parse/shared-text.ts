// A few gaps and command names make up nearly all of them. With one string for each, a tree is
// smaller, and comparing or looking up such a string does not have to read it.
import { LF, SPACE } from "./characters.js";

const INDENTED = Array.from({ length: 41 }, (_, spaces) => ["\n", " ".repeat(spaces)].join(""));

export function whitespace(text: string, start: number, end: number): string {
  if (start === end) return "";
  const first = text.charCodeAt(start);
  if (first === SPACE && end - start === 1) return " ";
  if (first === LF && end - start <= INDENTED.length) {
    let at = start + 1;
    while (at < end && text.charCodeAt(at) === SPACE) at++;
    if (at === end) return INDENTED[end - start - 1];
  }
  return text.slice(start, end);
}

interface Name {
  readonly name: string;
  readonly id: string;
}

const SLOTS = 1024;
/** The last name that had each hash. */
const recent = new Array<Name>(SLOTS).fill({ name: "", id: "" });

export function nameAt(text: string, start: number, end: number): Name {
  let hash = 0;
  for (let at = start; at < end; at++) hash = (hash * 31 + text.charCodeAt(at)) & (SLOTS - 1);
  const known = recent[hash];
  if (known.name.length === end - start && text.startsWith(known.name, start)) return known;
  // A plain slice would keep the whole text of its file alive.
  const name = [...text.slice(start, end)].join("");
  return (recent[hash] = { name, id: name.toLowerCase() });
}
