// Text from a user's file must stay text: a value may look like a link or an image.

export function escaped(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, "\\$&");
}

export function code(text: string): string {
  const shown = text.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
  const ticks = fenceFor(shown, 1);
  const padding = /^[` ]|[` ]$/.test(shown) ? " " : "";
  return ticks + padding + shown + padding + ticks;
}

export function codeBlock(text: string, language: "cmake" | "text"): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}

export function link(text: string, uri: string): string {
  const encoded = (char: string): string => `%${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `[${escaped(text)}](${uri.replace(/[()<>\\\0- ]/g, encoded)})`;
}

const MARKUP = new RegExp(
  [
    /^(?<fence>`{3,})\w+\n(?<block>[^]*?)\n\k<fence>$/,
    /(?<span>(?<ticks>`+).+?\k<ticks>)/,
    /\\(?<character>.)/,
    /\[(?<label>(?:\\.|[^\\\]])*)\]\([^)]*\)/,
    /\*\*/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** For a client that shows no Markdown. It reads only what this file writes, and bold text. */
export function toPlainText(markdown: string): string {
  return markdown.replace(MARKUP, (...match) => {
    const { block, span, character, label = "" } = match.at(-1) as Partial<Record<string, string>>;
    return block ?? span ?? character ?? toPlainText(label);
  });
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(shortest, longest + 1));
}
