import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { FORMAT_KEYS } from "../../src/config/format-keys.js";
import { format } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../src/format/options.js";
import { verify } from "../../src/format/verify.js";
import { parse } from "../../src/parse/parse.js";
import { print } from "../../src/parse/print.js";
import { Source } from "../../src/parse/source.js";
import type { Statement } from "../../src/parse/tree.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { standardSignatures } from "../../src/spec/signatures.js";
import { formatted } from "../helpers/format.js";
import { DEFINITIONS, noise, programs } from "../../tools/fuzz/programs.js";

// FUZZ_RUNS=100000 FUZZ_SEED=7 makes a long search of these.
const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 250),
};

/** Every value of every option that has a choice of them. */
const choices = Object.fromEntries(
  Object.entries(FORMAT_KEYS).flatMap(([name, key]) =>
    key.type === "choice" ? [[name, fc.constantFrom(...key.choices)]] : [],
  ),
);

const setups = fc.record({
  lineWidth: fc.oneof(fc.constant(80), fc.integer({ min: 10, max: 120 })),
  indentWidth: fc.constantFrom(2, 4, 1),
  useTabs: fc.boolean(),
  ...choices,
  definitions: fc.constant(DEFINITIONS),
  template: fc.boolean(),
});

function tokensOf(statements: readonly Statement[]): string[] {
  return statements.flatMap((node) => {
    if (node.kind === "command") return [`${node.id}(`, ...node.items.map(({ text }) => text)];
    if (node.kind !== "block") return [node.text];
    return tokensOf([...node.clauses.flatMap(({ head, body }) => [head, ...body]), node.closer!]);
  });
}

const withLf = (token: string) =>
  token.replaceAll("\r\n", "\n").replace(/^(#(?!\[=*\[).*?)\s+$/s, "$1");

test("the parser finds what a program was made of, and prints it back", () => {
  fc.assert(
    fc.property(programs, ({ text, tokens }) => {
      const tree = parse(text);
      assert.equal(tree.errors, []);
      assert.equal(tokensOf(tree.body).map(withLf), tokens);
      assert.is(print(tree), text);
    }),
    RUNS,
  );
});

test("any text prints back, valid or not", () => {
  fc.assert(
    fc.property(noise, fc.boolean(), (text, template) => print(parse(text, { template })) === text),
    { ...RUNS, numRuns: 4 * RUNS.numRuns },
  );
});

test("formatting keeps every argument and comment, and a second run changes nothing", () => {
  fc.assert(
    fc.property(programs, setups, ({ text, tokens }, setup) => {
      assert.equal(tokensOf(parse(formatted(text, setup)).body).map(withLf), tokens);
    }),
    RUNS,
  );
});

test("whatever characters a valid call holds, formatting keeps it and settles", () => {
  fc.assert(
    fc.property(noise, setups, (inside, setup) => {
      const text = `set(${inside}\n)\n`;
      if (parse(text, setup).errors.length === 0) formatted(text, setup);
    }),
    { ...RUNS, numRuns: 8 * RUNS.numRuns },
  );
});

test("under `auto`, the line breaks between arguments have no say", () => {
  fc.assert(
    fc.property(programs, setups, ({ text }, options) => {
      let [joined, from] = ["", 0];
      forEachCommand(parse(text).body, ({ items }) => {
        items.forEach(({ kind, before, start }, at) => {
          const nextToComment = [kind, items[at - 1]?.kind].some((k) => k?.endsWith("comment"));
          if (nextToComment || before.split("\n").length !== 2) return;
          joined += `${text.slice(from, start - before.length)} `;
          from = start;
        });
      });
      const setup = { ...options, listWrap: "auto", lineEnding: "lf", template: false } as const;
      assert.fixture(formatted(joined + text.slice(from), setup), formatted(text, setup));
    }),
    RUNS,
  );
});

test("formatting any range of lines keeps every argument and comment", () => {
  fc.assert(
    fc.property(programs, fc.nat(30), fc.nat(5), ({ text }, from, more) => {
      const source = new Source("/CMakeLists.txt", text);
      const lines = [{ first: from + 1, last: from + 1 + more }];
      const result = format(source, DEFAULT_FORMAT_OPTIONS, standardSignatures, lines);
      assert.is(verify(source, source.withText(result)), undefined);
    }),
    RUNS,
  );
});

test.run();
