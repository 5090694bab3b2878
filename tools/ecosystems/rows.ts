import { posix } from "node:path";
import type { Source } from "../../src/parse/source.js";
import { PLACEHOLDER } from "../../src/spec/ecosystems/patterns.js";
import type { Ecosystem } from "../../src/spec/ecosystems/types.js";
import { isEcosystemVariable } from "../../src/spec/ecosystems/variables.js";
import { parseSignature } from "../../src/spec/notation.js";
import { projectSignatures } from "../../src/symbols/project-signatures.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { compact } from "../spec/patterns.js";
import type { Selection } from "./catalog.js";
import type { Correction, Corrections } from "./corrections.js";
import { definedName, type Effects, Library } from "./effects.js";
import { notationOf } from "./notation.js";

export type Row = readonly string[];

/** The rows of `generated.ts` for one ecosystem. */
export function rowsOfEcosystem(
  ecosystem: Ecosystem,
  sources: readonly Source[],
  selection: Selection,
  corrections: Corrections = {},
): { commands: Row[]; modules: Row[] } {
  const library = new Library(sources);
  const signatures = projectSignatures(() => sources);
  const corrected = new Map<string, Correction & { name: string }>();
  for (const [names, correction] of Object.entries(corrections))
    for (const name of wordsIn(names)) {
      const id = name.toLowerCase();
      corrected.set(id, { ...corrected.get(id), ...correction, name });
    }
  const ids = [...library.definitions.keys()].filter(
    (id) => /^\w+$/.test(id) && selection.commands.test(id) && !standardSignatures(id),
  );

  /** Qt's `qt_x` passes its arguments on to `qt6_x` or `qt5_x`, which names them. */
  function versioned(id: string): string {
    const names = ["qt6_", "qt5_"].map((prefix) => id.replace(/^qt_/, prefix));
    return names.find((name) => library.definitions.has(name) || corrected.has(name)) ?? id;
  }

  function fieldsOf(id: string): Row {
    const effects = library.effectsOfCommand(id);
    const correction: Correction = corrected.get(id) ?? {};
    const signature = library.definitions.has(id) ? signatures(id) : undefined;
    const notation = notationOf(signature?.forms[0], effects, correction);
    const { forms } = parseSignature(id, notation, {
      origin: "ecosystem",
      modules: [],
      scriptable: true,
    });
    const isTaken = (pattern: string): boolean =>
      [...pattern.matchAll(/\$\((?!output)(\w+)\)/g)].every(([, keyword]) =>
        forms.some(({ keywords }) => keywords.has(keyword)),
      );
    return [
      ecosystem,
      writesOf(effects, correction).filter(isTaken).join(),
      [...readsOf(effects), ...wordsIn(correction.reads)].filter(isTaken).join(),
      (correction.targets === undefined ? targetsOf(effects) : wordsIn(correction.targets))
        .filter(isTaken)
        .join(),
      (correction.loadsCode ?? effects.loadsCode) ? "loads" : "",
      notation,
    ];
  }

  const firstWith = new Map<string, string>();
  const commands = [...new Set([...ids, ...corrected.keys()])].sort().map((id): Row => {
    const name = corrected.get(id)?.name ?? definedName(library.definitions.get(id)![0].block);
    // An old definition in capitals, such as `QT5_WRAP_CPP`, is called in lower case today.
    const spelling = name === id || name === id.toUpperCase() ? "" : name;
    const fields = fieldsOf(versioned(id));
    const same = firstWith.get(fields.join(" "));
    if (same) return [id, spelling, same];
    firstWith.set(fields.join(" "), id);
    return [id, spelling, ...fields];
  });

  const names = sources
    .filter(({ path }) => selection.modules?.test(path))
    .map(({ path }) => posix.basename(path, ".cmake"));
  const modules = [...new Set(names)].sort().map((name): Row => {
    const effects = library.effectsOfModule(name);
    return [
      name,
      ecosystem,
      writesOf(effects, {}).join(),
      readsOf(effects).join(),
      [...effects.includes].sort().join(),
      effects.loadsCode ? "loads" : "",
    ];
  });
  return { commands, modules };
}

/** Projects have their own names in these families, so these do not shrink to `BUILD_*`. */
const SHARED_FAMILY = /^(BUILD|ENABLE|HAVE|PROJECT|USE|WITH)_/;

function writesOf({ writes, cached }: Effects, correction: Correction): string[] {
  if (correction.onlyWrites !== undefined) return wordsIn(correction.onlyWrites);
  const all = new Set([...[...writes, ...cached].filter(isPattern), ...wordsIn(correction.writes)]);
  const exact = [...all].filter((name) => SHARED_FAMILY.test(name));
  return [...compact([...all].filter((name) => !exact.includes(name))), ...exact.sort()];
}

/** Only a name in capitals is taken for an input. Others are left-overs of the callers inside. */
function readsOf({ reads, cached }: Effects): string[] {
  return [...reads]
    .filter((name) => isPattern(name) && /^(\$|\*_[A-Z]|[A-Z][A-Z\d]*_[A-Z\d_*]+$)/.test(name))
    .filter((name) => !/^(CMAKE|ARGS?|PROJECT|Z)_/.test(name) && !isEcosystemVariable(name))
    .filter((name) => !cached.has(name) || !name.includes("*"))
    .sort();
}

/** Several helper targets that are named after one argument shrink to `$1_*`. */
function targetsOf({ targets }: Effects): string[] {
  const all = [...targets].map((target) => target.split("="));
  const kinds = new Map<string, string>();
  for (const [found, kind] of all) {
    const stem = /^(\$\d+|\$\(\w+\))[_-]/.exec(found)?.[0];
    const isOneOfMany = stem && all.filter(([other]) => other.startsWith(stem)).length > 2;
    const shrunk = isOneOfMany ? `${stem}*` : found;
    const name = /^[*_:-]+$/.test(shrunk) ? "*" : shrunk;
    if (name === "*" || isPattern(name.replace(/::|\./g, "_")))
      kinds.set(name, (kinds.get(name) ?? kind) === kind ? kind : "");
  }
  return [...kinds].map(([name, kind]) => (kind ? `${name}=${kind}` : name)).sort();
}

/**
 * Paths and other values reach a name only because every branch is taken. A name of which nothing
 * is known is left out too: it is assumed not to be one of the caller's.
 */
function isPattern(text: string): boolean {
  const name = text.replace(new RegExp(PLACEHOLDER, "g"), "argument");
  return /^[\w*-]+$/.test(name) && /[A-Za-z]{2}/.test(name) && name.length < 80;
}

function wordsIn(list = ""): string[] {
  return list.match(/\S+/g) ?? [];
}
