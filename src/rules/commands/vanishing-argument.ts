import { soleReferenceOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { whenEmpty } from "../../semantic/emptiness/empty.js";
import { matchCall } from "../../spec/match.js";
import { mismatchesOf } from "../../spec/mismatches.js";
import {
  type Call,
  type Slot,
  UNKNOWN_MANY,
  UNKNOWN_ONE,
  type Word,
} from "../../spec/signature.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";
import { formName } from "./argument-mismatches.js";

export const vanishingArgument = defineRule({
  name: "vanishing-argument",
  summary: "An unquoted reference that can be empty, in a call that breaks without it",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  create: (context) => ({
    command(command) {
      const words = context.words(command);
      const call = words.includes(UNKNOWN_MANY) ? context.call(command) : undefined;
      if (!call?.form || call.signature.origin === "ecosystem") return;
      // Each check matches the call again.
      let budget = 16;
      for (let at = 0; at < words.length && budget > 0; at++) {
        const slot = call.slots[at];
        if (words[at] !== UNKNOWN_MANY || !slot || !mayBeNeeded(call, slot, at)) continue;
        const problem = problemAt(context, command, call, at);
        if (problem === undefined) continue;
        budget--;
        if (breaksWithout(call, words, at)) return context.report(problem);
      }
    },
  }),
});

/** A cheap test before the call is matched again. Quotes do not fix an empty name or path. */
function mayBeNeeded({ slots, roles, signature }: Call, slot: Slot, at: number): boolean {
  if (roles[at] !== "value" && roles[at] !== "replacement") return false;
  if (slot.role === "property") return true;
  if (signature.name === "set") return slot.name === "help text";
  return slot.min > 0 && (slot.max === 1 || (slots[at - 1] !== slot && slots[at + 1] !== slot));
}

function problemAt(
  context: Context,
  command: Command,
  call: Call,
  at: number,
): Problem | undefined {
  const argument = command.args[at];
  const reference = soleReferenceOf(argument);
  const value = reference && context.flow.argument(command, argument);
  const cause = reference && value?.mayBeEmpty && whenEmpty(reference, command, context);
  if (!cause || cause.isRare) return undefined;
  return {
    at: argument,
    message: `${quote(argument.text)} is empty ${cause.when}, and then ${formName(call)} is an argument short`,
    help: `Put it in quotes: \`"${argument.text}"\`.`,
    fix: unsafeFix(replace(argument, `"${argument.text}"`)),
    related: cause.origin && [
      { source: cause.origin.source, at: cause.origin.command, message: "it is set here" },
    ],
  };
}

/** Too many arguments in the place of a single one break a call too, so the others count as one. */
function breaksWithout(call: Call, words: readonly Word[], at: number): boolean {
  const isOpen = (word: Word, index: number): boolean =>
    index !== at && word === UNKNOWN_MANY && !call.slots[index];
  if (words.some(isOpen)) return false;
  const singles = words.map((word) => (word === UNKNOWN_MANY ? UNKNOWN_ONE : word));
  const rest = singles.toSpliced(at, 1);
  if (mismatchesOf(call, singles).length > 0) return false;
  return mismatchesOf(matchCall(call.signature, rest), rest).some(
    (mismatch) =>
      // CMake lets many a keyword go without its value, and an empty one is no better.
      mismatch.kind !== "missing-value" ||
      mismatch.group.start === 0 ||
      mismatch.group.section.last,
  );
}
