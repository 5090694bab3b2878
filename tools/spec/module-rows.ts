import { readdirSync } from "node:fs";
import { join } from "node:path";
import { standardSignatures } from "../../src/spec/signatures.js";
import type { Entry } from "./help.js";
import { ARGUMENT, effectsOf } from "./module-effects.js";
import { compact } from "./patterns.js";

type Row = (string | undefined)[];

/** Those of the modules without a page that projects include. */
const UNDOCUMENTED =
  /^(CMakeCheckCompilerFlagCommonPatterns|CheckSizeOf|CTestTargets|FindGLU|UseQt4|Qt4Macros)$/;

/** `olderRoots` add only to what may be written, since a project may run on any version. */
export function moduleRows(
  root: string,
  olderRoots: readonly string[],
  documented: readonly Entry[],
): { modules: Row[]; commandWrites: Row[] } {
  const entries = new Map(documented.map((entry) => [entry.name, entry]));
  const modules: Row[] = [];
  const commandWrites = new Map<string, string[]>();
  for (const file of readdirSync(join(root, "Modules")).sort()) {
    const name = /^(.+)\.cmake$/.exec(file)?.[1];
    if (!name || !(entries.has(name) || UNDOCUMENTED.test(name))) continue;
    const { includes, definitions, writes } = effectsOf(root, name);
    const older = olderRoots.map((other) => ({ other, ...effectsOf(other, name) }));
    for (const pattern of older.flatMap((effects) => [...effects.writes])) writes.add(pattern);
    const commands = [...definitions]
      .filter(([id, { module }]) => module === name && /^[a-z]\w*$/.test(id))
      .map(([id]) => id);
    modules.push([
      name,
      entries.get(name)?.since,
      entries.get(name)?.deprecated,
      [...includes].sort().join(),
      commands.sort().join(),
      compact([...writes].filter(isName)).join(),
    ]);
    for (const id of commands) {
      const roots = older
        .filter((effects) => effects.definitions.has(id))
        .map(({ other }) => other);
      const written = [root, ...roots].flatMap((other) => [...effectsOf(other, name, id).writes]);
      const others = written
        .filter((pattern) => pattern !== ARGUMENT)
        .map((pattern) => pattern.replace(/[§*]+/g, "*"));
      // With no signature to say which argument names a variable, it may be any variable.
      const isOpen = !standardSignatures(id) && written.some((name) => /^[§*_]+$/.test(name));
      const writes = isOpen ? ["*"] : others.filter(isName);
      commandWrites.set(id, compact([...(commandWrites.get(id) ?? []), ...writes]));
    }
  }
  return {
    modules,
    commandWrites: [...commandWrites.keys()]
      .sort()
      .map((id) => [id, commandWrites.get(id)!.join()])
      .filter(([, writes]) => writes !== ""),
  };
}

/** Values such as paths reach a name only because every branch is taken. */
function isName(pattern: string): boolean {
  return /^[\w*+.-]+$/.test(pattern) && /[A-Za-z]/.test(pattern);
}
