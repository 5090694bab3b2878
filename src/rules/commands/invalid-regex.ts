import { countBefore } from "../../common/lists.js";
import { CONDITION_COMMANDS } from "../../parse/condition.js";
import { parseRegex, type RegexError } from "../../parse/regex.js";
import { HOLE, type Sketch, sketchOf } from "../../parse/sketch.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Command } from "../../parse/tree.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { type Context, defineRule, each } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { settersOf } from "../shared/setters.js";
import { didYouMean, quote, quoteSpan } from "../shared/text.js";
import { type RegexMistake, regexMistakes, type RegexUse } from "./regex-mistakes.js";

type RuleContext = Context<{ readonly everyDot: boolean }>;

const WITH_REGEX_ROLE = [
  ...["string", "list", "file", "install", "source_group", "include_regular_expression"],
  ...["ctest_test", "ctest_memcheck"],
];
const WITH_TEST_PROPERTIES = ["set_tests_properties", "set_property"];
const REGEX_PROPERTY = /^(?:PASS|FAIL|SKIP)_REGULAR_EXPRESSION$/;
/** In how many commands after a match its captures are looked for. */
const CAPTURE_REACH = 20;

export const invalidRegex = defineRule({
  name: "invalid-regex",
  summary: "A regular expression that CMake rejects, or reads otherwise than it seems",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["syntax", "dialect", "class", "capture", "alternation", "lost-escape", "replacement"],
  options: {
    everyDot: {
      type: "boolean",
      default: false,
      description: "Also report a dot with a single backslash where that seldom does harm",
    },
  },
  create(context) {
    const after = (keyword: RegExp) => (command: Command) =>
      command.args.forEach((argument, at, args) => {
        if (at > 0 && keyword.test(args[at - 1].text)) checkRegex(context, command, argument);
      });
    return {
      commands: {
        ...each(CONDITION_COMMANDS, after(/^MATCHES$/)),
        ...each(WITH_TEST_PROPERTIES, after(REGEX_PROPERTY)),
        ...each(WITH_REGEX_ROLE, (command) => {
          const roles = context.call(command)?.roles;
          roles?.forEach((role, at) => {
            if (role !== "regex") return;
            const replacement = roles[at + 1] === "replacement" ? command.args[at + 1] : undefined;
            checkRegex(context, command, command.args[at], replacement);
          });
        }),
      },
    };
  },
});

function checkRegex(
  context: RuleContext,
  command: Command,
  argument: Argument,
  replacementArgument?: Argument,
): void {
  const { source } = context;
  const { template } = source;
  const sketch = sketchOf([argument], template);
  if (!sketch || argument.kind === "paren" || isSplit(sketch, command, argument)) return;
  const replacement = replacementArgument && sketchOf([replacementArgument], template);
  const isComplete = !sketch.text.includes(HOLE);
  const use: RegexUse = {
    isTest: CONDITION_COMMANDS.includes(command.id) || command.args[0].text === "FILTER",
    everyDot: context.options.everyDot,
    readsGroup: (index) =>
      (isComplete || !sketch.text.startsWith(HOLE)) &&
      (replacement?.text.includes(`\\${index}`) || readsCapture(source, command, index)),
    lostEscape: (start) =>
      argument.kind === "quoted" &&
      source.spanText(sketch.locate({ start, end: start + 1 })).startsWith("\\"),
  };

  const tree = parseRegex(sketch.text);
  const mistakes =
    "problem" in tree
      ? syntaxMistakes(tree, sketch.text, use)
      : regexMistakes(tree, sketch.text, use);
  if (mistakes.length > 0) report(context, argument, sketch, mistakes);
  else if (!isComplete) checkValues(context, command, argument);
  if (replacement)
    checkReplacement(
      context,
      replacement,
      isComplete && "groups" in tree ? tree.groups : undefined,
    );
}

/** Then the pieces are separate arguments, or separate patterns. */
function isSplit({ text }: Sketch, { id }: Command, { kind }: Argument): boolean {
  const isList = kind === "unquoted" || kind === "legacy" || WITH_TEST_PROPERTIES.includes(id);
  return isList && text.includes(";");
}

function readsCapture(source: Source, match: Command, index: number): boolean {
  const { sites } = symbolsOf(source);
  const from = countBefore(sites, ({ command }) => command.start <= match.start);
  for (const { command } of sites.slice(from, from + CAPTURE_REACH)) {
    if (command.args.some(({ text }) => text.includes(`CMAKE_MATCH_${index}`))) return true;
    if (command.args.some(({ text }) => text === "MATCHES" || text === "REGEX")) break;
  }
  return false;
}

