import { isAbsolutePath, relativePath } from "../../parse/paths.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { CMakeError, type Machine } from "../machine.js";
import { type Disk, diskOf } from "./disk.js";
import { compileRegex } from "./regex/compile.js";
import { firstMatch } from "./regex/match.js";
import { join } from "./text.js";

interface Search {
  readonly disk: Disk;
  readonly recurse: boolean;
  listsDirectories: boolean;
  followsLinks: boolean;
}

/** An option holds for the patterns after it. */
export function fileGlob(args: readonly string[], recurse: boolean, machine: Machine): void {
  const disk = diskOf(machine);
  const search = { disk, recurse, listsDirectories: !recurse, followsLinks: false };
  const found = new Set<string>();
  let base: string | undefined;
  for (let at = 1; at < args.length; at++) {
    const arg = args[at];
    if (arg === "LIST_DIRECTORIES") {
      const value = args[++at] ?? fail("needs a value after LIST_DIRECTORIES");
      search.listsDirectories = isTrueConstant(value);
      if (!search.listsDirectories && !isFalseConstant(value))
        fail(`needs a boolean after LIST_DIRECTORIES, not "${value}"`);
    } else if (arg === "FOLLOW_SYMLINKS") {
      search.followsLinks = true;
      if (recurse && at + 1 === args.length) fail("needs a pattern after FOLLOW_SYMLINKS");
    } else if (arg === "RELATIVE") {
      base = args[++at];
      if (at + 1 >= args.length) fail("needs a directory and a pattern after RELATIVE");
    } else if (arg === "CONFIGURE_DEPENDS") {
      fail("cannot take CONFIGURE_DEPENDS in a script");
    } else {
      const pattern = isAbsolutePath(arg) || /^.:/.test(arg) ? arg : `${disk.absolute(".")}/${arg}`;
      for (const path of matches(pattern, search))
        found.add(!base ? path : isAbsolutePath(base) ? relativePath(base, path) : "");
    }
  }
  machine.set(args[0], join([...found].sort(), ";"));
}

/** `*`, `?` and `[...]` as a regular expression that matches no `/`. */
export function globToRegex(glob: string): string {
  return glob.replace(/\[([!^]?)(\]?[^\]]*)\]|\W/g, (token, negation, members) => {
    if (members) return `[${negation && "^"}${members}]`;
    return token === "*" ? "[^/]*" : token === "?" ? "[^/]" : token.replace(/./gs, "\\$&");
  });
}

function matches(pattern: string, search: Search): string[] {
  const { disk } = search;
  const wildcard = pattern.search(/[*?[]|$/);
  const start = pattern.lastIndexOf("/", wildcard) + 1;
  const tests = pattern
    .slice(start)
    .split("/")
    .filter((part) => part !== "")
    .map((part) => compileRegex(`^${globToRegex(part)}$`))
    .map((regex) => (name: string) => firstMatch(regex, name) !== undefined);
  const last = tests.pop();
  if (!last) return [];
  const entries = (directory: string, test: (name: string) => boolean): string[] =>
    disk
      .list(directory)
      .filter(test)
      .map((name) => directory + name);
  const isDirectory = (path: string): boolean => disk.kind(path) === "directory";

  let directories = [pattern.slice(0, start)];
  for (const test of tests)
    directories = directories.flatMap((up) =>
      entries(up, test)
        .filter(isDirectory)
        .map((path) => `${path}/`),
    );
  return directories.flatMap((directory) =>
    search.recurse
      ? descend(directory, last, search)
      : entries(directory, last).filter((path) => search.listsDirectories || !isDirectory(path)),
  );
}

/** Lists every directory if it lists any, whether its name matches or not. */
function descend(root: string, test: (name: string) => boolean, search: Search): string[] {
  const { disk } = search;
  const found: string[] = [];
  /** Each directory with the real paths of those where a link was followed on the way to it. */
  const pending: [string, readonly string[]][] = [[root, []]];
  for (const [directory, followed] of pending) {
    for (const name of disk.list(directory)) {
      const path = directory + name;
      const isDirectory = disk.kind(path) === "directory";
      const isLink = isDirectory && disk.isLink(path);
      if (!isDirectory || (isLink && !search.followsLinks)) {
        if (test(name)) found.push(path);
        continue;
      }
      const here = isLink ? [disk.realPath(directory)] : [];
      if (isLink && followed.includes(here[0])) continue;
      if (search.listsDirectories) found.push(path);
      pending.push([`${path}/`, [...followed, ...here]]);
    }
  }
  return found;
}

function fail(problem: string): never {
  throw new CMakeError(`file GLOB ${problem}`);
}
