/** Seeded choices for the generators of CMake code. */
export class Dice {
  constructor(private state: number) {}

  /** From 0 up to, but not including, `count`. The generator is a Weyl sequence, mixed. */
  below(count: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % count;
  }

  chance(percent: number): boolean {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** One of the words of a text. */
  word(text: string): string {
    return this.pick(text.trim().split(/\s+/));
  }

  repeat<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }

  /** Up to `most` of the pieces, joined. */
  text(pieces: readonly string[], most: number): string {
    return this.repeat(0, most, () => this.pick(pieces)).join("");
  }

  /** Now and then drops, doubles or replaces one of the words, to reach the errors. */
  damage(words: readonly string[], percent: number, stray: () => string): string[] {
    if (!this.chance(percent)) return [...words];
    const at = this.below(words.length + 1);
    const own = words.slice(at, at + 1);
    const put = this.pick([[], [...own, ...own], [stray()], [stray(), ...own]]);
    return [...words.slice(0, at), ...put, ...words.slice(at + 1)];
  }
}

/** A quoted argument with this value. */
export function quoted(value: string): string {
  return `"${value
    .replace(/[\\"$]/g, "\\$&")
    .replaceAll("\r", "\\r")
    .replaceAll("\n", "\\n")}"`;
}
