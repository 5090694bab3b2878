import { CR, LF, TAB } from "../../parse/characters.js";
import { CMakeError, type Machine, Unsupported } from "../machine.js";
import { clearCaptures, storeCaptures } from "./captures.js";
import { diskOf } from "./disk.js";
import { escapeSemicolons } from "./lists.js";
import { compileRegex, type Regex } from "./regex/compile.js";
import { firstMatch } from "./regex/match.js";
import { join, leadingInteger } from "./text.js";

/** Each encoding's byte order mark. UTF-32LE comes before UTF-16LE, whose mark starts its own. */
const MARKS = new Map([
  ["UTF-8", "\xef\xbb\xbf"],
  ["UTF-32LE", "\xff\xfe\0\0"],
  ["UTF-32BE", "\0\0\xfe\xff"],
  ["UTF-16LE", "\xff\xfe"],
  ["UTF-16BE", "\xfe\xff"],
]);
const LIMITS = ["LIMIT_INPUT", "LIMIT_OUTPUT", "LIMIT_COUNT", "LENGTH_MINIMUM", "LENGTH_MAXIMUM"];
const FLAGS = ["NEWLINE_CONSUME", "NO_HEX_CONVERSION"];
const UTF_8_SEQUENCE =
  /[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf7][\x80-\xbf]{3}/y;
const HEX_RECORD = /^(?::[\dA-Fa-f]{10,}|S[0-9][\dA-Fa-f]{8,})\r?\n/;

interface Options {
  readonly limits: Map<string, number>;
  readonly flags: Set<string>;
  regex?: Regex;
  encoding?: string;
}

export function fileStrings([path, output, ...args]: readonly string[], machine: Machine): void {
  const options = parseStringsOptions(args);
  const { limits, flags, regex } = options;
  const text = diskOf(machine).readText(path);
  if (!flags.has("NO_HEX_CONVERSION") && HEX_RECORD.test(text))
    throw new Unsupported("file(STRINGS) would convert Intel Hex or Motorola S-records");

  const strings: string[] = [];
  const effort = { steps: 0 };
  let size = 0;
  for (const candidate of candidates(text, options)) {
    if (candidate.length < (limits.get("LENGTH_MINIMUM") ?? 0)) continue;
    const match = regex && firstMatch(regex, candidate, effort);
    if (regex && !match) continue;
    if (machine.policy(159) === "NEW") {
      clearCaptures(machine);
      storeCaptures(match ?? { groups: [] }, machine);
    }
    size += candidate.length + 1;
    if (size >= (limits.get("LIMIT_OUTPUT") ?? Infinity)) break;
    if (strings.push(escapeSemicolons(candidate)) === limits.get("LIMIT_COUNT")) break;
  }
  machine.set(output, join(strings, ";"));
}

function parseStringsOptions(args: readonly string[]): Options {
  const options: Options = { limits: new Map(), flags: new Set() };
  let keyword = "";
  for (const arg of args) {
    if (FLAGS.includes(arg)) {
      options.flags.add(arg);
    } else if (LIMITS.includes(arg) || arg === "REGEX" || arg === "ENCODING") {
      keyword = arg;
      continue;
    } else if (keyword === "REGEX") {
      options.regex = compileRegex(arg);
    } else if (keyword === "ENCODING" && MARKS.has(arg)) {
      options.encoding = arg;
    } else if (LIMITS.includes(keyword) && /^\s*[+-]?\d/.test(arg) && leadingInteger(arg) >= 0) {
      options.limits.set(keyword, leadingInteger(arg));
    } else {
      throw new CMakeError(
        `file STRINGS does not expect "${arg}"${keyword && ` after ${keyword}`}`,
      );
    }
    keyword = "";
  }
  return options;
}

/** The runs of printable characters. Only one that a newline ends may be empty. */
function* candidates(text: string, { limits, flags, encoding }: Options): Generator<string> {
  const [marked, mark] = [...MARKS].find(([, bytes]) => text.startsWith(bytes)) ?? ["", ""];
  encoding ??= marked;
  const width = encoding.startsWith("UTF-32") ? 4 : encoding.startsWith("UTF-16") ? 2 : 1;
  const end = Math.min(text.length, limits.get("LIMIT_INPUT") ?? Infinity);
  let run = "";
  for (let at = mark.length; at < end; at += width) {
    const code = codeUnit(text, at, width, encoding.endsWith("LE"));
    if (code === CR) continue;
    UTF_8_SEQUENCE.lastIndex = at;
    const sequence = encoding === "UTF-8" && code > 127 && UTF_8_SEQUENCE.exec(text)?.[0];
    if (sequence) {
      run += sequence;
      at += sequence.length - 1;
    } else if (
      (code >= 32 && code < 127) ||
      code === TAB ||
      (code === LF && flags.has("NEWLINE_CONSUME"))
    ) {
      run += String.fromCharCode(code);
    } else {
      if (run !== "" || code === LF) yield run;
      run = "";
    }
    if (run !== "" && run.length === limits.get("LENGTH_MAXIMUM")) {
      yield run;
      run = "";
    }
  }
  if (run !== "") yield run;
}

function codeUnit(text: string, at: number, width: number, littleEndian: boolean): number {
  let code = 0;
  for (let byte = 0; byte < width; byte++)
    code = code * 256 + text.charCodeAt(at + (littleEndian ? width - 1 - byte : byte));
  return code;
}
