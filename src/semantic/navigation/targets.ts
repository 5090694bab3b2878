import type { Argument, Span } from "../../parse/tree.js";
import type { Call } from "../../spec/signature.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Model } from "../model.js";
import { type ArgumentSite, argumentsSpelled, type Occurrence, occurrenceAt } from "./names.js";
import { CREATORS } from "./target-creations.js";

/** The arguments, and the parts of generator expressions, that stand where a target may. */
export function targetOccurrences(model: Model, name: string): Occurrence[] {
  const whole = argumentsSpelled(model, name)
    .filter((place) => takesTarget(model, place))
    .map((place) =>
      occurrenceAt(place, place.index === 0 && CREATORS.includes(place.site.command.id)),
    );
  const inner = model.project.sources
    .filter(({ text }) => text.includes(`:${name}`))
    .flatMap((source) => symbolsOf(source).sites)
    .flatMap((site) =>
      site.command.args
        .flatMap(targetsInExpressions)
        .filter((found) => found.name === name)
        .map(({ start, end }) => ({ site, start, end, isDefinition: false })),
    );
  return [...whole, ...inner];
}

export function takesTarget(model: Model, { site: { command }, index }: ArgumentSite): boolean {
  const call = model.call(command);
  return call !== undefined && isTargetSlot(call, index, command.args[index - 1]?.text);
}

/** `before` is the argument before it. */
export function isTargetSlot(call: Call, index: number, before: string | undefined): boolean {
  const role = call.roles[index];
  if (role === "target" || role === "new-target") return true;
  const slot = call.slots[index]?.name;
  if (slot === "condition") return before === "TARGET";
  if (role !== "value" || call.signature.origin !== "builtin") return false;
  if (slot === "library" || slot === "dependency") return true;
  const section = call.root.items.find(
    (item) => typeof item !== "number" && item.start < index && index < item.end,
  );
  const keyword = typeof section === "object" ? section.section.keyword : "";
  const isBuildStep = /^add_(?:custom_|test)/.test(call.signature.name);
  return isBuildStep && (keyword === "DEPENDS" || before === "COMMAND");
}

/** What stands before a target in a generator expression. `$<TARGET_PROPERTY:x>` has a property. */
export const BEFORE_TARGET = /\$<(?:TARGET_\w+|LINK_ONLY|COMPILE_ONLY):/;
const IN_EXPRESSION = new RegExp(`(${BEFORE_TARGET.source})([\\w.:+-]+)([,>])`, "g");

export function targetsInExpressions({ text, start }: Argument): (Span & { name: string })[] {
  if (!text.includes("$<")) return [];
  return [...text.matchAll(IN_EXPRESSION)].flatMap(({ 1: head, 2: name, 3: after, index }) => {
    if (head === "$<TARGET_PROPERTY:" && after === ">") return [];
    const from = start + index + head.length;
    return { name, start: from, end: from + name.length };
  });
}
