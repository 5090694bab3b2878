import { CONDITION_COMMANDS, CONDITION_KEYWORDS } from "../../parse/condition.js";
import { expansionOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { matchCall } from "../../spec/match.js";
import { UNKNOWN_ONE } from "../../spec/signature.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { sameArguments } from "../shared/closers.js";
import { hasPlaceholder, insert, replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

/** A condition looks up an unquoted operand as a variable, except after these. */
const TAKES_TEXT = /^(?:MATCHES|EXISTS|IS_DIRECTORY|IS_ABSOLUTE)$/;
const MAX_REMATCHED = 200;

export const legacyUnquotedArgument = defineRule({
  name: "legacy-unquoted-argument",
  summary: 'An unquoted argument with quotes or `$(NAME)` inside it, as in `-DA="b c"`',
  severity: "warning",
  preset: "recommended",
  fix: "safe or unsafe",
  create(context) {
    const repeats = new Map<Command, Command[]>();
    const closers = new Set<Command>();
    return {
      block({ type, clauses, closer }) {
        const [opener, last] = [clauses[0].head, clauses.at(-1)!.head];
        const others = last.id === "else" ? [last, closer!] : [closer!];
        for (const command of others) closers.add(command);
        // CMake compares these as they are written, and warns if one alone changes.
        if (type === "if" || type === "while") {
          repeats.set(
            opener,
            others.filter(({ args }) => args.length > 0 && sameArguments(args, opener.args)),
          );
        }
      },
      command(command) {
        // Once for the call, which may have very many findings.
        let isSubstituted: boolean | undefined;
        command.args.forEach((argument, index) => {
          if (argument.kind !== "legacy" || closers.has(command)) return;
          const copies = [command, ...(repeats.get(command) ?? [])].map(({ args }) => args[index]);
          isSubstituted ??= hasPlaceholder(context.source, command);
          const risk = isSubstituted
            ? "what is substituted in the call has a list or quotes"
            : riskOfQuoting(command, index, context);
          context.report(
            lostSpace(command, index, copies, context) ?? unquoted(argument, copies, risk),
          );
        });
      },
    };
  },
});

/** `set(name"")`: quoting it as it is would bury the typo. */
function lostSpace(
  command: Command,
  index: number,
  copies: readonly Argument[],
  context: Context,
): Problem | undefined {
  const argument = command.args[index];
  const word = /^(\w+)"[^"]*"$/.exec(argument.text)?.[1];
  const signature = context.signatures(command.id);
  // Matching the call again for each of very many arguments would take quadratic time.
  if (word === undefined || !signature || command.args.length > MAX_REMATCHED) return undefined;
  const words = context.words(command).toSpliced(index, 1, word, UNKNOWN_ONE);
  const isName = CONDITION_COMMANDS.includes(command.id)
    ? CONDITION_KEYWORDS.has(word)
    : matchCall(signature, words).roles[index] !== "value";
  if (!isName) return undefined;
  return {
    at: argument,
    message: `${quote(argument.text)} is a single argument, quotes included, so ${quote(command.id)} never sees ${quote(word)}`,
    help: `Put a space after ${quote(word)}.`,
    fix: unsafeFix(...copies.map(({ start }) => insert(start + word.length, " "))),
  };
}

function unquoted(argument: Argument, copies: readonly Argument[], risk?: string): Problem {
  const text = quoted(argument);
  return {
    at: argument,
    message: argument.text.includes('"')
      ? `The quotes in ${quote(argument.text)} do not delimit it: they are part of its value`
      : `${quote(argument.text)} relies on legacy syntax to keep its parentheses in one argument`,
    help: `Write ${quote(text)}${risk ? `, unless ${risk}` : ""}.`,
    fix: { safe: !risk, edits: copies.map((copy) => replace(copy, text)) },
  };
}

function quoted({ text }: Argument): string {
  if (!text.includes("\\")) return `"${text.replaceAll('"', '\\"')}"`;
  return `"${text.replace(/\\.|"/gs, (match) => (match === '"' ? '\\"' : match))}"`;
}

/** How the quoted form could behave differently, to follow "unless". */
function riskOfQuoting(command: Command, index: number, context: Context): string | undefined {
  const argument = command.args[index];
  const { error } = expansionOf(argument, context.source.template);
  if (error || argument.text.includes("\0")) return "it is mistyped";
  if (argument.text.includes(";")) return "its `;` is meant to separate arguments";
  if (
    CONDITION_COMMANDS.includes(command.id) &&
    !TAKES_TEXT.test(command.args[index - 1]?.text ?? "")
  ) {
    return "it is the name of a variable";
  }
  // No value is certain: a deferred call, a package or `variable_watch` can change any variable.
  // An escaped reference counts too, since a macro puts its arguments in before escapes are read.
  return /\$\w*\{/.test(argument.text) ? "it is meant to expand to a list" : undefined;
}
