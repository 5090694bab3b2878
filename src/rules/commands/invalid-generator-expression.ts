import {
  type GeneratorExpression,
  parseGeneratorExpressions,
  type Segment,
} from "../../parse/generator-expression.js";
import { HOLE, type Sketch, sketchOf } from "../../parse/sketch.js";
import { type Argument, type Command, hasCommentIn } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { generatorExpressions } from "../../spec/generator-expressions.js";
import { type Context, defineRule } from "../rule.js";
import { insert, replace, unsafeFix } from "../shared/edits.js";
import { settersOf } from "../shared/setters.js";
import { quote, quoteSpan, spanOf } from "../shared/text.js";
import { mistakeIn, nearestGeneratorName, writtenIn } from "./generator-mistakes.js";

/**
 * What a command does with its arguments. It evaluates them `joined` into one list, or `apart`. It
 * may be `storing` them in a variable, or `passing` them on, and then they need not be complete.
 */
type Use = "joined" | "apart" | "storing" | "passing";

const JOINED =
  /^(?:target_(?:compile_(?:options|definitions)|link_\w+|include_directories|sources|precompile_headers)|add_(?:executable|library)|(?:include|link)_directories)$/;
const APART =
  /^(?:add_(?:compile_(?:options|definitions)|link_options|custom_(?:command|target))|link_libraries|target_compile_features|install|set_\w+_properties)$/;
/** In these, a `>` may be meant for a shell or be part of a file's text. */
const FREE_TEXT = /^(?:add_(?:custom_\w+|test)|file|install|set_tests_properties)$/;
const LOST_DOLLAR = /(?<![$\w<])<([A-Z_]+):(?!:)/g;

export const invalidGeneratorExpression = defineRule({
  name: "invalid-generator-expression",
  summary: "A generator expression that is unbalanced, misspelled, or split by a space",
  severity: "error",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["unbalanced", "split", "name", "parameters", "condition", "blank"],
  create(context) {
    let closes: boolean | undefined;
    const closesElsewhere = (): boolean => (closes ??= hasLooseCloser(context));
    return {
      command(command) {
        const use = command.args.some(({ text }) => text.includes("<")) && useOf(command, context);
        if (!use) return;
        for (const args of runsOf(command)) {
          const sketch = sketchOf(args, context.source.template);
          // `\$<` belongs to a regular expression, and `$$<` is escaped for make or Ninja.
          if (sketch && !/[\\$]\$</.test(sketch.text))
            check({ context, command, use, args, sketch }, closesElsewhere);
        }
      },
    };
  },
});

interface Run {
  readonly context: Context;
  readonly command: Command;
  readonly use: Use;
  readonly args: readonly Argument[];
  readonly sketch: Sketch;
}

function useOf({ id, args }: Command, context: Context): Use | undefined {
  const first = args[0].text;
  if (JOINED.test(id)) return "joined";
  if (APART.test(id)) return "apart";
  if (id === "add_test") return first === "NAME" ? "apart" : undefined;
  if (id === "file") return first === "GENERATE" ? "apart" : undefined;
  if (id === "set_property") return /^(?:TARGET|SOURCE)$/.test(first) ? "joined" : "storing";
  if (id === "set" || (id === "list" && /^(?:AP|PRE)PEND$/.test(first))) return "storing";
  if (id === "string") return /^(?:APPEND|PREPEND|CONCAT)$/.test(first) ? "passing" : undefined;
  return context.signatures(id)?.origin === "builtin" ? undefined : "passing";
}

