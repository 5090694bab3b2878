import { parse } from "../../src/parse/parse.js";
import type { Command, Span } from "../../src/parse/tree.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { pick, type Random } from "../random.js";
import { randomStatement } from "./calls.js";
import { WORDS } from "./words.js";

const CHARACTERS = [
  ...'()"#[]\\${}@; \t\r\n\0\ufeff',
  "\udcff",
  "[[",
  "]]",
  "#[[",
  "${",
  "$<",
  "\\\n",
];
const GAPS = ["\n", "\n\n", " # note\n", " #[[c]] ", "\t", "\n# note\n", " #\n", " \r\n"];
const MARKERS = [
  ...["# cmakelint-disable", "# cmakelint-enable", "# cmakelint-disable-next-line", "# fmt: off"],
  ...[
    "# cmakelint-disable-line dead-branch, constructor",
    "# cmake-format: off",
    "# cmake-format: on",
  ],
];

/** Most changes keep the syntax valid, since a syntax error hides the file from all but the parser. */
export function mutate(text: string, donor: string, random: Random): string {
  const donated = commandsOf(donor);
  for (let count = 1 + random(8); count > 0; count--) {
    const commands = commandsOf(text);
    if (commands.length === 0) break;
    const [{ start, end }, replacement] = edit(text, commands, donor, donated, random);
    text = text.slice(0, start) + replacement + text.slice(end);
  }
  if (random(8) === 0) {
    const at = random(text.length + 1);
    text = text.slice(0, at) + pick(CHARACTERS, random) + text.slice(at + random(3));
  }
  if (random(30) === 0) text = text.slice(0, random(text.length + 1));
  return random(10) ? text : pick(["", "\ufeff"], random) + text.replaceAll("\n", "\r\n");
}

function edit(
  text: string,
  commands: readonly Command[],
  donor: string,
  donated: readonly Command[],
  random: Random,
): [Span, string] {
  const command = pick(commands, random);
  const point = (at: number): Span => ({ start: at, end: at });
  const words = ({ args }: Command): Span[] => args.filter(({ text }) => !/^[()]$/.test(text));
  const word = pick(words(command), random) ?? point(command.end - 1);
  const copy = (from: string, span?: Span): string =>
    span ? from.slice(span.start, span.end) : "";
  const plain = (all: readonly Command[]): Command | undefined =>
    pick(
      all.filter(({ id }) => !/^(end|else)|^(if|foreach|while|function|macro|block)$/.test(id)),
      random,
    );
  const edits: (() => [Span, string])[] = [
    () => [word, ""],
    () => [word, pick(WORDS, random)],
    () => [point(word.start), ` ${pick(WORDS, random)} `],
    () => [word, copy(text, pick(words(pick(commands, random)), random))],
    () => [word, copy(text, word).replace(/^"([^\s#()"\\]*)"$/, "$1")],
    () => [word, copy(text, word).replace(/^\$\{(\w+)\}$|^(\w+)$/, (_, a, b) => a ?? `\${${b}}`)],
    () => [word, copy(text, word).toLowerCase()],
    () => [point(word.end), pick(GAPS, random)],
    () => [{ start: word.start, end: command.end - 1 }, ""],
    () => [plain(commands) ?? word, ""],
    () => [point(command.start), `${copy(text, plain(commands))}\n`],
    () => [point(command.start), `${copy(donor, plain(donated))}\n`],
    () => [point(command.start), randomStatement(random)],
    () => [point(random(2) ? command.start : word.start), `${pick(MARKERS, random)}\n`],
  ];
  return pick(edits, random)();
}

function commandsOf(text: string): Command[] {
  const commands: Command[] = [];
  forEachCommand(parse(text, { template: true }).body, (command) => void commands.push(command));
  return commands;
}
