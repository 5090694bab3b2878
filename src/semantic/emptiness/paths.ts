// Variables that the project sets on some paths only.
import type { Reference } from "../../parse/references.js";
import type { Block, Command } from "../../parse/tree.js";
import { blocksAround } from "../../symbols/blocks.js";
import type { Use } from "../../symbols/use.js";
import type { Read } from "../build/build.js";
import { findScenario } from "../build/search.js";
import { scopeOf } from "../conditions/variables.js";
import type { FileModel } from "../model.js";
import { isNamedOutsideCode } from "../variables/documents.js";
import { hiddenUsesOf } from "../variables/hidden-uses.js";
import { type Run, runsOf } from "../variables/runs.js";
import type { Emptiness } from "./empty.js";

/** How many runs of one command are searched. */
const MAX_RUNS = 4;

/** Options or a platform with which the command certainly runs, and the variable is not set. */
export function inSomeScenario(
  reference: Reference,
  command: Command,
  model: FileModel,
): Emptiness | undefined {
  for (const { build, event, read } of partlySetReads(reference, command, model)) {
    const witness = findScenario(
      build,
      (scenario) => scenario.isSet(read) === "no" && scenario.runs(event) === "yes",
    );
    // What fails for everyone has been noticed, so users must be giving the variable.
    if (!witness || (witness.isEverywhere && witness.flags.length === 0)) continue;
    const options = witness.flags.length > 0 ? [`with \`${witness.flags.join(" ")}\``] : [];
    const platforms = witness.isEverywhere ? [] : [`on ${witness.platforms.join(" and ")}`];
    return {
      when: [...options, ...platforms].join(" "),
      witness,
      origin: build.writersOf(read).events[0],
    };
  }
  return undefined;
}

/** One command sets it, under a condition that the reader does not stand under. */
export function whereBranchIsSkipped(
  reference: Reference,
  command: Command,
  model: FileModel,
): Emptiness | undefined {
  const name = reference.name!;
  const [write, more] = model.variables.writes.get(name) ?? [];
  if (!write || more || write.kind !== "set" || write.scope !== scopeOf(command, model))
    return undefined;
  const [outer, ...inner] = blocksAround(write).filter(({ end }) => end < command.start);
  if (!outer || [outer, ...inner].some(({ type }) => type !== "if")) return undefined;
  if (hiddenUsesOf(model).maySet(name) || isNamedOutsideCode(name, model)) return undefined;
  const isSkipped = partlySetReads(reference, command, model).some(({ build, event, read }) => {
    const [writer] = build.writersOf(read).events;
    return (
      build.runsWhenever(event, writer) === "yes" &&
      build.runsWhenever(writer, event) !== "yes" &&
      !isEnforced(outer, write)
    );
  });
  return isSkipped
    ? {
        when: "where the branch that sets it is skipped",
        origin: { source: model.source, command: write.command },
      }
    : undefined;
}

/** Another branch complains, or a missing file makes it the project's own fault. */
function isEnforced({ clauses }: Block, write: Use): boolean {
  return (
    clauses.length > 1 ||
    clauses[0].head.args.some(
      ({ text }) => text === "EXISTS" || text === "MATCHES" || text.includes(write.name),
    )
  );
}

/** The runs in which a write of the project's may reach the reference, and may also not. */
function partlySetReads(
  { name, start }: Reference,
  command: Command,
  model: FileModel,
): (Run & { read: Read })[] {
  const runs = runsOf(model);
  const found = runs
    .of(command)
    .slice(0, MAX_RUNS)
    .flatMap(({ build, event }) => {
      const read = build.reads(event).find((each) => each.name === name && each.start === start);
      if (!read) return [];
      const { events, mayBeInitial, isComplete } = build.writersOf(read);
      return events.length > 0 && (mayBeInitial || !isComplete) ? [{ build, event, read }] : [];
    });
  return found.length > 0 && runs.hasWholePicture(command, model.source) ? found : [];
}
