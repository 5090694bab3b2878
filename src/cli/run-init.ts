import { writeFileSync } from "node:fs";
import { planInit } from "../config/init.js";
import { onFile } from "../project/file-error.js";
import { displayPath } from "../project/paths.js";
import { printable } from "../report/text.js";
import { Exit, UsageError } from "./exit.js";
import { complain } from "./output.js";

export async function runInit(
  operands: readonly string[],
  sources?: readonly string[],
): Promise<Exit> {
  if (operands.length > 0) {
    throw new UsageError("init writes to the working directory; --config names a file to convert");
  }
  const { path, text, converted, notices } = await planInit(process.cwd(), sources);
  onFile("write", path, () => writeFileSync(path, text, { flag: "wx" }));
  notices.forEach(complain);
  const origin = converted.length > 0 ? ` from ${converted.map(displayPath).join(", ")}` : "";
  process.stdout.write(`${printable(`Wrote ${displayPath(path)}${origin}`)}\n`);
  return Exit.clean;
}
