import { CONDITION_KEYWORDS, UNARY_OPERATORS } from "../../parse/condition.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { expectedTexts } from "../../semantic/conditions/builtin-values.js";
import { isQuoted, type Operand, type Test } from "../../semantic/conditions/condition.js";
import {
  callsOf,
  namesVariable,
  scopeOf,
  writesSeenBy,
} from "../../semantic/conditions/variables.js";
import type { Model } from "../../semantic/model.js";
import { standardSignatures } from "../../spec/signatures.js";
import { builtinVariable } from "../../spec/variables.js";
import { compareVersions } from "../../spec/version.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { replace } from "../shared/edits.js";
import { setHere } from "../shared/setters.js";
import { quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { eachCondition, quoteNode } from "./visitors.js";

export const cmp0054Quoting = defineRule({
  name: "cmp0054-quoting",
  summary: "A quoted operand whose meaning depends on the policy CMP0054",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["old", "new"],
  supersedes: ["dead-branch", "constant-condition", "unquoted-condition-reference"],
  create(context) {
    // One policy setting fixes every operand that may be looked up, so the first stands for all.
    let warned = false;
    return eachCondition(context, (test) => {
      const { command } = test;
      if (!command.args.some(isQuoted)) return;
      const states = context.flow.policy(command, 54);
      if (!states) return;
      if (test.error) return reportQuotedOperator(test, context);
      const isUnknown = states.length === 3;
      const mayBeOld = isUnknown
        ? !context.shared(isModern)
        : states.some((state) => state !== "NEW");
      const isTop = context.source === context.files.top;
      const isOld = isUnknown ? mayBeOld && isTop : mayBeOld && !states.includes("NEW");
      for (const operand of test.operands) {
        if (!operand.quoted || !operand.lookedUp) continue;
        const problem =
          writtenForOld(operand, command, mayBeOld, context) ??
          (mayBeOld ? brokenByOld(operand, command, context) : undefined) ??
          (isOld && !warned ? exposedToOld(operand, command, context) : undefined);
        if (problem) context.report(problem);
        warned ||= problem?.kind === "old";
      }
    });
  },
});

/** Decides for a file that no `cmake_minimum_required` reaches: it is most likely run as the rest is. */
function isModern({ commands: table, files: { top }, flow, cmakeVersion }: Model): boolean {
  const hasPolicy = (version: string | undefined): boolean =>
    !!version && compareVersions(version, "3.1") >= 0;
  if (cmakeVersion) return hasPolicy(cmakeVersion);
  const modern = table
    .callsOf("cmake_minimum_required")
    .filter(
      ({ command: { args } }) =>
        args[1] && hasPolicy(/^(?:[\d.]+\.\.\.)?(\d+\.\d+)/.exec(contentOf(args[1]))?.[1]),
    );
  // A module that stands alone and calls a recent command is written for a recent CMake.
  if (!top)
    return modern.length > 0 || table.called.some((id) => hasPolicy(standardSignatures(id)?.since));
  if (modern.some(({ source }) => source === top)) return true;
  // The version may come from a variable, or the policy may be set by itself.
  const commands = top.tree.body.flatMap((node) =>
    node.kind === "block" ? node.clauses[0].head : node.kind === "command" ? node : [],
  );
  return commands.some((command) => flow.policy(command, 54)?.join() === "NEW");
}

function reportQuotedOperator({ command }: Test, context: Context<unknown>): void {
  // Without its quotes, a parenthesis would be one of the call's own.
  const argument = command.args.find(
    (word) =>
      word.kind === "quoted" && /^"\w/.test(word.text) && CONDITION_KEYWORDS.has(contentOf(word)),
  );
  if (!argument) return;
  context.report({
    at: argument,
    kind: "new",
    message: `${quote(argument.text)} is no operator under CMP0054 NEW, and CMake then stops with an error`,
    help: "Drop the quotes.",
    fix: conditionFix(context, command, replace(argument, contentOf(argument))),
  });
}

/** An operand that makes sense only if it is looked up. CMake 4 never does that. */
function writtenForOld(
  operand: Operand,
  command: Command,
  mayBeOld: boolean,
  context: Context<unknown>,
): Problem | undefined {
  const { argument, operator, other, parent } = operand;
  const content = contentOf(argument);
  const isSelfMatch =
    operator === "MATCHES" &&
    !!other &&
    contentOf(other.argument).replace(/^\^(.*)\$$/, "$1") === content;
  if (!isSelfMatch && !isMeantAsName(operand, command, context)) return undefined;
  const cause = mayBeOld ? "Under CMP0054 NEW, as in every CMake 4," : "CMP0054 is NEW, so";
  const outcome =
    operator === ""
      ? "it is always false"
      : `${quoteNode(command, parent!)} compares the name itself`;
  return {
    at: argument,
    kind: "new",
    message: `${cause} ${quote(argument.text)} is text and no variable: ${outcome}`,
    help: isSelfMatch
      ? `Write ${quote(`NOT DEFINED ${content}`)}.`
      : "Drop the quotes to test the variable.",
    fix: isSelfMatch ? undefined : conditionFix(context, command, replace(argument, content)),
  };
}

function isMeantAsName(operand: Operand, command: Command, context: Context<unknown>): boolean {
  const { argument, text, operator, other, side } = operand;
  if (argument.kind !== "quoted" || operator === "IN_LIST") return false;
  if (text === undefined) return isComputedName(operand);
  if (!/^[A-Za-z_]\w*$/.test(text) || !namesVariable(text, command, context)) return false;
  if (operator === "") return !followsComparison(operand, command);
  // Against a fixed text, a fixed text would decide nothing.
  if (other?.text === undefined) return false;
  const isFixed = other.quoted || operator === "MATCHES" || /^[\d.]+$/.test(other.text);
  return isFixed && (side === "left" || !namesVariable(other.text, command, context));
}

/** `"${package}_FOUND"` where a text of that form would decide nothing. */
function isComputedName({ argument, operator, other }: Operand): boolean {
  const pieces = contentOf(argument).split(/\$\{\w+\}/);
  if (!pieces.every((piece) => /^\w*$/.test(piece)) || !/_[A-Z]|[A-Z]_/.test(pieces.join(" ")))
    return false;
  if (operator === "") return true;
  const compared = other?.quoted && operator !== "MATCHES" ? other.text : undefined;
  return compared !== undefined && !pieces.every((piece) => compared.includes(piece));
}

/** `x STREQUAL "a" OR "b"` is another mistake. */
function followsComparison({ at }: Operand, { args }: Command): boolean {
  return args[at - 1]?.text === "OR" && /^(?:STREQUAL|MATCHES)$/.test(args[at - 3]?.text ?? "");
}

/** An operand that is meant as text, and that the old behaviour looks up or takes for a keyword. */
function brokenByOld(
  operand: Operand,
  command: Command,
  context: Context<unknown>,
): Problem | undefined {
  const { argument, text, other, side } = operand;
  const written = quote(argument.text);
  const problem = (message: string, variable = ""): Problem => ({
    ...oldProblem(operand, message),
    related: setHere(writesSeenBy(command, variable, context)[0]),
  });
  if (text !== undefined) {
    if (!isLookedUpByOld(text, command, context)) return undefined;
    return problem(`${written} then stands for the value of the variable ${quote(text)}`, text);
  }
  const known = (context.flow.argument(command, argument)?.known ?? []).filter(
    (value) => value !== undefined,
  );
  const expected = expectedTexts(operand);
  const keyword =
    side === "left" && [...known, ...expected].find((value) => UNARY_OPERATORS.has(value));
  if (keyword)
    return problem(
      `when ${written} is ${quote(keyword)}, CMake takes it for an operator and stops`,
    );
  // A word on the other side that is looked up too has a finding of its own.
  const candidates = other?.lookedUp
    ? known.filter((value) => value !== other.text)
    : [...known, ...expected];
  const variable = candidates.find((value) => isLookedUpByOld(value, command, context));
  if (!variable) return undefined;
  return problem(
    `when ${written} is ${quote(variable)}, the value of that variable is tested instead`,
    variable,
  );
}

/** A value that the user or a caller chooses can be any variable's name. */
function exposedToOld(
  operand: Operand,
  command: Command,
  context: Context<unknown>,
): Problem | undefined {
  const { argument, operator, other } = operand;
  // A number or a version is no name.
  if (/^(?:VERSION_|LESS|GREATER|EQUAL)/.test(operator)) return undefined;
  // A test for emptiness goes wrong only for the name of an empty variable.
  if (other?.text === "") return undefined;
  if (!/^"\$(?:ENV)?\{[^}]*\}"$/.test(argument.text)) return undefined;
  const value = context.flow.argument(command, argument);
  if (!value || !/^\w*$/.test(value.prefix + value.suffix)) return undefined;
  // A search gives a path or `…-NOTFOUND`, and a property is the project's own.
  if (value.origins.some(({ command }) => /^(?:find|get)_/.test(command.id))) return undefined;
  const isChosen = value.uncertain.some((source) => {
    // A list that the project builds up is "outside" only because nothing empties it first.
    if (source === "outside") return !value.origins.some(({ command }) => isListWork(command));
    // What the project's own calls pass has been checked already.
    if (source === "parameter") return callsOf(scopeOf(command, context), context).length === 0;
    return source === "option" || source === "cache" || source === "environment";
  });
  if (!isChosen) return undefined;
  return oldProblem(
    operand,
    `if ${quote(argument.text)} gives a variable's name, that variable is tested instead`,
  );
}

function isListWork({ id }: Command): boolean {
  return id === "list" || id === "foreach";
}

function oldProblem({ argument }: Operand, message: string): Problem {
  return {
    at: argument,
    kind: "old",
    message: `CMP0054 may be OLD or unset here: ${message}`,
    help: "Require CMake 3.1 or later, or call `cmake_policy(SET CMP0054 NEW)`, so that quotes make text.",
  };
}

/** CMake 4 has no old behaviour, so the variables that it brought, such as `AIX`, do not count. */
function isLookedUpByOld(text: string, command: Command, context: Context<unknown>): boolean {
  if (!namesVariable(text, command, context)) return false;
  const isNew = compareVersions(builtinVariable(text)?.since ?? "", "4.0") >= 0;
  return !isNew || writesSeenBy(command, text, context).length > 0;
}
