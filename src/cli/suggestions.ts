import { nearest } from "../common/spelling.js";
import type { Command } from "./command.js";
import { commands, defaultCommand } from "./commands/index.js";

/** What other tools call a command, and what does that job here. */
const COUNTERPARTS: ReadonlyMap<string, string> = new Map([
  ["check", "cmakelint"],
  ["fix", "cmakelint --fix"],
  ["fmt", "cmakelint format"],
  ["explain", "cmakelint rules"],
  ["version", "cmakelint --version"],
  ["help", "cmakelint --help"],
  ...commands.map(({ name }) => [name, `cmakelint ${name}`] as const),
]);

/** What to say of a first argument that is no path, if it seems to be meant as a command. */
export function adviseOnCommand(word: string): string | undefined {
  const names = [...COUNTERPARTS.keys()];
  const meant = names.includes(word) ? word : nearest(word, names, word.length < 6 ? 1 : 2);
  if (meant === undefined || !/^[a-z]+$/i.test(word)) return undefined;
  const advice =
    meant === "check"
      ? "`cmakelint [PATH...]` checks, with no command"
      : `did you mean \`${COUNTERPARTS.get(meant)}\`?`;
  return `there is no command or path ${word}: ${advice}`;
}

/** What to say of the first of `args` that is a flag which `command` does not have. */
export function adviseOnFlags(args: readonly string[], command: Command): string | undefined {
  const known = flagsOf(command);
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const flag = args
    .slice(0, end)
    .flatMap((arg) => /^--?[a-z][\w-]*/i.exec(arg) ?? [])
    .find((typed) => !spelledOut(typed).every((part) => known.includes(part)));
  if (flag === undefined) return undefined;

  const owner = [defaultCommand, ...commands].find((other) => flagsOf(other).includes(flag));
  if (owner) return `${flag} is a flag of \`${nameOf(owner)}\`, not of \`${nameOf(command)}\``;
  const long = flag.replace(/^--?/, "--");
  const meant = known.includes(long)
    ? long
    : (nearest(long, known) ?? known.find((name) => long.length > 4 && name.startsWith(long)));
  return `there is no flag ${flag}${meant ? `: did you mean ${meant}?` : " (see --help)"}`;
}

function flagsOf({ options }: Command): string[] {
  return Object.entries(options)
    .flatMap(([name, { alias = [] }]) => [name, alias].flat())
    .concat("help", "h", "version", "v")
    .map((name) => (name.length > 1 ? `--${name}` : `-${name}`));
}

/** `-qi` is `-q -i`. */
function spelledOut(flag: string): string[] {
  return flag.startsWith("--") ? [flag] : [...flag.slice(1)].map((letter) => `-${letter}`);
}

function nameOf({ name }: Command): string {
  return `cmakelint ${name}`.trimEnd();
}
