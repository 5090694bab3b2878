import { dirname } from "node:path";
import { memoIn } from "../common/memo.js";
import type { Directories } from "./directories.js";
import { orUndefined } from "./file-error.js";
import { sharedGitFile } from "./git.js";
import { gitPatterns } from "./gitignore.js";
import { childPath } from "./paths.js";
import { readText } from "./read.js";

/** What `linguist-vendored` and `linguist-generated` say of a file. */
export type Mark = "vendored" | "generated";

interface Line {
  readonly pattern: string;
  /** As written: `name`, `-name`, `!name` or `name=value`. */
  readonly attributes: readonly string[];
}

interface MarkRule {
  readonly mark: Mark;
  readonly isSet: boolean;
  readonly matches: (path: string) => boolean;
}

const MACRO = "[attr]";
const MARK = /^([-!]?)linguist-(vendored|generated)(?:=(.*))?$/;

/** Gives a function that finds a file's mark in the `.gitattributes` files above it. */
export function markReader(directories: Directories): (file: string) => Mark | undefined {
  const linesOf = memoIn(new Map(), readLines);

  function rulesOf(file: string, directory: string, top: string): MarkRule[] {
    const macros = linesOf(childPath(top, ".gitattributes"));
    return linesOf(file).flatMap((line) => toRules(line, directory, macros));
  }

  /** Later rules win. */
  const rulesIn: (path: string) => readonly MarkRule[] = memoIn(new Map(), (path: string) => {
    const { checkout, root, names } = directories.get(path);
    const top = checkout ?? root;
    const outer = path === top ? [] : rulesIn(dirname(path));
    if (!names.includes(".gitattributes")) return outer;
    return [...outer, ...rulesOf(childPath(path, ".gitattributes"), path, top)];
  });
  const localRules = memoIn(new Map(), (top: string) =>
    rulesOf(sharedGitFile(top, "info/attributes"), top, top),
  );

  return (file) => {
    const { path, checkout } = directories.get(dirname(file));
    const rules = rulesIn(path).concat(checkout === undefined ? [] : localRules(checkout));
    return (["vendored", "generated"] as const).find(
      (mark) => rules.findLast((rule) => rule.mark === mark && rule.matches(file))?.isSet,
    );
  };
}

function readLines(file: string): Line[] {
  const text = orUndefined(() => readText(file)) ?? "";
  return [...text.matchAll(/^[ \t\ufeff]*(?:"([^"\n]*)"|([^\s#!]\S*))[ \t]+(.*)/gm)].map(
    ([, quoted, bare, rest]) => ({ pattern: quoted ?? bare, attributes: rest.trim().split(/\s+/) }),
  );
}

function toRules(
  { pattern, attributes }: Line,
  directory: string,
  macros: readonly Line[],
): MarkRule[] {
  if (pattern.startsWith(MACRO)) return [];
  const expanded = attributes.flatMap(
    (name) => macros.findLast((line) => line.pattern === MACRO + name)?.attributes ?? name,
  );
  return expanded.flatMap((attribute) => {
    const [, sign, mark, value] = MARK.exec(attribute) ?? [];
    if (!mark) return [];
    // Unlike in `.gitignore`, a pattern that matches a directory says nothing of the files in it.
    const patterns = gitPatterns().add([pattern, "!*/"]);
    const start = childPath(directory, "").length;
    const matches = (path: string): boolean => patterns.ignores(path.slice(start));
    return { mark: mark as Mark, isSet: sign === "" && value !== "false", matches };
  });
}
