import {
  type Content,
  EMPTY,
  FALSY,
  kindOf,
  type Shape,
  TEXT,
  TRUTHY,
  UNSET,
  withParts,
} from "./content.js";
import {
  ANY_OUTCOME,
  EQUAL,
  GREATER,
  LESS,
  NO,
  ORDERED,
  outcomeOf,
  outcomeOfUnset,
  type Test,
  UNORDERED,
  YES,
} from "./test.js";

const MAX_TESTS = 24;

/** Whether some value passes the test. */
export function mayPass(content: Content, test: Test, unsetAs: string): boolean {
  if (typeof content !== "object") return passes(content, test, unsetAs);
  return (
    passingKinds(content, test, unsetAs) !== 0 ||
    content.known.some((value) => passes(value, test, unsetAs))
  );
}

/** The values that pass the test, given that some do. The same object if nothing is learned. */
export function narrow(content: Content, test: Test, unsetAs: string): Content {
  if (typeof content !== "object") return content;
  const kinds = passingKinds(content, test, unsetAs);
  const kept = content.known.filter((value) => passes(value, test, unsetAs));
  const known = kept.length === content.known.length ? content.known : kept;
  const possible = kinds & TEXT && test.family !== "truth" ? outcomesOfText(content, test) : 0;
  if ((possible & ~test.outcomes) === 0)
    return kinds === content.kinds && known === content.known
      ? content
      : withParts(content, known, kinds);
  if (test.family === "text" && (possible & test.outcomes) === EQUAL) {
    const others = known.filter((value) => value !== test.operand);
    return withParts(content, [...others, test.operand], kinds & ~TEXT);
  }
  const { sources, list, prefix, suffix } = content;
  const tests = content.tests.length < MAX_TESTS ? [...content.tests, test] : content.tests;
  return { known, kinds, sources, list, prefix, suffix, tests };
}

function passes(value: string | undefined, test: Test, unsetAs: string): boolean {
  const outcome =
    value === undefined
      ? outcomeOfUnset(test, unsetAs)
      : outcomeOf(test.family, value, test.operand);
  return (outcome & test.outcomes) !== 0;
}

function passingKinds(shape: Shape, test: Test, unsetAs: string): number {
  let kinds = 0;
  if (shape.kinds & UNSET && passes(undefined, test, unsetAs)) kinds |= UNSET;
  if (shape.kinds & EMPTY && passes("", test, unsetAs)) kinds |= EMPTY;
  if (test.family === "truth") kinds |= shape.kinds & (test.outcomes & YES ? TRUTHY : FALSY);
  else if (shape.kinds & TEXT && outcomesOfText(shape, test) & test.outcomes)
    kinds |= shape.kinds & TEXT;
  return kinds;
}

/** The outcomes that the unknown, non-empty values can have. */
function outcomesOfText(shape: Shape, test: Test): number {
  const { family, operand } = test;
  if (family === "defined") return YES;
  let possible = family === "number" ? ANY_OUTCOME : YES | NO;
  if (family === "version") possible = ORDERED;
  if (family === "text")
    possible = operand === "" ? GREATER : admits(shape, operand) ? ORDERED : LESS | GREATER;
  for (const earlier of shape.tests)
    if (earlier.family === family) possible &= implied(earlier, test);
  return possible;
}

function admits(shape: Shape, value: string): boolean {
  return (kindOf(value) & shape.kinds) !== 0 &&
    (shape.list || !value.includes(";")) &&
    // The ends may spell the project's directory, and are not compared then.
    outcomeOf("text", value.slice(0, shape.prefix.length), shape.prefix) & EQUAL &&
    outcomeOf("text", value.slice(Math.max(0, value.length - shape.suffix.length)), shape.suffix) &
      EQUAL
    ? shape.tests.every((test) => passes(value, test, ""))
    : false;
}

const PLAIN_PATTERN = /^[\w -]+$/;

/** What an earlier test of the same family leaves possible. */
function implied(earlier: Test, { family, operand }: Test): number {
  if (earlier.operand === operand) return earlier.outcomes;
  if (family === "matches") {
    // What does not match "Clang" does not match "AppleClang".
    if (!PLAIN_PATTERN.test(operand) || !PLAIN_PATTERN.test(earlier.operand)) return ANY_OUTCOME;
    if (earlier.outcomes & YES) return earlier.operand.includes(operand) ? YES : ANY_OUTCOME;
    return operand.includes(earlier.operand) ? NO : ANY_OUTCOME;
  }
  if (family !== "text" && family !== "version" && family !== "number") return ANY_OUTCOME;
  const relation = outcomeOf(family, earlier.operand, operand);
  if (relation === EQUAL) return earlier.outcomes;
  if (relation !== LESS && relation !== GREATER) return ANY_OUTCOME;
  const beyond = relation === LESS ? GREATER : LESS;
  const ordered = earlier.outcomes & beyond ? ORDERED : earlier.outcomes & ORDERED ? relation : 0;
  return ordered | (earlier.outcomes & UNORDERED);
}
