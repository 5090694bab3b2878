import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { DIST, ROOT } from "./bundle.js";

/** Writes the `.d.ts` files that the entries' own types lead to, and no others. */
export function emitDeclarations(entries: readonly string[]): void {
  const wanted = new Set(entries.map((entry) => join(ROOT, entry)));
  const program = ts.createProgram([...wanted], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    lib: ["lib.es2023.d.ts"],
    strict: true,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(ROOT, "src"),
    outDir: join(DIST, "types"),
  });

  for (const path of wanted) {
    const { emitSkipped } = program.emit(program.getSourceFile(path), (output, text) => {
      ts.sys.writeFile(output, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith("."))
          wanted.add(resolve(dirname(path), fileName.replace(/\.js$/, ".ts")));
      }
    });
    if (emitSkipped) throw new Error(`No declarations could be made for ${path}`);
  }
}
