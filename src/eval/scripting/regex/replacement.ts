import { CMakeError } from "../../machine.js";

/** Literal text, and the numbers of groups. */
export type Replacement = readonly (string | number)[];

/** Knows `\0` to `\9`, `\n` and `\\`. Throws `CMakeError` for any other escape. */
export function parseReplacement(text: string): Replacement {
  return text.split(/(\\.?)/s).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part === "\\n") return "\n";
    if (part === "\\\\") return "\\";
    if (/\d/.test(part)) return Number(part[1]);
    const problem = part === "\\" ? "ends in a backslash" : `has the unknown escape ${part}`;
    throw new CMakeError(`the replacement "${text}" ${problem}`);
  });
}
