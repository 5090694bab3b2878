// Finds the cause of a condition that does not reduce to one value.
import { nearest } from "../../common/spelling.js";
import {
  BINARY_OPERATORS,
  type Condition,
  CONDITION_KEYWORDS,
  UNARY_OPERATORS,
} from "../../parse/condition.js";
import { contentOf } from "../../parse/references.js";
import { type Argument, type Command, hasCommentIn } from "../../parse/tree.js";
import { UNKNOWN_MANY } from "../../spec/signature.js";
import type { Context, Problem } from "../rule.js";
import { insert, replace } from "../shared/edits.js";
import { didYouMean, quote, spanOf } from "../shared/text.js";
import { conditionFix } from "./fix.js";
import { quoteNode, spanOfNode } from "./visitors.js";

type Malformed = Extract<Condition, { kind: "malformed" }>;

/** Nothing where an expansion or a policy may make it valid. */
export function explainMalformed(
  node: Malformed,
  command: Command,
  outcome: string,
  context: Context<unknown>,
): Problem | undefined {
  const { args } = command;
  for (let at = node.first; at <= node.last; at++) {
    const problem = misplacedNot(at, command, outcome, context);
    if (problem) return problem;
  }
  for (const [index, { kind, first }] of node.rest.entries()) {
    const problem =
      kind === "word" &&
      (foreignOperator(
        first,
        node.rest[index - 1],
        node.rest[index + 1],
        command,
        outcome,
        context,
      ) ??
        (index > 0 && joinedOperator(args[first], command, outcome, context)));
    if (problem) return problem;
  }
  const inside = args.slice(node.first, node.last + 1);
  if (inside.some(isOperatorByPolicy) || mayExpandToValid(node, command, context)) return undefined;
  return { at: spanOfNode(command, node), ...describe(node, command, outcome) };
}

/** `a NOT STREQUAL b` */
function misplacedNot(
  at: number,
  command: Command,
  outcome: string,
  context: Context<unknown>,
): Problem | undefined {
  const [left, not, operator] = [-1, 0, 1].map((offset) => command.args[at + offset]);
  if (not.text !== "NOT" || !left || !operator || CONDITION_KEYWORDS.has(left.text))
    return undefined;
  if (!BINARY_OPERATORS.has(operator.text) && !UNARY_OPERATORS.has(operator.text)) return undefined;
  const isBinary = BINARY_OPERATORS.has(operator.text);
  // In `if(${prefix} NOT DEFINED x)`, the reference may end in AND.
  if (!isBinary && !/^(?:\)|AND|OR)$/.test(command.args[at + 2]?.text ?? ")")) return undefined;
  const words = isBinary ? [left, operator] : [operator, left];
  const meant = `NOT ${words.map(({ text }) => text).join(" ")}`;
  const hasComment = hasCommentIn(command, spanOf(left, operator));
  return {
    at: spanOf(not, operator),
    message: `\`NOT\` cannot stand between ${quote(left.text)} and ${quote(operator.text)}: ${outcome}`,
    help: didYouMean(isBinary ? `${meant} …` : meant),
    fix: hasComment
      ? undefined
      : conditionFix(context, command, replace(spanOf(left, operator), meant)),
  };
}

/** What people bring from C, the shell and other languages. A leading `!` asks for a `NOT` too. */
const FOREIGN = new Map(
  Object.entries({
    AND: "&& & -A",
    OR: "|| | -O",
    NOT: "!",
    STREQUAL: "== = === EQUALS STREQUALS STR_EQUAL STREQ IS",
    "!STREQUAL": "!= <> !== STRNEQUAL STRNOTEQUAL NOT_STREQUAL NOTSTREQUAL !STREQUAL",
    EQUAL: "-EQ EQ",
    "!EQUAL": "-NE NE NEQ NOTEQUAL NOT_EQUAL NEQUAL !EQUAL",
    LESS: "< -LT LT LESS_THAN",
    LESS_EQUAL: "<= -LE LE LESS_OR_EQUAL",
    GREATER: "> -GT GT GREATER_THAN",
    GREATER_EQUAL: ">= -GE GE GREATER_OR_EQUAL",
    VERSION_LESS: "VERSION_LESS_THAN",
    VERSION_LESS_EQUAL: "VERSION_LESS_OR_EQUAL",
    VERSION_GREATER: "VERSION_GREATER_THAN",
    VERSION_GREATER_EQUAL: "VERSION_GREATER_OR_EQUAL",
    MATCHES: "=~ MATCH CONTAINS STRMATCHES",
    IN_LIST: "IN",
    EXISTS: "-E -F",
    IS_DIRECTORY: "-D IS_DIR",
  }).flatMap(([operator, spellings]) => spellings.split(" ").map((word) => [word, operator])),
);

