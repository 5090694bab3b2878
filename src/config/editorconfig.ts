import { dirname } from "node:path";
import picomatch from "picomatch";
import type { FormatOptions } from "../format/options.js";
import { readDocumentText } from "./document.js";
import { relativePath } from "./globs.js";

// The editorconfig package takes longer to load than a whole run on one file may take.

export interface EditorConfig {
  readonly path: string;
  /** Whether files further up are ignored. */
  readonly root: boolean;
  readonly sections: readonly Section[];
}

export interface Section {
  readonly file: string;
  readonly matches: (path: string) => boolean;
  readonly properties: Map<string, string>;
}

const PROPERTIES = ["indent_style", "indent_size", "tab_width", "max_line_length", "end_of_line"];

/** Keeps only the sections that bear on layout. Editors skip what they cannot read; so do we. */
export function readEditorConfig(path: string): EditorConfig {
  const sections: Section[] = [];
  let root = false;
  for (const line of readDocumentText(path).split("\n")) {
    const text = line.trim();
    const header = /^\[(.+)\](\s+[#;].*)?$/.exec(text);
    const property = /^(\w+)\s*[=:]\s*(\w+)/.exec(text.toLowerCase());
    if (header) {
      sections.push({ file: path, matches: matcher(header[1], path), properties: new Map() });
    } else if (property?.[1] === "root" && sections.length === 0) {
      root = property[2] === "true";
    } else if (property && PROPERTIES.includes(property[1])) {
      sections.at(-1)?.properties.set(property[1], property[2]);
    }
  }
  return { path, root, sections: sections.filter(({ properties }) => properties.size > 0) };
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

function matcher(pattern: string, file: string): (path: string) => boolean {
  // Here `**` crosses directories wherever it stands, as in `lib/**.cmake`.
  const glob = (pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`).replace(
    /\*\*(?=[^/*])/g,
    "**/*",
  );
  let matches: ((name: string) => boolean) | undefined;
  return (path) => {
    matches ??= picomatch(glob || "/", { dot: true, nonegate: true, noextglob: true, posix: true });
    return matches(relativePath(dirname(file), path));
  };
}
