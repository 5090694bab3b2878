import fc from "fast-check";
import { FORMAT_KEYS, type FormatKey } from "../../src/config/format-keys.js";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../src/format/options.js";
import { filesIn } from "../corpus/sources.js";
import { pick, type Random } from "../random.js";
import { randomScript } from "./calls.js";
import { project } from "./flow-programs.js";
import { hiddenChanges } from "./hidden-changes.js";
import { mutate } from "./mutate.js";
import { DEFINITIONS, programs } from "./programs.js";

export interface Case {
  readonly kind: string;
  /** By path from the project's root. The first is the one that is evaluated. */
  readonly files: Readonly<Record<string, string>>;
  readonly format: FormatOptions;
  readonly cmakeVersion: string | undefined;
  readonly unsafe: boolean;
}

/** The texts of the corpus, by tree. */
export type Seeds = readonly (readonly string[])[];

/** The kind of case that real CMake runs. */
export const HIDDEN_CHANGES = "hidden changes";

/** Larger files cost more time and reach little more code. */
const MAX_SEED_LENGTH = 12_000;
const NAMES = ["CMakeLists.txt", "CMakeLists.txt", "FindDemo.cmake", "demo.cmake", "demo.cmake.in"];

export async function loadSeeds(trees: readonly string[]): Promise<Seeds> {
  const seeds: string[][] = [];
  for (const tree of trees) {
    const texts = (await filesIn(tree)).map(({ source }) => source.text);
    seeds.push(texts.filter((text) => text.length <= MAX_SEED_LENGTH && text.includes("(")));
  }
  return seeds.filter((texts) => texts.length > 0);
}

export function drawCase(seeds: Seeds, random: Random): Case {
  const corpusFile = (): string => pick(pick(seeds, random), random);
  const mutated = (text: string): string => mutate(text, corpusFile(), random);
  const sample = <T>(arbitrary: fc.Arbitrary<T>): T =>
    fc.sample(arbitrary, { seed: random(2 ** 30), numRuns: 1 })[0];
  const makers: Record<string, () => Case["files"]> = {
    "corpus files": () => ({ [pick(NAMES, random)]: mutated(corpusFile()) }),
    "corpus projects": () => ({
      "CMakeLists.txt": mutated(`include(part.cmake)\n${corpusFile()}\nadd_subdirectory(sub)\n`),
      "part.cmake": mutated(corpusFile()),
      "sub/CMakeLists.txt": mutated(corpusFile()),
    }),
    layouts: () => ({ [pick(NAMES, random)]: sample(programs).text + DEFINITIONS }),
    flows: () => {
      const files = sample(project);
      return { ...files, "CMakeLists.txt": mutated(files["CMakeLists.txt"]) };
    },
    calls: () => ({ [pick(NAMES, random)]: randomScript(random) }),
    [HIDDEN_CHANGES]: () => hiddenChanges(random),
  };
  const kind = pick([...Object.keys(makers), "corpus files", "calls", "calls"], random);
  return {
    kind,
    files: makers[kind](),
    format: drawFormat(random),
    cmakeVersion: pick([undefined, undefined, "3.5", "3.28"], random),
    unsafe: kind !== HIDDEN_CHANGES && random(2) === 0,
  };
}

/** Every option that a configuration can set, with any of its values. */
export function drawFormat(random: Random): FormatOptions {
  const entries = Object.entries(FORMAT_KEYS).map(([name, key]) => [
    name,
    drawValue(key, DEFAULT_FORMAT_OPTIONS[name as keyof FormatOptions], random),
  ]);
  return Object.fromEntries(entries);
}

function drawValue(key: FormatKey, usual: unknown, random: Random): unknown {
  switch (key.type) {
    case "boolean":
      return random(2) === 0;
    case "integer":
      return random(2) ? usual : key.minimum + random((key.maximum ?? 120) - key.minimum + 1);
    case "choice":
      return pick(key.choices, random);
    case "table":
      return Object.fromEntries(
        ["set", "if", "message"]
          .filter(() => random(4) === 0)
          .map((name) => [name, pick(key.choices, random)]),
      );
  }
}
