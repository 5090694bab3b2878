// Reads names and versions from CMake's `Help/`. None of its prose is kept.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

export interface Entry {
  readonly name: string;
  readonly since?: string;
  readonly deprecated?: string;
}

export interface CommandEntry extends Entry {
  /** The standard module whose page describes it. */
  readonly module?: string;
}

export interface Policy {
  readonly since: string;
  readonly oldRemoved?: string;
}

/** The names in CMake's namespace that a module's page mentions, such as CMAKE_REQUIRED_FLAGS. */
export function mentionedVariables(root: string): Set<string> {
  const text = modulePages(root)
    .map((page) => page.text)
    .join("\n");
  return new Set(text.match(/\bCMAKE_\w+/g));
}

export function documentedVariables(root: string): Entry[] {
  const inline = [...pagesOf(root, "cpack_gen"), ...pagesOf(root, "command"), ...modulePages(root)];
  return [
    ...pagesOf(root, "variable").map(entryOfPage),
    ...inline.flatMap((page) => directivesOf(page, "variable")),
  ];
}

/** The start of each directory name, after `prop_`, and the scope that it documents. */
const PROPERTY_SCOPES = new Map([
  ["cache", "CACHE"],
  ["dir", "DIRECTORY"],
  ["fs", "FILE_SET"],
  ["gbl", "GLOBAL"],
  ["inst", "INSTALL"],
  ["sf", "SOURCE"],
  ["test", "TEST"],
  ["tgt", "TARGET"],
]);

export function documentedProperties(root: string): (Entry & { readonly scope: string })[] {
  return [...PROPERTY_SCOPES].flatMap(([suffix, scope]) =>
    pagesOf(root, `prop_${suffix}`).map((page) => ({ ...entryOfPage(page), scope })),
  );
}

export function documentedCommands(root: string): CommandEntry[] {
  return [
    ...pagesOf(root, "command").map(entryOfPage),
    ...modulePages(root).flatMap((page) =>
      directivesOf(page, "command").map((entry) => ({
        ...entry,
        since: entry.since ?? entryOfPage(page).since,
        module: page.name,
      })),
    ),
  ];
}

export function documentedModules(root: string): Entry[] {
  return modulePages(root).map((page) => ({ ...entryOfPage(page), name: page.name }));
}

/** In the order of their numbers, from CMP0000. */
export function documentedPolicies(root: string): Policy[] {
  return pagesOf(root, "policy").map(({ name, text }, index) => {
    const since =
      substitution(text, "INTRODUCED_IN_CMAKE_VERSION") ??
      substitution(text, "disallowed_version") ??
      versionOf(text, "versionadded");
    if (!since || Number(name.slice(3)) !== index) throw new Error(`cannot read policy ${name}`);
    const oldRemoved = substitution(text, "REMOVED_IN_CMAKE_VERSION");
    return { since: since.replace(/^(\d+\.\d+)\.0$/, "$1"), oldRemoved };
  });
}

interface Page {
  readonly name: string;
  readonly text: string;
}

function pagesOf(root: string, directory: string): Page[] {
  return readdirSync(join(root, "Help", directory))
    .filter((file) => file.endsWith(".rst"))
    .sort()
    .map((file) => ({
      name: basename(file, ".rst"),
      text: readFileSync(join(root, "Help", directory, file), "utf8"),
    }));
}

/** Most modules keep their page in a comment of their own file. */
function modulePages(root: string): Page[] {
  return pagesOf(root, "module").map((page) => {
    const path = join(root, "Modules", `${page.name}.cmake`);
    if (!page.text.includes("cmake-module::") || !existsSync(path)) return page;
    const comments = readFileSync(path, "utf8").matchAll(/^#\[(=*)\[\.rst:\n([^]*?)^#?\]\1\]/gm);
    return { name: page.name, text: [...comments].map((comment) => comment[2]).join("\n") };
  });
}

function entryOfPage({ text }: Page): Entry {
  const [title, ...rest] = text.trim().split(/\n{2,}/);
  return { name: title.split("\n")[0].trim(), ...openingVersions(rest, "") };
}

/** `.. command:: name` and similar directives, each with the versions that open its description. */
function directivesOf({ text }: Page, directive: string): Entry[] {
  const pattern = new RegExp(`^( *)\\.\\. ${directive}:: (.+(?:\\n\\1 +\\S+$)*)`, "gm");
  return [...text.matchAll(pattern)].flatMap((match) => {
    const rest = text.slice(match.index + match[0].length).replace(/^\n+/, "");
    const versions = openingVersions(rest.split(/\n{2,}/), /^ */.exec(rest)![0]);
    return match[2]
      .trim()
      .split(/\s+/)
      .map((name) => ({ name, ...versions }));
  });
}

/** A version note further down is about one feature, not about the whole entry. */
function openingVersions(paragraphs: readonly string[], indent: string): Omit<Entry, "name"> {
  const isNote = new RegExp(`^${indent}(\\.\\. | )`);
  const end = paragraphs.findIndex((paragraph) => !isNote.test(paragraph));
  const notes = paragraphs.slice(0, end < 0 ? undefined : end).join("\n");
  return { since: versionOf(notes, "versionadded"), deprecated: versionOf(notes, "deprecated") };
}

function versionOf(text: string, directive: string): string | undefined {
  return new RegExp(`\\.\\. ${directive}:: (\\d[\\d.]*)`).exec(text)?.[1];
}

function substitution(text: string, name: string): string | undefined {
  return new RegExp(`\\|${name}\\| replace:: (\\S+)`).exec(text)?.[1];
}
