import { createHash } from "node:crypto";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, buildSync } from "esbuild";

export const ROOT = join(import.meta.dirname, "..", "..");
export const DIST = join(ROOT, "dist");
export const LIBRARY_ENTRIES = { index: "src/index.ts", prettier: "src/prettier/index.ts" };

const COMMON: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  logLevel: "warning",
};

/**
 * Writes the command and its dependencies as one function, which `bin/cmakelint.cjs` compiles and
 * calls. A module that is reached only through `import()` is still not run until then. Returns the
 * files that went into it.
 */
export function bundleCli(dist = DIST): string[] {
  const { outputFiles, metafile } = buildSync({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    format: "cjs",
    write: false,
    metafile: true,
    // Less to read and to check at each start. Names stay, for the sake of stack traces.
    minifyWhitespace: true,
    legalComments: "none",
    // cosmiconfig asks for it only to read a configuration in TypeScript.
    external: ["typescript"],
    define: { "import.meta.url": "__filename" },
  });
  const code = outputFiles[0].text
    .replaceAll("await import(", "await importModule(")
    // esbuild leaves these in regular expressions, and one is enough to slow decoding the file.
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const id = createHash("sha256").update(code).digest("hex");
  mkdirSync(dist, { recursive: true });
  writeFileSync(
    join(dist, "cli.cjs"),
    `(function (require, __filename, __dirname, importModule) {"use strict"; const BUNDLE_ID = "${id}";\n${code}})\n`,
  );
  return Object.keys(metafile.inputs);
}

/** The language server and its worker, which only `--lsp` loads. Returns the files that went into it. */
export function bundleServer(dist = DIST): string[] {
  return bundleScript("src/server/main.ts", join(dist, "server.cjs"));
}

/** The part of the VS Code extension that starts the server. Returns the files that went into it. */
export function bundleExtension(dist: string): string[] {
  return bundleScript("editors/vscode/src/extension.ts", join(dist, "extension.cjs"));
}

function bundleScript(entry: string, outfile: string): string[] {
  const { metafile } = buildSync({
    ...COMMON,
    entryPoints: [entry],
    format: "cjs",
    outfile,
    metafile: true,
    minifyWhitespace: true,
    legalComments: "none",
    external: ["typescript", "vscode"],
    define: { "import.meta.url": "__filename" },
  });
  return Object.keys(metafile.inputs);
}

/** Builds the command in a directory of its own, apart from `dist`, and gives the file to run. */
export function stageCli(directory: string): string {
  for (const name of ["bin", "package.json", "rules-docs"])
    cpSync(join(ROOT, name), join(directory, name), { recursive: true });
  bundleCli(join(directory, "dist"));
  bundleServer(join(directory, "dist"));
  return join(directory, "bin/cmakelint.cjs");
}

/** ES modules that share their code, and import their dependencies as usual. */
export function bundleLibrary(dist = DIST): void {
  buildSync({
    ...COMMON,
    entryPoints: LIBRARY_ENTRIES,
    format: "esm",
    splitting: true,
    packages: "external",
    outdir: dist,
  });
}
