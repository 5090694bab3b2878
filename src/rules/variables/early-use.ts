// The part of `used-before-defined` that is about commands and targets.
import { contentOf } from "../../parse/references.js";
import { type Command, isDefinition, isLoop, type Span } from "../../parse/tree.js";
import { unseenDirectories } from "../../semantic/commands/loaded-modules.js";
import { targetIndexes, writtenTargetsOf } from "../../semantic/targets/written.js";
import { standardSignatures } from "../../spec/signatures.js";
import { covers, definitionOf, isSteady } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { headOf, siteOf } from "../../symbols/symbols.js";
import type { Context } from "../rule.js";
import { nameSpan, quote } from "../shared/text.js";

/** Each use is held against each definition. */
const MAX_DEFINITIONS = 64;

export function checkEarlyUse(context: Context, command: Command): void {
  const call = context.call(command);
  if (call?.signature.origin === "project") checkCommand(context, command);
  else if (call) for (const at of targetIndexes(call)) checkTarget(context, command, at);
}

function checkCommand(context: Context, command: Command): void {
  if (context.blocks.some(isDefinition) || standardSignatures(command.id)) return;
  const places = context.commands.definitionsOf(command.id).map(headOf);
  if (
    !allComeLater(context, command, places) ||
    context.commands.isTestedFor("COMMAND", command.id)
  )
    return;
  report(context, nameSpan(command), `${quote(command.name)} is called`, places[0]);
}

function checkTarget(context: Context, command: Command, at: number): void {
  const name = contentOf(command.args[at]);
  const { creators, isPassed, mayCompute } = context.shared(writtenTargetsOf);
  const places = creators.get(name) ?? [];
  if (places.length === 0 || places.length > MAX_DEFINITIONS) return;
  const isOnlyLater =
    !name.includes("$") &&
    !name.includes("::") &&
    !context.blocks.some(isDefinition) &&
    allComeLater(context, command, places) &&
    !isPassed(name) &&
    !mayCompute(name);
  const creator = isOnlyLater ? places[0] : creatorThatFollows(context, command, name, places);
  if (!creator || context.commands.isTestedFor("TARGET", name)) return;
  report(context, command.args[at], `The target ${quote(name)} is used`, creator);
}

/** If the target existed already, a creator that always follows would make it a second time. */
function creatorThatFollows(
  context: Context,
  command: Command,
  name: string,
  places: readonly CallSite[],
): CallSite | undefined {
  const local = places.filter(({ source }) => source === context.source);
  if (local.length === 0 || local[0].command.start < command.start) return undefined;
  const here = siteOf(context.source, command);
  const creator = here && local.find((place) => covers(place, here) && isSteady(name, here, place));
  if (!creator) return undefined;
  const between = context.source.text.slice(command.end, creator.command.start);
  return /\b(?:return|continue|break)\s*\(/i.test(between) ? undefined : creator;
}

function allComeLater(context: Context, command: Command, places: readonly CallSite[]): boolean {
  const { flow, source, blocks } = context;
  if (places.length === 0 || places.length > MAX_DEFINITIONS || blocks.some(isLoop)) return false;
  return places.every((place) => {
    if (definitionOf(place)) return false;
    if (place.source === source) return place.command.start > command.start;
    const [use, definition] = [flow.order(command), flow.order(place.command)];
    if (use === undefined || definition === undefined || use > definition) return false;
    // A directory that the analysis could not follow may be the very one that defines it.
    return context
      .shared(unseenDirectories)
      .every((added) => (flow.order(added.command) ?? 0) > use);
  });
}

function report(context: Context, at: Span, subject: string, { source, command }: CallSite): void {
  context.report({
    at,
    message: `${subject} before it is defined, so CMake stops here`,
    help: "Move its definition above this line.",
    related: [{ source, at: command, message: "defined here" }],
  });
}
