// npm run vsix: builds the VS Code extension, with the server in it, as editors/vscode/cmakelint.vsix.
import { execFileSync } from "node:child_process";
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { bundleExtension, bundleServer, ROOT } from "./bundle.js";
import { writeLicenses } from "./licenses.js";
import { configurationSchema } from "./schema.js";

const EXTENSION = join(ROOT, "editors/vscode");
const dist = join(EXTENSION, "dist");

// `npm run` says where npm is. On Windows, `npm` itself is no program that Node can start.
node(
  process.env.npm_execpath!,
  "ci",
  "--ignore-scripts",
  "--no-audit",
  "--no-fund",
  "--loglevel=error",
);
node(join(ROOT, "node_modules/typescript/bin/tsc"));

for (const made of [dist, join(EXTENSION, "rules-docs")])
  rmSync(made, { recursive: true, force: true });
writeLicenses([...bundleExtension(dist), ...bundleServer(dist)], join(dist, "licenses.txt"));
writeFileSync(join(dist, "schema.json"), JSON.stringify(configurationSchema()));
for (const name of ["rules-docs", "LICENSE"])
  cpSync(join(ROOT, name), join(EXTENSION, name), { recursive: true });

node(
  "node_modules/@vscode/vsce/vsce",
  ...["package", manifest.version, "--no-update-package-json", "--no-git-tag-version"],
  ...["--no-dependencies", "--allow-missing-repository", "--out", "cmakelint.vsix"],
);

function node(...args: string[]): void {
  execFileSync(process.execPath, args, { cwd: EXTENSION, stdio: "inherit" });
}
