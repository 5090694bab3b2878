import type { Command } from "../../parse/tree.js";

// Places and names for which an empty value is the normal case, and a user may give another.

const OPTIONAL_PART =
  /(?:^|_)(?:EXTRA|ADDITIONAL|USER|CUSTOM)(?:_|$)|^Additional|(?:FLAGS|^LIBS|_LIBS|SUFFIX|POSTFIX|_ARGS|_OPTIONS|_EXCLUDES)$/;

/** `${EXTRA_LIBS}` and `lib${LIB_SUFFIX}`: packagers have passed such hooks since Autotools. */
export function isOptionalPart(name: string): boolean {
  return OPTIONAL_PART.test(name);
}

/** A search takes hints that may be missing, and `mark_as_advanced` passes over unknown names. */
export function takesOptionalValues({ id }: Command): boolean {
  return /^find_(?:file|library|path|program|package)$|^mark_as_advanced$/.test(id);
}
