// npm run check:package -- [--git]
// Installs the packed tarball, or with --git a git+file:// URL, outside the checkout, and uses it.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { checkServer } from "./check-server.js";
import { run, SCRATCH, snapshot, writeFiles } from "./scratch.js";

const MESSY = "IF(A)\nset( a  b )\nENDIF()\n";
const NEAT = "if(A)\n  set(a b)\nendif()\n";
const SHIPPED =
  /^(package\.json|README\.md|LICENSE|[\w.]*schema\.json|bin\/cmakelint\.cjs|rules-docs\/[\w-]+\.md|dist\/(cli\.cjs|server\.cjs|cli\.licenses\.txt|[\w-]+\.js|types\/.*\.d\.ts))$/;
const INSTALL = ["npm", "install", "--no-audit", "--no-fund", "--prefer-offline"];

const PROGRAM = `
import { evaluate, format, lint, parse, type Finding } from "cmakelint";
const findings: Finding[] = await lint("if(FALSE)\\n  message(a)\\nendif()\\n");
const text: string = await format("SET( a )", { lineWidth: 100 });
// @ts-expect-error: without real types, this would compile.
const wrong = () => format("", { lineWidth: "wide" });
const { stdout } = evaluate('message(STATUS "\${A}")', { definitions: { A: "hello" } });
console.log(JSON.stringify([parse("a()").body[0].kind, text, findings[0].rule, stdout]));
`;

const repository = snapshot();
const source = process.argv.includes("--git") ? `git+file://${repository}` : pack();
const user = writeFiles("user", {
  "package.json": JSON.stringify({ private: true, type: "module" }),
  ".prettierrc": JSON.stringify({ plugins: ["cmakelint/prettier"] }),
  "CMakeLists.txt": MESSY,
  "wide/a.cmake": MESSY,
  "wide/cmakelint.config.mjs": "export default { format: { indentWidth: 4 } };\n",
  "program.ts": PROGRAM,
});

run(user, [...INSTALL, source]);
checkContents(join(user, "node_modules/cmakelint"));
assert.ok(!existsSync(join(user, "node_modules/prettier")));
checkCommand(join(user, "node_modules/.bin/cmakelint"));
console.log("The command works, without Prettier installed");
await checkServer(join(user, "node_modules/.bin/cmakelint"));
console.log("The language server works");

const prefix = join(SCRATCH, "global");
run(SCRATCH, [...INSTALL, "--global", "--install-links", `--prefix=${prefix}`, source]);
checkCommand(join(prefix, "bin/cmakelint"));
await checkServer(join(prefix, "bin/cmakelint"));
console.log("The command and the language server work when they are installed globally");

const { prettier, typescript } = manifest.devDependencies;
run(user, [...INSTALL, `prettier@${prettier}`, `typescript@${typescript}`]);
assert.equal(run(user, ["node_modules/.bin/prettier", "CMakeLists.txt"]), NEAT);
console.log("The Prettier plugin works");

run(user, ["node_modules/.bin/tsc", "--strict", "--module", "nodenext", "program.ts"]);
const printed = JSON.parse(run(user, [process.execPath, "program.js"])) as unknown;
assert.deepEqual(printed, ["command", "set(a)\n", "dead-branch", "-- hello\n"]);
console.log("A TypeScript program that imports the library compiles and runs");

function pack(): string {
  run(repository, ["npm", "pack", "--pack-destination", SCRATCH]);
  return join(SCRATCH, `${manifest.name}-${manifest.version}.tgz`);
}

function checkContents(directory: string): void {
  const files = readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name).slice(directory.length + 1))
    .filter((path) => !path.startsWith("node_modules/"));
  assert.deepEqual(
    files.filter((path) => !SHIPPED.test(path)),
    [],
  );
  assert.ok(files.some((path) => path.endsWith("schema.json")));
  console.log(`The package holds ${files.length} files, each of a kind that users need`);
}

function checkCommand(command: string): void {
  assert.equal(run(user, [command, "--version"]), `${manifest.version}\n`);
  assert.match(run(user, [command, "CMakeLists.txt"], { status: 1 }), /\[format\]/);
  assert.equal(run(user, [command, "format", "CMakeLists.txt"]), NEAT);
  assert.equal(run(user, [command, "format", "wide/a.cmake"]), NEAT.replace("  ", "    "));
  assert.match(run(user, [command, "rules", "dead-branch"]), /^# /);
}
