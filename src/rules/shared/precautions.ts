import type { Reason } from "../../eval/facts.js";
import type { Source } from "../../parse/source.js";
import type { Block } from "../../parse/tree.js";
import { isCode } from "./exits.js";

// Conditions that have only one outcome today, and that a careful author writes all the same.

/** The `else` that complains of a case that someone adds later, and does not handle. */
export function isAssertion({ clauses }: Block, index: number): boolean {
  const { head, body } = clauses[index];
  const first = body.find(isCode);
  const complains = first?.kind === "command" && first.id === "message";
  return (
    index > 1 &&
    head.id === "else" &&
    complains &&
    /ERROR$|WARNING$/.test(first.args[0]?.text ?? "")
  );
}

/** `if(NOT DEFINED X) set(X ...)`, for a parent project that adds this directory by itself. */
export function isDefault({ clauses }: Block, reasons: readonly Reason[], source: Source): boolean {
  const [reason] = reasons;
  if (reason?.kind !== "value" || reason.origins.some((origin) => origin.source === source))
    return false;
  const [{ head, body }] = clauses;
  const sets = body.some(
    (node) => node.kind === "command" && node.id === "set" && node.args[0]?.text === reason.name,
  );
  return clauses.length === 1 && head.args[0]?.text === "NOT" && sets;
}

/** A file that repeats the test under which another file includes it. */
export function isSecondGuard(reasons: readonly Reason[], source: Source): boolean {
  return reasons.some(
    (reason) =>
      (reason.kind === "condition" || reason.kind === "platform") &&
      reason.origin.source !== source,
  );
}

/** To name the last of several cases is clearer than `else()`. A plain negation is not. */
export function isLastCase({ clauses }: Block, reasons: readonly Reason[]): boolean {
  const { head } = clauses.at(-1)!;
  if (head.id !== "elseif" || reasons.length === 0) return false;
  const compares = head.args.some(({ text }) => /EQUAL$|LESS$|GREATER$|^MATCHES$/.test(text));
  const isOwn = (reason: Reason): boolean =>
    reason.kind === "minimum" ||
    (reason.kind === "value"
      ? !compares
      : !compares && clauses.some((clause) => clause.head === reason.origin.command));
  return !reasons.every(isOwn);
}

const GENERATED =
  /^\ufeff?(?:\s*#.*\n){0,3}?\s*#+ *(?:Generated (?:by )?CMake|Expanded from @PACKAGE_INIT@|This is a basic version file for the Config-mode)/;

/** What CMake fills in from a template is constant by its nature. */
export function isGenerated({ text }: Source): boolean {
  return GENERATED.test(text.slice(0, 600));
}
