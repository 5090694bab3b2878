import { nearest } from "../../common/spelling.js";
import { type ExpansionError, expansionOf } from "../../parse/references.js";
import type { Argument, Block, Command } from "../../parse/tree.js";
import { defineRule, type Problem } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

/** Anything but plain `${name}` references, which nearly all arguments with a `$` have. */
const SUSPECT = /\\|\$(?!\{\w*\})[\w/.+-]*\{/;

export const invalidEscape = defineRule({
  name: "invalid-escape",
  summary: "An escape or a variable reference that stops CMake once the line runs",
  severity: "error",
  preset: "recommended",
  fix: "unsafe",
  supersedes: ["malformed-reference", "invalid-regex"],
  create: (context) => ({
    argument(argument, command) {
      if (!SUSPECT.test(argument.text) || isNeverEvaluated(command)) return;
      const { template } = context.source;
      const { error } = expansionOf(argument, template);
      // Project wizards fill in `%{NAME}` before CMake sees the file.
      if (!error || /%\{\w+\}/.test(argument.text)) return;
      const rest = argument.text.slice(error.start - argument.start);
      if (
        (template && /@\w+@/.test(rest.slice(0, error.end - error.start + 80))) ||
        isMacroParameter(rest, context.blocks)
      )
        return;
      context.report({
        at: error,
        ...describe(error, context.source.spanText(error), argument),
      });
    },
  }),
});

function isNeverEvaluated({ id }: Command): boolean {
  return id === "else" || id === "endif" || id === "endwhile";
}

/** A macro's parameter may have any name: `${a:b}` is replaced before anything is evaluated. */
function isMacroParameter(written: string, blocks: readonly Block[]): boolean {
  return blocks.some(
    ({ type, clauses }) =>
      type === "macro" &&
      clauses[0].head.args.slice(1).some((name) => written.startsWith(`\${${name.text}}`)),
  );
}

function describe(error: ExpansionError, written: string, argument: Argument): Omit<Problem, "at"> {
  const stops = "so CMake stops with an error on this line";
  switch (error.kind) {
    case "escape":
      return {
        message: `${quote(written)} is not an escape sequence, ${stops}`,
        help: `Write ${quote(`\\${written}`)} for a backslash, or use \`/\` in a path.`,
        fix: unsafeFix(replace(argument, argument.text.replace(ESCAPES, doubledIfBad))),
      };
    case "namespace": {
      const meant = nearest(written, ["$ENV{", "$CACHE{"], 1);
      return {
        message: `${quote(written)} opens no kind of reference, ${stops}`,
        help:
          didYouMean(meant) ?? "Use `${`, `$ENV{` or `$CACHE{`, or write `\\$` for a dollar sign.",
        fix: meant ? unsafeFix(replace(error, meant)) : undefined,
      };
    }
    case "character":
      return {
        message: `${quote(written.at(-1)!)} cannot stand in the name that ${quote(written.slice(0, -1))} opens, ${stops}`,
        help: "Add the missing `}`, or write `\\$` if the text is meant for a shell.",
      };
    default:
      return {
        message: `${quote(written)} is never closed, ${stops}`,
        help:
          argument.kind === "quoted"
            ? "Add the missing `}`."
            : "Add the missing `}`. Outside quotes, a space or a parenthesis ends the argument.",
      };
  }
}

const ESCAPES = /\\./gs;

function doubledIfBad(escape: string): string {
  return /^\\(?![tnr])[A-Za-z0-9]$/.test(escape) ? `\\${escape}` : escape;
}
