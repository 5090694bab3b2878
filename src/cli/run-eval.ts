import { spawnSync } from "node:child_process";
import { evaluate } from "../eval/evaluate.js";
import { Source } from "../parse/source.js";
import { FileError } from "../project/file-error.js";
import { nodeHost } from "../project/host.js";
import { absolutePath } from "../project/paths.js";
import { readStream, readText } from "../project/read.js";
import { type Exit, UsageError } from "./exit.js";
import { complain } from "./output.js";

/** CMake allows 1000 nested calls, and Node's own stack ends after some 400. */
const DEEP_STACK = "--stack-size=5000";

export async function runEval(
  scripts: readonly string[],
  defined: readonly string[],
): Promise<Exit> {
  if (scripts.length !== 1) throw new UsageError("eval takes one script, or - for standard input");
  const definitions = Object.fromEntries(defined.map(splitDefinition));

  // Windows gives a process no more stack than Node uses already.
  if (process.platform !== "win32" && !process.execArgv.includes(DEEP_STACK)) return restart();
  const { status, unsupported } = evaluate(await readScript(scripts[0]), {
    host: nodeHost,
    definitions,
    environment: process.env,
    workingDirectory: absolutePath(),
    write(stream, bytes) {
      process[stream].write(bytes);
      // Nobody reads on, as after `| head`.
      if ((process.stdout.errored as NodeJS.ErrnoException | null)?.code === "EPIPE")
        process.exit();
    },
  });
  if (unsupported !== undefined) complain(unsupported);
  // `cmake_language(EXIT)` may ask for any status.
  return status as Exit;
}

function restart(): Exit {
  const args = [...process.execArgv, DEEP_STACK, ...process.argv.slice(1)];
  const { status, signal, error } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (status === null) complain(`the script was stopped: ${error?.message ?? signal}`);
  return (status ?? 2) as Exit;
}

async function readScript(name: string): Promise<Source> {
  const path = absolutePath(name === "-" ? "<stdin>" : name);
  const text = name === "-" ? await readStream(process.stdin, path) : readText(path);
  const source = new Source(path, text, false);
  const limit = source.tree.errors.find((error) => error.limit);
  if (limit) throw new FileError(path, limit.message);
  return source;
}

function splitDefinition(definition: string): [string, string] {
  const at = definition.indexOf("=");
  if (at < 1) throw new UsageError(`-D takes NAME=VALUE, not "${definition}"`);
  return [definition.slice(0, at), definition.slice(at + 1)];
}
