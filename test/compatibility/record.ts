// Records what a released build does: `node --import tsx test/compatibility/record.ts PACKAGE`,
// where PACKAGE is a built checkout of the release. A recording is a promise to users, so a test
// that fails on one is no reason to record it again.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { load } from "js-yaml";
import { makeTree } from "../helpers/tree.js";
import {
  CASES,
  CONFIGURATIONS,
  copyOfProject,
  LAYOUTS,
  readCase,
  runProgram,
  SUPPRESSION_ARGUMENTS,
} from "./scenarios.js";

const release = resolve(process.argv[2]);

const project = copyOfProject();
const { findings } = JSON.parse(run(project, ["--output-format=json"]));
saveLines(
  "findings.json",
  findings.map(({ file, rule, line, column, endLine, endColumn }) => {
    return { file, rule, line, column, endLine, endColumn };
  }),
);
run(project, ["--write-baseline=baseline.json"]);
save("baseline.json", readFileSync(join(project, "baseline.json"), "utf8"));
save("every-setting.yaml", run(project, ["config"]));
const { definitions, properties } = JSON.parse(readFileSync(join(release, "schema.json"), "utf8"));
saveLines("rule-names.json", Object.keys((definitions?.rules ?? properties.rules).properties));

for (const [name, files] of Object.entries(LAYOUTS)) {
  const root = makeTree({ ...files, "a.cmake": readCase("unformatted.cmake") });
  save(`formatted-${name}.cmake`, run(root, ["format", "a.cmake"]));
}

saveLines(
  "configurations.json",
  Object.entries(CONFIGURATIONS).map(([name, { files, rules }]) => {
    const all = load(run(makeTree(files), ["config", "src/CMakeLists.txt"]));
    return [name, { ...all, rules: Object.fromEntries(rules.map((id) => [id, all.rules[id]])) }];
  }),
);

const suppressed = makeTree({ "a.cmake": readCase("suppressed.cmake") });
saveLines(
  "suppressed.json",
  JSON.parse(run(suppressed, SUPPRESSION_ARGUMENTS)).findings.map(({ line, rule }) => [line, rule]),
);

save("program.json", runProgram(release));

function run(cwd: string, args: readonly string[]): string {
  const command = [join(release, "bin/cmakelint.cjs"), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd });
  if (status === 2) throw new Error(stderr.toString());
  return stdout.toString();
}

function save(name: string, text: string): void {
  writeFileSync(join(CASES, "recorded", name), text);
}

function saveLines(name: string, items: readonly unknown[]): void {
  save(name, `[\n${items.map((item) => JSON.stringify(item)).join(",\n")}\n]\n`);
}
