import { execFile } from "node:child_process";
import { dirname } from "node:path";
import { memoIn } from "../common/memo.js";
import { withoutLanguage } from "../spec/name-table.js";
import { code, codeBlock, escaped } from "./markdown.js";

export type Topic = "commands" | "variables" | "properties" | "policies" | "modules";

const TIMEOUT_MS = 5000;
const MAX_LENGTH = 1500;

/** The manual of the `cmake` on the user's `PATH`. Without one, it has no pages. */
export class Manual {
  private readonly pages = memoIn(
    new Map<Topic, Promise<ReadonlyMap<string, string>>>(),
    readPages,
  );

  /** Starts to read the parts that are asked for most. */
  prepare(): void {
    void this.pages("commands");
    void this.pages("variables");
  }

  /** The start of a page, as Markdown. A module's command is on the page of its module. */
  async page(topic: Topic, name: string): Promise<string | undefined> {
    const pages = await this.pages(topic);
    const general = withoutLanguage(name);
    const names = [
      name,
      general,
      general.replace(/_(?:DEBUG|RELEASE|RELWITHDEBINFO|MINSIZEREL)/, "_<CONFIG>"),
    ];
    const page = names.map((each) => pages.get(each)).find(Boolean);
    return page && toMarkdown(page);
  }
}

/** One run prints all the pages of a topic, with their includes resolved. */
async function readPages(topic: Topic): Promise<ReadonlyMap<string, string>> {
  // Windows looks for a program in the working directory first, which may be the user's project.
  const options = {
    cwd: dirname(process.execPath),
    timeout: TIMEOUT_MS,
    maxBuffer: 1 << 24,
    windowsHide: true,
  };
  const output = await new Promise<string>((resolve) =>
    execFile("cmake", [`--help-${topic}`], options, (error, stdout) =>
      resolve(error ? "" : stdout),
    ),
  );
  const text = output.replaceAll("\r\n", "\n");
  const parts = text.split(/^(\S+)\n-{2,}\n/m);
  const pages = new Map<string, string>();
  for (let at = 1; at < parts.length; at += 2)
    if (!pages.has(parts[at])) pages.set(parts[at], parts[at + 1]);
  for (const [, name, body] of text.matchAll(/^\.\. command:: (\w+)\n((?:(?: .*)?\n)*)/gm))
    pages.set(name.toLowerCase(), dedent(body));
  return pages;
}

/** Reads the little of reStructuredText that `cmake --help` leaves, up to a length that fits a hover. */
function toMarkdown(page: string): string {
  const blocks: string[] = [];
  let length = 0;
  let isInList = false;
  for (const paragraph of page.split(/\n(?:[ \t]*\n)+/)) {
    const text = paragraph.replace(/^\n+|\s+$/g, "");
    if (length > MAX_LENGTH) return `${blocks.join("\n\n")}\n\n…`;
    const isIndented = text.startsWith(" ");
    if (!isIndented) isInList = /^(?:\* |\.\. (?!code-block)|``.*\n {2})/.test(text);
    const block = isIndented && !isInList ? codeBlock(dedent(text), "cmake") : prose(text);
    if (text !== "" && block !== "") blocks.push(block);
    length += text.length;
  }
  return blocks.join("\n\n");
}

const DIRECTIVES: Readonly<Record<string, string>> = {
  versionadded: "Added in $.",
  versionchanged: "Changed in $.",
  deprecated: "Deprecated since $.",
  note: "Note: $",
};

function prose(paragraph: string): string {
  const heading = /^(.+)\n(?:\^+|"+|-+)$/.exec(paragraph)?.[1];
  if (heading) return `**${inline(heading)}**`;
  const text = paragraph.replace(
    /^ *\.\. ([\w-]+):: ?(.*)(?:\n +:.*)*/gm,
    (_, name: string, argument: string) => DIRECTIVES[name]?.replace("$", () => argument) ?? "",
  );
  const items = text.trim().split(/(?:^|\n) *\* /);
  return items
    .map((item, at) => (at > 0 ? "- " : "") + inline(item.replace(/\s+/g, " ")))
    .join("\n")
    .trim();
}

/** Literals become code. References and emphasis become their plain text. */
function inline(text: string): string {
  const plain = (part: string): string =>
    part
      .replace(/(?::[\w:-]+:)?`([^`]+?)(?: <[^`]*>)?`_*/g, "$1")
      .replace(/\*\*?(\w[^*]*)\*\*?/g, "$1");
  return text
    .split(/``(.+?)``(?!`)/)
    .map((part, at) => (at % 2 === 1 ? code(part) : escaped(plain(part))))
    .join("");
}

function dedent(text: string): string {
  const widths = (text.match(/^ *(?=\S)/gm) ?? []).map(({ length }) => length);
  return text.replace(new RegExp(`^ {0,${widths.length > 0 ? Math.min(...widths) : 0}}`, "gm"), "");
}
