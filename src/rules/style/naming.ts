import { contentOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { builtinVariable } from "../../spec/variables.js";
import { type Context, defineRule, each, type OptionsOf } from "../rule.js";
import { enclosingDefinition } from "../shared/definitions.js";
import { listOf, quote } from "../shared/text.js";

const LOWER = "[a-z_]\\w*$";
const UPPER = "[A-Z]\\w*$";
const COMMAND = "[a-z_][a-z0-9_]*$";

const COMPUTED = /\$\w*\{.*\}|@\w+@/s;

const OPTIONS = {
  functionPattern: { type: "pattern", default: COMMAND, description: "Functions" },
  macroPattern: { type: "pattern", default: COMMAND, description: "Macros" },
  argumentVarPattern: {
    type: "pattern",
    default: LOWER,
    description: "Parameters and loop variables",
  },
  globalVarPattern: { type: "pattern", default: UPPER, description: "Cache entries" },
  internalVarPattern: {
    type: "pattern",
    default: "[A-Z_]\\w*$",
    description: "`INTERNAL` cache entries",
  },
  localVarPattern: { type: "pattern", default: LOWER, description: "Variables of a function" },
  privateVarPattern: {
    type: "pattern",
    default: LOWER,
    description: "Variables private to a directory",
  },
  publicVarPattern: {
    type: "pattern",
    default: UPPER,
    description: "Public variables of a directory",
  },
} as const;

type NamingContext = Context<OptionsOf<typeof OPTIONS>>;

interface Convention {
  readonly kind: string;
  readonly noun: string;
  /** A name must fit one of them. */
  readonly patterns: readonly (keyof typeof OPTIONS)[];
}

const CONVENTIONS = {
  function: { kind: "function", noun: "function", patterns: ["functionPattern"] },
  macro: { kind: "macro", noun: "macro", patterns: ["macroPattern"] },
  parameter: { kind: "parameter", noun: "parameter", patterns: ["argumentVarPattern"] },
  loop: { kind: "parameter", noun: "loop variable", patterns: ["argumentVarPattern"] },
  cache: { kind: "cache", noun: "cache entry", patterns: ["globalVarPattern"] },
  option: { kind: "option", noun: "option", patterns: ["globalVarPattern"] },
  internal: { kind: "internal", noun: "internal cache entry", patterns: ["internalVarPattern"] },
  local: { kind: "local", noun: "local variable", patterns: ["localVarPattern"] },
  directory: {
    kind: "directory",
    noun: "variable",
    patterns: ["publicVarPattern", "privateVarPattern"],
  },
  // It lands in the scope of a caller, which may be a directory or a function.
  exported: {
    kind: "directory",
    noun: "variable",
    patterns: ["publicVarPattern", "privateVarPattern", "localVarPattern"],
  },
} satisfies Record<string, Convention>;

export const naming = defineRule({
  name: "naming",
  summary: "A name that does not follow the project's convention",
  severity: "warning",
  preset: "strict",
  options: OPTIONS,
  kinds: [
    ...new Set(Object.values(CONVENTIONS).map(({ kind }) => kind)),
    "case-clash",
    "parameter-form",
  ],
  create: (context) => ({
    commands: {
      ...each(["function", "macro"], (command) => checkDefinition(command, context)),
      foreach: (command) => check(command, 0, CONVENTIONS.loop, context),
      list: (command) =>
        context.call(command)?.roles.forEach((role, index) => {
          if (role === "output") check(command, index, conventionOfScope(context), context);
        }),
      option: (command) => check(command, 0, CONVENTIONS.option, context),
      set: (command) => check(command, 0, conventionOfSet(command, context), context),
    },
  }),
});

function checkDefinition(command: Command, context: NamingContext): void {
  check(command, 0, command.id === "macro" ? CONVENTIONS.macro : CONVENTIONS.function, context);
  const earlier = new Map<string, Argument>();
  command.args.forEach((parameter, index) => {
    if (index === 0) return;
    const twin = earlier.get(parameter.text.toLowerCase());
    earlier.set(parameter.text.toLowerCase(), parameter);
    if (!/^\w+$/.test(parameter.text)) {
      const message = `The parameter ${quote(parameter.text)} is not a plain word, but takes an argument like any other`;
      context.report({ at: parameter, kind: "parameter-form", message });
    } else if (twin && twin.text !== parameter.text) {
      const message = `The parameters ${quote(twin.text)} and ${quote(parameter.text)} differ only in letter case`;
      context.report({ at: parameter, kind: "case-clash", message });
    } else {
      check(command, index, CONVENTIONS.parameter, context);
    }
  });
}

function conventionOfSet(command: Command, context: NamingContext): Convention {
  const words = context.words(command);
  const cache = words.lastIndexOf("CACHE");
  if (cache > 0) return words[cache + 1] === "INTERNAL" ? CONVENTIONS.internal : CONVENTIONS.cache;
  return words.at(-1) === "PARENT_SCOPE" ? CONVENTIONS.exported : conventionOfScope(context);
}

function conventionOfScope({ blocks }: NamingContext): Convention {
  const scope = enclosingDefinition(blocks)?.type;
  if (scope === "macro") return CONVENTIONS.exported;
  return scope === "function" ? CONVENTIONS.local : CONVENTIONS.directory;
}

function check(
  command: Command,
  index: number,
  convention: Convention,
  context: NamingContext,
): void {
  const argument = command.args[index];
  const name = argument && contentOf(argument);
  if (!name || /^(?:[$@]|ENV\{|CACHE\{)/.test(name)) return;
  const patterns = [...new Set(convention.patterns.map((option) => context.options[option]))];
  // Only the written part of `Flag_${x}` is the author's to answer for.
  const spellings = ["aa", "AA"].map((filler) => name.replace(COMPUTED, filler));
  if (patterns.some((pattern) => spellings.some((text) => compiled(pattern).test(text)))) return;
  // The names of CMake's own variables are not the author's choice.
  if (command.id !== "function" && command.id !== "macro" && builtinVariable(name)?.documented)
    return;
  context.report({
    at: argument,
    kind: convention.kind,
    message: `The name of the ${convention.noun} ${quote(name)} does not match ${listOf(patterns.map(quote), "or")}`,
  });
}

const expressions = new Map<string, RegExp>();

function compiled(pattern: string): RegExp {
  if (!expressions.has(pattern)) expressions.set(pattern, new RegExp(`^(?:${pattern})`));
  return expressions.get(pattern)!;
}
