import { printable } from "./text.js";

const XML_HEADER = '<?xml version="1.0" encoding="UTF-8"?>';

type Attributes = Readonly<Record<string, string | number>>;

/** The lines of an element that holds text, or the lines of other elements. */
export function element(
  name: string,
  attributes: Attributes,
  content: string | string[] = [],
): string[] {
  const pairs = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escape(String(value))}"`,
  );
  const opening = `<${name}${pairs.join("")}`;
  if (content.length === 0) return [`${opening}/>`];
  if (typeof content === "string") return [`${opening}>${escape(content)}</${name}>`];
  return [`${opening}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}

export function xmlDocument(root: readonly string[]): string {
  return `${XML_HEADER}\n${root.join("\n")}\n`;
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "amp",
  "<": "lt",
  ">": "gt",
  '"': "quot",
};

/** XML 1.0 cannot hold most control characters even as references, so those are spelled out. */
function escape(text: string): string {
  const entity = (character: string): string =>
    `&${ENTITIES[character] ?? `#${character.charCodeAt(0)}`};`;
  return printable(text.replace(/[&<>"\t\n\r]/g, entity)).replace(
    /[\p{Cs}\ufffe\uffff]/gu,
    "\ufffd",
  );
}
