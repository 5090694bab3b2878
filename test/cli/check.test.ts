import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { binary, cmakelint, environment, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const CLEAN = 'message(STATUS "a" b)\n';
const WARNING = 'message(STATUS "a"b)\n';
const BROKEN = "message(\n";
const COMPACT = ["--output-format", "compact"];

const places = (report: string) => report.match(/^\S+:\d+:\d+/gm) ?? [];

test("a clean tree gives status 0 and a summary", () => {
  const { status, stdout, stderr } = cmakelint(makeTree({ "a.cmake": CLEAN }));
  assert.equal([status, stdout, stderr], [0, "Checked 1 file: nothing to report.\n", ""]);
});

test("findings give status 1, sorted by file and named from the working directory", () => {
  const tree = makeTree({ "z.cmake": WARNING, "sub/a.cmake": BROKEN });
  const { status, stdout } = cmakelint(join(tree, "sub"), ["lint", ...COMPACT, ".."]);
  assert.equal([status, places(stdout)], [1, ["../z.cmake:1:19", "a.cmake:1:1"]]);
  assert.is(read(tree, "z.cmake"), WARNING);
});

test("--fail-on sets the level that fails, and the last one wins", () => {
  const tree = makeTree({ "w.cmake": WARNING, "e.cmake": BROKEN });
  const status = (...args: string[]) => cmakelint(tree, args).status;
  assert.is(status("--fail-on", "error", "w.cmake"), 0);
  assert.is(status("--fail-on", "error", "e.cmake"), 1);
  assert.is(status("--fail-on", "error", "--fail-on", "never", "e.cmake"), 0);
  assert.is(status("--fail-on", "never", "missing.cmake"), 2);
});

test("--quiet leaves out warnings, which then do not fail", () => {
  const tree = makeTree({ "w.cmake": WARNING, "e.cmake": BROKEN });
  const { status, stdout } = cmakelint(tree, ["--quiet", "w.cmake"]);
  assert.equal([status, stdout], [0, ""]);
  assert.equal(places(cmakelint(tree, ["-q"]).stdout), ["e.cmake:1:1"]);
});

test("--rule, --preset and --no-config beat the configuration file", () => {
  const rc = "rules: { unseparated-argument: off }\n";
  const tree = makeTree({ ".cmakelintrc": rc, "a.cmake": WARNING });
  const report = (...args: string[]) => cmakelint(tree, ["lint", ...COMPACT, ...args]).stdout;
  assert.is(report(), "");
  assert.match(report("--rule", "unseparated-argument=error", "a.cmake"), ": error: ");
  assert.match(report("--no-config"), ": warning: ");
  assert.is(report("--no-config", "--preset", "none"), "");
});

test("an excluded file is left alone even when it is named", () => {
  const tree = makeTree({ "vendor/a.cmake": WARNING });
  assert.is(cmakelint(tree, ["--fix", "--exclude", "vendor", "vendor/a.cmake"]).status, 0);
  assert.is(read(tree, "vendor/a.cmake"), WARNING);
});

test("a template for another language does not fail the gate", () => {
  const tree = makeTree({ "config.h.cmake": "#cmakedefine A\nint f(void);\n" });
  assert.is(cmakelint(tree, ["config.h.cmake"]).status, 0);
});

test("--fix gives status 0 when nothing is left, and does not touch a clean file", () => {
  const tree = makeTree({ "a.cmake": WARNING, "b.cmake": CLEAN });
  const inode = statSync(join(tree, "b.cmake")).ino;
  const { status, stdout } = cmakelint(tree, ["--fix"]);
  assert.equal([status, stdout], [0, "Checked 2 files and fixed 1: nothing to report.\n"]);
  assert.is(read(tree, "a.cmake"), CLEAN);
  assert.is(statSync(join(tree, "b.cmake")).ino, inode);
});

test("one bad file does not stop the others, and is never rewritten", () => {
  const deep = "if(A)\n".repeat(1001) + "endif()\n".repeat(1001);
  const tree = makeTree({ "a.cmake": WARNING + BROKEN, "b.cmake": deep, "c.cmake": WARNING });
  const { status, stderr } = cmakelint(tree, ["--fix", "missing", "."]);
  assert.is(status, 2);
  assert.match(stderr, "missing: cannot read: no such file");
  assert.match(stderr, /b\.cmake: .*limit of 1000/);
  assert.equal([read(tree, "a.cmake"), read(tree, "c.cmake")], [WARNING + BROKEN, CLEAN]);
});

test("a broken configuration anywhere stops the run before any write", () => {
  const tree = makeTree({ "a.cmake": WARNING, "z/.cmakelintrc": "rulez: {}\n", "z/a.cmake": "" });
  const { status, stderr } = cmakelint(tree, ["--fix"]);
  assert.equal([status, read(tree, "a.cmake")], [2, WARNING]);
  assert.match(stderr, /\.cmakelintrc.*rulez/);
});

test("git applies what --diff prints, with the result of --fix", () => {
  const files = {
    "sub/plain.cmake": CLEAN.repeat(9) + WARNING,
    "sub/with space.cmake": WARNING.trimEnd(),
    'sub/q"uo\tte é.cmake': `\ufeff${WARNING}${CLEAN}`.replaceAll("\n", "\r\n"),
    "sub/latin1.cmake": Buffer.from(`# caf\xe9\n${WARNING}`, "latin1"),
    "sub/long.cmake": WARNING.repeat(2500).trimEnd(),
  };
  const [patched, fixed] = [makeTree(files), makeTree(files)];
  execFileSync("git", ["init", "-q"], { cwd: patched });
  const cwd = join(patched, "sub");
  const { status, bytes } = cmakelint(cwd, ["--diff"]);
  assert.equal([status, read(cwd, "plain.cmake")], [1, files["sub/plain.cmake"]]);
  execFileSync("git", ["apply", "--whitespace=nowarn"], { cwd, input: bytes });
  cmakelint(fixed, ["--fix"]);
  assert.is(spawnSync("diff", ["-r", cwd, join(fixed, "sub")]).stdout.toString(), "");
  assert.equal(
    [cmakelint(cwd, ["--diff"]).status, read(cwd, "plain.cmake")],
    [0, CLEAN.repeat(10)],
  );
});

test("standard input is checked where --stdin-filename says, and the disk is not", () => {
  const tree = makeTree({ "sub/a.cmake": CLEAN });
  const args = ["lint", ...COMPACT, "--stdin-filename", "sub/a.cmake", "-"];
  assert.equal(places(cmakelint(tree, args, { input: WARNING }).stdout), ["sub/a.cmake:1:19"]);
  assert.equal(places(cmakelint(tree, ["-"], { input: BROKEN }).stdout), ["<stdin>:1:1"]);
});

test("--fix on standard input always prints the text, and reports on stderr", () => {
  const tree = makeTree({});
  const run = (input: string, ...args: string[]) =>
    cmakelint(tree, ["--fix", "-", ...args], { input });
  assert.equal([run(WARNING).stdout, run(WARNING).stderr], [CLEAN, ""]);
  const { status, stdout, stderr } = run(BROKEN);
  assert.equal([status, stdout, places(stderr)], [1, BROKEN, ["<stdin>:1:1"]]);
  assert.is(run(WARNING, "--stdin-filename", "a.cmake", "--exclude", "a.cmake").stdout, WARNING);
  assert.not(existsSync(join(tree, "a.cmake")));
});

test("--output-file takes the report, and --statistics stays out of it", () => {
  const tree = makeTree({ "a.cmake": WARNING + WARNING });
  const json = ["lint", "--output-format", "json", "--statistics"];
  const table = "2  unseparated-argument (2 fixable)\n";
  const toFile = cmakelint(tree, [...json, "--output-file", "new/out.json"]);
  assert.equal([toFile.status, toFile.stdout], [1, table]);
  const { stdout, stderr } = cmakelint(tree, json);
  assert.equal([stdout, stderr], [read(tree, "new/out.json"), table]);
  assert.equal(JSON.parse(stdout).summary, { files: 1, errors: 0, warnings: 2, fixable: 2 });
});

test("colour follows the flags, then the environment", () => {
  const tree = makeTree({ "a.cmake": WARNING });
  const colored = (args: string[], env = {}) =>
    cmakelint(tree, args, { env }).stdout.includes("\x1b");
  assert.not(colored([]));
  assert.ok(colored([], { FORCE_COLOR: "1" }));
  assert.ok(colored(["--color"], { NO_COLOR: "1" }));
  assert.not(colored(["--no-color"], { FORCE_COLOR: "1" }));
});

test("paths that look like numbers, flags or commands are paths", () => {
  const tree = makeTree({ "1e3/a.cmake": BROKEN, "-x.cmake": BROKEN, "rules/a.cmake": BROKEN });
  const { stdout } = cmakelint(tree, [...COMPACT, "1e3", "rules", "--", "-x.cmake"]);
  assert.equal(places(stdout), ["-x.cmake:1:1", "1e3/a.cmake:1:1", "rules/a.cmake:1:1"]);
  assert.equal(places(cmakelint(tree, ["--", "rules"]).stdout), ["rules/a.cmake:1:1"]);
});

test("a wrong command line gives status 2 and one line that names the cause", () => {
  const tree = makeTree({ "a.cmake": CLEAN });
  for (const [args, cause] of [
    [["--fixx"], "fixx"],
    [["--fail-on", "sometimes"], "sometimes"],
    [["--output-file"], "output-file"],
    [["--output-file", "a.cmake/file"], "cannot write"],
    [["--unsafe-fixes"], "--fix"],
    [["--rule", "syntax-eror=off"], "syntax-error"],
    [["--config", "missing.yaml"], "missing.yaml"],
    [["--fix", ""], "empty"],
    [["-", "a.cmake"], "standard input"],
    [["rules", "--fix"], "fix"],
    [["rules", "syntax-eror"], "did you mean syntax-error"],
  ] as const) {
    const { status, stdout, stderr } = cmakelint(tree, args);
    assert.equal([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, /^cmakelint: .*\n$/);
    assert.match(stderr, cause);
  }
});

test("a closed pipe ends the run quietly", () => {
  const tree = makeTree({ "a.cmake": WARNING.repeat(3000) });
  const script = '"$0" "$1" | head -c 1';
  const options = { cwd: tree, env: environment(), encoding: "utf8" } as const;
  const { stdout, stderr } = spawnSync("sh", ["-c", script, process.execPath, binary()], options);
  assert.equal([stdout, stderr], ["a", ""]);
});

test("rules lists the rules and shows a page", () => {
  const tree = makeTree({});
  assert.match(cmakelint(tree, ["rules"]).stdout, /^ {2}syntax-error +error +recommended/m);
  assert.is(
    cmakelint(tree, ["rules", "syntax-error"]).stdout,
    read("rules-docs", "syntax-error.md"),
  );
});

test("--help and --version give status 0", () => {
  const tree = makeTree({ "a.cmake": BROKEN });
  const version = JSON.parse(read(".", "package.json")).version;
  assert.is(cmakelint(tree, ["--version"]).stdout, `${version}\n`);
  const { status, stdout } = cmakelint(tree, ["lint", "--help"]);
  assert.equal([status, places(stdout)], [0, []]);
  assert.match(stdout, "--unsafe-fixes");
});

test("a report never overwrites a CMake file", () => {
  const tree = makeTree({ "CMakeLists.txt": "SET(a)\n" });
  const { status, stderr } = cmakelint(tree, ["--fix", "--output-file", "CMakeLists.txt"]);
  assert.equal([status, read(tree, "CMakeLists.txt")], [2, "SET(a)\n"]);
  assert.match(stderr, "would overwrite CMakeLists.txt");
});

test("a run that could read nothing does not say that all is well", () => {
  const { status, stdout, stderr } = cmakelint(makeTree({}), ["missing"]);
  assert.equal([status, stdout], [2, ""]);
  assert.match(stderr, "missing: cannot read");
});

test.run();
