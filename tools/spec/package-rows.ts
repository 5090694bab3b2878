import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { effectsOf } from "./module-effects.js";

/** For each find module, the variables named after its package that it sets or documents. */
export function packageRows(root: string): string[][] {
  return readdirSync(join(root, "Modules"))
    .sort()
    .flatMap((file) => {
      const name = /^Find(?!Package)(\w+)\.cmake$/.exec(file)?.[1];
      if (!name) return [];
      const text = readFileSync(join(root, "Modules", file), "utf8");
      const documented = [...text.matchAll(/``(\w+)``/g)].map((match) => match[1]);
      const stem = name.slice(0, 3).toUpperCase();
      const names = [...documented, ...effectsOf(root, `Find${name}`).writes].filter(
        (variable) =>
          /^[A-Za-z\d]+(_[A-Z\d]+){1,3}$/.test(variable) && variable.toUpperCase().startsWith(stem),
      );
      return names.length > 0 ? [[name, [...new Set(names)].sort().join()]] : [];
    });
}
