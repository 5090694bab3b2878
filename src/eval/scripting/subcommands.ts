import { CMakeError, type Machine, type ScriptingCommand } from "../machine.js";

/** The least and most arguments after the sub-command's name, and what to do with them. */
export type Subcommand = readonly [least: number, most: number, run: ScriptingCommand];

export type Subcommands = Readonly<Record<string, Subcommand>>;

export const MANY = Infinity;

/** Runs the sub-command that the first argument names. `command` is for messages. */
export function dispatch(
  command: string,
  subcommands: Subcommands,
  args: readonly string[],
  machine: Machine,
): void {
  const name = args.at(0);
  if (name === undefined) throw new CMakeError(`${command} needs a sub-command`);
  if (!Object.hasOwn(subcommands, name))
    throw new CMakeError(`${command} has no sub-command "${name}"`);
  const [least, most, run] = subcommands[name];
  checkCount(`${command} ${name}`, args.length - 1, least, most);
  run(args.slice(1), machine);
}

export function checkCount(form: string, count: number, least: number, most: number): void {
  if (count >= least && count <= most) return;
  const range =
    least === most ? `${least}` : most === MANY ? `at least ${least}` : `${least} to ${most}`;
  const noun = least === 1 && (most === 1 || most === MANY) ? "argument" : "arguments";
  throw new CMakeError(`${form} takes ${range} ${noun}, but was given ${count}`);
}

/** The same sub-command under several names, such as the hash algorithms. */
export function family(
  names: readonly string[],
  subcommand: (name: string) => Subcommand,
): Subcommands {
  return Object.fromEntries(names.map((name) => [name, subcommand(name)]));
}
