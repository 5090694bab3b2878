import type { Command } from "../../parse/tree.js";

/** `lsb_release` is often missing, so it counts only where a variable holds the path that was found. */
const DESCRIBES_HOST =
  /^"?(?:(?:\S*\/)?(?:uname|hostname|whoami|pwd)|\$\{\w*(?:UNAME|LSB_RELEASE)\w*\})"?$/;

/** Whether an `execute_process` asks the machine about itself, which always gives an answer. */
export function describesHost({ args }: Command): boolean {
  const [first, ...filters] = args.filter((_, at) => args[at - 1]?.text === "COMMAND");
  return DESCRIBES_HOST.test(first?.text ?? "") && filters.every(({ text }) => text === "tr");
}
