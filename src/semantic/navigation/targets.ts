import { memo } from "../../common/memo.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Command, Span } from "../../parse/tree.js";
import type { Call } from "../../spec/signature.js";
import { clausesAround } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import type { Model } from "../model.js";
import {
  type ArgumentSite,
  argumentsSpelled,
  isPlainWord,
  namesIn,
  type Occurrence,
  occurrenceAt,
} from "./names.js";

/** One place where a target comes into being. */
export interface TargetCreation {
  readonly name: string;
  /** In words: "static library". */
  readonly kind: string;
  readonly at: Occurrence;
  /** What must hold for it to exist, each as the text of a condition. */
  readonly conditions: readonly string[];
}

const CREATORS = ["add_library", "add_executable", "add_custom_target"];

/** The targets whose names a file spells out. */
export const targetsWrittenIn = memo((source: Source): readonly TargetCreation[] =>
  CREATORS.flatMap((id) => namesIn(source).calls.get(id) ?? []).flatMap((site) => {
    const name = site.command.args[0] && contentOf(site.command.args[0]);
    if (!name || !isPlainWord(name)) return [];
    const at = occurrenceAt({ site, index: 0 }, true);
    return { name, kind: kindOf(site.command), at, conditions: conditionsAround(site) };
  }),
);

export function targetsWritten({ project }: Model): TargetCreation[] {
  return project.sources.flatMap(targetsWrittenIn);
}

/** The arguments, and the parts of generator expressions, that stand where a target may. */
export function targetOccurrences(model: Model, name: string): Occurrence[] {
  const whole = argumentsSpelled(model, name)
    .filter((place) => takesTarget(model, place))
    .map((place) => occurrenceAt(place, place.index === 0 && CREATORS.includes(place.site.command.id)));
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

function kindOf({ id, args }: Command): string {
  if (id === "add_custom_target") return "custom target";
  const words = args.slice(1, 4).map(({ text }) => text);
  if (words[0] === "ALIAS") return `alias of ${words[1] ?? "a target"}`;
  const known = ["IMPORTED", "STATIC", "SHARED", "MODULE", "OBJECT", "INTERFACE"];
  return [...known.filter((word) => words.includes(word)), id.slice("add_".length)]
    .join(" ")
    .toLowerCase();
}

function conditionsAround(site: CallSite): string[] {
  return clausesAround(site)
    .reverse()
    .flatMap(({ block, clause }) => {
      if (block.type !== "if") return [];
      const heads = block.clauses.slice(0, block.clauses.indexOf(clause) + 1).map(({ head }) => head);
      return heads
        .filter(({ id }) => id !== "else")
        .map((head) => conditionText(head, head === clause.head));
    });
}

function conditionText({ args }: Command, holds: boolean): string {
  const text = args.map(({ before, text }) => (before ? ` ${text}` : text)).join("").trim();
  return holds ? text : args.length === 1 ? `NOT ${text}` : `NOT (${text})`;
}
