import { appendTo } from "../../common/lists.js";

/** Beyond this many patterns with one start or end, a name that has it counts as matched. */
const MAX_BUCKET = 200;

/** Names with unknown parts, each given as the texts around those parts. */
export class Patterns {
  private readonly seen = new Set<string>();
  /** By the text that a name must start with, or else by `*` and the text that it must end with. */
  private readonly buckets = new Map<string, (readonly string[])[]>();

  /** A pattern with no letter in it, as `${a}_${b}`, says nothing about a name and is dropped. */
  add(texts: readonly string[]): void {
    const glob = texts.join("*");
    if (this.seen.has(glob) || !/[a-z]/i.test(glob)) return;
    this.seen.add(glob);
    appendTo(this.buckets, texts[0] || `*${texts[texts.length - 1]}`, texts);
  }

  /** For each pattern that matches the name, the texts of its unknown parts. */
  matches(name: string): string[][] {
    const found: string[][] = [];
    for (let at = 1; at <= name.length; at++) {
      for (const key of [name.slice(0, at), `*${name.slice(at)}`]) {
        const bucket = this.buckets.get(key) ?? [];
        if (bucket.length > MAX_BUCKET) return [[]];
        for (const texts of bucket) {
          const holes = holesOf(texts, name);
          if (holes) found.push(holes);
        }
      }
    }
    return found;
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
