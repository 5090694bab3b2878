import picocolors from "picocolors";
import { wrap } from "../report/wrap.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Longer lines are hard to read, however wide the terminal is. */
const MAX_WIDTH = 100;

/** A rule's page as a terminal shows it. It knows the Markdown that those pages use. */
export function renderPage(markdown: string, columns: number, color: boolean): string {
  const colors = picocolors.createColors(color);
  const width = Math.min(columns, MAX_WIDTH);
  const blocks = markdown
    .replace(/<!--[^]*?-->/g, "")
    .match(/^```[^]*?^```|(?:^(?!```).+\n?)+/gm)!
    .map((block) => renderBlock(block.trimEnd(), width, colors));
  return `${blocks.join("\n\n")}\n`;
}

function renderBlock(block: string, width: number, colors: Colors): string {
  const lines = block.split("\n");
  if (block.startsWith("```")) {
    const code = lines.slice(1, -1).map((line) => line && colors.cyan(`      ${line}`));
    return code.join("\n");
  }
  if (block.startsWith("#")) return colors.bold(block.replace(/^#+ /, ""));

  const fill = (head: string, text: string): string => {
    const unlinked = text.replace(/\[([^\]]+)\]\((?:\.\.\/)?([^)\s]+\.md)[^)\s]*\)/g, linkText);
    return wrap(head, unlinked.trim().replace(/\s+/g, " "), width).replace(/`[^`]+`/g, (code) =>
      colors.cyan(code),
    );
  };
  const items = block.startsWith("|") ? tableItems(lines) : undefined;
  if (!items && !block.startsWith("- ")) return fill("  ", block);
  return (items ?? block.split(/^- /m).slice(1)).map((item) => fill("  - ", item)).join("\n");
}

/** A link to another rule's page is that rule's name already. */
function linkText(_link: string, text: string, path: string): string {
  return path.includes("/") ? `${text} (${path})` : text;
}

/** A table of sentences is wider than a terminal, so each row becomes an item that names its cells. */
function tableItems(lines: readonly string[]): string[] {
  const [names, , ...rows] = lines.map((line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll("\\|", "|")),
  );
  return rows.map((cells) =>
    cells
      .flatMap((cell, at) => (cell ? `${names[at]}: ${cell.replace(/\.$/, "")}.` : []))
      .join(" "),
  );
}
