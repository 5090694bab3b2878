import { existsSync, readdirSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isTable, readDocumentText } from "./document.js";
import { shortPath } from "./error.js";

/** In each list, the first that a directory has is the one that counts. */
const OWN_NAMES = [
  ".cmakelintrc",
  ".cmakelintrc.json",
  ".cmakelintrc.yaml",
  ".cmakelintrc.yml",
  "cmakelint.config.js",
  "cmakelint.config.mjs",
  "cmakelint.config.cjs",
  "package.json",
];
const CMAKE_FORMAT_NAMES = [
  ".cmake-format",
  ".cmake-format.py",
  ".cmake-format.json",
  ".cmake-format.yaml",
  "cmake-format.py",
  "cmake-format.json",
  "cmake-format.yaml",
];
const FORMATTER_NAMES = [
  ...CMAKE_FORMAT_NAMES,
  ".gersemirc",
  ".cmakefmt.yaml",
  ".cmakefmt.yml",
  ".cmakefmt.toml",
];
/** Names that people expect to work, each with the one that does. */
const WRONG_NAMES = new Map([
  [".cmakelint", ".cmakelintrc"],
  [".cmakelint.json", ".cmakelintrc.json"],
  [".cmakelint.yaml", ".cmakelintrc.yaml"],
  [".cmakelint.yml", ".cmakelintrc.yml"],
  [".cmakelintrc.jsonc", ".cmakelintrc.json"],
  [".cmakelintrc.js", "cmakelint.config.js"],
  [".cmakelintrc.mjs", "cmakelint.config.mjs"],
  [".cmakelintrc.cjs", "cmakelint.config.cjs"],
  ["cmakelint.config.json", ".cmakelintrc.json"],
  ["cmakelint.config.yaml", ".cmakelintrc.yaml"],
  ["cmakelint.config.yml", ".cmakelintrc.yml"],
  [".cmake-format.yml", ".cmake-format.yaml"],
]);
const NAMES = new Set([
  ...OWN_NAMES,
  ...FORMATTER_NAMES,
  ...WRONG_NAMES.keys(),
  ".editorconfig",
  ".git",
]);

/** The configuration files in a directory and above it. Each list has the nearest first. */
export interface Surroundings {
  readonly own: readonly string[];
  /** How many of `own` are in this repository, or in one that has it as a submodule. */
  readonly ownInRepository: number;
  /** A `.cmakelintrc` in the line format of PyPI's cmakelint, if it is nearer than any of ours. */
  readonly pypi?: string;
  /** The nearest file of cmake-format, gersemi or cmakefmt. */
  readonly formatter?: string;
  readonly editorConfigs: readonly string[];
}

/**
 * Looks at names only, so that a project without a configuration never loads cosmiconfig or a
 * parser. Directories that see the same files get the same object. `notify` hears of a file with a
 * wrong name, in a directory that has no configuration.
 */
export function createSearch(
  notify?: (notice: string) => void,
): (directory: string) => Surroundings {
  const known = new Map<string, Surroundings>();
  return function search(directory: string): Surroundings {
    let found = known.get(directory);
    if (!found) {
      const parent = dirname(directory);
      const above = parent === directory ? NOTHING : search(parent);
      known.set(directory, (found = addDirectory(directory, above, notify)));
    }
    return found;
  };
}

/** The files of other tools that count, which is none where one of ours does. */
export function foreignFiles({ own, pypi, formatter }: Surroundings): string[] {
  if (own.length > 0 && pypi === undefined) return [];
  return [pypi, formatter].filter((path) => path !== undefined);
}

export const NOTHING: Surroundings = { own: [], ownInRepository: 0, editorConfigs: [] };

function addDirectory(
  directory: string,
  above: Surroundings,
  notify?: (notice: string) => void,
): Surroundings {
  const present = knownNamesIn(directory);
  if (present.length === 0) return above;
  const among = (names: readonly string[]): string[] =>
    names
      .filter((name) => present.includes(name))
      .map((name) => join(directory, name))
      // Reading a pipe would never end. A dangling link stays, to be reported as unreadable.
      .filter((path) => statsOf(path)?.isFile() ?? true);

  const candidates = among(OWN_NAMES);
  const pypi = candidates.find((path) => path.endsWith("rc") && isPypiFile(readDocumentText(path)));
  const own = candidates.filter((path) => path !== pypi && holdsConfiguration(path)).slice(0, 1);
  // A submodule's `.git` is a file.
  const isRepository = present.includes(".git") && statsOf(join(directory, ".git"))?.isDirectory();
  const [formatter] = among(FORMATTER_NAMES);
  if (own.length === 0 && !pypi && !formatter) {
    for (const path of among([...WRONG_NAMES.keys()])) {
      const right = WRONG_NAMES.get(basename(path));
      notify?.(`${shortPath(path)} is not read: rename it to ${right}, or name it with --config`);
    }
  }
  const editorConfigs = among([".editorconfig"]).filter((path) => existsSync(path));
  return {
    own: [...own, ...above.own],
    ownInRepository: own.length + (isRepository ? 0 : above.ownInRepository),
    pypi: own.length > 0 ? undefined : (pypi ?? above.pypi),
    formatter: formatter ?? above.formatter,
    editorConfigs: [...editorConfigs, ...above.editorConfigs],
  };
}

function knownNamesIn(directory: string): string[] {
  try {
    return readdirSync(directory).filter((name) => NAMES.has(name));
  } catch {
    // A directory that cannot be listed may still let its files be read.
    return [...NAMES].filter((name) => existsSync(join(directory, name)));
  }
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Its lines are `key=value` or `quiet`, which no file of ours starts a line with. */
export function isPypiFile(text: string): boolean {
  return /^[^\S\n]*((filter|spaces|linelength)[^\S\n]*=|quiet[^\S\n]*$)/m.test(text);
}

/** A `package.json` is someone else's file unless it has our key. */
function holdsConfiguration(path: string): boolean {
  if (!path.endsWith("package.json")) return true;
  let text = "";
  try {
    text = readDocumentText(path);
    const data: unknown = JSON.parse(text);
    return isTable(data) && data.cmakelint !== undefined;
  } catch {
    return /"cmakelint"\s*:\s*\{/.test(text);
  }
}
