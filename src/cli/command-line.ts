import type { Argv } from "yargs";
import yargs from "yargs/yargs";
import type { Command, OptionTable } from "./command.js";
import { commands, defaultCommand } from "./commands/index.js";
import { Exit, UsageError } from "./exit.js";
import { checkOperands, EMPTY_FILTER, listCategories, translateFlags } from "./foreign-flags.js";
import { VERSION } from "./version.js";

const EPILOGUE =
  "Exit status: 0 nothing to report, 1 findings or a layout that differs, 2 it could not do its job.";

/** Gives the work that the arguments ask for. Throws `UsageError`. */
export function parseCommandLine(args: readonly string[]): () => Promise<Exit> {
  let chosen = defaultCommand;
  const parser = createParser();
  describe(parser, defaultCommand).epilogue(EPILOGUE);
  for (const command of commands) {
    parser.command(command.name, command.summary, (inner) => describe(inner, (chosen = command)));
  }

  const flags = parser.parseSync(
    args[0] === "eval" ? splitDefinitions(args) : translateFlags(args),
  );
  if (flags.help || flags.version) return async () => Exit.clean;
  const operands = flags._.slice(chosen === defaultCommand ? 0 : 1).map(String);
  if ([flags.foreign].flat().includes(EMPTY_FILTER)) return () => listCategories(operands);
  checkOperands([flags.foreign].flat(), operands);
  return () => chosen.run(flags, operands);
}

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
    .version(VERSION)
    .alias({ help: "h", version: "v" })
    .wrap(Math.min(100, process.stdout.columns || 100))
    .strictOptions()
    .exitProcess(false)
    .fail((message, error) => {
      const reason = (message ?? error.message).replace(/\s*\n\s*/g, " ");
      throw new UsageError(`${reason} (see --help)`);
    });
}

/** Operands are left undeclared: yargs would drop a `-` from them, and those after `--`. */
function describe(parser: Argv, { name, operands, summary, options }: Command): Argv {
  const usage = ["cmakelint", name, "[OPTION...]", operands].filter(Boolean).join(" ");
  return parser.usage(`${usage}\n\n${summary}`).options(local(options));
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
