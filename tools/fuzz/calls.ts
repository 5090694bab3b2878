import { SCRIPT_COMMANDS } from "../../src/eval/commands/index.js";
import type { Section, Slot } from "../../src/spec/signature.js";
import { standardCommandNames, standardSignatures } from "../../src/spec/signatures.js";
import { pick, type Random } from "../random.js";
import { NAMES, WORDS } from "./words.js";

const BLOCKS = ["if", "if", "foreach", "function", "macro", "block", "while"];
const isPlain = (name: string): boolean => !BLOCKS.includes(name) && !/^(end|else)/.test(name);
const ALL = standardCommandNames().filter(isPlain);
const BUILTIN = ALL.filter((name) => standardSignatures(name.toLowerCase())?.origin === "builtin");
const SCRIPTING = [...SCRIPT_COMMANDS.keys()].filter(isPlain);
const COMMON = ["string", "list", "file", "cmake_path", "set", "math", "cmake_language"];

/** A few calls that follow their signatures, more or less: a script stops at its first error. */
export function randomScript(random: Random): string {
  const version = pick(["2.8", "3.5", "3.25", "4.0"], random);
  let text = random(4) ? `cmake_minimum_required(VERSION ${version})\n` : "";
  text += `set(A ${pick(WORDS, random)} ${pick(WORDS, random)})\nset(B ${pick(WORDS, random)})\n`;
  for (let count = 1 + random(6); count > 0; count--) text += randomStatement(random);
  return text;
}

export function randomStatement(random: Random): string {
  if (random(4)) return call(pick(pick([ALL, BUILTIN, SCRIPTING, COMMON], random), random), random);
  const name = pick(BLOCKS, random);
  let body = randomStatement(random) + randomStatement(random);
  // An endless loop takes the whole of a script's budget, which is a second.
  if (name === "while") body += "break()\n";
  if (name === "if" && random(2)) body += call("elseif", random) + randomStatement(random);
  const use = /function|macro/.test(name)
    ? `${pick(["A", "B"], random)}(${pick(WORDS, random)})\n`
    : "";
  return `${call(name, random)}${body}end${name}()\n${use}`;
}

function call(name: string, random: Random): string {
  const form = pick(standardSignatures(name.toLowerCase())?.forms ?? [undefined], random);
  const words = form ? [...form.subcommand, ...section(form, random)] : [];
  if (random(6) === 0) words.splice(random(words.length), 1);
  if (random(6) === 0) words.splice(random(words.length + 1), 0, pick(WORDS, random));
  return `${name}(${words.join(" ")})\n`;
}

function section({ slots, keywords }: Section, random: Random, depth = 0): string[] {
  const values = (trailing: boolean): string[] =>
    slots.filter((slot) => !slot.trailing !== trailing).flatMap((slot) => fill(slot, random));
  const chosen = [...keywords].filter(
    ([, { required }]) => depth < 3 && (required || random(keywords.size + 1) < 2),
  );
  return [
    ...values(false),
    ...chosen.flatMap(([keyword, inner]) => [keyword, ...section(inner, random, depth + 1)]),
    ...values(true),
  ];
}

function fill({ min, max, choices, role }: Slot, random: Random): string[] {
  const isName = /output|^input$|update|target/.test(role);
  const words = choices ? [...choices.keys()] : isName && random(5) ? NAMES : WORDS;
  return Array.from({ length: Math.min(max, min + random(4)) }, () => pick(words, random));
}
