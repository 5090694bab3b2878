import { nearest } from "../../common/spelling.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { mayBeKeyword } from "../../semantic/commands/unknown-words.js";
import { linksOf, targetIndexes, writtenTargetsOf } from "../../semantic/targets/written.js";
import { forEachGroup } from "../../spec/mismatches.js";
import type { Call } from "../../spec/signature.js";
import { covers, isSteady, nearestBefore } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import { type Context, defineRule, type Related } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export const invalidTarget = defineRule({
  name: "invalid-target",
  summary: "A misspelled target, or a command that the target's kind or earlier use forbids",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["misspelled", "duplicate", "alias", "scope", "mixed-link"],
  create(context) {
    const unknown = new Set<string>();
    return {
      command(command) {
        const call = context.call(command);
        if (call?.signature.origin !== "builtin") return;
        if (call.roles[0] === "new-target") checkDuplicate(context, command);
        const indexes = targetIndexes(call);
        if (indexes.length === 0) return;
        for (const at of [...indexes, ...dependencyIndexes(command, call)])
          checkSpelling(context, command, at, unknown);
        if (command.id.startsWith("target_") || command.id === "set_target_properties")
          checkKind(context, command, call);
        if (command.id === "target_link_libraries") checkLinkStyle(context, command);
      },
    };
  },
});

/** For each file. A look-up goes through all the targets that there are. */
const MAX_LOOKUPS = 200;

function checkSpelling(context: Context, command: Command, at: number, unknown: Set<string>): void {
  const name = context.words(command)[at];
  if (typeof name !== "string" || name.includes("$")) return;
  const { creators, isPassed, mayCompute } = context.shared(writtenTargetsOf);
  if (creators.has(name) || isPassed(name) || context.commands.isTestedFor("TARGET", name)) return;
  if (unknown.add(name).size > MAX_LOOKUPS) return;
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
function dependencyIndexes({ id, args }: Command, { roles }: Call): number[] {
  if (id !== "add_dependencies" && id !== "target_link_libraries") return [];
  return args.flatMap(({ text }, at) =>
    roles[at] === "value" && (id === "add_dependencies" || text.includes("::")) ? at : [],
  );
}

/** The earlier command that runs whenever this one does, and in which the name means the same. */
function earlierAmong(
  context: Context,
  command: Command,
  byName: ReadonlyMap<string, readonly CallSite[]>,
  suits: (earlier: Command) => boolean,
): CallSite | undefined {
  const name = contentOf(command.args[0]);
  const places = byName.get(name);
  const here = places && siteOf(context.source, command);
  if (!here) return undefined;
  return nearestBefore(places, here).find(
    (place) => suits(place.command) && covers(place, here) && isSteady(name, place, here),
  );
}

function createdAt({ source, command }: CallSite): Related[] {
  return [{ source, at: command, message: "it is created here" }];
}

function checkDuplicate(context: Context, command: Command): void {
  const [name] = command.args;
  if (name.text.includes("$")) return;
  const earlier = earlierAmong(
    context,
    command,
    context.shared(writtenTargetsOf).creators,
    () => true,
  );
  if (!earlier || context.commands.isTestedFor("TARGET", contentOf(name))) return;
  context.report({
    kind: "duplicate",
    at: name,
    message: `${quote(name.text)} is already a target, so CMake stops here`,
    related: createdAt(earlier),
  });
}

function checkKind(context: Context, command: Command, call: Call): void {
  const [name] = command.args;
  const kindOf = (creator: Command): string | undefined =>
    creator.args.slice(1, 4).find(({ text }) => /^(?:ALIAS|INTERFACE|IMPORTED)$/.test(text))?.text;
  const { creators } = context.shared(writtenTargetsOf);
  const creator = earlierAmong(context, command, creators, (place) => kindOf(place) !== undefined);
  if (!creator) return;
  const kind = kindOf(creator.command);
  if (kind === "ALIAS") {
    context.report({
      kind: "alias",
      at: name,
      message: `${quote(name.text)} is an alias, which cannot be changed, so CMake stops here`,
      help: `Name the target itself: ${quote(creator.command.args.at(-1)!.text)}.`,
      related: createdAt(creator),
    });
    return;
  }
  // Since CMake 3.19, an interface library may have sources of its own.
  if (command.id === "target_sources") return;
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
  const style = linkStyle(context, command);
  if (!style) return;
  const opposite = style === "plain" ? "scoped" : "plain";
  const isOpposite = (link: Command): boolean => linkStyle(context, link) === opposite;
  const earlier = earlierAmong(context, command, context.shared(linksOf), isOpposite);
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
