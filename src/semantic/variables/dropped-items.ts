import { countBefore } from "../../common/lists.js";
import { contentOf } from "../../parse/references.js";
import { writesOf } from "../../symbols/scope-index.js";
import { siteOf } from "../../symbols/symbols.js";
import type { Use } from "../../symbols/use.js";
import { findScenario } from "../build/search.js";
import type { Event } from "../flow.js";
import type { Model } from "../model.js";
import { hiddenUsesOf } from "./hidden-uses.js";
import type { Overwrite } from "./overwrites.js";
import { frameOf, runsOf } from "./runs.js";
import { isExtension } from "./unread-writes.js";

/** How many earlier writes one `set` is compared with. */
const LOOK_BACK = 8;

/** A `set` that replaces a list which is being built up, before anything has read what it holds. */
export function findDroppedItems(model: Model): Overwrite[] {
  const found: Overwrite[] = [];
  for (const [name, writes] of model.variables.writes) {
    const extensions = writes.filter(isExtension);
    if (extensions.length === 0) continue;
    const fresh = writes.filter((write) => startsAfresh(write) && hasItems(write));
    if (fresh.length === 0 || mayBeReadUnseen(name, model)) continue;
    const byCommand = new Map(writes.map((write) => [write.command, write]));
    const events = runsOf(model).writes.get(name) ?? [];
    const readers = (runsOf(model).reads.get(name) ?? []).filter(
      ({ command }) => !byCommand.has(command) || !isExtension(byCommand.get(command)!),
    );
    const reported = new Set<Use>();
    for (const [at, event] of events.entries()) {
      const overwrite = byCommand.get(event.command);
      if (!overwrite || reported.has(overwrite) || !startsAfresh(overwrite) || !hasItems(overwrite))
        continue;
      for (const earlier of events.slice(Math.max(0, at - LOOK_BACK), at).reverse()) {
        const write = byCommand.get(earlier.command);
        if (write?.scope !== overwrite.scope || write.start >= overwrite.start) break;
        if (
          frameOf(earlier, model) !== frameOf(event, model) ||
          isReadBetween(earlier, event, readers)
        )
          break;
        if (!isExtension(write) && !(hasItems(write) && standsAmongExtensions(overwrite))) continue;
        if (!mayBothRun(earlier, event, model)) continue;
        found.push({ write, overwrite });
        reported.add(overwrite);
        break;
      }
    }
  }
  return found;
}

function startsAfresh(write: Use): boolean {
  return write.kind === "set" && write.command.id === "set" && !isExtension(write);
}

function hasItems({ kind, command: { id, args } }: Use): boolean {
  return id === "set" && kind === "set" && contentOf(args[1]) !== "";
}

function mayBeReadUnseen(name: string, model: Model): boolean {
  const { skipped } = runsOf(model);
  return (
    name.startsWith("CMAKE_") ||
    hiddenUsesOf(model).mayRead(name) ||
    !!model.variables.reads
      .get(name)
      ?.some(({ scope }) => scope.definition && skipped.has(scope.definition.clauses[0].head))
  );
}

function isReadBetween(first: Event, second: Event, readers: readonly Event[]): boolean {
  if (readers.length > 1 && readers[0].order > readers.at(-1)!.order) return true;
  const next = readers[countBefore(readers, ({ order }) => order <= first.order)];
  // Without a later read, nothing is known of how the list is used.
  return !next || next.order <= second.order;
}

/** The other commands of its branch add to their lists, so it was meant to do the same. */
function standsAmongExtensions({ scope, command }: Use): boolean {
  const body = siteOf(scope.source, command)?.enclosing?.clause.body ?? [];
  if (body.length > 2 * LOOK_BACK) return false;
  const others = body.flatMap((node) =>
    node.kind === "command" && node !== command ? writesOf(node, scope) : [],
  );
  return others.length > 1 && others.every(isExtension);
}

function mayBothRun(first: Event, second: Event, model: Model): boolean {
  const { build } = runsOf(model)
    .of(second.command)
    .find(({ event }) => event === second)!;
  const answer = build.runsWhenever(second, first);
  if (answer !== "unknown") return answer === "yes";
  // Two conditions of which nothing is known may exclude each other.
  return !!findScenario(build, (scenario) => {
    const answers = [scenario.runs(first), scenario.runs(second)];
    return answers.includes("yes") && !answers.includes("no");
  });
}
