import { appendTo } from "./lists.js";

/** Beyond this many patterns with one start or end, a name that has it counts as matched. */
const MAX_BUCKET = 200;

/** Names with unknown parts, each given as the texts around those parts. */
export class Patterns {
  private readonly seen = new Set<string>();
  /** By the text that a name must start with, or else by `*` and the text that it must end with. */
  private readonly buckets = new Map<string, (readonly string[])[]>();
  /** Only a start or an end of one of these lengths is worth looking up. */
  private readonly startLengths = new Set<number>();
  private readonly endLengths = new Set<number>();

  /** A pattern with no letter in it, as `${a}_${b}`, says nothing about a name and is dropped. */
  add(texts: readonly string[]): void {
    const glob = texts.join("*");
    if (this.seen.has(glob) || !/[a-z]/i.test(glob)) return;
    this.seen.add(glob);
    const last = texts[texts.length - 1];
    appendTo(this.buckets, texts[0] || `*${last}`, texts);
    if (texts[0]) this.startLengths.add(texts[0].length);
    else this.endLengths.add(last.length);
  }

  /** For each pattern that matches the name, the texts of its unknown parts. */
  matches(name: string): string[][] {
    const found: string[][] = [];
    for (const key of this.keysOf(name)) {
      const bucket = this.buckets.get(key) ?? [];
      if (bucket.length > MAX_BUCKET) return [[]];
      for (const texts of bucket) {
        const holes = holesOf(texts, name);
        if (holes) found.push(holes);
      }
    }
    return found;
  }

  private keysOf(name: string): string[] {
    const keys: string[] = [];
    for (let at = 1; at <= name.length; at++) {
      if (this.startLengths.has(at)) keys.push(name.slice(0, at));
      if (this.endLengths.has(name.length - at)) keys.push(`*${name.slice(at)}`);
    }
    return keys;
  }

  has(name: string): boolean {
    return this.matches(name).length > 0;
  }
}

/** What stands between the texts in the name, if it is made of them. */
export function holesOf(texts: readonly string[], name: string): string[] | undefined {
  if (texts.length === 1) return texts[0] === name ? [] : undefined;
  const last = texts[texts.length - 1];
  if (!name.startsWith(texts[0]) || !name.endsWith(last)) return undefined;
  const holes: string[] = [];
  let from = texts[0].length;
  for (const text of texts.slice(1, -1)) {
    const at = name.indexOf(text, from);
    if (at < 0) return undefined;
    holes.push(name.slice(from, at));
    from = at + text.length;
  }
  const end = name.length - last.length;
  return from > end ? undefined : [...holes, name.slice(from, end)];
}
