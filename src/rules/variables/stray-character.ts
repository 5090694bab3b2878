import { memo } from "../../common/memo.js";
import type { Argument, Command } from "../../parse/tree.js";
import { type Context, defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export const strayCharacter = defineRule({
  name: "stray-character",
  summary: "A comma, typographic quote or invisible character that becomes part of an argument",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  supersedes: ["misspelled-variable", "unused-variable", "unused-setting", "dead-branch"],
  create: (context) => ({
    argument(argument, command) {
      if (argument.kind !== "unquoted" || !SUSPECT.test(argument.text)) return;
      if (command.id === "message") return;
      if (argument.text.endsWith(",")) checkComma(argument, command, context);
      checkTypography(argument, context);
    },
  }),
});

const SUSPECT = /,$|[\u00a0-\uffff]/;
/** A name, a path or a reference, but no flag such as `-Wl,` and no part of a generator expression. */
const ITEM = /^(?:[\w./+]|\$\{\w+\})(?:[\w./:+-]|\$\{\w+\})*,$/;
/** In these, unquoted words are often prose, code or another program's arguments. */
const TAKES_PROSE = /^(?:echo|COMMAND|COMMENT|ARGS|WRITE|APPEND_STRING|\w+_COMMAND)$/;
const TAKES_TEXT = new Set(["string", "file", "add_test", "exec_program", "cmake_language"]);

function checkComma(argument: Argument, command: Command, context: Context): void {
  if (!ITEM.test(argument.text) || hasMeaningfulCommas(command)) return;
  const at = { start: argument.end - 1, end: argument.end };
  context.report({
    at,
    message: `The comma is part of the argument ${quote(argument.text)}`,
    help: "CMake separates arguments with blanks. Remove the comma, or quote the argument if it is meant.",
    fix: unsafeFix(replace(at, "")),
  });
}

const hasMeaningfulCommas = memo(
  ({ id, args }: Command): boolean =>
    TAKES_TEXT.has(id) ||
    /status|message|print|log|warn/.test(id) ||
    args.some(
      ({ kind, text }) => TAKES_PROSE.test(text) || (kind === "unquoted" && isOpenExpression(text)),
    ),
);

function isOpenExpression(text: string): boolean {
  return text.split("$<").length > text.split(">").length;
}

const LOOK_ALIKES: readonly { pattern: RegExp; what: string; meant: string }[] = [
  { pattern: /^[“”„]|[“”]$/g, what: "A typographic quote", meant: '"' },
  { pattern: /^[–—−](?=[A-Za-z-])/g, what: "A typographic dash", meant: "-" },
  { pattern: /[\u00a0\u2002-\u200a\u202f\u3000]+/g, what: "A special space", meant: " " },
  { pattern: /[\u200b\u2060\ufeff]+/g, what: "An invisible character", meant: "" },
];

function checkTypography(argument: Argument, context: Context): void {
  for (const { pattern, what, meant } of LOOK_ALIKES) {
    const spans = [...argument.text.matchAll(pattern)].map(({ 0: text, index }) => ({
      start: argument.start + index,
      end: argument.start + index + text.length,
    }));
    if (spans.length === 0) continue;
    const code = context.source.spanText(spans[0]).charCodeAt(0).toString(16).toUpperCase();
    // Half of a pair of quotes would swallow the text after it.
    const isFixable = meant !== '"' || spans.length === 2;
    context.report({
      at: argument,
      message: `${what} (U+${code.padStart(4, "0")}) is part of the argument ${quote(argument.text)}`,
      help:
        meant === ""
          ? "Remove it."
          : `Write ${meant === " " ? "a plain space" : quote(meant)} instead.`,
      fix: isFixable ? unsafeFix(...spans.map((span) => replace(span, meant))) : undefined,
    });
    return;
  }
}
