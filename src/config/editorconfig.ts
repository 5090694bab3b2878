import { dirname } from "node:path";
import type { FormatOptions } from "../format/options.js";
import { readDocumentText } from "./document.js";
import { type PathTest, relativePath } from "./globs.js";

// The editorconfig package takes longer to load than a whole run on one file may take. It matches
// globs with minimatch, as this does, and the tests compare the two.

export interface EditorConfig {
  readonly path: string;
  /** Whether files further up are ignored. */
  readonly root: boolean;
  readonly sections: readonly Section[];
}

export interface Section {
  readonly file: string;
  readonly matches: PathTest;
  readonly properties: Map<string, string>;
}

const PROPERTIES = ["indent_style", "indent_size", "tab_width", "max_line_length", "end_of_line"];
/** The specification lets a reader pass over a longer section name. */
const MAX_GLOB = 1024;

/** Keeps only the sections that bear on layout. Editors skip what they cannot read; so do we. */
export async function readEditorConfig(path: string): Promise<EditorConfig> {
  const sections: { glob: string; properties: Map<string, string> }[] = [];
  let root = false;
  for (const line of readDocumentText(path).split("\n")) {
    const text = line.trim();
    const property = /^(\w+)\s*[=:]\s*(\w+)/.exec(text.toLowerCase());
    if (text.startsWith("[")) {
      // The lines below a broken header do not belong to the section above it.
      const glob = /^\[(.+?)\]\s*([#;].*)?$/.exec(text)?.[1] ?? "";
      sections.push({ glob, properties: new Map() });
    } else if (property?.[1] === "root" && sections.length === 0) {
      root = property[2] === "true";
    } else if (property && PROPERTIES.includes(property[1])) {
      sections.at(-1)?.properties.set(property[1], property[2]);
    }
  }
  const useful = sections
    .filter(({ glob, properties }) => glob !== "" && glob.length <= MAX_GLOB && properties.size > 0)
    .map(async ({ glob, properties }) => ({
      file: path,
      matches: await matcher(glob, path),
      properties,
    }));
  return { path, root, sections: await Promise.all(useful) };
}

/** Later sections win. A value such as `unset` or `off` leaves the option at its default. */
export function editorConfigOptions(sections: readonly Section[]): Partial<FormatOptions> {
  const values = new Map(sections.flatMap(({ properties }) => [...properties]));
  const count = (key: string): number | undefined =>
    /^[1-9]\d{0,3}$/.test(values.get(key) ?? "") ? Number(values.get(key)) : undefined;

  const style = values.get("indent_style");
  const lineEnding = values.get("end_of_line");
  const lineWidth = count("max_line_length");
  const indentsByTab = style === "tab" || values.get("indent_size") === "tab";
  const indentWidth = (indentsByTab ? count("tab_width") : undefined) ?? count("indent_size");
  return {
    ...(lineWidth && { lineWidth }),
    ...(indentWidth && { indentWidth }),
    ...((style === "tab" || style === "space") && { useTabs: style === "tab" }),
    ...((lineEnding === "lf" || lineEnding === "crlf") && { lineEnding }),
  };
}

async function matcher(glob: string, file: string): Promise<PathTest> {
  if (glob === "*") return () => true;
  const { Minimatch } = await import("minimatch");
  // Here `**` crosses directories wherever it stands, as in `lib/**.cmake`.
  const crossing = glob.replace(/\\.|\*{2,}/g, (text) => (text[0] === "*" ? "{*,**/**/**}" : text));
  const anchored = glob.includes("/") ? crossing.replace(/^\//, "") : `**/${crossing}`;
  const options = { dot: true, nonegate: true, nocomment: true, noext: true, braceExpandMax: 5000 };
  const pattern = new Minimatch(anchored, options);
  return (path) => pattern.match(relativePath(dirname(file), path));
}
