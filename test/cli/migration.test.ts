import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { translateFlags } from "../../src/cli/foreign-flags.js";
import { cmakelint, read } from "../helpers/cli.js";
import { makeTree } from "../helpers/tree.js";

const MESSY = "IF(A)\nadd_thing(x NAME one FILES first.cpp second.cpp third.cpp)\nENDIF()\n";
const NAMES = "function(Bad)\nendfunction()\n";

/** Each finding as `LINE RULE`. */
function findings(text: string, ...flags: string[]): string[] {
  const { stdout } = cmakelint(makeTree({ "x.cmake": text }), [...flags, "--output-format=json"]);
  return JSON.parse(stdout).findings.map(({ line, rule }) => `${line} ${rule}`);
}

test("lists of values end where the old tools' users expect", () => {
  for (const [theirs, ours] of [
    ["-c a.yaml b.py -- -o", "--config=a.yaml --config=b.py -- -o"],
    ["--config-file=a x.cmake", "--config=a x.cmake"],
    ["--config=None", "--no-config --foreign=config=None"],
    ["--config a -l debug -i", "--config a -i"],
    [
      "--disabled-codes C0103 C0111 src",
      "--foreign=disabled-codes=C0103 --foreign=disabled-codes=C0111 src",
    ],
    ["--dangle-parens x.cmake", "--foreign=dangle-parens=true x.cmake"],
    [
      "--dangle-parens no --enable-markup",
      "--foreign=dangle-parens=no --foreign=enable-markup=false",
    ],
    ["--filter -whitespace,+syntax", "--foreign=filter=-whitespace,+syntax"],
    ["--suppress-decorations --output-format json", "--output-format json"],
  ]) {
    assert.equal(translateFlags(theirs.split(" ")), ours.split(" "));
  }
});

test("format takes cmake-format's flags", () => {
  const root = makeTree({
    "x.cmake": "if(A)\nset(a b)\nendif()\n",
    "c.yaml": "tab_size: 8\ncommand_case: upper",
  });
  const flags = "-c c.yaml --tab-size 3 --separate-ctrl-name-with-space --autosort -o out x.cmake";
  const { status, stderr } = cmakelint(root, ["format", ...flags.split(" ")]);
  assert.equal([status, stderr], [0, "cmakelint: --autosort has no effect\n"]);
  assert.is(read(root, "out"), "IF (A)\n   SET(a b)\nENDIF ()\n");
});

test("a wrong value for one of their flags names the flag", () => {
  for (const flags of [
    "--line-width wide",
    "--dangle-parens=maybe",
    "--tab-size",
    "-l 100",
    "--filter=x",
  ]) {
    const { status, stderr } = cmakelint(makeTree({ "x.cmake": "" }), [
      "format",
      ...flags.split(" "),
    ]);
    assert.is(status, 2, flags);
    assert.match(stderr, `cmakelint: ${flags.split(/[ =]/)[0]}`);
  }
});

test("an empty --filter lists the categories, and never passes for a check", () => {
  const root = makeTree({ "x.cmake": "SET(a)\n" });
  const { status, stdout } = cmakelint(root, ["--filter="]);
  assert.is(status, 0);
  assert.match(stdout, /^whitespace\/eol$/m);
  assert.is(cmakelint(root, ["--filter=", "x.cmake"]).status, 2);
});

test("their flags stay out of --help", () => {
  assert.not.match(cmakelint(makeTree({}), ["format", "--help"]).stdout, /foreign|dangle/);
});

test("lint takes cmake-lint's flags and prints its lines", () => {
  const root = makeTree({ "x.cmake": `${NAMES}if(A)\nendif(A)\n` });
  const { status, stdout } = cmakelint(root, [
    "lint",
    "--suppress-decorations",
    "--disabled-codes",
    "C0111",
    "--",
    "x.cmake",
  ]);
  assert.is(status, 1);
  assert.match(
    stdout,
    /^x\.cmake:01,09: \[C0103\] .* \(naming\)\nx\.cmake:04,\d\d: \[W0000\] .*\n$/,
  );
});

