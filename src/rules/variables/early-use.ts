// The part of `used-before-defined` that is about commands and targets.
import { contentOf } from "../../parse/references.js";
import { type Argument, type Command, isDefinition, isLoop, type Span } from "../../parse/tree.js";
import type { Witness } from "../../semantic/build/search.js";
import { unseenDirectories } from "../../semantic/commands/loaded-modules.js";
import type { Origin } from "../../semantic/flow.js";
import type { Model } from "../../semantic/model.js";
import { type Absence, absentTargets } from "../../semantic/targets/absent.js";
import type { TargetUse } from "../../semantic/targets/uses.js";
import { targetIndexes, writtenTargetsOf } from "../../semantic/targets/written.js";
import { standardSignatures } from "../../spec/signatures.js";
import { covers, definitionOf, isSteady } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { headOf, siteOf } from "../../symbols/symbols.js";
import type { Context } from "../rule.js";
import { nameSpan, quote } from "../shared/text.js";
import { stops } from "../targets/places.js";

/** Bounds the comparison of each use with each definition. */
const MAX_DEFINITIONS = 64;

export function checkEarlyUse(context: Context, command: Command): void {
  const call = context.call(command);
  if (call?.signature.origin === "project") checkCommand(context, command);
  else if (call) for (const at of targetIndexes(call)) checkTarget(context, command, at);
}

/** By the argument that names the target. */
function earlyTargetsOf({ builds }: Model): ReadonlyMap<Argument, Absence<TargetUse>> {
  const early = new Map<Argument, Absence<TargetUse>>();
  for (const build of builds)
    for (const absence of build.shared(absentTargets)) {
      const argument = build.argument(absence.use.event, absence.use.at);
      if (absence.cause === "later" && argument && !early.has(argument))
        early.set(argument, absence);
    }
  return early;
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
  const early = context.shared(earlyTargetsOf).get(command.args[at]);
  if (early) {
    const subject = `The target ${quote(early.use.name)} is used`;
    return report(context, command.args[at], subject, early.creator!, early.witness);
  }
  const name = contentOf(command.args[at]);
  const { creators, isPassed, mayCompute } = context.shared(writtenTargetsOf);
  const places = creators.get(name) ?? [];
  if (places.length === 0 || places.length > MAX_DEFINITIONS) return;
  const isOnlyLater =
    !name.includes("$") &&
    !name.includes("::") &&
    !context.blocks.some(isDefinition) &&
    allComeLater(context, command, places) &&
    !followsUnseenDirectory(context, command) &&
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
  const mayLeave = here.scope.sites.some(
    ({ command: { id, start } }) =>
      (id === "return" || id === "continue" || id === "break") &&
      start > command.start &&
      start < creator.command.start,
  );
  return mayLeave ? undefined : creator;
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

function followsUnseenDirectory(context: Context, { start }: Command): boolean {
  return context
    .shared(unseenDirectories)
    .some(({ source, command }) => source === context.source && command.start < start);
}

function report(
  context: Context,
  at: Span,
  subject: string,
  { source, command }: Origin,
  witness?: Witness,
): void {
  context.report({
    at,
    ...stops(`${subject} before it is defined`, witness),
    help: "Move its definition above this line.",
    related: [{ source, at: command, message: "defined here" }],
  });
}
