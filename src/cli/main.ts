import { parseCommandLine } from "./command-line.js";
import { describeFailure, Exit } from "./exit.js";
import { complain, endOnBrokenOutput, isAllWritten } from "./output.js";

async function main(args: string[]): Promise<Exit> {
  try {
    const work = await parseCommandLine(args);
    return await work();
  } catch (error) {
    complain(describeFailure(error));
    return Exit.failure;
  }
}

endOnBrokenOutput();
void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
  // Left to end by itself, Node would first finish a garbage collection and take the heap apart.
  if (isAllWritten()) process.exit();
});
