import { builtinVariable, builtinVariableNames } from "../../spec/variables.js";
import type { ProjectContext } from "../rule.js";
import { type NearName, nearNames, SLIPS, wordsOf } from "./near-names.js";
import { type Orphan, orphansOf } from "./orphans.js";
import { variablesOf, type VariableTable } from "./table.js";
import { isLocalWrite, isPresenceTest, type Use } from "./use.js";

export interface Misspelling {
  readonly use: Use;
  readonly meant: string;
}

/** The orphans that are close to a name which the project or CMake has, and look like a slip. */
export function findMisspellings(context: ProjectContext): Misspelling[] {
  const table = variablesOf(context);
  const orphans = orphansOf(context);
  const names = new Set([
    ...table.writes.keys(),
    ...table.reads.keys(),
    ...table.templateReads,
    ...table.provided.names,
    ...builtinVariableNames(),
  ]);
  const suspects = [...orphans.values()].filter(
    ({ side, mentioned, uses }) =>
      !mentioned || (side === "read" && uses.some(({ scope }) => scope.definition)),
  );
  const near = nearNames(
    suspects.map(({ name }) => name),
    names,
  );
  const judge = new Judge(table, orphans, names);
  return [...near].flatMap(([name, others]) => {
    const orphan = orphans.get(name)!;
    others.sort((a, b) => SLIPS.indexOf(a.slip) - SLIPS.indexOf(b.slip));
    return orphan.uses.flatMap((use) => {
      const meant = others.find((other) => judge.isMeant(other, orphan, use));
      return meant ? [{ use, meant: meant.name }] : [];
    });
  });
}

class Judge {
  private counts: Map<string, number> | undefined;

  constructor(
    private readonly table: VariableTable,
    private readonly orphans: ReadonlyMap<string, Orphan>,
    private readonly names: ReadonlySet<string>,
  ) {}

  isMeant(near: NearName, orphan: Orphan, use: Use): boolean {
    if (withoutDigits(near.name) === withoutDigits(orphan.name)) return false;
    if (orphan.side === "read" && this.isLocalSlip(near, use)) return true;
    if (orphan.mentioned) return false;
    const meant = orphan.side === "read" ? this.isReadSlip(near, use) : this.isWriteSlip(near, use);
    return meant && !this.blamesOther(orphan, near);
  }

  /** `${lib}` in a function whose parameter is `_lib`. Such names are too common to go by mentions. */
  private isLocalSlip({ name, slip }: NearName, use: Use): boolean {
    const { scope, kind } = use;
    const isOwn =
      scope.parameters.includes(name) ||
      this.table.writes.get(name)?.some((write) => write.scope === scope && isLocalWrite(write));
    if (!scope.definition || !isOwn || this.table.mayBeWritten(use.name)) return false;
    if (scope.calls.some(({ args }) => args.some(({ text }) => text === use.name))) return false;
    // `_verbose` often holds the default of an input `VERBOSE`.
    if (!/[a-z]/.test(use.name) && (kind !== "reference" || !scope.parameters.includes(name)))
      return false;
    if (this.feeds(use.name, name)) return false;
    return (
      slip === "case" || slip === "underscore" || (slip === "letter" && this.isTypo(use.name, name))
    );
  }

  private isReadSlip({ name, slip }: NearName, use: Use): boolean {
    const { table } = this;
    if (!table.isKnown(name, use.scope) || this.feeds(use.name, name)) return false;
    if (table.writes.has(use.name)) return false;
    if (slip === "letter" && this.isTypo(use.name, name)) return true;
    if (table.mayBeWritten(use.name)) return this.isPackageSlip({ name, slip }, use.name);
    switch (slip) {
      case "letter":
        return this.isPlausible(use.name, name, use.kind !== "test" || this.orphans.has(name));
      case "prefix":
        return this.isPrefixSlip(name, use);
      case "order":
        return use.name.startsWith("_") === name.startsWith("_") && sameCase(use.name, name);
      default:
        return sameCase(use.name, name) || slip === "case" || use.kind !== "test";
    }
  }

  private isWriteSlip({ name, slip }: NearName, use: Use): boolean {
    const { table } = this;
    const isBuiltin = builtinVariable(name) !== undefined;
    const isRead = table.reads.has(name) || table.templateReads.has(name);
    if (!isRead && !isBuiltin) return false;
    if (this.feeds(name, use.name)) return false;
    if (slip === "letter" && this.isTypo(use.name, name)) return true;
    if (isBuiltin && /^C(?:MAKE|PACK|TEST)_/i.test(use.name) && slip !== "letter")
      return slip === "prefix" ? false : slip === "case" || !table.mayBeRead(use.name);
    if (table.mayBeRead(use.name)) return false;
    if (isBuiltin)
      return (
        slip === "letter" && use.name.startsWith("CMAKE_") && this.isPlausible(use.name, name, true)
      );
    // Without more to go by, the other name must lack its write.
    const isUnset = !table.writes.has(name) && !table.isProvided(name) && !table.mayBeWritten(name);
    if (!isUnset || slip === "prefix" || slip === "ending" || !sameCase(use.name, name))
      return false;
    return slip !== "letter" || this.isPlausible(use.name, name, true);
  }

