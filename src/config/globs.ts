import { existsSync, realpathSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import picomatch from "picomatch";

/** Tests an absolute path, in whose directories the symbolic links are resolved. */
export type PathTest = (path: string) => boolean;

/**
 * As in `.gitignore`: a pattern without a slash matches a name at any depth, one with a slash
 * starts at `directory`, a directory stands for all that is in it, and `!` takes a match back.
 */
export function compileGlobs(patterns: readonly string[], directory: string): PathTest {
  if (patterns.length === 0) return () => false;
  const base = realPath(directory);
  const tests = patterns.map((pattern) => {
    const negated = pattern.startsWith("!");
    return { negated, matches: compileGlob(withSlashes(pattern.slice(Number(negated))), base) };
  });
  return (path) => tests.findLast(({ matches }) => matches(path))?.negated === false;
}

/** An absolute path with wildcards: the directory to search, and a test of what is found there. */
export function compileOperand(path: string): { directory: string; matches: PathTest } | undefined {
  const { existing, rest } = splitAtMissing(path);
  if (!/[*?]|\[.+\]|\{.*,.*\}/.test(rest)) return undefined;
  return { directory: existing, matches: anchoredAt(realPath(existing), rest) };
}

/** The glob that matches this relative path, and nothing else. */
export function literalGlob(path: string): string {
  const glob = path.replace(/[*?{}()[\]]|^!/g, "\\$&");
  return path.includes("/") ? glob : `/${glob}`;
}

/** With `/` between its parts on every platform. */
export function relativePath(directory: string, path: string): string {
  return relative(directory, path).split(sep).join("/");
}

function compileGlob(pattern: string, directory: string): PathTest {
  const glob = pattern.replace(/\/$/, "");
  if (glob === "") return () => false;
  if (glob === ".") return (path) => contains(directory, path);
  if (!glob.includes("/")) return atAnyDepth(directory, `**/${glob}`);
  const anchored = glob.replace(/^\.?\//, "");
  if (anchored.startsWith("**/")) return atAnyDepth(directory, anchored);
  const tests = [anchoredAt(directory, anchored), ...asAbsolute(glob, directory)];
  return (path) => tests.some((test) => test(path));
}

function anchoredAt(directory: string, glob: string): PathTest {
  if (glob === "") return (path) => contains(directory, path);
  const matches = matcher(glob);
  return (path) => matches(relativePath(directory, path));
}

/** A directory above the project, such as the `build` of `~/build/app`, is no part of the name. */
function atAnyDepth(directory: string, glob: string): PathTest {
  const matches = matcher(glob);
  return (path) => {
    const name = relativePath(directory, path).replace(/^(\.\.\/)+/, "");
    if (!matches(name)) return false;
    const top = projectApartFrom(directory, path);
    return top === undefined || matches(relativePath(top, path));
  };
}

function matcher(glob: string): (name: string) => boolean {
  return picomatch([glob, `${glob}/**`], { dot: true });
}

/**
 * A shell makes `--exclude "$PWD/vendor"` an absolute path, which may lead through a link. But
 * `/build` is not meant as one by a project that is checked out in `/build/app`.
 */
function asAbsolute(glob: string, directory: string): PathTest[] {
  if (!isAbsolute(glob)) return [];
  const { existing, rest } = splitAtMissing(glob);
  const start = realPath(existing);
  const isMeant = contains(start, directory)
    ? contains(directory, start) && rest !== ""
    : contains(directory, start) || directory === realPath(process.cwd());
  return isMeant ? [anchoredAt(start, rest)] : [];
}

/** The top of the project that holds `path`, if `directory` is outside that project. */
function projectApartFrom(directory: string, path: string): string | undefined {
  const cwd = realPath(process.cwd());
  let top: string | undefined;
  for (let part = dirname(path); part !== dirname(part); part = dirname(part)) {
    const isMarked = [".git", "CMakeLists.txt"].some((name) => existsSync(join(part, name)));
    const isApartCheckout = top !== undefined && isCheckout(top) && !contains(directory, top);
    if (isMarked && relative(homedir(), part) !== "") top = part;
    else if (relative(cwd, part) === "" && !isApartCheckout) top = part;
  }
  if (top === undefined || contains(top, directory)) return undefined;
  // Below a folder of projects, this may be the very `vendor/lib` that is to be left out.
  const standsAlone = !contains(directory, top) || contains(top, cwd) || isCheckout(top);
  return standsAlone ? top : undefined;
}

/** A submodule's `.git` is a file. */
function isCheckout(directory: string): boolean {
  return existsSync(join(directory, ".git", "HEAD"));
}

/** The part of an absolute path that exists is taken as it is, whatever characters it holds. */
function splitAtMissing(path: string): { existing: string; rest: string } {
  const missing: string[] = [];
  let existing = path;
  for (; existing !== dirname(existing) && !existsSync(existing); existing = dirname(existing))
    missing.unshift(basename(existing));
  return { existing, rest: missing.join("/") };
}

function contains(directory: string, path: string): boolean {
  const name = relativePath(directory, path);
  return !/^\.\.(\/|$)/.test(name) && !isAbsolute(name);
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : path;
}

/** On Windows a backslash parts directories, except where it escapes a bracket. */
function withSlashes(pattern: string): string {
  return sep === "/" ? pattern : pattern.replace(/\\(?![[\]()])/g, "/");
}