function syntaxMistakes(error: RegexError, pattern: string, use: RegexUse): RegexMistake[] {
  // A reference may hold the other half of a pair.
  if (pattern.includes(HOLE) && /never closed|has no \(|range/.test(error.problem)) return [];
  const { start, end } = error;
  const problem = `stops CMake with an error, because ${error.problem}`;
  let help: string | undefined;
  if (use.lostEscape(end - 1)) help = "Inside quotes, it takes two backslashes to escape it.";
  else if (pattern.startsWith("(?", start - 1)) help = "CMake has no `(?...)`: use a plain group.";
  else if (pattern[end - 1] === "?") help = "CMake has no lazy repeats: use a class like `[^/]*`.";
  else if (pattern.slice(start, end) === "*") help = "Write `.*` for any text.";
  else if (pattern.slice(start, end) === "++") help = "Write `[+]` for a plus sign.";
  return [{ start, end, kind: "syntax", problem, help }];
}

/** One finding for each kind, so that `\\d+\\.\\d+` gets one, with a fix for all of it. */
function report(
  context: RuleContext,
  argument: Argument,
  sketch: Sketch,
  mistakes: readonly RegexMistake[],
): void {
  const spell = (pattern: string): string | undefined => spelled(pattern, argument);
  for (const kind of new Set(mistakes.map((mistake) => mistake.kind))) {
    const ofKind = mistakes.filter((mistake) => mistake.kind === kind);
    const [first] = ofKind;
    const at = sketch.locate(first);
    const edits = ofKind.flatMap((mistake) => {
      const text = mistake.meant && spell(mistake.meant);
      return text ? replace(sketch.locate(mistake), text) : [];
    });
    const meant = first.meant && spell(first.meant);
    context.report({
      at,
      kind,
      message: `${quoteSpan(context.source, at)}${kind === "syntax" ? ` in ${quote(argument.text)}` : ""} ${first.problem}`,
      help: first.help ?? didYouMean(meant),
      fix: meant ? unsafeFix(...edits) : undefined,
    });
  }
}

/** How to write a piece of a pattern inside this argument, if it can be written there. */
function spelled(pattern: string, { kind }: Argument): string | undefined {
  if (pattern.includes(HOLE)) return undefined;
  if (kind === "bracket") return /[\t\r\n]|\]$/.test(pattern) ? undefined : pattern;
  const escaped = JSON.stringify(pattern).slice(1, -1);
  return kind === "quoted" ? escaped : escaped.replace(/[ ()#]/g, "\\$&");
}

/** A pattern that comes from variables, where the analysis knows what they hold. */
function checkValues(context: RuleContext, command: Command, argument: Argument): void {
  const value = context.flow.argument(command, argument);
  const use = { isTest: false, everyDot: false, readsGroup: () => false, lostEscape: () => false };
  for (const pattern of value?.known ?? []) {
    if (!pattern || pattern.includes(";")) continue;
    const tree = parseRegex(pattern);
    const [mistake] =
      "problem" in tree ? syntaxMistakes(tree, pattern, use) : regexMistakes(tree, pattern, use);
    if (!mistake) continue;
    const part = quote(pattern.slice(mistake.start, mistake.end));
    return context.report({
      at: argument,
      kind: mistake.kind,
      message: `${quote(argument.text)} can be ${quote(pattern)}, where ${part} ${mistake.problem}`,
      help: mistake.help,
      related: settersOf(value!),
    });
  }
}

function checkReplacement(context: RuleContext, sketch: Sketch, groups: number | undefined): void {
  for (const { 0: token, index } of sketch.text.matchAll(/\\.?|\$[1-9](?!\d)/gs)) {
    const at = sketch.locate({ start: index, end: index + token.length });
    const group = Number(token[1] ?? NaN);
    let problem: string | undefined;
    let help: string | undefined;
    if (token.startsWith("$")) {
      if (group <= (groups ?? 0) && !/\\\d/.test(sketch.text)) problem = "stays as it is";
      help = `Write ${quote(`\\\\${group}`)} inside quotes for the group.`;
    } else if (/\d/.test(token)) {
      if (group > (groups ?? 9)) problem = "names no group, so CMake stops at the first match";
    } else if (!/^\\[n\\\ufffc]$/.test(token)) {
      problem = "is no escape, so CMake stops with an error";
      help = "A replacement escapes only digits, `n` and the backslash itself.";
    }
    if (!problem) continue;
    const message = `In a replacement, ${quoteSpan(context.source, at)} ${problem}`;
    return context.report({ at, kind: "replacement", message, help });
  }
}
