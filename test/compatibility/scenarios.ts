import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { makeTree } from "../helpers/tree.js";

/** The inputs. What the released build made of them is in `recorded`, which `record.ts` writes. */
export const CASES = join(import.meta.dirname, "../cases/compatibility");

export const readCase = (name: string) => readFileSync(join(CASES, name), "utf8");

/** Copied, so that nothing around the checkout has a say. */
export function copyOfProject(): string {
  const root = makeTree({});
  cpSync(join(CASES, "project"), root, { recursive: true });
  return root;
}

/** What `program.mjs` prints with the package in `directory` installed beside it. */
export function runProgram(directory: string, env = process.env): string {
  const cwd = makeTree({ "program.mjs": readCase("program.mjs") });
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(directory, join(cwd, "node_modules/cmakelint"));
  const args = ["program.mjs", join(directory, "bin/cmakelint.cjs")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, env });
  if (status !== 0) throw new Error(stderr.toString());
  return stdout.toString();
}

export const SUPPRESSION_ARGUMENTS = [
  ...["lint", "--preset=none", "--output-format=json"],
  ...["unseparated-argument", "missing-docstring", "missing-build-comment", "line-too-long"].map(
    (rule) => `--rule=${rule}=warning`,
  ),
];

/** The configurations under which `unformatted.cmake` was formatted. */
export const LAYOUTS = {
  default: {},
  wide: { ".cmakelintrc": "format: { lineWidth: 120, indentWidth: 4, listWrap: auto }" },
  narrow: { ".cmakelintrc": "format: { lineWidth: 50, closingParen: same-line }" },
  upper: { ".cmakelintrc": "format: { commandCase: upper, spaceBeforeParen: always }" },
  tabs: { ".cmakelintrc": "format: { useTabs: true, lineEnding: crlf, commandCase: unchanged }" },
  editorconfig: { ".editorconfig": "[*.cmake]\nindent_size = 3\nmax_line_length = 100\n" },
  "cmake-format": {
    ".cmake-format.yaml": "format:\n  line_width: 100\n  separate_ctrl_name_with_space: true\n",
  },
  "cmake-format-dangling": { ".cmake-format.py": "tab_size = 4\ndangle_parens = True\n" },
  gersemi: { ".gersemirc": "line_length: 90\n" },
};

const DATA = {
  version: 1,
  cmakeVersion: "3.18",
  format: { lineWidth: 100, closingParen: "same-line" },
  rules: { "dead-branch": "error", "too-complex": ["warning", { maxBranches: 20 }] },
  commands: { add_plugin: { positional: 1, options: ["STATIC"], oneValue: ["NAME"] } },
};
const JSON_TEXT = JSON.stringify(DATA);
const NAMED = Object.keys(DATA.rules);

/** Each has the files of a project, and the rules that they set for `src/CMakeLists.txt`. */
export const CONFIGURATIONS = {
  rc: { files: { ".cmakelintrc": JSON_TEXT }, rules: NAMED },
  json: { files: { ".cmakelintrc.json": JSON_TEXT }, rules: NAMED },
  yml: { files: { ".cmakelintrc.yml": JSON_TEXT }, rules: NAMED },
  package: { files: { "package.json": `{ "cmakelint": ${JSON_TEXT} }` }, rules: NAMED },
  cjs: { files: { "cmakelint.config.cjs": `module.exports = ${JSON_TEXT};` }, rules: NAMED },
  mjs: { files: { "cmakelint.config.mjs": `export default ${JSON_TEXT};` }, rules: NAMED },
  layers: {
    files: {
      "base.yaml": "format: { indentWidth: 8 }\nrules: { C0111: warning, naming: error }\n",
      ".cmakelintrc.yaml": `$schema: ./schema.json
extends: [strict, cmake-lint, ./base.yaml]
exclude: [vendor, "!vendor/ours.cmake"]
rules: { invalid-regex: error, invalid-regex/class: "off", globbed-sources: false }
overrides:
  - { files: "src/**", format: { useTabs: true }, rules: { dead-branch: "off" } }
  - { files: ["*.cmake"], format: false }
`,
    },
    rules: ["invalid-regex", "invalid-regex/class", "globbed-sources", "dead-branch", "naming"],
  },
  "cmake-format-python": {
    files: {
      ".cmake-format.py": `with section("parse"):
  additional_commands = {"add_plugin": {"pargs": 1, "flags": ["STATIC"], "kwargs": {"SOURCES": "*"}}}
with section("format"):
  line_width = 110
  command_case = "lower"
  max_pargs_hwrap = 3
with section("lint"):
  disabled_codes = ["C0113", "C0307"]
  max_returns = 9
  function_pattern = "demo_[a-z]+"
`,
    },
    rules: ["missing-build-comment", "too-complex", "naming"],
  },
  "cmake-format-json": {
    files: {
      "cmake-format.json": '{ "include": ["more.yaml"], "tab_size": 4, "line_ending": "auto" }',
      "more.yaml": "use_tabchars: True\nseparate_fn_name_with_space: yes\n",
    },
    rules: [],
  },
  gersemi: {
    files: { ".gersemirc": "indent: tabs\nline_length: 120\nquiet: true\ndefinitions: [gone]\n" },
    rules: [],
  },
  pypi: {
    files: { ".cmakelintrc": "filter=-readability/logic,-package\nspaces=4\nlinelength=99\n" },
    rules: ["redundant-closer-arguments", "line-too-long"],
  },
};
