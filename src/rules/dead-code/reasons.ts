import type { Command } from "../../parse/tree.js";
import { isFixedSwitch } from "../../semantic/conventions/precautions.js";
import type { Origin, Reason } from "../../semantic/flow.js";
import type { Related } from "../rule.js";
import { listOf, quote, quoteCall } from "../shared/text.js";

export interface Explanation {
  /** Starts with ": ", unless it is empty. */
  readonly because: string;
  readonly related: readonly Related[];
}

/** Puts into words why the condition of `head` has only one outcome. */
export function explanationOf(reasons: readonly Reason[], head: Command): Explanation {
  const clauses = [...new Set(reasons.map((reason) => clauseOf(reason, head)))];
  const related = reasons.flatMap(placesOf).filter(({ at }) => at !== head);
  return {
    because: clauses.length > 0 ? `: ${clauses.slice(0, 2).join(", and ")}` : "",
    related: related.filter(
      ({ at }, index) => related.findIndex((other) => other.at === at) === index,
    ),
  };
}

function clauseOf(reason: Reason, head: Command): string {
  switch (reason.kind) {
    case "value": {
      const values = reason.values.map((value) =>
        value === undefined ? "unset" : value === "" ? "empty" : quote(value),
      );
      const few = values.length > 0 && (values.length <= 3 || !reason.always);
      const always = few ? listOf(values, "or") : reason.always;
      return always
        ? `${quote(reason.name)} is always ${always} here`
        : `no value that ${quote(reason.name)} is given makes a difference`;
    }
    case "condition":
      return reason.origin.command === head
        ? "its parts rule out the other outcome"
        : `the earlier ${quoteCall(reason.origin.command)} was ${reason.held}`;
    case "platform":
      return `the earlier ${quoteCall(reason.origin.command)} was ${reason.held}, which settles it on every platform`;
    case "minimum":
      return `CMake is at least ${reason.version} here`;
  }
}

function placesOf(reason: Reason): Related[] {
  const place = ({ source, command }: Origin, message: string): Related => ({
    source,
    at: command,
    message,
  });
  switch (reason.kind) {
    case "value": {
      const [only, ...others] = reason.values;
      const value = only && others.length === 0 ? ` to ${quote(only)}` : "";
      return reason.origins.map((origin) =>
        place(origin, `${quote(reason.name)} is set${value} here`),
      );
    }
    case "condition":
    case "platform":
      return [place(reason.origin, `this was ${reason.held}`)];
    case "minimum":
      return reason.origin ? [place(reason.origin, "required here")] : [];
  }
}

/** What to do about a condition that has only one outcome. */
export function adviceOf(reasons: readonly Reason[], fallback: string): string {
  const [reason] = reasons;
  if (reason?.kind === "minimum")
    return `No CMake that the project accepts needs this test. ${fallback}`;
  if (reason?.kind === "platform") return `Test the more specific platform first. ${fallback}`;
  return reason && isFixedSwitch(reason)
    ? `If users should choose, declare it with \`option()\`: \`-D\` cannot change a plain \`set()\`. ${fallback}`
    : fallback;
}
