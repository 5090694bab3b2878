import { memo } from "../../common/memo.js";
import type { Argument, Command } from "../../parse/tree.js";
import { testOf } from "../../semantic/conditions/condition.js";
import { writesIn } from "../../symbols/scope-index.js";
import type { CallSite } from "../../symbols/scope.js";
import { scopeAt } from "../../symbols/symbols.js";
import { type Context, defineRule, each } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export const malformedReference = defineRule({
  name: "malformed-reference",
  summary: "Text such as `{X}`, `$X` or `$(X}` that was meant as `${X}`",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  supersedes: [
    "misspelled-variable",
    "unused-variable",
    "unused-setting",
    "legacy-unquoted-argument",
    "lost-assignment",
  ],
  create: (context) => ({
    commands: each(["if", "elseif"], (command) => {
      for (const { argument, operator } of testOf(command, context).operands)
        if (operator === "") checkOperand(argument, context);
    }),
    argument(argument, command) {
      if (argument.kind === "bracket" || !SUSPECT.test(argument.text)) return;
      if (!WELL_FORMED.test(argument.text) && !/^(?:else$|end)/.test(command.id))
        checkArgument(argument, command, context);
    },
  }),
});

const SUSPECT = /[${}]/;
const WELL_FORMED = /^[^${}]*(?:\$\{\w+\}[^${}]*){1,20}$/;

const TOKEN = new RegExp(
  [
    String.raw`\\\$(?:ENV)?[{(]?\w*|\\[^]|\$\$+[({]?\w*`,
    String.raw`(?<opener>\$(?:ENV|CACHE)?\{)`,
    String.raw`(?<typo>(?<open>\$ENV\(|\bENV\{|\$ \{|\{\$|\$[([]?|\{)(?<name>[A-Za-z_]\w*)(?<close>[})\]]?))`,
    "[{}]",
  ].join("|"),
  "g",
);

function checkArgument(argument: Argument, command: Command, context: Context): void {
  const open: ("reference" | "text")[] = [];
  const { text } = argument;
  for (const { 0: token, index, groups } of text.matchAll(TOKEN)) {
    const { opener, typo, name, close } = groups!;
    const start = argument.start + index;
    if (typo) {
      const found = {
        open: groups!.open,
        name,
        close,
        start,
        before: text[index - 1] ?? "",
        inBraces: open.length > 0,
      };
      const isNested = open.at(-1) === "reference";
      const length = isNested ? undefined : typoLength(found, argument, command, context);
      if (length !== undefined) reportTypo(found, length, context);
      if (found.open.includes("{")) open.push("text");
      if (close === "}") open.pop();
    } else if (opener) open.push("reference");
    else if (token.includes("{")) open.push("text");
    else if (token === "}" && !open.pop() && isStrayBrace(argument, index, command))
      context.report({
        at: { start, end: start + 1 },
        message: `The last brace of ${quote(lastWord(text, index + 1))} closes nothing, so it stays in the text`,
        help: "Remove it, or add the `${` that it belongs to.",
      });
  }
}

interface Typo {
  readonly open: string;
  readonly name: string;
  readonly close: string;
  readonly start: number;
  /** The character before it. */
  readonly before: string;
  readonly inBraces: boolean;
}

/** Those that a shell, make or the dynamic linker expands, even if the project sets them too. */
const FOREIGN =
  /^(?:ENV|CACHE|ORIGIN|PATH|HOME|PWD|USER|SHELL|DESTDIR|PREFIX|INSTDIR|CC|CXX|AR|MAKE|ARGS|CONFIGURATION|LIB|(?:EFFECTIVE_)?PLATFORM(?:_NAME)?|PRODUCT_NAME|EXECUTABLE_NAME|(?:C|CXX|CPP|LD)FLAGS|\w*LD_LIBRARY_PATH|PYTHONPATH|CLASSPATH)$/i;

