import type { Command, Span } from "../../parse/tree.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { standardSignatures } from "../../spec/signatures.js";
import { builtinVariable } from "../../spec/variables.js";
import { type Context, defineRule, each } from "../rule.js";
import { didYouMean, quote } from "../shared/text.js";

const REFERENCE = /(?<!\\)\$\{(\w+)\}/g;

export const reservedName = defineRule({
  name: "reserved-name",
  summary: "A name that belongs to CMake, or differs from one only in letter case",
  severity: "warning",
  preset: "strict",
  kinds: ["command", "prefix", "case"],
  create: (context) => ({
    commands: {
      ...each(["function", "macro"], (command) => checkDefinition(command, context)),
      ...each(["set", "option"], (command) => checkAssignment(command, context)),
    },
    argument(argument) {
      if (argument.kind === "bracket" || !argument.text.includes("${")) return;
      for (const { 1: name, index } of argument.text.matchAll(REFERENCE)) {
        const start = argument.start + index + 2;
        checkCase(name, { start, end: start + name.length }, context);
      }
    },
  }),
});

function checkDefinition(command: Command, context: Context): void {
  const [name] = context.words(command);
  if (typeof name !== "string" || standardSignatures(name.toLowerCase())?.origin !== "builtin")
    return;
  context.report({
    at: command.args[0],
    kind: "command",
    message: `${quote(name)} replaces the built-in command for the whole build, and loses it if this runs twice`,
    help: "Give the wrapper a name of its own.",
  });
}

function checkAssignment(command: Command, context: Context): void {
  const [name] = context.words(command);
  if (typeof name !== "string" || checkCase(name, command.args[0], context)) return;
  if (!/^_?CMAKE_/.test(name) || builtinVariable(name) || isForNewerCMake(context, command)) return;
  context.report({
    at: command.args[0],
    kind: "prefix",
    message: `${quote(name)} has a prefix that CMake reserves, but is not one of its variables`,
    help: "Start it with the name of the project.",
  });
}

function checkCase(name: string, at: Span, context: Context): boolean {
  const upper = name.toUpperCase();
  if (upper === name || !builtinVariable(upper)?.documented || builtinVariable(name)) return false;
  context.report({
    at,
    kind: "case",
    message: `${quote(name)} is not CMake's ${quote(upper)}: letter case counts in a variable's name`,
    help: `${didYouMean(upper)} If not, choose a name that cannot be taken for it.`,
  });
  return true;
}
