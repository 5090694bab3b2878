// The checks of `invalid-target` for commands whose target no build knows by name, as in a function
// that nothing calls. They compare the text of the names within one file.

import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { mayBeKeyword } from "../../semantic/commands/unknown-words.js";
import { holdsLibraries } from "../../semantic/conventions/libraries.js";
import { linksOf, writtenTargetsOf } from "../../semantic/targets/written.js";
import { forEachGroup } from "../../spec/mismatches.js";
import type { Call } from "../../spec/signature.js";
import { covers, isSteady, nearestBefore } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import type { Context, Related } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export function checkAsWritten(context: Context, command: Command, call: Call): void {
  if (call.roles[0] === "new-target") checkDuplicate(context, command);
  if (call.roles[0] !== "target") return;
  if (command.id.startsWith("target_") || command.id === "set_target_properties")
    checkKind(context, command, call);
  if (command.id === "target_link_libraries") checkLinkStyle(context, command);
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
  return holdsLibraries(first) || !mayBeKeyword(context, command, 1) ? "plain" : undefined;
}
