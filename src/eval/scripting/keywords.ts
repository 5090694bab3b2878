import { CMakeError } from "../machine.js";

export type KeywordKind = "option" | "one" | "many";

export interface KeywordArguments {
  /** Has an entry for each keyword that occurred. A one-value keyword keeps its last value. */
  readonly values: ReadonlyMap<string, readonly string[]>;
  /** Keywords that lacked a value at any of their occurrences. */
  readonly missing: ReadonlySet<string>;
  readonly unparsed: readonly string[];
}

/** The parser behind `cmake_parse_arguments`, which many built-in commands use too. */
export function parseKeywords(
  args: readonly string[],
  kinds: ReadonlyMap<string, KeywordKind>,
): KeywordArguments {
  const values = new Map<string, string[]>();
  const missing = new Set<string>();
  const unparsed: string[] = [];
  let open: string | undefined;
  args.forEach((arg, index) => {
    const kind = kinds.get(arg);
    if (kind) {
      if (!values.has(arg)) values.set(arg, []);
      open = kind === "option" ? undefined : arg;
      const isLast = index + 1 === args.length;
      if (open !== undefined && (isLast || kinds.has(args[index + 1]))) missing.add(arg);
    } else if (open === undefined) {
      unparsed.push(arg);
    } else if (kinds.get(open) === "many") {
      values.get(open)!.push(arg);
    } else {
      values.set(open, [arg]);
      open = undefined;
    }
  });
  return { values, missing, unparsed };
}

/** For a built-in command: `options` stand alone, and each of `oneValue` takes a value. */
export function keywordKinds(
  options: readonly string[],
  oneValue: readonly string[] = [],
): ReadonlyMap<string, KeywordKind> {
  return new Map<string, KeywordKind>([
    ...options.map((name) => [name, "option"] as const),
    ...oneValue.map((name) => [name, "one"] as const),
  ]);
}

/** For arguments that must all be keywords, each with its value. `form` is for messages. */
export function parseOptions(
  form: string,
  args: readonly string[],
  options: readonly string[],
  oneValue: readonly string[] = [],
): KeywordArguments["values"] {
  const { values, missing, unparsed } = parseKeywords(args, keywordKinds(options, oneValue));
  if (unparsed.length > 0) throw new CMakeError(`${form} does not expect "${unparsed[0]}"`);
  if (missing.size > 0) throw new CMakeError(`${form} needs a value after ${[...missing][0]}`);
  return values;
}
