import { test } from "uvu";
import * as assert from "uvu/assert";
import { RULES } from "../../src/rules/index.js";
import { cmakelint, inTerminal, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const MESSY = "SET(a b)\n";
const NEAT = "set(a b)\n";

test("help shows help and does nothing else, wherever it stands", () => {
  const tree = makeTree({ "a.cmake": MESSY });
  for (const [args, usage] of [
    ["help --fix", "cmakelint [OPTION"],
    ["--fix help", "cmakelint [OPTION"],
    ["--fix . help", "cmakelint [OPTION"],
    ["format -i help", "cmakelint format [OPTION"],
    ["help format -i", "cmakelint format [OPTION"],
    ["format -i --nonsense --help", "cmakelint format [OPTION"],
  ]) {
    const { status, stdout } = cmakelint(tree, args.split(" "));
    assert.equal([status, stdout.startsWith(usage), read(tree, "a.cmake")], [0, true, MESSY], args);
  }
});

test("a directory named help is a path", () => {
  const tree = makeTree({ "a.cmake": MESSY, "help/b.cmake": MESSY });
  assert.match(cmakelint(tree, ["help", "--fix"]).stdout, /^Checked 1 file and fixed 1/);
  assert.equal([read(tree, "a.cmake"), read(tree, "help/b.cmake")], [MESSY, NEAT]);
});

test("the hook's command takes --in-place, and files whose names start with a dash", () => {
  const names = ["-x.cmake", "-d/CMakeLists.txt", "--config=x.cmake"];
  const tree = makeTree(Object.fromEntries(names.map((name) => [name, MESSY])));
  const { status } = cmakelint(tree, ["--fix", "--in-place", "--preset=none", ...names]);
  assert.equal([status, ...names.map((name) => read(tree, name))], [0, NEAT, NEAT, NEAT]);
});

test("a mistyped command or flag gets a suggestion, and nothing is done", () => {
  const tree = makeTree({ "a.cmake": MESSY });
  for (const [args, advice] of [
    ["fromat -i .", "did you mean `cmakelint format`?"],
    ["fmt --check", "did you mean `cmakelint format`?"],
    ["check --fix .", "`cmakelint [PATH...]` checks, with no command"],
    ["fix", "did you mean `cmakelint --fix`?"],
    ["--fxi", "there is no flag --fxi: did you mean --fix?"],
    ["-fix", "did you mean --fix?"],
    ["--fix --unsafe-f", "did you mean --unsafe-fixes?"],
    ["format --inplace", "did you mean --in-place?"],
    ["--check", "--check is a flag of `cmakelint format`"],
    ["--frobnicate", "there is no flag --frobnicate (see --help)"],
  ]) {
    const { status, stdout, stderr } = cmakelint(tree, args.split(" "));
    assert.equal([status, stdout, read(tree, "a.cmake")], [2, "", MESSY], args);
    assert.match(stderr, advice);
  }
});

test("--list-files names what a run would check, and changes nothing", () => {
  const tree = makeTree({ "b.cmake": MESSY, "a/a.cmake": "", "x.cmake": "", "c.h.cmake": "" });
  const { status, stdout } = cmakelint(tree, ["--list-files", "--fix", "--exclude=x.cmake"]);
  assert.equal([status, stdout, read(tree, "b.cmake")], [0, "a/a.cmake\nb.cmake\n", MESSY]);
});

test("in a terminal, the rules and their pages fit its width and show no Markdown", () => {
  const tree = makeTree({});
  const list = inTerminal(tree, ["rules"]).stdout;
  const pages = inTerminal(tree, ["rules", ...RULES.keys()]).stdout;
  const prose = pages.replace(/^ {6}.*/gm, "");
  for (const text of [list, prose]) assert.not.match(text, /^.{81}/m);
  assert.not.match(prose, /^(```|#|\|)|\]\(\S+\.md|<!--/m);
  for (const name of RULES.keys()) {
    assert.match(list, `  ${name} `);
    assert.match(pages, new RegExp(`^${name}$`, "m"));
  }
  assert.match(pages, "      elseif(APPLE)\n");
});

test.run();
