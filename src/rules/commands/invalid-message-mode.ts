import { nearest } from "../../common/spelling.js";
import type { Argument } from "../../parse/tree.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { standardSignatures } from "../../spec/signatures.js";
import { defineRule, type Problem } from "../rule.js";
import { insert, replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export const invalidMessageMode = defineRule({
  name: "invalid-message-mode",
  summary: "A `message()` whose mode is misspelled or misplaced, and so is printed as text",
  severity: "error",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  create: (context) => ({
    commands: {
      message(command) {
        const { args } = command;
        const problem = args.length > 0 && (wrongMode(args) ?? misplacedMode(args));
        if (!problem) return;
        const mayBeNewMode = /^[A-Z_]+$/.test(args[0].text);
        if (!mayBeNewMode || !isForNewerCMake(context, command)) context.report(problem);
      },
    },
  }),
});

/** What other languages call these levels. */
const SYNONYMS = new Map([
  ...["FATAL", "ERROR", "ERR", "CRITICAL", "FAIL", "FAILURE", "ABORT", "SEVERE"].map(
    (word) => [word, "FATAL_ERROR"] as const,
  ),
  ...["ERROR_FATAL", "FATAL_MESSAGE", "FATAL_WARNING"].map(
    (word) => [word, "FATAL_ERROR"] as const,
  ),
  ...["WARN", "SEND_WARNING"].map((word) => [word, "WARNING"] as const),
  ...["INFO", "INFORMATION", "LOG", "MESSAGE"].map((word) => [word, "STATUS"] as const),
  ["NOTE", "NOTICE"],
  ["AUTHOR", "AUTHOR_WARNING"],
  ["DEPRECATED", "DEPRECATION"],
  ["DEPRECATION_WARNING", "DEPRECATION"],
  ["CHECK_FAILED", "CHECK_FAIL"],
  ["CHECK_PASSED", "CHECK_PASS"],
]);

function modes(): ReadonlyMap<string, unknown> {
  return standardSignatures("message")!.forms[0].slots[0].choices!;
}

function wrongMode([first, second, third]: readonly Argument[]): Problem | undefined {
  if (modes().has(first.text)) return undefined;
  // `STATUS"text"` is one argument.
  const glued = first.kind === "legacy" && /^([A-Z_]+)[,:]?(?=")/.exec(first.text);
  if (glued && modes().has(glued[1])) {
    const at = { start: first.start, end: first.start + glued[0].length };
    return problemOf(at, glued[0], glued[1], `${glued[1]} `, "Put a space after the mode.");
  }
  const [, word, mark] = /^([A-Za-z][\w-]{2,30})([,:.]?)$/.exec(first.text) ?? [];
  if (!word || !second) return undefined;
  const upper = word.toUpperCase();
  // Bare words may be the start of a sentence, and `ERROR:` may be meant to be printed.
  if (word !== upper && second.kind === "unquoted" && !second.text.startsWith("$"))
    return undefined;
  if (mark === ":" && !/^(?:STATUS|\w+_\w+)$/.test(upper)) return undefined;
  const pair = `${word}_${second.text}`;
  if (third && modes().has(pair)) {
    const at = { start: first.start, end: second.end };
    return problemOf(at, `${word} ${second.text}`, pair);
  }
  const meant = modes().has(upper)
    ? upper
    : (SYNONYMS.get(upper) ?? nearest(upper, modes().keys()));
  return meant ? problemOf(first, first.text, meant) : undefined;
}

function problemOf(
  at: Problem["at"],
  text: string,
  meant: string,
  replacement = meant,
  help = didYouMean(meant),
): Problem {
  const outcome = meant.endsWith("_ERROR") ? " and carries on" : " as part of the text";
  return {
    at,
    message: `${quote(text)} is not a mode of \`message()\`, so CMake prints it${outcome}`,
    help,
    severity: severityOf(meant),
    fix: unsafeFix(replace(at, replacement)),
  };
}

/** `message("text" FATAL_ERROR)` and `message(STATUS WARNING "text")`. */
function misplacedMode(args: readonly Argument[]): Problem | undefined {
  const hasMode = modes().has(args[0].text);
  const word = hasMode ? args[1] : args[args.length - 1];
  const text = hasMode ? args[2] : args[0];
  if (text?.kind !== "quoted" || !modes().has(word.text)) return undefined;
  if (hasMode && !/ERROR|WARNING|STATUS/.test(word.text)) return undefined;
  const previous = args[args.length - 2];
  const canMove =
    !hasMode && /^\s*$/.test(word.before) && previous.end + word.before.length === word.start;
  return {
    at: word,
    message: `${quote(word.text)} is a mode only as the first argument, so CMake prints it as text`,
    severity: severityOf(word.text),
    help: hasMode ? "Keep one of the two modes." : "Move it to the front.",
    fix: canMove
      ? unsafeFix(
          insert(args[0].start, `${word.text} `),
          replace({ start: previous.end, end: word.end }, ""),
        )
      : undefined,
  };
}

/** A lost mode only spoils the text, unless it was to make the run fail. */
function severityOf(mode: string): Problem["severity"] {
  return mode.endsWith("_ERROR") ? undefined : "warning";
}
