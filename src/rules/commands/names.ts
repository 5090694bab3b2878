// The names of commands and targets that a project defines, tests for or computes.
import { appendTo } from "../../common/lists.js";
import { contentOf } from "../../parse/references.js";
import type { ProjectContext } from "../rule.js";
import { type Place, placesOf } from "./places.js";

/** The `function` and `macro` commands of the project by the lower-case name that they define. */
export function definers(context: ProjectContext): ReadonlyMap<string, readonly Place[]> {
  const byName = new Map<string, Place[]>();
  for (const place of [...placesOf(context, "function"), ...placesOf(context, "macro")]) {
    const [name] = context.words(place.command);
    if (typeof name === "string") appendTo(byName, name.toLowerCase(), place);
  }
  return byName;
}

/** Whether a condition in the project asks if the command or the target exists. */
export function isTestedFor(
  context: ProjectContext,
  operator: "COMMAND" | "TARGET",
  name: string,
): boolean {
  return context.shared(existenceTests).has(`${operator} ${name.toLowerCase()}`);
}

function existenceTests(context: ProjectContext): ReadonlySet<string> {
  const tests = new Set<string>();
  for (const { command } of [...placesOf(context, "if"), ...placesOf(context, "elseif")]) {
    command.args.forEach(({ text }, at) => {
      const name = text === "COMMAND" || text === "TARGET" ? command.args[at + 1] : undefined;
      if (name) tests.add(`${text} ${contentOf(name).toLowerCase()}`);
    });
  }
  return tests;
}

/** What a name with references in it can come out as, if it has enough text of its own to tell. */
export function namePattern(name: string): RegExp | undefined {
  const pieces = name.split(/\$\{.*\}|@.*@/);
  if (pieces.length === 1 || !/^[\w:-]{2,}$/.test(pieces.join(""))) return undefined;
  return new RegExp(`^${pieces.join(".*")}$`, "i");
}
