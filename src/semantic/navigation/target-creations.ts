import { memo } from "../../common/memo.js";
import type { Event, Guard } from "../../eval/build/event.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { clausesAround } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import type { Model } from "../model.js";
import type { Target } from "../targets/table.js";
import { isPlainWord, namesIn, type Occurrence, occurrenceAt } from "./names.js";

/** One place where a target comes into being. */
export interface TargetCreation {
  readonly name: string;
  /** In words: "static library". */
  readonly kind: string;
  readonly at: Occurrence;
  /** What must hold for it to exist, each as the text of a condition. */
  readonly conditions: readonly string[];
}

export const CREATORS = ["add_library", "add_executable", "add_custom_target"];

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

/** Also those with computed names, and with the conditions in other files. It runs the analysis. */
export function targetsAnalysed(model: Model): TargetCreation[] {
  return model.builds
    .flatMap(({ targets }) => targets.all)
    .flatMap((target) => {
      const { source, command } = outermostCall(target.event);
      const site = siteOf(source, command);
      if (!site) return [];
      const { start, end } = command;
      const tests = testsOf(target.event.guard).map(({ event, holds }) =>
        conditionText(event.command, holds),
      );
      return {
        name: target.name,
        kind: kindInWords(target),
        at: { site, start, end, isDefinition: true },
        conditions: [...new Set(tests)],
      };
    });
}

const LOADERS = new Set(["include", "add_subdirectory", "find_package"]);

/** For a target that a function creates, it is the call that a reader looks for. */
function outermostCall(event: Event): Event {
  let call = event;
  while (call.caller && !LOADERS.has(call.caller.command.id)) call = call.caller;
  return call;
}

type Test = Extract<Guard, { kind: "test" }>;

/** Those that every way to a command passes, the outermost first. */
const testsOf = memo((guard: Guard): readonly Test[] => {
  const tests: Test[] = [];
  let outer = guard;
  for (; outer.kind === "test" || outer.kind === "unknown"; outer = outer.outer)
    if (outer.kind === "test") tests.push(outer);
  tests.reverse();
  if (outer.kind === "always") return tests;
  const second = new Set(testsOf(outer.second));
  return [...testsOf(outer.first).filter((test) => second.has(test)), ...tests];
});

function kindInWords({ kind, isImported, aliasOf }: Target): string {
  if (aliasOf !== undefined) return `alias of ${aliasOf}`;
  const isWhole = kind === "executable" || kind === "library";
  const noun = isWhole
    ? kind
    : kind === "custom"
      ? "custom target"
      : kind === "unknown"
        ? "library"
        : `${kind} library`;
  return isImported ? `imported ${noun}` : noun;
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
      const heads = block.clauses
        .slice(0, block.clauses.indexOf(clause) + 1)
        .map(({ head }) => head);
      return heads
        .filter(({ id }) => id !== "else")
        .map((head) => conditionText(head, head === clause.head));
    });
}

function conditionText({ args }: Command, holds: boolean): string {
  const text = args
    .map(({ before, text }) => (before ? ` ${text}` : text))
    .join("")
    .trim();
  return holds ? text : args.length === 1 ? `NOT ${text}` : `NOT (${text})`;
}