/** Each argument with a `<`, together with the later ones that it takes to close its expressions. */
function runsOf({ args }: Command): Argument[][] {
  const runs: Argument[][] = [];
  let depth = 0;
  for (const argument of args) {
    if (depth > 0) runs.at(-1)!.push(argument);
    else if (argument.text.includes("<")) runs.push([argument]);
    else continue;
    // A `$<` at the end of a word in a command line is make's.
    for (const [token] of argument.text.matchAll(depth > 0 ? /\$<|>/g : /\$<(?!"?$)|>/g))
      depth = Math.max(depth + (token === ">" ? -1 : 1), 0);
  }
  return runs;
}

function check(run: Run, closesElsewhere: () => boolean): void {
  const { use, args, sketch } = run;
  const { all, strayClosers } = parseGeneratorExpressions(sketch.text);
  const isEvaluated = use === "joined" || use === "apart";
  const unclosed = all.find((one) => !one.closed && looksIntended(one, sketch.text));
  if (unclosed) {
    const mayBeClosedLater = use === "storing" || sketch.text.endsWith(HOLE);
    if (use !== "passing" && !(mayBeClosedLater && closesElsewhere()))
      reportUnclosed(run, unclosed);
  } else if (use === "apart" && args.length > 1) {
    if (all[0]?.closed && all.every((one) => looksIntended(one, sketch.text))) reportSplit(run);
  } else if (use !== "passing" || args.length === 1) {
    const wasReported = checkExpressions(run, all, isEvaluated);
    if (isEvaluated && !wasReported) checkOutside(run, all, strayClosers);
    if (isEvaluated && !wasReported) checkListInside(run, all);
  }
}

/** An open `$<` is plain text to CMake, so it may well be meant as text. */
function looksIntended({ name }: GeneratorExpression, text: string): boolean {
  if (name.nested.length > 0 || text[name.start] === HOLE) return true;
  const word = /^[\w-]+/.exec(text.slice(name.start, name.start + 60))?.[0];
  return word !== undefined && nearestGeneratorName(word) !== undefined;
}

function checkExpressions(
  run: Run,
  all: readonly GeneratorExpression[],
  isEvaluated: boolean,
): boolean {
  const { context, command, sketch } = run;
  let skipTo = 0;
  let wasReported = false;
  for (const expression of all) {
    if (expression.start < skipTo || !expression.closed) continue;
    const name = writtenIn(expression.name, sketch.text);
    // CMake never looks inside `$<0:...>`.
    if (name === "0") skipTo = expression.end;
    const mistake = mistakeIn(expression, sketch.text);
    if (!mistake) {
      checkReferences(run, expression, name);
      continue;
    }
    const { kind, problem, help, meant } = mistake;
    if (kind === "name" && !meant && !isEvaluated) continue;
    if ((kind === "name" || kind === "parameters") && isForNewerCMake(context, command)) continue;
    const at = sketch.locate(mistake);
    const fix = meant === undefined ? undefined : unsafeFix(replace(at, meant));
    context.report({ at, kind, message: `${quoteSpan(context.source, at)} ${problem}`, help, fix });
    skipTo = expression.end;
    wasReported = true;
  }
  return wasReported;
}

/** `$<${USE_X}:...>` is an error once the variable is `ON` rather than `1`. */
function checkReferences(run: Run, expression: GeneratorExpression, name = ""): void {
  const { context, command, sketch } = run;
  const { parameters } = expression;
  let conditions: readonly Segment[] = parameters.length > 0 ? [expression.name] : [];
  if (name === "IF") conditions = parameters.slice(0, 1);
  else if (/^(?:AND|OR|NOT)$/.test(name)) conditions = parameters;

  for (const segment of conditions) {
    if (segment.end !== segment.start + 1 || sketch.text[segment.start] !== HOLE) continue;
    const at = sketch.locate(segment);
    const written = context.source.spanText(at);
    const variable = /^\$\{([^${}]+)\}$/.exec(written)?.[1];
    const value = variable && context.flow.variable(command, variable);
    if (!value) continue;
    const word = value.known.find((known) => /^(?:on|off|true|false|yes|no)$/i.test(known ?? ""));
    // A value that is only built from an option, such as `$<BOOL:${X}>`, is uncertain as it is.
    const isOption = value.origins.some(
      ({ command: { id, args } }) => id === "option" && args[0].text === variable,
    );
    if (!word && !isOption) continue;
    context.report({
      at,
      kind: "condition",
      message: `${quote(written)} can be ${word ?? "ON or OFF"} where only 0 or 1 will do, so CMake stops with an error when it generates the build`,
      help: `Write ${quote(`$<BOOL:${written}>`)}.`,
      fix: unsafeFix(insert(at.start, "$<BOOL:"), insert(at.end, ">")),
      related: settersOf(value),
    });
  }
}

/** What is left outside all expressions: a `<CONFIG:` with no `$`, or one `>` too many. */
function checkOutside(
  { context, command, sketch }: Run,
  all: readonly GeneratorExpression[],
  strayClosers: readonly number[],
): void {
  const { text } = sketch;
  for (const { 0: opener, 1: name, index } of text.matchAll(LOST_DOLLAR)) {
    if (!generatorExpressions().has(name) || text[index - 1] === HOLE) continue;
    const at = sketch.locate({ start: index, end: index + opener.length });
    const message = `${quote(opener)} has no \`$\` before it, so it stays in the build as text`;
    return context.report({
      at,
      kind: "unbalanced",
      message,
      fix: unsafeFix(insert(at.start, "$")),
    });
  }
  const last = text.length - 1;
  if (all.length === 0 || strayClosers.at(-1) !== last || FREE_TEXT.test(command.id)) return;
  if (/(?<!\$)</.test(text) || text.slice(0, all[0].start).includes(HOLE)) return;
  context.report({
    at: sketch.locate({ start: last, end: text.length }),
    kind: "unbalanced",
    message: `the last \`>\` of ${quoteSpan(context.source, sketch.locate({ start: 0, end: text.length }))} closes nothing, so it stays in the build as text`,
    help: "Remove it, or add the `$<` that it was to close.",
  });
}

/** These join their arguments, but first put the source directory before each relative one. */
const COMPLETES_PATHS = /^(?:target_sources|(?:target_)?(?:include|link)_directories)$/;

/** Without quotes, a list in an expression cuts it into several arguments. */
function checkListInside(
  { context, command, use, args }: Run,
  all: readonly GeneratorExpression[],
): void {
  const [argument] = args;
  if (
    args.length > 1 ||
    argument.kind !== "unquoted" ||
    !all[0]?.closed ||
    !argument.text.includes("${")
  )
    return;
  if (use === "joined" && !COMPLETES_PATHS.test(command.id)) return;
  const value = context.flow.argument(command, argument);
  const isCut = (text = ""): boolean => {
    const [first, ...rest] = text.split(";").filter(Boolean);
    if (rest.length === 0 || first.split("$<").length <= first.split(">").length) return false;
    return use === "apart" || rest.some((path) => !/^(?:[/$>]|\w:)/.test(path));
  };
  if (!value?.known.some(isCut)) return;
  context.report({
    at: argument,
    kind: "split",
    severity: "warning",
    message: `${quote(argument.text)} holds a list and has no quotes, so ${command.id}() gets the pieces of the expression one by one`,
    help: "Put it in quotes.",
    fix: unsafeFix(replace(argument, `"${argument.text}"`)),
  });
}

function reportUnclosed({ context, args, sketch }: Run, { start }: GeneratorExpression): void {
  const opener = sketch.locate({ start, end: start + 1 });
  const { kind, end } = args.find((argument) => argument.end > opener.start)!;
  const at = { start: opener.start, end: kind === "quoted" ? end - 1 : end };
  context.report({
    at,
    kind: "unbalanced",
    message: `${quoteSpan(context.source, at)} is never closed, so it stays in the build as text`,
    help: "Add the missing `>`.",
  });
}

function reportSplit({ context, command, args }: Run): void {
  const at = spanOf(args[0], args.at(-1)!);
  const isCommandLine = /^add_(?:custom|test)/.test(command.id);
  const isPlain = args.every(({ kind, text }) => kind === "unquoted" && !text.includes("\\"));
  const joined = `"${args.map(({ text }) => text).join(";")}"`;
  const hasComment = hasCommentIn(command, at);
  const takesList = /^(?:add_(?:compile|link)|link_libraries)/.test(command.id);
  context.report({
    at,
    kind: "split",
    message: `${quoteSpan(context.source, at)} is ${args.length} arguments, which ${command.id}() does not join, so the pieces stay in the build as text`,
    help: `Put it in quotes, with \`;\` between the items${isCommandLine ? ", and add COMMAND_EXPAND_LISTS" : ""}.`,
    fix: takesList && isPlain && !hasComment ? unsafeFix(replace(at, joined)) : undefined,
  });
}

/** Whether the file seems to build an expression in steps, as in `string(APPEND e ">")`. */
function hasLooseCloser({ source }: Context): boolean {
  let found = false;
  forEachCommand(source.tree.body, ({ id, args }) => {
    if (!/^(?:set|list|string)$/.test(id)) return;
    const text = args.map((argument) => argument.text).join(" ");
    found ||= text.split(">").length > text.split("<").length;
  });
  return found;
}