function foreignOperator(
  at: number,
  before: Condition | undefined,
  after: Condition | undefined,
  command: Command,
  outcome: string,
  context: Context<unknown>,
): Problem | undefined {
  const word = command.args[at];
  if (word.kind !== "unquoted" || CONDITION_KEYWORDS.has(word.text) || !after) return undefined;
  const found = FOREIGN.get(word.text.toUpperCase()) ?? nearest(word.text, CONDITION_KEYWORDS);
  if (!found) return undefined;
  const isNegated = found.startsWith("!");
  const operator = suitedTo(found.replace("!", ""), word, command.args[at + 1]);
  const isPrefix = operator === "NOT" || UNARY_OPERATORS.has(operator);
  if (!isPrefix && !before) return undefined;
  const left = command.args[at - 1];
  const edits = [replace(word, operator), ...(isNegated ? [insert(left.start, "NOT ")] : [])];
  const canNegate = left?.kind !== "paren" && command.args[at - 2]?.text !== "NOT";
  return {
    at: word,
    message: `${quote(word.text)} is not an operator: ${outcome}`,
    help: didYouMean(isNegated ? `NOT ${left.text} ${operator} …` : operator),
    fix: isNegated && !canNegate ? undefined : conditionFix(context, command, ...edits),
  };
}

/** `a VERSION_EQUAL10.1` */
function joinedOperator(
  word: Argument,
  command: Command,
  outcome: string,
  context: Context<unknown>,
): Problem | undefined {
  const [, operator, operand] = /^([A-Z_]+)([\d$].*)$/.exec(word.text) ?? [];
  if (!BINARY_OPERATORS.has(operator)) return undefined;
  const meant = `${operator} ${operand}`;
  return {
    at: word,
    message: `${quote(word.text)} is one word, and not an operator: ${outcome}`,
    help: didYouMean(meant),
    fix: conditionFix(context, command, replace(word, meant)),
  };
}

/** A sign such as `==` or `>=` has one operator for text, one for numbers and one for versions. */
function suitedTo(operator: string, word: Argument, right: Argument): string {
  if (!/^[=!<>]+$/.test(word.text) || operator === "NOT") return operator;
  const order = operator.replace("STR", "");
  const value = contentOf(right);
  return /^\d+(?:\.\d+)+$/.test(value)
    ? `VERSION_${order}`
    : /^-?\d+$/.test(value)
      ? order
      : operator;
}

/** Under CMP0054 OLD a quoted keyword is one, and under CMP0064 OLD `TEST` is none. */
function isOperatorByPolicy(argument: Argument): boolean {
  if (argument.kind !== "quoted") return argument.text === "TEST";
  return CONDITION_KEYWORDS.has(contentOf(argument));
}

/** An expansion can vanish, or bring the missing operator, if it is next to a gap. */
function mayExpandToValid(
  { rest }: Malformed,
  command: Command,
  context: Context<unknown>,
): boolean {
  const words = context.words(command);
  const isLoose = (at: number): boolean => words[at] === UNKNOWN_MANY;
  const isKeyword = (at: number): boolean => CONDITION_KEYWORDS.has(command.args[at].text);
  return rest.some(({ first, last }, index) => {
    const next = rest[index + 1];
    if (next && (isLoose(last) || isLoose(next.first)))
      return !isKeyword(next.first) || next !== rest.at(-1);
    return first === last && isLoose(first);
  });
}

function describe(
  node: Malformed,
  command: Command,
  outcome: string,
): Pick<Problem, "message" | "help"> {
  const texts = command.args.slice(node.first, node.last + 1).map(({ text }) => text);
  const whole = quoteNode(command, node);
  if (texts.some((text, at) => text === "NOT" && texts[at + 1] === "NOT"))
    return {
      message: `${whole} has \`NOT\` twice in a row: ${outcome}`,
      help: "Drop both, or write `NOT (NOT …)`.",
    };
  const joins = (text: string | undefined): boolean =>
    text === "AND" || text === "OR" || BINARY_OPERATORS.has(text ?? "");
  const bare = texts.find(
    (text, at) => joins(text) && (at === 0 || at === texts.length - 1 || joins(texts[at + 1])),
  );
  if (bare) return { message: `${quote(bare)} lacks an operand in ${whole}: ${outcome}` };
  const [a, b] = node.rest;
  if (!b) return { message: `${whole} has a parenthesis that is not closed: ${outcome}` };
  return {
    message: `No operator joins ${quoteNode(command, a)} and ${quoteNode(command, b)}: ${outcome}`,
    help: "Put `AND`, `OR` or a comparison between them, or quote a text that holds a space.",
  };
}
