import { MAX_NESTING } from "./limits.js";

/** The commands whose arguments are a condition. */
export const CONDITION_COMMANDS: readonly string[] = ["if", "elseif", "while"];

const UNARY = [
  "EXISTS",
  "IS_READABLE",
  "IS_WRITABLE",
  "IS_EXECUTABLE",
  "IS_DIRECTORY",
  "IS_SYMLINK",
  "IS_ABSOLUTE",
  "COMMAND",
  "POLICY",
  "TARGET",
  "DEFINED",
  "TEST",
  "DIAGNOSTIC",
] as const;

const ORDERS = ["LESS", "LESS_EQUAL", "GREATER", "GREATER_EQUAL", "EQUAL"] as const;
const BINARY = [
  ...ORDERS,
  ...ORDERS.map((order) => `STR${order}` as const),
  ...ORDERS.map((order) => `VERSION_${order}` as const),
  "MATCHES",
  "IS_NEWER_THAN",
  "IN_LIST",
  "PATH_EQUAL",
] as const;

export type UnaryOperator = (typeof UNARY)[number];
export type BinaryOperator = (typeof BINARY)[number];

export const UNARY_OPERATORS: ReadonlySet<string> = new Set(UNARY);
export const BINARY_OPERATORS: ReadonlySet<string> = new Set(BINARY);
export const CONDITION_KEYWORDS: ReadonlySet<string> = new Set([
  ...UNARY,
  ...BINARY,
  "NOT",
  "AND",
  "OR",
  "(",
  ")",
]);

/** The indexes of the first and the last word that a node covers. */
interface Extent {
  readonly first: number;
  readonly last: number;
}

/** Any node can be an operand: `(a) STREQUAL b` compares the `0` or `1` that the group gave. */
export type Condition = Extent &
  (
    | { readonly kind: "word" }
    /** Nothing at all, or a `MATCHES x` whose left side expanded to nothing. */
    | { readonly kind: "false" }
    /** Words that do not reduce to one value, or a `(` with no `)`. They count as false. */
    | { readonly kind: "malformed"; readonly rest: readonly Condition[] }
    | { readonly kind: "group" | "not"; readonly operand: Condition }
    | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Condition }
    | {
        readonly kind: "binary";
        readonly operator: BinaryOperator;
        readonly left: Condition;
        readonly right: Condition;
      }
    | { readonly kind: "and" | "or"; readonly left: Condition; readonly right: Condition }
  );

export interface ParsedCondition {
  readonly root: Condition;
  /** Every node but the words, in the order of evaluation, which the captures of `MATCHES` show. */
  readonly steps: readonly Condition[];
  /** What CMake stops at. It forgets a malformed group once it starts on a later one. */
  readonly error: Condition | undefined;
}

/**
 * Groups a condition as CMake does: by passes that each reduce disjoint neighbours from the left,
 * so that `a OR b OR c AND d` is `(a OR b) OR (c AND d)`. `words` holds each argument's text, or
 * `undefined` for one that cannot be a keyword, such as a quoted one.
 */
export function parseCondition(words: readonly (string | undefined)[]): ParsedCondition {
  const steps: Condition[] = [];
  let error: Condition | undefined;

  const keyword = (node: Condition): string =>
    node.kind === "word" ? (words[node.first] ?? "") : "";
  const step = (node: Condition): Condition => {
    steps.push(node);
    return node;
  };

  function parseRange(first: number, last: number, depth: number): Condition {
    error = undefined;
    if (first > last) return step({ kind: "false", first, last });
    let nodes: Condition[] = [];
    for (let at = first; at <= last; at++) {
      if (words[at] !== "(") {
        nodes.push({ kind: "word", first: at, last: at });
        continue;
      }
      const close = depth < MAX_NESTING ? closerOf(words, at, last) : -1;
      if (close < 0) return (error = step({ kind: "malformed", rest: nodes, first, last }));
      nodes.push(
        step({
          kind: "group",
          operand: parseRange(at + 1, close - 1, depth + 1),
          first: at,
          last: close,
        }),
      );
      at = close;
    }
    for (const level of LEVELS) {
      for (let size = Infinity; nodes.length < size && nodes.length > 1;) {
        size = nodes.length;
        nodes = reduce(nodes, level);
      }
    }
    return nodes.length === 1
      ? nodes[0]
      : (error = step({ kind: "malformed", rest: nodes, first, last }));
  }

  function reduce(nodes: readonly Condition[], level: Level): Condition[] {
    const reduced: Condition[] = [];
    for (let at = 0; at < nodes.length;) {
      const node =
        at + 1 < nodes.length ? level(keyword, nodes[at], nodes[at + 1], nodes[at + 2]) : undefined;
      reduced.push(node ? step(node) : nodes[at]);
      at += !node ? 1 : "right" in node ? 3 : 2;
    }
    return reduced;
  }

  const root = parseRange(0, words.length - 1, 0);
  return { root, steps, error };
}

type Level = (
  keyword: (node: Condition) => string,
  a: Condition,
  b: Condition,
  c: Condition | undefined,
) => Condition | undefined;

/** From the operators that bind tightest. */
const LEVELS: readonly Level[] = [
  (keyword, a, b) =>
    UNARY_OPERATORS.has(keyword(a))
      ? {
          kind: "unary",
          operator: keyword(a) as UnaryOperator,
          operand: b,
          first: a.first,
          last: b.last,
        }
      : undefined,
  (keyword, a, b, c) => {
    if (keyword(a) === "MATCHES") return { kind: "false", first: a.first, last: b.last };
    if (!c || !BINARY_OPERATORS.has(keyword(b))) return undefined;
    return {
      kind: "binary",
      operator: keyword(b) as BinaryOperator,
      left: a,
      right: c,
      first: a.first,
      last: c.last,
    };
  },
  (keyword, a, b) =>
    keyword(a) === "NOT" ? { kind: "not", operand: b, first: a.first, last: b.last } : undefined,
  (keyword, a, b, c) =>
    c && (keyword(b) === "AND" || keyword(b) === "OR")
      ? {
          kind: keyword(b) === "AND" ? "and" : "or",
          left: a,
          right: c,
          first: a.first,
          last: c.last,
        }
      : undefined,
];

function closerOf(words: readonly (string | undefined)[], open: number, last: number): number {
  for (let at = open, depth = 0; at <= last; at++) {
    if (words[at] === "(") depth++;
    else if (words[at] === ")" && --depth === 0) return at;
  }
  return -1;
}
