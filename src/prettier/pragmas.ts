import { parse } from "../parse/parse.js";
import { isComment } from "../parse/tree.js";

export function hasPragma(text: string): boolean {
  return startsWithComment(text, /^[#[= \t]*@(?:format|prettier)[\]= \t\r]*$/m);
}

export function hasIgnorePragma(text: string): boolean {
  return startsWithComment(text, /^[#[= \t]*@no(?:format|prettier)[\]= \t\r]*$/m);
}

export function insertPragma(text: string): string {
  const [shebang] = /^(?:#!.*\n)?/.exec(text)!;
  const rest = text.slice(shebang.length).replace(/^\n/, "");
  return `${shebang}# @format\n${rest === "" ? "" : "\n"}${rest}`;
}

/** Whether one of the comments before the first command matches. */
function startsWithComment(text: string, pragma: RegExp): boolean {
  if (!text.includes("@")) return false;
  for (const node of parse(text, { template: true }).body) {
    if (!isComment(node)) break;
    if (pragma.test(node.text)) return true;
  }
  return false;
}
