import { CMakeError, type Machine, type ScriptingCommand } from "../machine.js";
import { configureText } from "./configure-text.js";
import { stripGeneratorExpressions } from "./genex-strip.js";
import { HASH_ALGORITHMS, hashOf, stringUuid } from "./hashes.js";
import { stringRandom } from "./random.js";
import { stringJson } from "./string-json.js";
import { stringRegex } from "./string-regex.js";
import { dispatch, family, MANY, type Subcommands } from "./subcommands.js";
import {
  checkLength,
  compareBytes,
  concat,
  isCount,
  join,
  leadingInteger,
  replaceAll,
  strip,
  toHex,
  toLower,
  toUpper,
} from "./text.js";
import { stringTimestamp } from "./timestamp.js";

type Arguments = readonly string[];

const SUBCOMMANDS: Subcommands = {
  FIND: [3, 4, find],
  REPLACE: [4, MANY, replace],
  REGEX: [1, MANY, stringRegex],
  APPEND: [1, MANY, extend((old, added) => concat(old, added))],
  PREPEND: [1, MANY, extend((old, added) => concat(added, old))],
  CONCAT: [1, MANY, ([output, ...inputs], machine) => machine.set(output, join(inputs, ""))],
  JOIN: [2, MANY, ([glue, output, ...inputs], machine) => machine.set(output, join(inputs, glue))],
  // CMake ignores further arguments of these two.
  TOLOWER: [2, MANY, convert(toLower)],
  TOUPPER: [2, MANY, convert(toUpper)],
  LENGTH: [2, 2, convert((text) => String(text.length))],
  STRIP: [2, 2, convert(strip)],
  GENEX_STRIP: [2, 2, convert(stripGeneratorExpressions)],
  HEX: [2, 2, convert(toHex)],
  MAKE_C_IDENTIFIER: [2, 2, convert((text) => text.replace(/^(?=\d)|\W/g, "_"))],
  SUBSTRING: [4, 4, substring],
  REPEAT: [3, 3, repeat],
  COMPARE: [4, MANY, compare],
  ASCII: [2, MANY, ascii],
  CONFIGURE: [2, MANY, configure],
  RANDOM: [1, MANY, stringRandom],
  TIMESTAMP: [1, 3, stringTimestamp],
  UUID: [1, MANY, stringUuid],
  JSON: [1, MANY, stringJson],
  ...family(HASH_ALGORITHMS, (algorithm) => [
    2,
    2,
    ([output, input], machine) => machine.set(output, hashOf(algorithm, input, machine)),
  ]),
};

/** The results of `compareBytes` for which each comparison holds. */
const COMPARISONS = new Map([
  ["LESS", [-1]],
  ["LESS_EQUAL", [-1, 0]],
  ["EQUAL", [0]],
  ["NOTEQUAL", [-1, 1]],
  ["GREATER_EQUAL", [0, 1]],
  ["GREATER", [1]],
]);

export function string(args: Arguments, machine: Machine): void {
  dispatch("string", SUBCOMMANDS, args, machine);
}

function convert(change: (text: string) => string): ScriptingCommand {
  return ([input, output], machine) => machine.set(output, change(input));
}

function extend(combine: (old: string, added: string) => string): ScriptingCommand {
  return ([name, ...inputs], machine) => {
    if (inputs.length > 0) machine.set(name, combine(machine.get(name) ?? "", join(inputs, "")));
  };
}

function find([text, wanted, output, option]: Arguments, machine: Machine): void {
  if (output === "REVERSE") throw new CMakeError("string FIND needs a variable before REVERSE");
  if (option !== undefined && option !== "REVERSE")
    throw new CMakeError(`string FIND takes only REVERSE after its variable, not "${option}"`);
  const index = option === "REVERSE" ? text.lastIndexOf(wanted) : text.indexOf(wanted);
  machine.set(output, String(index));
}

function replace([from, to, output, ...inputs]: Arguments, machine: Machine): void {
  machine.set(output, replaceAll(join(inputs, ""), from, to));
}

function substring([text, beginText, lengthText, output]: Arguments, machine: Machine): void {
  const [begin, length] = [beginText, lengthText].map(leadingInteger);
  if (begin < 0 || begin > text.length)
    throw new CMakeError(`string SUBSTRING cannot begin at ${begin} in ${text.length} bytes`);
  if (length < -1) throw new CMakeError(`string SUBSTRING length ${length} is less than -1`);
  machine.set(output, text.slice(begin, length === -1 ? undefined : begin + length));
}

function repeat([text, count, output]: Arguments, machine: Machine): void {
  if (!isCount(count)) throw new CMakeError(`string REPEAT needs a count, not "${count}"`);
  checkLength(text.length * Number(count));
  machine.set(output, text && text.repeat(Number(count)));
}

function compare([mode, left, right, output]: Arguments, machine: Machine): void {
  const orders = COMPARISONS.get(mode);
  if (!orders) throw new CMakeError(`string COMPARE has no mode "${mode}"`);
  machine.set(output, orders.includes(compareBytes(left, right)) ? "1" : "0");
}

function ascii(args: Arguments, machine: Machine): void {
  const bytes = args.slice(0, -1).map((text) => {
    const code = leadingInteger(text);
    if (code < 1 || code > 255) throw new CMakeError(`string ASCII has no character "${text}"`);
    return String.fromCharCode(code);
  });
  machine.set(args.at(-1)!, bytes.join(""));
}

function configure([input, output, ...options]: Arguments, machine: Machine): void {
  const unknown = options.find((option) => option !== "@ONLY" && option !== "ESCAPE_QUOTES");
  if (unknown !== undefined) throw new CMakeError(`string CONFIGURE has no option "${unknown}"`);
  machine.set(output, configureText(input, new Set(options), machine));
}
