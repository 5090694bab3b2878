import { memoIn } from "../../common/memo.js";
import { format } from "../../format/format.js";
import type { FormatOptions } from "../../format/options.js";
import type { Source } from "../../parse/source.js";
import type { Signatures } from "../../spec/signature.js";
import { showProgress } from "../progress.js";

/** A file that parses, with the options that it has now. */
export interface Sample {
  readonly source: Source;
  readonly options: FormatOptions;
  readonly signatures: Signatures;
  /** How many files of its size it stands for. */
  readonly weight: number;
}

type Choice = Partial<FormatOptions>;

const each = <Key extends keyof FormatOptions>(
  key: Key,
  ...values: FormatOptions[Key][]
): Choice[] => values.map((value) => ({ [key]: value }));

/** One answer is chosen for each. A fixed style comes before a value that accepts any. */
const QUESTIONS: readonly (readonly Choice[])[] = [
  [
    ...[2, 4, 3, 8, 1].map((indentWidth) => ({ useTabs: false, indentWidth })),
    ...[4, 8, 2].map((indentWidth) => ({ useTabs: true, indentWidth })),
  ],
  each("commandCase", "canonical", "lower", "upper", "unchanged"),
  each("spaceBeforeParen", "never", "control", "always", "preserve"),
  each("blankLines", "compact", "one", "preserve"),
  each("lineWidth", 80, 100, 120, 160),
  each("continuation", "indent", "align", "preserve"),
  each("openingLine", "subject", "empty", "preserve"),
  each("closingParen", "own-line", "same-line", "preserve"),
];

/** A later answer must spare more than this share of the lines: a few strays make no style. */
const TOLERANCE = 0.002;

/**
 * The changes to their options under which the fewest lines of the files change. `fixed` options
 * stay. Each question is settled in turn, while those still open have their most lenient answer.
 */
export function fitLayout(samples: readonly Sample[], fixed: Choice): Choice {
  const lines = sum(samples, ({ source }) => source.lineStarts.length);
  const costOf = memoIn(new Map(), (json: string) => {
    const choice = JSON.parse(json) as Choice;
    return sum(samples, ({ source, options, signatures }) =>
      distance(source.text, format(source, { ...options, ...choice }, signatures)),
    );
  });

  const open = QUESTIONS.filter(([first]) => Object.keys(first).every((key) => !(key in fixed)));
  const answers = open.map((choices) => choices[choices.length - 1]);
  open.forEach((choices, at) => {
    showProgress(() => `Trying layout options (${at + 1} of ${open.length})`);
    // No change comes first, and takes the place of the answer that says the same.
    const candidates = [{}, ...choices.filter((choice) => changes(choice, samples))];
    const costs = candidates.map((choice) =>
      costOf(JSON.stringify(Object.assign({}, ...answers.with(at, choice)))),
    );
    const enough = Math.min(...costs) + 2 * lines * TOLERANCE;
    answers[at] = candidates[costs.findIndex((cost) => cost <= enough)];
  });
  const chosen = answers.flatMap((choice) => Object.entries(choice));
  return Object.fromEntries(chosen.filter(([key, value]) => changes({ [key]: value }, samples)));
}

function changes(choice: Choice, samples: readonly Sample[]): boolean {
  return Object.entries(choice).some(([key, value]) =>
    samples.some(({ options }) => options[key as keyof FormatOptions] !== value),
  );
}

/** How many lines one text has and the other lacks. Formatting moves none, so no diff is needed. */
function distance(before: string, after: string): number {
  if (before === after) return 0;
  const surplus = new Map<string, number>();
  for (const line of before.split("\n")) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of after.split("\n")) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((total, count) => total + Math.abs(count), 0);
}

function sum(samples: readonly Sample[], measure: (sample: Sample) => number): number {
  return samples.reduce((total, sample) => total + sample.weight * measure(sample), 0);
}
