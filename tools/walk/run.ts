// npm run walk -- FOLDER
// For each git clone in FOLDER: a walk takes exactly the CMake files that git lists, and --fix
// leaves each submodule as it was. It works on copies.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, realpathSync, statSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { isCMakeName, toSource } from "../../src/project/classify.js";
import { readText } from "../../src/project/read.js";
import { inScratch } from "../corpus/trees.js";
import { type Clone, clonesIn } from "../labelled/clones.js";
import { InputError, runTool, userPath } from "../labelled/command.js";
import { stageCli } from "../package/bundle.js";

await runTool(async () => {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new InputError("Give a folder of git clones, with their submodules.");
  const clones = clonesIn(userPath(folder));
  await inScratch((installation) => checkAll(stageCli(installation), clones));
});

async function checkAll(command: string, clones: readonly Clone[]): Promise<void> {
  for (const { repo, path } of clones) {
    const { figures, failures } = await inScratch((scratch) => {
      const copy = join(realpathSync(scratch), "clone");
      cpSync(path, copy, { recursive: true, verbatimSymlinks: true });
      return check(command, copy);
    });
    console.log(`${repo}: ${failures.length > 0 ? "failed" : "passed"} (${figures})`);
    for (const failure of failures) console.log(`  FAIL ${failure}`);
    if (failures.length > 0) process.exitCode = 1;
  }
}

function check(command: string, root: string): { figures: string; failures: string[] } {
  const run = (...args: string[]): { status: number | null; stdout: string; stderr: string } =>
    spawnSync(process.execPath, [command, "--no-config", "--no-cache", ...args], {
      cwd: root,
      encoding: "utf8",
      maxBuffer: Infinity,
    });

  const expected = listedByGit(root);
  const walked = new Set(run("--list-files").stdout.split("\n").slice(0, -1));
  const failures = [
    ...[...expected].filter((name) => !walked.has(name)).map((name) => `not taken: ${name}`),
    ...[...walked].filter((name) => !expected.has(name)).map((name) => `not git's: ${name}`),
  ];

  const submodules = git(root, ["submodule", "foreach", "-q", "--recursive", "pwd"])
    .split("\n")
    .slice(0, -1);
  const statusOf = (path: string): string => git(path, ["status", "--porcelain", "--ignored"]);
  const before = submodules.map(statusOf);
  const { status, stderr } = run("--fix");
  if (status !== 0 && status !== 1) failures.push(`--fix failed: ${stderr}`);
  submodules.forEach((path, at) => {
    if (statusOf(path) !== before[at]) failures.push(`--fix changed ${relative(root, path)}`);
  });

  const inSubmodules = submodules.flatMap((path) => [...listedByGit(path)]).length;
  const fixed = records(git(root, ["diff", "-z", "--name-only"])).length;
  const figures = `${walked.size} files, ${fixed} fixed; ${inSubmodules} more in ${submodules.length} submodules`;
  return { figures, failures };
}

/** With links resolved, and without templates for other languages or files with a linguist mark. */
function listedByGit(root: string): Set<string> {
  const names = records(git(root, ["ls-files", "-z", "-co", "--exclude-standard"]))
    .filter((name) => isCMakeName(basename(name)))
    .filter((name) => statSync(join(root, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => relative(root, realpathSync(join(root, name))))
    .filter((name) => !name.startsWith("../") && toSource(name, readText(join(root, name))));

  const query = ["check-attr", "-z", "--stdin", "linguist-vendored", "linguist-generated"];
  const triples = records(git(root, query, names.join("\0")));
  const marked = triples.filter((_, at) => at % 3 === 0 && /^(set|true)$/.test(triples[at + 2]));
  return new Set(names.filter((name) => !marked.includes(name)));
}

function git(cwd: string, args: readonly string[], input = ""): string {
  return execFileSync("git", args, { cwd, input, encoding: "utf8", maxBuffer: Infinity });
}

function records(output: string): string[] {
  return output.split("\0").slice(0, -1);
}
