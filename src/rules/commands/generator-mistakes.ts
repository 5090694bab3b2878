import { nearest } from "../../common/spelling.js";
import type { GeneratorExpression, Segment } from "../../parse/generator-expression.js";
import { HOLE } from "../../parse/sketch.js";
import type { Span } from "../../parse/tree.js";
import { builtinValues } from "../../semantic/conditions/builtin-values.js";
import { generatorExpressions } from "../../spec/generator-expressions.js";
import { didYouMean, quote } from "../shared/text.js";

/** `problem` completes a sentence that starts with the text of the span. */
export interface GeneratorMistake extends Span {
  readonly kind: "name" | "parameters" | "condition" | "blank";
  readonly problem: string;
  readonly help?: string;
  /** What was probably meant in place of the span. */
  readonly meant?: string;
}

const STOPS = "so CMake stops with an error when it generates the build";
const USE_BOOL = "Only `0` and `1` are conditions: `$<BOOL:...>` turns any value into one.";
/** These compare with their parameters, and without any they give the value itself. */
const QUERY = /^(?:CONFIG|PLATFORM_ID|(?:COMPILE|LINK)_LANGUAGE|\w+_COMPILER_ID)$/;
const TAKES_WORDS = /_LANG_AND_ID$|^TARGET_(?!GENEX_EVAL|NAME$)/;

/** The first thing that is wrong with a closed expression of a sketch, those inside it aside. */
export function mistakeIn(
  expression: GeneratorExpression,
  text: string,
): GeneratorMistake | undefined {
  const { name: head, parameters } = expression;
  const name = writtenIn(head, text);
  if (name === undefined) {
    const afterCondition = head.nested[0]?.start === head.start ? head.nested[0].end : -1;
    if (parameters.length === 0 && text[afterCondition] === ",") return bare(expression);
    if (head.nested.length === 0 || /\w/.test(ownText(head, text))) return undefined;
    return conditionMistake(head, text) ?? (parameters.length === 0 ? bare(expression) : undefined);
  }
  const spec = generatorExpressions().get(name);
  if (!spec) return nameMistake(expression, name);

  // A reference can add commas, but cannot take any away.
  const count = parameters.length;
  const mayGrow = parameters.some((parameter) => ownText(parameter, text).includes(HOLE));
  if (count > spec.max || (count < spec.min && !mayGrow)) {
    const bound = count > spec.max ? spec.max : spec.min;
    const limit = spec.min === spec.max ? "" : count > spec.max ? "at most " : "at least ";
    return {
      ...expression,
      kind: "parameters",
      problem: `has ${count} parameter${count === 1 ? "" : "s"} where ${name} takes ${limit}${bound}, ${STOPS}`,
      help: count > spec.max ? "Write `$<COMMA>` for a comma inside a parameter." : undefined,
    };
  }

  const operation = spec.operations && writtenIn(parameters[0], text);
  if (operation && !spec.operations!.includes(operation)) {
    const meant = nearest(operation, spec.operations!);
    const problem = `is not an operation of ${quote(`$<${name}>`)}, ${STOPS}`;
    return { ...parameters[0], kind: "name", problem, help: didYouMean(meant), meant };
  }
  const conditions = /^(?:AND|OR|NOT)$/.test(name) ? count : name === "IF" ? 1 : 0;
  const takesWords = QUERY.test(name) || TAKES_WORDS.test(name);
  for (const [index, parameter] of parameters.entries()) {
    const mistake =
      index < conditions
        ? conditionMistake(parameter, text)
        : takesWords && blankMistake(parameter, text);
    if (mistake) return mistake;
  }
  if (name.endsWith("_LANG_AND_ID")) return compilerMistake(parameters.slice(1), text);
  return name.endsWith("_COMPILER_ID") ? compilerMistake(parameters, text) : undefined;
}

function compilerMistake(
  parameters: readonly Segment[],
  text: string,
): GeneratorMistake | undefined {
  const { mistaken, values } = builtinValues("CMAKE_C_COMPILER_ID")!;
  const written = parameters.map((parameter) => writtenIn(parameter, text) ?? "");
  for (const [at, word] of written.entries()) {
    const meant = values.includes(word) ? undefined : mistaken.get(word.toLowerCase());
    if (!meant || written.includes(meant)) continue;
    const problem = "is not CMake's name for any compiler, so the test never holds";
    return { ...parameters[at], kind: "name", problem, help: didYouMean(meant), meant };
  }
  return undefined;
}

/** The name of a generator expression that a word is, or nearly is. */
export function nearestGeneratorName(word: string): string | undefined {
  const known = generatorExpressions();
  return known.has(word) ? word : nearest(word, known.keys());
}

/** The text of a segment that holds no expression and no reference. */
export function writtenIn({ start, end, nested }: Segment, text: string): string | undefined {
  if (nested.length > 0) return undefined;
  const written = text.slice(start, end);
  return written.includes(HOLE) ? undefined : written;
}

function nameMistake(expression: GeneratorExpression, name: string): GeneratorMistake {
  const problem = `is not the name of a generator expression, ${STOPS}`;
  if (name === "") return { ...expression, kind: "name", problem: `has no name, ${STOPS}` };
  const inner = /^<(\w+)$/.exec(name)?.[1];
  const isNested = inner !== undefined && generatorExpressions().has(inner);
  const meant = isNested ? `$${name}` : nearestGeneratorName(name.trim());
  const help = didYouMean(meant) ?? (expression.parameters.length > 0 ? USE_BOOL : undefined);
  return { ...expression.name, kind: "name", problem, help, meant };
}

function bare(expression: GeneratorExpression): GeneratorMistake {
  const problem = `has a condition but no \`:\` and no text after it, ${STOPS}`;
  return { ...expression, kind: "parameters", problem };
}

function conditionMistake(segment: Segment, text: string): GeneratorMistake | undefined {
  const own = ownText(segment, text);
  if (own.includes(HOLE)) return undefined;
  const blank = blankMistake(segment, text);
  if (blank) return blank;
  const [only, second] = segment.nested;
  const isQuery = only?.parameters.length === 0 && QUERY.test(writtenIn(only.name, text) ?? "");
  if (only ? /^[01]?$/.test(own) && (second || !isQuery) : /^[01]$/.test(own)) return undefined;
  // An empty parameter is shown with the punctuation around it.
  const span = own || only ? segment : { start: segment.start - 1, end: segment.end + 1 };
  return { ...span, kind: "condition", problem: `is not 0 or 1, ${STOPS}`, help: USE_BOOL };
}

function blankMistake(segment: Segment, text: string): GeneratorMistake | undefined {
  if (!/^[\s;]|[\s;]$/.test(text[segment.start] + text[segment.end - 1])) return undefined;
  if (segment.start === segment.end) return undefined;
  return {
    ...segment,
    kind: "blank",
    problem: "includes the blank beside it, so CMake fails or the test never holds",
    help: "A generator expression keeps every blank and line break. Remove it.",
  };
}

/** Without the expressions inside it. */
function ownText({ start, end, nested }: Segment, text: string): string {
  const starts = [start, ...nested.map((expression) => expression.end)];
  return starts.map((from, index) => text.slice(from, nested[index]?.start ?? end)).join("");
}
