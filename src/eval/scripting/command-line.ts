import type { Machine } from "../machine.js";
import { diskOf } from "./disk.js";
import { isSpace, strip } from "./text.js";

/** Unlike in a shell, a backslash escapes within single quotes too. */
export function splitUnixCommand(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quote = "";
  for (let at = 0; at < line.length; at++) {
    const character = line[at];
    if (character === "\\") {
      if (++at < line.length) word = (word ?? "") + line[at];
    } else if (quote ? character === quote : character === '"' || character === "'") {
      quote = quote ? "" : character;
      word ??= "";
    } else if (quote || !isSpace(line.charCodeAt(at))) {
      word = (word ?? "") + character;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

/** Backslashes are plain text, except before a quote, where each pair stands for one. */
export function splitWindowsCommand(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let quoted = false;
  for (const [token] of line.matchAll(/\\+"?|./gs)) {
    if (token.endsWith('"')) {
      const escaped = token.length % 2 === 0;
      word = (word ?? "") + "\\".repeat((token.length - 1) >> 1) + (escaped ? '"' : "");
      if (!escaped) quoted = !quoted;
    } else if (quoted || !isSpace(token.charCodeAt(0))) {
      word = (word ?? "") + token;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

/** The program's path and the rest of the line, if there is such a program. */
export function splitProgram(line: string, machine: Machine): [string, string] | undefined {
  const whole = strip(line) === "" ? undefined : findExecutable(line, machine);
  if (whole) return [whole, ""];
  const first = /^[ \t-\r]*(?:\\.|"[^"]*"|'[^']*'|[^ \t-\r"'\\])*/s.exec(line)![0];
  const program = findProgram(splitUnixCommand(first)[0] ?? "", machine);
  return program ? [program, line.slice(first.length)] : undefined;
}

/** The first word of a command line is taken as written if anything exists at that path. */
export function findProgram(name: string, machine: Machine): string | undefined {
  return name !== "" && diskOf(machine).kind(name) ? name : findExecutable(name, machine);
}

function findExecutable(name: string, machine: Machine): string | undefined {
  const disk = diskOf(machine);
  const directories = machine.outside().environment("PATH")?.split(":") ?? [];
  const found = [name, ...directories.map((directory) => `${directory}/${name}`)].find(
    disk.isProgram,
  );
  return found && disk.absolute(found);
}
