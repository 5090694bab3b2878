import type { Origin, Possibilities } from "../eval/facts.js";
import { type Reference, soleReferenceOf } from "../parse/references.js";
import type { Command } from "../parse/tree.js";
import { matchCall } from "../spec/match.js";
import { misfitsOf } from "../spec/misfits.js";
import { type Call, type Slot, UNKNOWN_MANY, UNKNOWN_ONE, type Word } from "../spec/signature.js";
import { formName } from "./commands/misfit-problems.js";
import { guardsOf } from "./commands/places.js";
import { type Context, defineRule } from "./rule.js";
import { replace, unsafeFix } from "./shared/edits.js";
import { quote } from "./shared/text.js";

export const vanishingArgument = defineRule({
  name: "vanishing-argument",
  summary: "An unquoted reference that can be empty, in a call that breaks without it",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  create: (context) => ({
    command(command) {
      const words = context.words(command);
      const call = words.includes(UNKNOWN_MANY) ? context.call(command) : undefined;
      if (!call?.form) return;
      for (let at = 0; at < words.length; at++) {
        const slot = call.slots[at];
        if (words[at] === UNKNOWN_MANY && slot && mayBeNeeded(call, slot, at))
          if (check(context, command, call, at)) return;
      }
    },
  }),
});

/** A cheap test before the call is matched again. Quotes do not mend an empty name or path. */
function mayBeNeeded({ slots, roles, signature }: Call, slot: Slot, at: number): boolean {
  if (roles[at] !== "value" && roles[at] !== "replacement") return false;
  if (slot.role === "property") return true;
  if (signature.name === "set") return slot.name === "help text";
  return slot.min > 0 && (slot.max === 1 || (slots[at - 1] !== slot && slots[at + 1] !== slot));
}

function check(context: Context, command: Command, call: Call, at: number): boolean {
  const argument = command.args[at];
  const reference = soleReferenceOf(argument);
  const cause = reference && causeOf(context, command, reference);
  if (!cause || !breaksWithout(call, context.words(command), at)) return false;
  context.report({
    at: argument,
    message: `${quote(argument.text)} ${cause.text}, and then ${formName(call)} is an argument short`,
    help: `Put it in quotes: \`"${argument.text}"\`.`,
    fix: unsafeFix(replace(argument, `"${argument.text}"`)),
    related: cause.origin && [
      { source: cause.origin.source, at: cause.origin.command, message: "it is set here" },
    ],
  });
  return true;
}

/** Too many arguments in the place of a single one break a call too, so the others count as one. */
function breaksWithout(call: Call, words: readonly Word[], at: number): boolean {
  const isOpen = (word: Word, index: number): boolean =>
    index !== at && word === UNKNOWN_MANY && !call.slots[index];
  if (words.some(isOpen)) return false;
  const singles = words.map((word) => (word === UNKNOWN_MANY ? UNKNOWN_ONE : word));
  const rest = singles.toSpliced(at, 1);
  if (misfitsOf(call, singles).length > 0) return false;
  return misfitsOf(matchCall(call.signature, rest), rest).some(
    (misfit) =>
      // CMake lets many a keyword go without its value, and an empty one is no better.
      misfit.kind !== "missing-value" || misfit.group.start === 0 || misfit.group.section.last,
  );
}

interface Cause {
  readonly text: string;
  readonly origin?: Origin;
}

const ALWAYS_IN_ENVIRONMENT = /^(?:PATH|HOME|USER|USERPROFILE|SystemRoot|windir|ProgramFiles)$/i;
const EMPTY_BY_DEFAULT =
  /^CMAKE_(?:BUILD_TYPE|CONFIGURATION_TYPES|(?:C|CXX|\w+_LINKER)_FLAGS|GENERATOR_(?:PLATFORM|TOOLSET)|OSX_(?:ARCHITECTURES|DEPLOYMENT_TARGET)|PREFIX_PATH|TOOLCHAIN_FILE|DEBUG_POSTFIX|EXECUTABLE_SUFFIX)$/;
const VERSION_PART = /(?:^(?:CMAKE_)?PROJECT_VERSION_TWEAK|_FIND_VERSION(?:_[A-Z]+)?)$/;

/** Why the reference can be empty, where there is more to go on than that it is not known. */
function causeOf(context: Context, command: Command, reference: Reference): Cause | undefined {
  const { name, namespace } = reference;
  if (name === undefined) return undefined;
  const value = context.facts.argument(
    command,
    command.args.find(({ start }) => start === reference.start)!,
  );
  if (!value?.mayBeEmpty) return undefined;
  if (namespace === "env") {
    if (ALWAYS_IN_ENVIRONMENT.test(name) || isTested(context, command, name)) return undefined;
    return { text: "vanishes where the environment lacks it" };
  }
  const variable = context.facts.variable(command, name) ?? value;
  const cause = causeInValue(name, variable);
  return cause && !isTested(context, command, name) ? cause : undefined;
}

function causeInValue(
  name: string,
  { known, uncertain, origins }: Possibilities,
): Cause | undefined {
  const [origin] = origins;
  if (EMPTY_BY_DEFAULT.test(name) && origins.length === 0)
    return { text: "is empty unless the user or the platform sets it" };
  if (VERSION_PART.test(name)) return { text: "vanishes where no such version is given" };
  if (known.includes("")) return { text: "can be empty", origin };
  if (uncertain.includes("environment"))
    return { text: "vanishes where the environment gives it no value", origin };
  if (uncertain.includes("input"))
    return { text: "vanishes where the file or the process gives no text", origin };
  return undefined;
}

/** A condition on the way that names the variable has most likely dealt with it. */
function isTested({ blocks }: Context, command: Command, name: string): boolean {
  return guardsOf(blocks, command).some(({ args }) => args.some(({ text }) => text.includes(name)));
}
