import { CONDITION_KEYWORDS, parseCondition } from "../../parse/condition.js";
import { soleReferenceOf } from "../../parse/references.js";
import { builtinValues, expectedTexts } from "../../semantic/conditions/builtin-values.js";
import {
  isName,
  keywordsOf,
  type Operand,
  type Test,
} from "../../semantic/conditions/condition.js";
import {
  heldText,
  holdsName,
  holdsTarget,
  passedValues,
  textByName,
} from "../../semantic/conditions/values.js";
import {
  isBoolean,
  isNeverSet,
  namesVariable,
  scopeOf,
  testsPresence,
} from "../../semantic/conditions/variables.js";
import { heldByResult } from "../../semantic/conventions/package-results.js";
import { whenEmpty } from "../../semantic/emptiness/empty.js";
import { isArgumentName } from "../../symbols/use.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { replace } from "../shared/edits.js";
import { quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { eachOperand } from "./visitors.js";

export const unquotedConditionReference = defineRule({
  name: "unquoted-condition-reference",
  summary: "`if(${X})` or `if(${X} STREQUAL y)`, where the value can vanish or be looked up again",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  options: {
    unproven: {
      type: "boolean",
      default: false,
      description:
        "Also report a reference of which nothing is known, unless it is meant as a name",
    },
  },
  kinds: ["empty", "list", "lookup"],
  supersedes: ["undefined-variable", "unset-variable", "dead-branch", "constant-condition"],
  create: (context) =>
    eachOperand(context, (operand, test) => {
      const reference =
        operand.expands && !isName(operand) ? soleReferenceOf(operand.argument) : undefined;
      if (!reference?.name || !context.flow.mayRun(test.command)) return;
      const { name, namespace } = reference;
      const subject = { ...operand, name, isEnvironment: namespace === "env", test };
      const isTarget = operand.operator === "" && holdsTarget(name, test.command, context);
      if (namespace === "variable" && !isTarget && holdsName(name, test.command, context)) return;
      const hazard =
        vanishes(subject, context) ??
        splits(subject, context) ??
        isLookedUpAgain(subject, context) ??
        (context.options.unproven ? unproven(subject, context) : undefined);
      if (hazard)
        context.report({ at: operand.argument, ...hazard, ...remedy(subject, hazard, context) });
    }),
});

interface Subject extends Operand {
  readonly name: string;
  readonly isEnvironment: boolean;
  readonly test: Test;
}

interface Hazard {
  readonly kind: "empty" | "list" | "lookup";
  readonly message: string;
  /** In place of the usual remedy. */
  readonly help?: string;
}

function vanishes(subject: Subject, context: Context<unknown>): Hazard | undefined {
  const when = whenVanishing(subject, context);
  const outcome = when && outcomeOfVanishing(subject);
  if (!outcome) return undefined;
  return {
    kind: "empty",
    message: `${quote(subject.argument.text)} expands to nothing ${when}, and then ${outcome}`,
  };
}

/** Nothing where the condition still gives the answer that it would for an empty value. */
function outcomeOfVanishing({ at, operator, side, other, test }: Subject): string | undefined {
  const { args } = test.command;
  const { error, steps } = parseCondition(keywordsOf(args.toSpliced(at, 1)));
  if (error) return "CMake stops with an error";
  if (steps.some(({ kind }) => kind === "malformed")) return "its group is false";
  if (args[at - 1]?.text !== "NOT") return undefined;
  if (side === "only") return "the lone `NOT` is false";
  // `NOT STREQUAL ""` is false, as it would be with the empty operand in its place.
  if (operator === "STREQUAL" && other?.text === "") return undefined;
  return `\`NOT\` is the text that is ${operator === "MATCHES" ? "matched" : "compared"}`;
}

function whenVanishing(subject: Subject, context: Context<unknown>): string | undefined {
  const {
    name,
    other,
    isEnvironment,
    test: { command },
  } = subject;
  const value = context.flow.argument(command, subject.argument);
  if (!value || (!value.mayBeEmpty && !value.mayBeUnset)) return undefined;
  if (other?.text === "" && subject.operator === "STREQUAL")
    return "in just the case that it is tested for";
  if (testsPresence(command, isEnvironment ? `ENV{${name}}` : name))
    return "when it is not set, since `AND` and `OR` do not stop early";
  if (!isEnvironment && name === "ARGN") return "when there are no further arguments";
  if (!isEnvironment && passedValues(name, command, context).includes(""))
    return 'when a call passes `""`';
  return whenEmpty(soleReferenceOf(subject.argument)!, command, context)?.when;
}

function splits(subject: Subject, context: Context<unknown>): Hazard | undefined {
  const { argument, name, operator, test } = subject;
  const held =
    subject.side !== "only" &&
    !context.variables.writes.has(name) &&
    /(?:_DIRS|_LIBRARIES)$/.test(name) &&
    heldByResult(name, context);
  if (held)
    return {
      kind: "list",
      message: `${quote(argument.text)} is a list of ${held}, and with more than one CMake stops at ${quote(operator)}`,
    };
  const known = context.flow.argument(test.command, argument)?.known ?? [];
  // A list that is tested for truth may be a condition of its own, and one with a keyword is.
  const list = known.find(
    (value) =>
      value &&
      /[^;\\];+[^;]/.test(value) &&
      !value.split(";").some((word) => CONDITION_KEYWORDS.has(word) || word.includes("(")),
  );
  if (!list) return undefined;
  return {
    kind: "list",
    message: `${quote(argument.text)} can be the list ${quote(list)}, and then CMake stops with an error`,
  };
}

function isLookedUpAgain(subject: Subject, context: Context<unknown>): Hazard | undefined {
  const {
    argument,
    name,
    operator,
    isEnvironment,
    test: { command },
  } = subject;
  if (!subject.lookedUp) return undefined;
  const written = quote(argument.text);
  if (operator === "") {
    const held = isEnvironment ? textByName(name) : heldText(name, command, context);
    if (held)
      return {
        kind: "lookup",
        message: `${written} expands to ${held}, which is then taken for the name of a variable and is false`,
      };
    if (isEnvironment || !isNeverSet(name, command, context)) return undefined;
    if (name.endsWith("-NOTFOUND"))
      return {
        kind: "empty",
        message: `${written} is always empty: \`-NOTFOUND\` ends the value of a failed search, not the name of a variable`,
        help: `To test for a failed search, write ${quote(`NOT ${name.replace(/-NOTFOUND$/, "")}`)}.`,
      };
    return {
      kind: "lookup",
      message: `${written} is set outside the project, and any text but a constant is then taken for the name of a variable`,
    };
  }
  const word = expectedTexts(subject).find((text) => namesVariable(text, command, context));
  if (!word) return undefined;
  return {
    kind: "lookup",
    message: `When ${written} expands to ${quote(word)}, the variable of that name is compared instead, and the test fails`,
  };
}

function unproven(
  { argument, lookedUp, test }: Subject,
  context: Context<unknown>,
): Hazard | undefined {
  const value = context.flow.argument(test.command, argument);
  const isHarmless =
    value?.uncertain.length === 0 &&
    value.known.every((text) => text && (isBoolean(text) || /^-?[\d.]+$/.test(text)));
  if (isHarmless || !lookedUp) return undefined;
  return {
    kind: "lookup",
    message: `${quote(argument.text)} is expanded first, and its value is then split as a list and taken for the name of a variable`,
  };
}

function remedy(
  subject: Subject,
  { kind, help }: Hazard,
  context: Context<unknown>,
): Pick<Problem, "help" | "fix"> {
  if (help) return { help };
  const {
    argument,
    name,
    operator,
    test: { command },
  } = subject;
  const scope = scopeOf(command, context);
  const isPasted =
    scope.kind === "macro" && (scope.parameters.includes(name) || isArgumentName(name));
  const hasName =
    argument.text.startsWith("${") &&
    !isPasted &&
    !isBoolean(name) &&
    !CONDITION_KEYWORDS.has(name);
  const isTruth = operator === "";
  // Quotes stop the second lookup only under CMP0054.
  const meant =
    hasName && (isTruth || (kind === "lookup" && builtinValues(name)))
      ? name
      : isTruth && kind === "lookup"
        ? undefined
        : `"${argument.text}"`;
  if (meant === undefined)
    return { help: `To test for any text, write \`NOT "${argument.text}" STREQUAL ""\`.` };
  return {
    help: `Write ${quote(meant)}.`,
    fix: conditionFix(context, command, replace(argument, meant)),
  };
}
