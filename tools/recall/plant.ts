import { type Command, isDefinition, type Span, type Statement } from "../../src/parse/tree.js";
import { pick, type Random } from "../random.js";
import type { Site } from "./subject.js";

export interface Change extends Span {
  readonly text: string;
  /** Whether a finding in this text counts. */
  readonly planted: boolean;
}

/** Makes the bug at a site, if the site suits it. It must not ask what the rules can find. */
export type Shape = (site: Site, random: Random) => Change[] | undefined;

export interface Kind {
  readonly name: string;
  /** How many of the 131 fixes that the kinds come from were of this kind. */
  readonly realBugs: number;
  readonly shapes: Readonly<Record<string, Shape>>;
}

type Replacer = (match: RegExpExecArray, site: Site, random: Random) => string | false | undefined;

/** Replaces one match of the pattern in the text of one of these commands, outside its comments. */
export function rewrite(ids: RegExp, pattern: RegExp, replacement: string | Replacer): Shape {
  const everywhere = new RegExp(pattern, `${pattern.flags}g`);
  return (site, random) => {
    const { command, text } = site;
    if (!ids.test(command.id) || command.items !== command.args) return undefined;
    if (command.args.some(({ kind }) => kind === "bracket")) return undefined;
    const matches = [...text.matchAll(everywhere)];
    if (matches.length === 0) return undefined;
    const match = pick(matches, random);
    const changed =
      typeof replacement === "string"
        ? replacement.replace(/%(\d)/g, (_, group: string) => match[Number(group)] ?? "")
        : replacement(match, site, random);
    if (typeof changed !== "string" || changed === match[0]) return undefined;
    return [
      replaced(
        command,
        text.slice(0, match.index) + changed + text.slice(match.index + match[0].length),
      ),
    ];
  };
}

export function replaced({ start, end }: Span, text: string, planted = true): Change {
  return { start, end, text, planted };
}

/** A line of its own before the command. */
export function inserted({ start }: Span, text: string, planted = true): Change {
  return { start, end: start, text: `${text}\n`, planted };
}

export function where(holds: (site: Site) => boolean, shape: Shape): Shape {
  return (site, random) => (holds(site) ? shape(site, random) : undefined);
}

export const ANY = /^(?!else$)/;
export const CONDITION = /^(?:if|elseif)$/;

/** The parameters of the function or macro that the site is in. */
export function parametersAt({ blocks }: Site, type: "function" | "macro"): string[] {
  const definition = blocks.findLast(isDefinition);
  return definition?.type === type
    ? definition.clauses[0].head.args.slice(1).map(({ text }) => text)
    : [];
}

/** The commands that share the site's block, or its file, without those of inner blocks. */
export function siblingsOf({ blocks, source, command }: Site): Command[] {
  const body: readonly Statement[] =
    blocks.at(-1)?.clauses.find((clause) => clause.body.includes(command))?.body ??
    source.tree.body;
  return body.filter((node) => node.kind === "command");
}

const LETTERS = "abcdefghijklmnopqrstuvwxyz";

/** Slips of the hand. Each gives its word back where it does not apply. */
export const TYPOS = {
  "swapped letters": (word, random) => atLetter(word, random, /[a-z]{2}/iy, ([a, b]) => b + a),
  "lost letter": (word, random) => atLetter(word, random, /[a-z]/iy, () => ""),
  "stray letter": (word, random) =>
    atLetter(word, random, /[a-z]/iy, (a) => a + letterLike(a, random)),
  "wrong letter": (word, random) => atLetter(word, random, /[a-z]/iy, (a) => letterLike(a, random)),
} satisfies Record<string, Slip>;

export type Slip = (word: string, random: Random) => string;

export const anyTypo: Slip = (word, random) => pick(Object.values(TYPOS), random)(word, random);

function atLetter(
  word: string,
  random: Random,
  pattern: RegExp,
  change: (text: string) => string,
): string {
  pattern.lastIndex = random(word.length);
  return word.replace(pattern, change);
}

function letterLike(model: string, random: Random): string {
  const letter = LETTERS[random(LETTERS.length)];
  return model === model.toLowerCase() ? letter : letter.toUpperCase();
}

/** The slip, if it makes a word that the project does not have. */
export function misspelled(
  word: string,
  slip: Slip,
  site: Site,
  random: Random,
): string | undefined {
  const changed = slip(word, random);
  return changed !== "" && !site.subject.words.has(changed) ? changed : undefined;
}
