import { cpSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { buildSync } from "esbuild";
import { isCMakeName } from "../../../src/project/classify.js";
import { ROOT } from "../../package/bundle.js";
import type { Check } from "../check.js";
import { cmakelint, run } from "../programs.js";
import { filesIn } from "../sources.js";

const PRETTIER = join(ROOT, "node_modules/prettier/bin/prettier.cjs");

/** The real `prettier` command with the plugin leaves the bytes that `cmakelint format` leaves. */
const check: Check = async ({ trees, scratch }) => {
  const plugin = buildPlugin(scratch);
  const failures: string[] = [];
  let [compared, changed] = [0, 0];
  for (const [name, tree] of trees) {
    const [ours, theirs] = ["cmakelint", "prettier"].map((tool) =>
      copy(tree, join(scratch, tool, name)),
    );
    const paths = (await filesIn(ours)).map(({ source }) => relative(ours, source.path));
    // The defaults differ in the line ending alone.
    cmakelint(["format", "--in-place", "--line-ending", "unix", ...paths], ours);
    const flags = [
      "--plugin",
      plugin,
      "--no-config",
      "--no-editorconfig",
      "--ignore-path=",
      "--write",
    ];
    const { stderr } = run(process.execPath, [PRETTIER, ...flags, "--", ...paths], theirs);
    for (const path of paths) {
      const [original, a, b] = [tree, ours, theirs].map((root) => readFileSync(join(root, path)));
      compared++;
      if (!b.equals(original)) changed++;
      const error = stderr.split("\n").find((line) => line.includes(`${path}: `)) ?? "";
      if (!a.equals(b)) failures.push(`${name}/${path} differs ${error}`);
    }
  }
  return {
    figures: [`${compared} files compared, of which Prettier changed ${changed}`],
    failures,
  };
};
export default check;

function buildPlugin(scratch: string): string {
  const outfile = join(scratch, "plugin.mjs");
  symlinkSync(join(ROOT, "node_modules"), join(scratch, "node_modules"));
  const entryPoints = [join(ROOT, "src/prettier/index.ts")];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
  });
  return outfile;
}

/** Only the CMake files, so that no configuration of the project's own takes part. */
function copy(tree: string, target: string): string {
  mkdirSync(target, { recursive: true });
  const filter = (path: string): boolean =>
    isCMakeName(basename(path)) ||
    (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false);
  cpSync(tree, target, { recursive: true, verbatimSymlinks: true, filter });
  return target;
}
