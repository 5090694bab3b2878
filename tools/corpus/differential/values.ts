// Random values for the arguments of commands. Alphabets are small, so that things match.

import type { Dice } from "./dice.js";

const TEXT = [..."aabbcAB01 .-_/;", "é", "\t", "\n", "\\", '"', "[", "]", "$<", ">", "ab"];
const ELEMENTS = [
  ...["a", "b", "c", "B", "ab", "", "", " a ", "10", "9", "a2", "a10", "a010", "x/b", "é"],
  ...["a\\;b", "[a;b]", "$<1:a>", "0", "00", "1.2", "1.10", "-1"],
];
const ODD_NUMBERS = ["", "x", "1x", "+1", " 1", "1 ", "01", "0x1", "1.5", "-0"];
const PATH = [..."///..", "a", "b", "cd", "..", "/..", "/.", ".x", ".tar", " ", "/a", "/b"];
const CLASSES = "[ab] [^a] [a-c] [^;] []a] [a-] [\\.] [0-9] [^]b] [A-a] [é] [-.] [a-b-c]";

export function text(dice: Dice): string {
  return dice.text(TEXT, 7);
}

export function list(dice: Dice): string {
  const odd = (): string => dice.pick(["[", "]", "a\\", "\\\\"]);
  return dice.repeat(0, 6, () => (dice.chance(3) ? odd() : element(dice))).join(";");
}

export function element(dice: Dice): string {
  return dice.pick(ELEMENTS);
}

export function index(dice: Dice): string {
  return dice.chance(6) ? dice.pick(ODD_NUMBERS) : dice.word("0 0 0 1 1 1 2 2 3 5 -1 -1 -2 -4");
}

export function path(dice: Dice): string {
  return dice.text(dice.chance(8) ? [...PATH, "\\", "c:", ":", ";"] : PATH, 6);
}

export function regex(dice: Dice, depth = 0): string {
  const atom = (): string => {
    if (depth < 2 && dice.chance(22)) return `(${regex(dice, depth + 1)})`;
    if (dice.chance(1)) return dice.word("( ) [ * + ? \\ [b-a] (?:a) a{2} [[:alpha:]]");
    return dice.chance(20) ? dice.word(CLASSES) : dice.word("a a a b b c . . 0 \\. \\d ; é -");
  };
  const piece = (): string => atom() + dice.pick(["", "", "", "", "*", "+", "?"]);
  const branch = (): string =>
    (dice.chance(12) ? "^" : "") +
    dice.repeat(dice.chance(5) ? 0 : 1, 3 - depth, piece).join("") +
    (dice.chance(10) ? "$" : "");
  return dice.repeat(1, dice.chance(25) ? 3 : 1, branch).join("|");
}

export function subject(dice: Dice): string {
  return dice.text([..."aaabbbc0.d;-A\né"], 9);
}

export function replacement(dice: Dice): string {
  const odd = dice.chance(15) ? ["\\1", "\\1", "\\2", "\\t", "\\"] : [];
  return dice.text(["x", "<", ">", "\\0", "\\0", "\\n", "\\\\", "$&", ";", ...odd], 3);
}

export function arithmetic(dice: Dice, depth = 0): string {
  const operand = (): string => {
    if (depth < 3 && dice.chance(20)) return `(${arithmetic(dice, depth + 1)})`;
    if (dice.chance(15)) return dice.word("- + ~") + operand();
    if (dice.chance(1)) return dice.word("a1 1.5 0x ( ) < 1e3 ! 9223372036854775808 ** ,");
    return dice.chance(85)
      ? String(dice.below(70))
      : dice.word("010 0xFF 0X1f 2147483648 4294967296 9223372036854775807 0x7fffffffffffffff");
  };
  const blank = (): string => dice.pick(["", " ", " ", "\t"]);
  const step = (): string => blank() + dice.word("+ - * / % | & ^ << >>") + blank() + operand();
  return operand() + dice.repeat(0, 4, step).join("");
}

export function json(dice: Dice, depth = 0): string {
  if (dice.chance(2)) return dice.word(`tru {a:1} [1 , "\\x" /*c*/1 [1,] 01 1. - {"a"} "\\u12" ]`);
  if (depth > 2 || dice.chance(depth * 35)) {
    return dice.word(`null true false 0 -7 1.0 0.1 1e3 2.5e-7 1e22 18446744073709551615 "" "a;b"
      "é" "\\u00e9\\n" "\\ud83d\\ude00" "\\"\\\\/" "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"`);
  }
  const items = dice.repeat(0, 4, () => json(dice, depth + 1));
  if (dice.chance(45)) return `[${items.join(", ")}]`;
  return `{${items.map((item) => `"${dice.word("a b 0 1 é")}": ${item}`).join(",")}}`;
}

export function template(dice: Dice): string {
  const pieces = ["${l}", "@l@", "${p}", "@u@", "${${n}}", "$ENV{HOME}", "@", "$", "}", "\\", '"'];
  const lines = ["#cmakedefine l", "# cmakedefine01 p", "#cmakedefine u", "#cmakedefine01 u"];
  const odd = dice.chance(15) ? ["${", "$x{", "@@", "\\${l}", "\\n", "\r\n"] : [];
  return dice.text([...pieces, ...lines, ...odd, " ", " ", "\n", "\n", "a", ";"], 6);
}

export function commandLine(dice: Dice): string {
  return dice.text([..."aab   \"\"''\\\\;\t\n", "-x", "é"], 10);
}
