import type { Span } from "./tree.js";

/** `$<name>` or `$<name:parameter,...>`. Spans are offsets into the parsed text. */
export interface GeneratorExpression extends Span {
  /** If not, it runs to the end of the text, and CMake takes its `$<` for plain text. */
  readonly closed: boolean;
  /** Holds another expression in `$<$<CONFIG:Debug>:...>`. */
  readonly name: Segment;
  /** Split at each comma, although some expressions join their last ones again. */
  readonly parameters: readonly Segment[];
}

export interface Segment extends Span {
  /** The expressions directly inside it. */
  readonly nested: readonly GeneratorExpression[];
}

export interface GeneratorExpressions {
  /** At every depth, each before those inside it. */
  readonly all: readonly GeneratorExpression[];
  /** The offset of each `>` that closes nothing. */
  readonly strayClosers: readonly number[];
}

interface OpenSegment {
  start: number;
  end: number;
  nested: GeneratorExpression[];
}

interface OpenExpression extends GeneratorExpression {
  end: number;
  closed: boolean;
  readonly name: OpenSegment;
  readonly parameters: OpenSegment[];
}

/** Reads a value whose escapes and references are resolved. No text is an error. */
export function parseGeneratorExpressions(text: string): GeneratorExpressions {
  const all: GeneratorExpression[] = [];
  const strayClosers: number[] = [];
  const open: OpenExpression[] = [];
  const segmentFrom = (start: number): OpenSegment => ({ start, end: text.length, nested: [] });

  for (const { 0: token, index } of text.matchAll(/\$<|[:,>]/g)) {
    const inner = open.at(-1);
    const segment = inner?.parameters.at(-1) ?? inner?.name;
    if (token === "$<") {
      const name = segmentFrom(index + 2);
      const expression = { start: index, end: text.length, closed: false, name, parameters: [] };
      segment?.nested.push(expression);
      all.push(expression);
      open.push(expression);
    } else if (!inner || !segment) {
      if (token === ">") strayClosers.push(index);
    } else if (token === ">") {
      segment.end = index;
      inner.end = index + 1;
      inner.closed = true;
      open.pop();
    } else if (token === (segment === inner.name ? ":" : ",")) {
      segment.end = index;
      inner.parameters.push(segmentFrom(index + 1));
    }
  }
  return { all, strayClosers };
}
