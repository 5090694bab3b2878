import { contentOf } from "../parse/references.js";
import type { Command } from "../parse/tree.js";
import { forEachGroup } from "../spec/misfits.js";
import type { Call } from "../spec/signature.js";
import { covers, isTestedFor, type Place, placeOf } from "./commands/places.js";
import { linksOf, targetIndexes, targetsOf } from "./commands/targets.js";
import { mayBeKeyword } from "./commands/unknown-words.js";
import { type Context, defineRule, type Related } from "./rule.js";
import { replace, unsafeFix } from "./shared/edits.js";
import { didYouMean, nearest } from "./shared/spelling.js";
import { quote } from "./shared/text.js";

export const invalidTarget = defineRule({
  name: "invalid-target",
  summary: "A misspelled target, or a command that the target's kind or earlier use forbids",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["misspelled", "duplicate", "alias", "scope", "mixed-link"],
  create: (context) => ({
    command(command) {
      const call = context.call(command);
      if (call?.signature.origin !== "builtin") return;
      if (call.roles[0] === "new-target") checkDuplicate(context, command);
      const indexes = targetIndexes(call);
      if (indexes.length === 0) return;
      for (const at of indexes) checkSpelling(context, command, at);
      if (command.id.startsWith("target_") || command.id === "set_target_properties")
        checkKind(context, command, call);
      if (command.id === "target_link_libraries") checkLinkStyle(context, command);
      if (command.id === "target_link_libraries" || command.id === "add_dependencies")
        checkDependencies(context, command, call);
    },
  }),
});

function checkSpelling(context: Context, command: Command, at: number): void {
  const name = context.words(command)[at];
  if (typeof name !== "string" || name.includes("$")) return;
  const { creators, passed, mayCompute } = context.shared(targetsOf);
  if (creators.has(name) || passed.has(name) || isTestedFor(context, "TARGET", name)) return;
  const meant = nearest(name, creators.keys(), name.length < 5 ? 0 : 1);
  if (!meant || meant.replace(/\d/g, "") === name.replace(/\d/g, "") || mayCompute(name)) return;
  context.report({
    kind: "misspelled",
    at: command.args[at],
    message: `${quote(name)} is not a target that the project creates, so the build fails`,
    help: didYouMean(meant),
    fix: unsafeFix(replace(command.args[at], meant)),
  });
}

/** A plain word among libraries may be one of the system's, but one with `::` must be a target. */
function checkDependencies(context: Context, command: Command, call: Call): void {
  command.args.forEach(({ text }, at) => {
    const isTarget = command.id === "add_dependencies" || text.includes("::");
    if (isTarget && call.roles[at] === "value") checkSpelling(context, command, at);
  });
}

/** The earlier command that runs whenever this one does, and in which the name means the same. */
function earlierAmong(
  context: Context,
  command: Command,
  places: readonly Place[] = [],
): Place | undefined {
  const here = placeOf(context, command);
  const variables = command.args[0].text.match(/(?<=\{)\w+/g) ?? [];
  return places.findLast((place) => {
    if (!here || place.command.start >= command.start || !covers(place, here)) return false;
    if (variables.length === 0) return true;
    const between = context.source.text.slice(place.command.end, command.start);
    const words = new Set(between.match(/(?<![\w{])\w+/g));
    return (
      !variables.some((name) => words.has(name)) && !/\b(?:project|include)\s*\(/i.test(between)
    );
  });
}

function createdAt({ source, command }: Place): Related[] {
  return [{ source, at: command, message: "it is created here" }];
}

function checkDuplicate(context: Context, command: Command): void {
  const [name] = command.args;
  const creators = context.shared(targetsOf).creators.get(contentOf(name)) ?? [];
  if (creators.length < 2 || name.text.includes("$")) return;
  const earlier = earlierAmong(context, command, creators);
  if (!earlier || isTestedFor(context, "TARGET", contentOf(name))) return;
  context.report({
    kind: "duplicate",
    at: name,
    message: `${quote(name.text)} is already a target, so CMake stops here`,
    related: createdAt(earlier),
  });
}

function checkKind(context: Context, command: Command, call: Call): void {
  const [name] = command.args;
  const creator = earlierAmong(
    context,
    command,
    context.shared(targetsOf).creators.get(contentOf(name)),
  );
  if (!creator) return;
  const words = context.words(creator.command).slice(1, 4);
  if (words[0] === "ALIAS") {
    context.report({
      kind: "alias",
      at: name,
      message: `${quote(name.text)} is an alias, which cannot be changed, so CMake stops here`,
      help: `Name the target itself: ${quote(creator.command.args.at(-1)!.text)}.`,
      related: createdAt(creator),
    });
    return;
  }
  const kind = ["INTERFACE", "IMPORTED"].find((word) => words.includes(word));
  // Since CMake 3.19, an interface library may have sources of its own.
  if (!kind || command.id === "target_sources") return;
  const scopes: number[] = [];
  forEachGroup(call.root, ({ section: { keyword }, start, end }) => {
    if ((keyword === "PUBLIC" || keyword === "PRIVATE") && end > start + 1) scopes.push(start);
  });
  if (scopes.length === 0) return;
  const scope = command.args[scopes[0]];
  context.report({
    kind: "scope",
    at: scope,
    message: `${quote(name.text)} is an \`${kind}\` target, so CMake stops at ${quote(scope.text)}`,
    help: "Use `INTERFACE`.",
    fix: unsafeFix(replace(scope, "INTERFACE")),
    related: createdAt(creator),
  });
}

function checkLinkStyle(context: Context, command: Command): void {
  const links = context.shared(linksOf).get(contentOf(command.args[0])) ?? [];
  const style = links.length > 1 ? linkStyle(context, command) : undefined;
  if (!style) return;
  const opposite = style === "plain" ? "scoped" : "plain";
  const others = links.filter((link) => linkStyle(context, link.command) === opposite);
  const earlier = earlierAmong(context, command, others);
  if (!earlier) return;
  context.report({
    kind: "mixed-link",
    at: command.args[1],
    message: `${quote(command.args[0].text)} is linked both with and without a scope, so CMake stops here`,
    help: "Use `PRIVATE`, `PUBLIC` or `INTERFACE` in every call for the target.",
    related: [{ source: earlier.source, at: earlier.command, message: `this call is ${opposite}` }],
  });
}

function linkStyle(context: Context, command: Command): "plain" | "scoped" | undefined {
  const [, first] = command.args;
  if (!first || first.text.startsWith("LINK_")) return undefined;
  if (/^(?:PUBLIC|PRIVATE|INTERFACE)$/.test(first.text))
    return command.args.length > 2 ? "scoped" : undefined;
  const isLibraries = /^"?\$\{\w+_(?:LIBRARY|LIBRARIES|LIBS|LIBS_INIT)\}"?$/.test(first.text);
  return isLibraries || !mayBeKeyword(context, command, 1) ? "plain" : undefined;
}
