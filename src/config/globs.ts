import { relative, sep } from "node:path";
import picomatch from "picomatch";

/** Tests an absolute path. */
export type PathTest = (path: string) => boolean;

/**
 * As in `.gitignore`: a pattern without a slash matches a name at any depth, one with a slash
 * starts at `directory`, a directory stands for all that is in it, and `!` takes a match back.
 */
export function compileGlobs(patterns: readonly string[], directory: string): PathTest {
  if (patterns.length === 0) return () => false;
  const tests = patterns.map((pattern) => {
    const negated = pattern.startsWith("!");
    return { negated, matches: compileGlob(pattern.slice(Number(negated)), directory) };
  });
  return (path) => {
    const name = relativePath(directory, path);
    return tests.findLast(({ matches }) => matches(name))?.negated === false;
  };
}

/** With `/` between its parts on every platform. */
export function relativePath(directory: string, path: string): string {
  return relative(directory, path).split(sep).join("/");
}

function compileGlob(pattern: string, directory: string): (name: string) => boolean {
  const glob = pattern.replace(/\/$/, "");
  if (glob === "") return () => false;
  if (glob === ".") return (name) => !name.startsWith("../");
  if (!glob.includes("/")) {
    const matches = picomatch(glob, { dot: true });
    return (name) => name.split("/").some((part) => matches(part));
  }
  // A shell expands `--exclude "$PWD/vendor"` to an absolute path.
  const base = `${directory.split(sep).join("/")}/`;
  const anchored = glob.startsWith(base) ? glob.slice(base.length) : glob.replace(/^\.?\//, "");
  const matches = picomatch([anchored, `${anchored}/**`], { dot: true });
  return (name) => matches(anchored.startsWith("**/") ? name.replace(/^(\.\.\/)+/, "") : name);
}
