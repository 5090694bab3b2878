import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Arguments, Argv } from "yargs";
import yargs from "yargs/yargs";
import { isCMakeName } from "../project/classify.js";
import type { Command, OptionTable } from "./command.js";
import { commands, defaultCommand } from "./commands/index.js";
import { Exit, UsageError } from "./exit.js";
import { checkOperands, EMPTY_FILTER, listCategories, translateFlags } from "./foreign-flags.js";
import { VERSION } from "./version.js";

const EPILOGUE =
  "Exit status: 0 nothing to report, 1 findings or a layout that differs, 2 it could not do its job.";

/** Gives the work that the arguments ask for. Throws `UsageError`. */
export async function parseCommandLine(args: readonly string[]): Promise<() => Promise<Exit>> {
  const [first, second] = args;
  if (first === "help" && !existsSync(first))
    return () => showHelp(commands.find(({ name }) => name === second) ?? defaultCommand);
  if (!commands.some(({ name }) => name === first)) await refuseMistypedCommand(first);

  const ours = first === "eval" ? splitDefinitions(args) : translateFlags(args.map(asPath));
  const { command, flags, problem } = parse(ours);
  if (flags.help) return () => showHelp(command);
  if (flags.version) return async () => Exit.clean;
  if (problem !== undefined) {
    const advice = problem.startsWith("Unknown argument")
      ? (await import("./suggestions.js")).adviseOnFlags(ours, command)
      : undefined;
    throw new UsageError(advice ?? `${problem} (see --help)`);
  }

  const operands = flags._.slice(command === defaultCommand ? 0 : 1).map(String);
  if (operands.includes("help") && !existsSync("help")) return () => showHelp(command);
  if ([flags.foreign].flat().includes(EMPTY_FILTER)) return () => listCategories(operands);
  checkOperands([flags.foreign].flat(), operands);
  return () => command.run(flags, operands);
}

/** `problem` is the first thing that is wrong with the arguments. */
function parse(args: readonly string[]): { command: Command; flags: Arguments; problem?: string } {
  let chosen = defaultCommand;
  let problem: string | undefined;
  const parser = createParser()
    .options(local(defaultCommand.options))
    .fail((message, error) => (problem ??= (message ?? error.message).replace(/\s*\n\s*/g, " ")));
  for (const command of commands)
    parser.command(command.name, false, (inner) =>
      inner.options(local((chosen = command).options)),
    );
  const flags = parser.parseSync(args);
  return { command: chosen, flags, problem };
}

async function showHelp({ name, operands, summary, options }: Command): Promise<Exit> {
  const usage = ["cmakelint", name, "[OPTION...]", operands].filter(Boolean).join(" ");
  const parser = createParser().usage(`${usage}\n\n${summary}`).options(options);
  if (name === defaultCommand.name) {
    for (const command of commands) parser.command(command.name, command.summary);
    parser.epilogue(EPILOGUE);
  }
  parser.showHelp("log");
  return Exit.clean;
}

/** Before anything is done, since `cmakelint fromat -i .` would otherwise fix the directory. */
async function refuseMistypedCommand(word: string | undefined): Promise<void> {
  if (!word || word.startsWith("-") || existsSync(word)) return;
  const advice = (await import("./suggestions.js")).adviseOnCommand(word);
  if (advice !== undefined) throw new UsageError(advice);
}

/** pre-commit passes a file named `-x.cmake` as it is, with no `--` before it. */
function asPath(arg: string): string {
  return arg.startsWith("-") && isCMakeName(basename(arg)) && existsSync(arg) ? `./${arg}` : arg;
}

/**
 * Operands are left undeclared: yargs would drop a `-` from them, and those after `--`. Its own help
 * is off, since it would take a last operand `help` for a command, though it be a directory.
 */
function createParser(): Argv {
  return yargs()
    .scriptName("cmakelint")
    .locale("en")
    .parserConfiguration({
      "boolean-negation": false,
      "camel-case-expansion": false,
      "dot-notation": false,
      "greedy-arrays": false,
      "parse-numbers": false,
      "parse-positional-numbers": false,
    })
    .help(false)
    .option("help", { type: "boolean", alias: "h", describe: "Show help" })
    .version(VERSION)
    .alias({ version: "v" })
    .wrap(Math.min(100, process.stdout.columns || 100))
    .strictOptions()
    .exitProcess(false);
}

function local(options: OptionTable): OptionTable {
  return Object.fromEntries(
    Object.entries(options).map(([name, option]) => [name, { ...option, global: false }]),
  );
}

/** yargs would read CMake's `-DNAME=VALUE` as the flags `-D -N -A -M -E`. */
function splitDefinitions(args: readonly string[]): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  return args.flatMap((arg, at) => (at < end && /^-D./s.test(arg) ? ["-D", arg.slice(2)] : arg));
}
