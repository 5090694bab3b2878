import { fromByteString, toByteString } from "../../parse/encoding.js";
import { collapsePath, relativePath } from "../../parse/paths.js";

// Where a project is checked out must not decide a condition. So an analysis spells the project's
// directory with a character that is no byte, and a test of text that holds it can go either way.
// The name is several levels deep, so that it survives `..`.
const MARK = "\u0100";
const LEVELS = 6;
const ROOT = `/${MARK}`.repeat(LEVELS);
const MARKED_RUN = new RegExp(`(?:/?${MARK})+`, "g");

export function dependsOnRoot(text: string): boolean {
  return text.includes(MARK);
}

export function symbolicPath(path: string, root: string): string {
  return collapsePath(toByteString(relativePath(root, path)) || ".", ROOT);
}

/** Turns a byte string of an analysis into source text. */
export function concreteText(text: string, root: string): string {
  if (!dependsOnRoot(text)) return fromByteString(text);
  const spelled = text.replace(MARKED_RUN, (run) => {
    if (run === ROOT) return toByteString(root);
    const up = Math.max(0, LEVELS - (run.split(MARK).length - 1));
    return toByteString(collapsePath("../".repeat(up) || ".", root));
  });
  return fromByteString(spelled);
}
