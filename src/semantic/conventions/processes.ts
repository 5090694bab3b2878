import type { Command } from "../../parse/tree.js";

/** `lsb_release` is often missing, so it counts only where a variable holds the path that was found. */
const DESCRIBES_HOST =
  /^"?(?:(?:\S*\/)?(?:uname|getconf|hostname|whoami|pwd)|\$\{\w*(?:UNAME|LSB_RELEASE)\w*\})"?$/;

/** Whether an `execute_process` asks the machine about itself, which always gives an answer. */
export function describesHost({ args }: Command): boolean {
  const [first, ...filters] = args.filter((_, at) => args[at - 1]?.text === "COMMAND");
  return DESCRIBES_HOST.test(first?.text ?? "") && filters.every(({ text }) => text === "tr");
}

const ON_EVERY_UNIX = /^"?(?:awk|cat|cut|date|echo|head|sed|tail|tr)"?$/;
const MAY_FIND_NOTHING =
  /(?:^|[^a-z])(?:git|svn|subversion|hg|e?grep|which|find|pkg.config)(?:[^a-z]|$)/i;

/**
 * A program that is named outright may not be installed. Of those that were searched for, version
 * control prints nothing outside a checkout, and so does a search with no result.
 */
export function oftenPrintsNothing({ args }: Command): boolean {
  const programs = args.filter((_, at) => args[at - 1]?.text === "COMMAND");
  return programs.some(
    ({ text }) => MAY_FIND_NOTHING.test(text) || !(text.includes("${") || ON_EVERY_UNIX.test(text)),
  );
}
