import { fileNameOf } from "../../parse/paths.js";
import { CMakeError, type Machine } from "../machine.js";
import { configureText } from "./configure-text.js";
import { diskOf } from "./disk.js";
import { type KeywordArguments, keywordKinds, parseKeywords, parseOptions } from "./keywords.js";
import { checkCount, MANY } from "./subcommands.js";
import { concat } from "./text.js";

const PERMISSION_OPTIONS = ["NO_SOURCE_PERMISSIONS", "USE_SOURCE_PERMISSIONS", "FILE_PERMISSIONS"];

export function configureFile(args: readonly string[], machine: Machine): void {
  checkCount("configure_file", args.length, 2, MANY);
  const [input, output, ...rest] = args;
  const flags = ["COPYONLY", "ESCAPE_QUOTES", "@ONLY", "IMMEDIATE", ...PERMISSION_OPTIONS];
  const kinds = new Map(keywordKinds(flags, ["NEWLINE_STYLE"])).set("FILE_PERMISSIONS", "many");
  const { values, unparsed } = parseKeywords(rest, kinds);
  const newline = newlineOf(values);
  if (newline && values.has("COPYONLY"))
    throw new CMakeError("configure_file cannot take both COPYONLY and NEWLINE_STYLE");
  if (PERMISSION_OPTIONS.filter((option) => values.has(option)).length > 1)
    throw new CMakeError(`configure_file takes only one of ${PERMISSION_OPTIONS.join(", ")}`);
  if (unparsed.length > 0) machine.warn(`configure_file ignores: ${unparsed.join(" ")}`);

  const disk = diskOf(machine);
  const target = disk.kind(output) === "directory" ? `${output}/${fileNameOf(input)}` : output;
  if (values.has("COPYONLY")) return disk.write(target, disk.read(input));
  const text = disk.readText(input).replace(/^\xef\xbb\xbf/, "");
  if (/^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff)/.test(text))
    throw new CMakeError(`configure_file cannot read "${input}", which is UTF-16 or UTF-32`);
  disk.write(target, configureLines(text, newline ?? "\n", values, machine));
}

/** `file(CONFIGURE)` */
export function fileConfigure(args: readonly string[], machine: Machine): void {
  const flags = ["ESCAPE_QUOTES", "@ONLY"];
  const values = parseOptions("file CONFIGURE", args, flags, [
    "OUTPUT",
    "CONTENT",
    "NEWLINE_STYLE",
  ]);
  const [output, content] = ["OUTPUT", "CONTENT"].map((keyword) => values.get(keyword)?.[0]);
  if (output === undefined || content === undefined)
    throw new CMakeError("file CONFIGURE needs OUTPUT and CONTENT");
  if (/[<>]/.test(output)) throw new CMakeError("file CONFIGURE allows no < or > in its OUTPUT");
  const disk = diskOf(machine);
  const text = configureLines(content, newlineOf(values), values, machine);
  // CMake does not notice that it failed to replace a directory.
  if (disk.kind(output) !== "directory") disk.write(output, text);
}

/** With a `newline`, the last line gets one too. */
function configureLines(
  text: string,
  newline: string | undefined,
  options: KeywordArguments["values"],
  machine: Machine,
): string {
  let result = "";
  for (const [, line, end] of text.matchAll(/(?!$)([^\n]*)(\n?)/g)) {
    const configured = configureText(line.replace(/\r$/, ""), options, machine);
    result = concat(result, configured + (newline ?? end));
  }
  return result;
}

function newlineOf(options: KeywordArguments["values"]): string | undefined {
  const style = options.get("NEWLINE_STYLE");
  if (!style) return undefined;
  if (["LF", "UNIX"].includes(style[0])) return "\n";
  if (["CRLF", "WIN32", "DOS"].includes(style[0])) return "\r\n";
  throw new CMakeError("NEWLINE_STYLE takes LF, UNIX, CRLF, WIN32 or DOS");
}