  /** `set(_dir ${DIR})` and `find_path(DIRS … HINTS ${DIR})` show that both names are meant. */
  private feeds(input: string, output: string): boolean {
    const readers = new Set(this.table.reads.get(input)?.map(({ command }) => command));
    return (this.table.writes.get(output) ?? []).some(
      ({ command }) =>
        readers.has(command) &&
        (command.id.startsWith("find_") || command.args.length === 2 || !sameCase(input, output)),
    );
  }

  /** One letter off, in a word that no other name has. */
  private isTypo(wrong: string, right: string): boolean {
    const words = differingWords(wrong, right);
    if (!words || this.count(words[0]) > 1 || isNumbering(...words)) return false;
    const [typed, meant] = words;
    if (isSwap(typed, meant)) return typed.length >= 3;
    // A first or last letter often makes another word: POLL and EPOLL, LIB and LIBC.
    const [short, long] = typed.length < meant.length ? words : [meant, typed];
    const atEdge = long.endsWith(short) || long.startsWith(short) || typed[0] !== meant[0];
    return atEdge ? short.length >= 7 && !long.endsWith(short) : long.length >= 5;
  }

  /** One letter off, and nothing speaks for two different things, as it does for OPENCL and OPENGL. */
  private isPlausible(wrong: string, right: string, isSuspect: boolean): boolean {
    const words = differingWords(wrong, right);
    if (!words || isNumbering(...words)) return false;
    const longest = Math.max(words[0].length, words[1].length);
    if (longest < (isSuspect && wordsOf(wrong).length > 1 ? 3 : 5)) return false;
    return this.count(words[0]) <= (longest < 5 ? 1 : 2) || isSwap(...words);
  }

  /** `${OpenSSL_LIBRARIES}`: the find module spells its results otherwise than its own name. */
  private isPackageSlip({ name, slip }: NearName, wrong: string): boolean {
    return (
      slip === "case" &&
      this.table.provided.moduleResults.has(name) &&
      !this.table.mayBeComputed(wrong) &&
      /_(?:LIBRARIES|INCLUDE_DIRS?|EXECUTABLE)$/.test(name)
    );
  }

  private isPrefixSlip(name: string, use: Use): boolean {
    if (use.name === `CMAKE_${name}`) return name.includes("_") && this.table.isProvided(name);
    if (!name.endsWith(use.name) || !use.name.includes("_") || isPresenceTest(use)) return false;
    return sameCase(use.name, name) || name.startsWith("CMAKE_");
  }

  /** When one name lacks its read and the other its write, only the likelier slip is reported. */
  private blamesOther(orphan: Orphan, near: NearName): boolean {
    const other = this.orphans.get(near.name);
    if (!other || other.mentioned || other.side === orphan.side) return false;
    const [own, others] = differingWords(orphan.name, other.name) ?? ["", ""];
    const lead = this.count(others) - this.count(own) || other.uses.length - orphan.uses.length;
    const loses = lead === 0 ? orphan.side === "write" : lead < 0;
    const reverse = { name: orphan.name, slip: near.slip };
    return (
      loses &&
      other.uses.some((use) =>
        other.side === "read" ? this.isReadSlip(reverse, use) : this.isWriteSlip(reverse, use),
      )
    );
  }

  /** How many names have the word. */
  private count(word: string): number {
    if (!this.counts) {
      this.counts = new Map();
      for (const name of this.names) {
        for (const each of new Set(wordsOf(name)))
          this.counts.set(each, (this.counts.get(each) ?? 0) + 1);
      }
    }
    return this.counts.get(word) ?? 0;
  }
}

function differingWords(a: string, b: string): [string, string] | undefined {
  const [left, right] = [wordsOf(a), wordsOf(b)];
  const at = left.findIndex((word, index) => word !== right[index]);
  return at >= 0 && left.length === right.length ? [left[at], right[at]] : undefined;
}

/** What is left of two words without their common start and end. */
function changedLetters(a: string, b: string): string {
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  let end = 0;
  while (end < Math.min(a.length, b.length) - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return a.slice(start, a.length - end) + b.slice(start, b.length - end);
}

/** `AVX512F` and `AVX512PF`: in a word with a number, each letter counts. */
function isNumbering(a: string, b: string): boolean {
  return /\d/.test(a + b) && !isSwap(a, b);
}

function isSwap(a: string, b: string): boolean {
  return a.length === b.length && changedLetters(a, b).length === 4;
}

function sameCase(a: string, b: string): boolean {
  return /[a-z]/.test(a) === /[a-z]/.test(b);
}

function withoutDigits(name: string): string {
  return name.replace(/\d/g, "");
}
