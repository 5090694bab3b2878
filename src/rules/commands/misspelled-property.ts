import { nearest } from "../../common/spelling.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import type { Model } from "../../semantic/model.js";
import { builtinProperty, builtinPropertyNames } from "../../spec/properties.js";
import type { Call } from "../../spec/signature.js";
import type { Problem } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

/** The scope of a command's properties, or the index of the word that gives it. */
const SCOPES = new Map<string, string | number>([
  ["set_property", 0],
  ["get_property", 1],
  ["set_target_properties", "TARGET"],
  ["get_target_property", "TARGET"],
  ["set_source_files_properties", "SOURCE"],
  ["get_source_file_property", "SOURCE"],
  ["set_tests_properties", "TEST"],
  ["get_test_property", "TEST"],
  ["set_directory_properties", "DIRECTORY"],
  ["get_directory_property", "DIRECTORY"],
  ["get_cmake_property", "GLOBAL"],
]);

/** The properties that are a typo away from a built-in one, and that are not the project's own. */
export function misspelledProperties(context: Model, command: Command, call: Call): Problem[] {
  const where = SCOPES.get(command.id);
  if (where === undefined) return [];
  const words = context.words(command);
  const scope = typeof where === "string" ? where : words[where];
  if (typeof scope !== "string") return [];
  const problems: Problem[] = [];
  words.forEach((name, at) => {
    if (call.roles[at] !== "property" || typeof name !== "string" || builtinProperty(name)) return;
    const meant = propertyFor(name, scope);
    if (!meant || isOwn(context, name, command.id.startsWith("set"))) return;
    const outcome = command.id.startsWith("set") ? "setting it does nothing" : "it is never set";
    problems.push({
      kind: "property",
      severity: "warning",
      at: command.args[at],
      message: `${quote(name)} is not a property that CMake knows, so ${outcome}`,
      help: didYouMean(meant),
      fix: unsafeFix(replace(command.args[at], meant)),
    });
  });
  return problems;
}

const namesByScope = new Map<string, readonly string[]>();

function propertyFor(name: string, scope: string): string | undefined {
  if (name.startsWith("_")) return undefined;
  const inScope = (other: string): boolean =>
    builtinProperty(other)?.scopes.includes(scope) === true;
  // Many properties start out as the variable of the same name with `CMAKE_` before it.
  if (name.startsWith("CMAKE_") && inScope(name.slice(6))) return name.slice(6);
  const single = name.replace(/(?<![^_])([A-Z]+_)\1/, "$1");
  if (inScope(single)) return single;
  if (!namesByScope.has(scope)) namesByScope.set(scope, builtinPropertyNames().filter(inScope));
  // Short words are too close to each other, and lower case is how projects mark their own.
  if (name.length < 6 || (name === name.toLowerCase() && !name.includes("_"))) return undefined;
  return nearest(name, namesByScope.get(scope)!, name.length < 14 ? 1 : 2);
}

/** Whether the project reads a property that it sets, or the reverse, or defines it. */
function isOwn(context: Model, name: string, isSet: boolean): boolean {
  const { read, set } = context.shared(propertyUses);
  return (isSet ? read : set).has(name);
}

function propertyUses(context: Model): Record<"read" | "set", ReadonlySet<string>> {
  const [read, set] = [new Set<string>(), new Set<string>()];
  // The project's own commands may do either with a word that they are given.
  for (const id of context.commands.called.filter((id) => id.includes("propert"))) {
    const isBuiltin = SCOPES.has(id);
    for (const { command } of context.commands.callsOf(id)) {
      for (const word of command.args.map(contentOf)) {
        if (!isBuiltin || id.startsWith("get")) read.add(word);
        if (!isBuiltin || id.startsWith("set")) set.add(word);
      }
    }
  }
  for (const { command } of context.variables.scopes.flatMap(({ sites }) => sites))
    for (const { text } of command.args)
      for (const [, name] of text.matchAll(/TARGET_PROPERTY:(?:[^\s,]{0,200},)?(\w+)>/g))
        read.add(name);
  return { read, set };
}