test("a code works wherever a rule's name does", () => {
  assert.equal(findings(NAMES, "--preset=none", "--rule=C0111=error"), ["1 missing-docstring"]);
  assert.equal(
    findings(`${NAMES.replace(")", ") # cmakelint-disable-line C0103")}`, "--preset=cmake-lint"),
    ["1 missing-docstring"],
  );
  assert.match(cmakelint(makeTree({}), ["rules", "R0912"]).stdout, /^# too-complex/);
});

test("a cmake-lint comment lasts to the end of its block, or covers its command", () => {
  const text = `if(A)
  set(a 1)
  # cmake-lint: disable=C0111,C0103,C0307
  set(b 1)
endif()
set(c 1) # cmake-lint: disable=C0103
set(d # cmake-lint: disable=C0103
  1)
set(e 1)
# cmake-lint: disable=C9999
# cmake-lint: enable=C0103
`;
  assert.equal(findings(text, "lint", "--preset=cmake-lint"), [
    "2 naming",
    "9 naming",
    "10 unused-suppression",
    "11 unused-suppression",
  ]);
});

test("PyPI cmakelint's flags and comments work", () => {
  const long = `# ${"word ".repeat(10)}end\n`;
  assert.equal(findings(long, "--linelength=40"), ["1 line-too-long"]);
  assert.equal(findings(long, "--linelength=40", "--filter=-line"), []);
  assert.equal(findings(`${long}# lint_cmake: -linelength\n`, "--linelength=40"), []);
  const pair = `${long}# lint_cmake: -linelength\n${long}# lint_cmake: +linelength\n${long}`;
  assert.equal(findings(pair, "--linelength=40"), ["1 line-too-long", "5 line-too-long"]);
  const indented = "if(A)\n    message(a)\nendif()\n";
  assert.equal(findings(indented), ["2 format"]);
  assert.equal(findings(indented, "--spaces=4"), []);
  assert.equal(findings(`# lint_cmake: -whitespace/indent\n${indented}`), []);
});

test("keys without effect are named by config and init, and stay out of logs", () => {
  const root = makeTree({
    ".cmake-format.py": "autosort = True",
    "a/x.cmake": "",
    "b/y.cmake": "",
    "b/.editorconfig": "",
  });
  const { status, stderr } = cmakelint(root, ["format", "--check"]);
  assert.equal([status, stderr], [0, ""]);
  for (const command of ["config", "init"])
    assert.is(
      cmakelint(root, [command]).stderr,
      "cmakelint: .cmake-format.py: autosort has no effect\n",
    );
});

test("a configuration that cannot be read stops the run before any write, and is not run", () => {
  const root = makeTree({
    "a/x.cmake": MESSY,
    "z/x.cmake": MESSY,
    "z/.cmake-format.py": "tab_size = 4\nopen('ran', 'w')\n",
  });
  for (const args of [["--fix"], ["format", "-i"], ["init", "-c", "z/.cmake-format.py"]]) {
    const { status, stderr } = cmakelint(root, args);
    assert.is(status, 2);
    assert.match(stderr, /^cmakelint: z\/\.cmake-format\.py:2: cannot read the call of "open"/);
    assert.equal([read(root, "a/x.cmake"), read(root, "z/x.cmake")], [MESSY, MESSY]);
    assert.equal(readdirSync(root).sort(), ["a", "z"]);
  }
});

const settings = (root: string) => cmakelint(root, ["config"]).stdout.replace(/^#.*\n/gm, "");

for (const [name, text, written] of [
  [
    ".cmake-format.py",
    "line_width = 40\nmax_returns = 2\ndisabled_codes = ['R0912']\nadditional_commands = {'add_thing': {'kwargs': {'NAME': 1, 'FILES': '+', 'ON': 0}}}",
    ".cmakelintrc",
  ],
  [".gersemirc", "line_length: 40", ".cmakelintrc"],
  [
    ".cmakefmt.toml",
    "[format]\nline_width = 40\n[per_command_overrides.if]\ncommand_case = 'upper'",
    ".cmakelintrc",
  ],
  [".cmakelintrc", "filter=-readability,-whitespace/tabs\nlinelength=40", ".cmakelintrc.yaml"],
]) {
  test(`init converts ${name} to a file that gives the same results`, () => {
    const root = makeTree({
      [name]: text,
      "x.cmake": MESSY,
      ".editorconfig": "[*]\nindent_size = 3",
    });
    const results = () => [settings(root), cmakelint(root, ["format"]).stdout];
    const before = results();
    assert.match(before[0], "lineWidth: 40");
    assert.match(cmakelint(root, ["init"]).stdout, `Wrote ${written} from ${name}\n`);
    assert.is(read(root, name), text);
    assert.match(cmakelint(root, ["config"]).stdout, `# From ${written}\n`);
    rmSync(join(root, name));
    assert.equal(results(), before);
  });
}

test("gersemi's definitions are kept, from its file and from its flag", () => {
  const root = makeTree({ ".gersemirc": "definitions: [cmake, .]", "x.cmake": MESSY });
  const { stdout } = cmakelint(root, ["config", "--definitions", "a", "b", "--", "x.cmake"]);
  assert.match(stdout, `definitions: [${root}/cmake, ${root}, ${root}/a, ${root}/b]\n`);
  cmakelint(root, ["init"]);
  assert.match(read(root, ".cmakelintrc"), "definitions: [cmake, .]\n");

  const { status, stderr } = cmakelint(root, ["format", "-i", "--definitions", "a", "y.cmake"]);
  assert.equal([status, read(root, "x.cmake")], [2, MESSY]);
  assert.match(stderr, "put -- before");
});

test("config says which key adds the cmake-lint preset", () => {
  const root = makeTree({ ".cmake-format.yaml": "max_returns: 2\ntab_size: 4" });
  assert.match(
    cmakelint(root, ["config"]).stdout,
    "# The cmake-lint preset is on because of max_returns\n",
  );
  assert.not.match(cmakelint(root, ["config", "--preset=strict"]).stdout, "because of");
});

test("format takes gersemi's flags, or names their counterparts", () => {
  const root = makeTree({ "a/x.cmake": "if(A)\nset(a bbbb cccc)\nendif()\n" });
  const format = (flags: string) => cmakelint(root, ["format", ...flags.split(" ")]);
  assert.is(
    format("--line-length 16 --indent 3 -q --safe -w 2 a/x.cmake").stdout,
    "if(A)\n   set(a\n      bbbb\n      cccc\n   )\nendif()\n",
  );
  assert.match(format("--indent=tabs a/x.cmake").stdout, "\n\tset(");
  for (const flags of ["-c a/x.cmake", "-c a", "a -c", "-c --indent 4 a"])
    assert.is(format(flags).status, 1, flags);
  assert.match(format("--line-ranges 1-2 a").stderr, "--lines");
  assert.match(format("--indent wide a").stderr, "--indent cannot take the value wide");
  assert.match(cmakelint(root, ["-c", "a/x.cmake"]).stderr, "`cmakelint format --check`");
});

test("a lint_cmake comment works wherever it stands", () => {
  const long = `# ${"word ".repeat(10)}end\n`;
  for (const [off, on] of [
    ["  ", "  "],
    ["\t", "message(a) "],
  ]) {
    const text = `${long}${off}# lint_cmake: -linelength\n${long}${on}# lint_cmake: +linelength\n${long}`;
    assert.equal(findings(text, "lint", "--linelength=40"), ["1 line-too-long", "5 line-too-long"]);
  }
});

test("a PyPI filter that waives the indentation still finds tabs and trailing blanks", () => {
  const check = (filter: string, flags: string[] = [], comment = "") => {
    const root = makeTree({
      ".cmakelintrc": `filter=${filter}`,
      "x.cmake": `if(A) \n\tmessage(a)\n   message(b)\nendif()\n${comment}`,
    });
    const { findings } = JSON.parse(cmakelint(root, [...flags, "--output-format=json"]).stdout);
    return findings.map(({ line, rule }) => `${line} ${rule}`).join();
  };
  assert.is(
    check("-whitespace/indent,+whitespace/tabs,+whitespace/eol"),
    "1 stray-whitespace,2 stray-whitespace",
  );
  assert.is(check("-whitespace/indent"), "1 stray-whitespace,2 stray-whitespace");
  assert.is(check("-whitespace,+whitespace/eol"), "1 stray-whitespace");
  assert.is(check("-whitespace"), "");
  assert.is(
    check("-syntax", ["--filter=-whitespace/indent"]),
    "1 stray-whitespace,2 stray-whitespace",
  );
  assert.is(check("-whitespace/eol", ["--filter=-whitespace/indent"]), "2 stray-whitespace");
  assert.is(check("-whitespace/indent", ["--filter=+whitespace"]), "1 format");
  assert.is(
    check("-whitespace/indent", [], "# lint_cmake: -whitespace/tabs\n"),
    "1 stray-whitespace",
  );
});

test("beside PyPI's flags or file, --quiet only drops the summary of a clean run", () => {
  const files = {
    "x.cmake": "SET(a)\n",
    "clean.cmake": "",
    "old/x.cmake": "SET(a)\n",
    "old/.cmakelintrc": "spaces=2",
  };
  const root = makeTree(files);
  const quiet = (...args: string[]) => cmakelint(root, ["--quiet", ...args]);
  for (const args of [["--spaces=2", "x.cmake"], ["--config=None", "x.cmake"], ["old/x.cmake"]]) {
    const { status, stdout } = quiet(...args);
    assert.equal([status, stdout.includes("[format]")], [1, true]);
  }
  for (const args of [["--spaces=2", "clean.cmake"], ["x.cmake"]]) {
    const { status, stdout } = quiet(...args);
    assert.equal([status, stdout], [0, ""]);
  }
});

test("removing an unused comment keeps an escaped blank before it", () => {
  for (const blanks of [" ", "  ", "\t "]) {
    const root = makeTree({ "x.cmake": `message(a\\${blanks}# cmakelint-disable-line\n)\n` });
    assert.is(cmakelint(root, ["lint", "--fix"]).status, 0);
    assert.is(read(root, "x.cmake"), `message(a\\${blanks[0]}\n)\n`);
  }
});

test.run();