/** How much of the text from its start is a misspelled reference, if it is one. */
function typoLength(
  typo: Typo,
  argument: Argument,
  command: Command,
  context: Context,
): number | undefined {
  const { open, name, close, before } = typo;
  const whole = open.length + name.length + close.length;
  const isKnown = (): boolean => {
    const table = context.variables;
    const scope = scopeAt(context.source, argument.start);
    return /^[a-z]+$/.test(name) ? writesIn(scope, name).length > 0 : table.isKnown(name, scope);
  };
  const isOurs = (): boolean =>
    isKnown() && !FOREIGN.test(name) && !isForAnotherTool(name, argument, command);

  switch (open + close) {
    case "$(}":
    case "$[}":
    case "$ENV()":
    case "$ENV(}":
      return whole;
    case "$}":
      return typo.inBraces ? undefined : whole;
    case "ENV{}":
      return isValueOf(argument, command) && /^[";]?$/.test(before) ? whole : undefined;
    case "{$}":
    case "$ {}":
    case "$[]":
      return isOurs() ? whole : undefined;
    case "{}":
      // Many languages put a brace after a word or a sign of their own: `%{name}`, `\section{name}`.
      return (!/[\w%@\\#]/.test(before) ||
        (/[a-z\d_]/.test(before) && /^[A-Z]+_\w+$/.test(name))) &&
        isOurs() &&
        !isSearchText(argument, command, context)
        ? whole
        : undefined;
    case "$()":
      // `set(X $(X))` hands over to the variable of that name in make.
      if (command.id === "set" && command.args.length === 2 && command.args[0].text === name)
        return undefined;
      return name.includes("_") && isOurs() ? whole : undefined;
    case "$":
    case "$)":
    case "$]":
      return isOurs() && !isLabel(name, command) && !isHelpText(argument, command)
        ? 1 + name.length
        : undefined;
    default:
      return undefined;
  }
}

/** A command that patches files is given the text without its `$`, so that it is not expanded. */
function isSearchText({ text }: Argument, { id }: Command, { commands }: Context): boolean {
  if (!/^"?\{/.test(text)) return false;
  const replaces = ({ command: { id, args } }: CallSite): boolean =>
    id === "string" && args[0]?.text === "REPLACE";
  return (
    id === "vcpkg_replace_string" ||
    commands.definitionsOf(id).some(({ sites }) => sites.some(replaces))
  );
}

/** `if(WITH_V$)`, or `if(@FOUND)` in a template. */
function checkOperand(argument: Argument, context: Context): void {
  const { text } = argument;
  if (/^[A-Z]\w+\$$/.test(text))
    context.report({
      at: argument,
      message: `The \`$\` is part of the name ${quote(text)}, so this tests an undefined variable`,
      help: "Correct the name.",
    });
  else if (context.source.template && /^@[A-Za-z][\w-]+$|^[A-Za-z][\w-]+@$/.test(text)) {
    const meant = `@${text.replace("@", "")}@`;
    context.report({
      at: argument,
      message: `${quote(text)} lacks an \`@\`, so it is not filled in and the test is false`,
      help: didYouMean(meant),
      fix: unsafeFix(replace(argument, meant)),
    });
  }
}

/** `set(ENV{X} …)` and `if(DEFINED ENV{X})` take the name as it is. */
function isValueOf(argument: Argument, { id, args }: Command): boolean {
  return /^(?:find_\w+|set|list|string|file)$/.test(id) && argument !== args[0];
}

/** `message("$flags is ${flags}")` */
function isLabel(name: string, { id, args }: Command): boolean {
  return id === "message" && args.slice(0, 10).some(({ text }) => text.includes(`\${${name}}`));
}

/** The help of an option or a cache entry mentions variables by name. */
function isHelpText(argument: Argument, { id, args }: Command): boolean {
  if (id === "option" || id === "cmake_dependent_option") return argument === args[1];
  const at = args.length - (args.at(-1)!.text === "FORCE" ? 2 : 1);
  return id === "set" && argument === args[at] && args[at - 2]?.text === "CACHE";
}

/** Only the names of CMake's own variables tell that a script or a pattern does not mean its own. */
function isForAnotherTool(name: string, argument: Argument, command: Command): boolean {
  const isLast = argument === command.args.at(-1);
  if (/^(?:CMAKE|PROJECT)_/.test(name)) return command.args[0].text === "REPLACE" && !isLast;
  return name.length < 3 || isGeneratedCode(argument) || (hasScriptOrPattern(command) && !isLast);
}

const isGeneratedCode = memo(({ text }: Argument): boolean => /\\n|\n|\{indent\}/.test(text));

const SCRIPT_OR_PATTERN = /^"?(?:(?:\/bin\/)?(?:ba)?sh|awk|sed|perl|REGEX|MATCHES|REPLACE)\b/;
const hasScriptOrPattern = memo(({ args }: Command): boolean =>
  args.some(({ text }) => SCRIPT_OR_PATTERN.test(text)),
);

const OPENING_BRACE = /(?<!\$|\$ENV|\$CACHE)\{/;
const opensBrace = memo(({ args }: Command): boolean =>
  args.some(({ text }) => OPENING_BRACE.test(text)),
);

/** `${X}}` and `set(X} 1)`, but not the braces of generated code, which may span arguments. */
const PATH_WITH_BRACE = /^(?:\$\{\w+\})?[\w.-]*(?:\/[\w.-]+)+\}$/;

function isStrayBrace(argument: Argument, index: number, command: Command): boolean {
  const isName = argument === command.args[0] && /^(?:set|option|if|elseif)$/.test(command.id);
  const before = lastWord(argument.text, index);
  return (
    ((isName ? /[\w}]$/ : /\$\{\w+\}$/).test(before) || PATH_WITH_BRACE.test(argument.text)) &&
    !isGeneratedCode(argument) &&
    !opensBrace(command)
  );
}

function lastWord(text: string, end: number): string {
  return text.slice(Math.max(0, end - 100), end).replace(/^[^]*[\s"]/, "");
}

function reportTypo({ open, name, start }: Typo, length: number, context: Context): void {
  const at = { start, end: start + length };
  const meant = open.includes("ENV") ? `$ENV{${name}}` : `\${${name}}`;
  context.report({
    at,
    message: `${quote(context.source.spanText(at))} is not a variable reference, so it stays as it is written`,
    help: didYouMean(meant),
    fix: unsafeFix(replace(at, meant)),
  });
}
