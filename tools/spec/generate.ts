// Writes `src/spec/generated/` from the `Help/` and `Modules/` of a CMake installation:
//
//   npm run spec -- /usr/share/cmake-4.4 /usr/share/cmake-4.3 /usr/share/cmake-3.25
//
// Further installations, of older versions, add what their modules write.
// It reads its own tables of languages and of writes, so run it until nothing changes.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { nameLookup, withoutLanguage } from "../../src/spec/name-table.js";
import {
  documentedCommands,
  documentedModules,
  documentedPolicies,
  documentedProperties,
  documentedVariables,
  type Entry,
  mentionedVariables,
} from "./help.js";
import { internalVariables, languagesOf } from "./internal-variables.js";
import { effectsOf } from "./module-effects.js";
import { moduleRows } from "./module-rows.js";
import { packageRows } from "./package-rows.js";

type Row = readonly (string | undefined)[];

const [root, ...olderRoots] = process.argv.slice(2).map((path) => resolve(path));
const isRoot = (path: string): boolean =>
  ["Help", "Modules"].every((name) => existsSync(join(path, name)));
if (!root || ![root, ...olderRoots].every(isRoot)) {
  console.error("usage: npm run spec -- CMAKE_ROOT... (each holds Help/ and Modules/)");
  process.exit(2);
}

const version = readdirSync(join(root, "Help/release"))
  .flatMap((name) => /^(\d+\.\d+)\.rst$/.exec(name)?.[1] ?? [])
  .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
  .at(-1);
const languages = languagesOf(root).sort((a, b) => b.length - a.length);

emit("version", {
  doc: "The newest release of CMake that the tables describe.",
  code: `export const NEWEST_CMAKE = "${version}";`,
});
emit("languages", {
  doc: "Longest first, so that ASM_NASM is not read as ASM.",
  code: `export const LANGUAGES = [\n${languages.map((name) => `  "${name}",\n`).join("")}];`,
});
emitVariables();
emitProperties();
emitPolicies();
emit(
  "commands",
  table(
    "COMMANDS",
    "Name, since, deprecated, module.",
    documentedCommands(root).map((entry) => [
      entry.name,
      entry.since,
      entry.deprecated,
      entry.module,
    ]),
  ),
);
const { modules, commandWrites } = moduleRows(root, olderRoots, documentedModules(root));
emit(
  "modules",
  table("MODULES", "Name, since, deprecated, includes, commands, writes.", modules),
  table("COMMAND_WRITES", "Command, writes.", commandWrites),
);
emit("packages", table("PACKAGES", "Name, variables.", packageRows(root)));

function emitVariables(): void {
  const paged = merged([...documentedVariables(root), { name: "CMAKE_ARGV<n>" }]);
  const hasPage = nameLookup([`\n${paged.map(({ name }) => name).join("\n")}\n`], () => true);
  const used = internalVariables(root);
  const mentioned = mentionedVariables(root);
  const ofModules = [
    ...used.filter((name) => mentioned.has(name)),
    // Their page and their code both spell them as CMAKE_INSTALL_<dir>.
    ...[...effectsOf(root, "GNUInstallDirs").writes].filter((name) => /^CMAKE_\w+$/.test(name)),
  ].filter((name) => !hasPage(name));
  const documented = merged([...paged, ...ofModules.map((name) => ({ name }))]).filter(
    ({ name }) => !name.startsWith("<"),
  );
  const known = new Set(documented.map(({ name }) => name));
  const internal = used
    .filter((name) => !known.has(name) && !hasPage(name))
    .map((name) => (name.includes("<LANG>") ? name : withoutLanguage(name)))
    .filter((name) => !known.has(name));
  emit(
    "variables",
    table(
      "VARIABLES",
      "Name, since.",
      documented.map(({ name, since }) => (since ? [name, since] : [name])),
    ),
    table(
      "INTERNAL_VARIABLES",
      "Names that CMake's modules use and that no page describes.",
      [...new Set(internal)].sort().map((name) => [name]),
    ),
  );
}

function emitProperties(): void {
  const all = documentedProperties(root);
  const rows = merged(all).map(({ name, since }) => [
    name,
    since,
    ...all.filter((entry) => normalise(entry.name) === name).map(({ scope }) => scope),
  ]);
  emit("properties", table("PROPERTIES", "Name, since, scopes.", rows));
}

function emitPolicies(): void {
  const rows = documentedPolicies(root).map((row, id) => [`${id}`, row.since, row.oldRemoved]);
  emit("policies", table("POLICIES", "Number, since, the version that removed OLD.", rows), {
    doc: "The number of the newest policy.",
    code: `export const LAST_POLICY = ${rows.length - 1};`,
  });
}

/** One entry for a name, with the oldest of its versions. */
function merged(entries: readonly Entry[]): Entry[] {
  const byAge = entries
    .map(({ name, since }) => ({ name: normalise(name), since }))
    .sort((a, b) => (b.since ?? "").localeCompare(a.since ?? "", "en", { numeric: true }));
  const oldest = new Map(byAge.map((entry) => [entry.name, entry]));
  return [...oldest.keys()].sort().map((name) => oldest.get(name)!);
}

/** Keeps the placeholders that `name-table.ts` tells apart. */
function normalise(name: string): string {
  return name.replace(/<[^>]*>/g, (placeholder) =>
    /^<(LANG|CONFIG)>$/.test(placeholder)
      ? placeholder
      : /^<(n|NNNN)>$/.test(placeholder)
        ? "<N>"
        : "<*>",
  );
}

interface Export {
  readonly doc: string;
  readonly code: string;
}

function table(name: string, doc: string, rows: readonly Row[]): Export {
  const lines = rows.map((row) => `${row.map((field) => field || "-").join(" ")}\n`);
  return { doc, code: `export const ${name}: string = \`\n${lines.join("")}\`;` };
}

function emit(file: string, ...exports: readonly Export[]): void {
  const header = `// Generated from CMake ${version} by tools/spec/generate.ts. Do not edit.\n`;
  const body = exports.map(({ doc, code }) => `\n/** ${doc} */\n${code}\n`).join("");
  writeFileSync(new URL(`../../src/spec/generated/${file}.ts`, import.meta.url), header + body);
}
