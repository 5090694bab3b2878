import { setFlagsFromString } from "node:v8";
import { evaluate } from "../eval/evaluate.js";
import { Source } from "../parse/source.js";
import { FileError } from "../project/file-error.js";
import { nodeHost } from "../project/host.js";
import { absolutePath } from "../project/paths.js";
import { readStream, readText } from "../project/read.js";
import { type Exit, UsageError } from "./exit.js";
import { complain } from "./output.js";

export async function runEval(
  scripts: readonly string[],
  defined: readonly string[],
): Promise<Exit> {
  if (scripts.length !== 1) throw new UsageError("eval takes one script, or - for standard input");
  const definitions = Object.fromEntries(defined.map(splitDefinition));
  // CMake allows 1000 nested calls. Windows gives a process no more stack than Node uses already.
  if (process.platform !== "win32") setFlagsFromString("--stack-size=4000");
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
