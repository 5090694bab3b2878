// The variables that CMake's own modules set or read, such as CMAKE_C_COMPILER_WORKS. Many have no
// page, yet projects use them, and they are no misspellings.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const LANGUAGE_REFERENCE = /\$\{_?(lang|language)\}|ASM\$\{ASM_DIALECT\}|ASM@ASM_DIALECT@/gi;

export function languagesOf(root: string): string[] {
  return readdirSync(join(root, "Modules"))
    .flatMap((file) => /^CMakeDetermine(.+)Compiler\.cmake$/.exec(file)?.[1] ?? [])
    .sort();
}

/** With `<LANG>` where the code computes the name from a language. */
export function internalVariables(root: string): string[] {
  const names = new Set<string>();
  for (const file of readdirSync(join(root, "Modules"), { recursive: true, encoding: "utf8" })) {
    if (!/\.cmake(\.in)?$/.test(file)) continue;
    const code = readFileSync(join(root, "Modules", file), "utf8")
      .replace(/^#\[(=*)\[[^]*?\]\1\]/gm, "")
      .replace(/^\s*#.*/gm, "")
      .replace(LANGUAGE_REFERENCE, "<LANG>");
    for (const [, name] of code.matchAll(/(?:[(\s]|\$\{)(CMAKE_(?:\w|<LANG>)+)(?=[\s)}])/g))
      if (!name.endsWith("_")) names.add(name);
  }
  return [...names];
}
