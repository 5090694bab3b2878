import { appendTo } from "../../common/lists.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import type { Call } from "../../spec/signature.js";
import { compareSites } from "../../symbols/call-sites.js";
import type { CallSite } from "../../symbols/scope.js";
import { isAlwaysGiven } from "../build/values.js";
import { namePattern } from "../commands/table.js";
import type { Model } from "../model.js";
import { targetUsesOf } from "./uses.js";

export interface WrittenTargets {
  /** The commands that create a target, by the text of its name, references included. */
  readonly creators: ReadonlyMap<string, readonly CallSite[]>;
  /** Whether the project stores the word or gives it to its own commands, and so may make a target of it. */
  isPassed(name: string): boolean;
  /** Whether a name with references in it, such as `test_${name}`, may come out as this one. */
  mayCompute(name: string): boolean;
}

const NAME_GIVERS = new Set(["project", "set", "list", "foreach"]);

export function writtenTargetsOf(model: Model): WrittenTargets {
  const creators = new Map<string, CallSite[]>();
  for (const id of ["add_library", "add_executable", "add_custom_target"]) {
    for (const place of model.commands.callsOf(id)) {
      const [name] = place.command.args;
      if (name) appendTo(creators, contentOf(name), place);
    }
  }
  for (const places of creators.values()) places.sort(compareSites);
  const computed = [...creators.keys()].flatMap((name) => namePattern(name) ?? []);
  return {
    creators,
    isPassed: (name) => model.shared(passedWords).has(name),
    mayCompute: (name) => computed.some((pattern) => pattern.test(name)),
  };
}

function passedWords(model: Model): ReadonlySet<string> {
  const passed = new Set<string>();
  for (const id of model.commands.called) {
    if (!NAME_GIVERS.has(id) && model.signatures(id)?.origin === "builtin") continue;
    for (const { command } of model.commands.callsOf(id))
      for (const { text } of command.args) passed.add(text.replaceAll('"', ""));
  }
  return passed;
}

/** The calls of `target_link_libraries`, by the text of their target. */
export function linksOf(model: Model): ReadonlyMap<string, readonly CallSite[]> {
  const links = new Map<string, CallSite[]>();
  for (const place of model.commands.callsOf("target_link_libraries")) {
    const [name] = place.command.args;
    if (name) appendTo(links, contentOf(name), place);
  }
  return links;
}

/** The indexes of the arguments that name a target which must exist when the command runs. */
export function targetIndexes({ signature, roles }: Call): number[] {
  if (signature.origin !== "builtin" || !roles.includes("target")) return [];
  const indexes: number[] = [];
  for (let at = 0; at < roles.length; at++) if (roles[at] === "target") indexes.push(at);
  return indexes;
}

/** The commands that create or change a target which some build knows by name. */
export function followedCommands({ builds }: Model): ReadonlySet<Command> {
  const followed = new Set<Command>();
  for (const build of builds) {
    for (const { event, isCertain } of build.targets.all)
      if (isCertain) followed.add(event.command);
    for (const use of build.shared(targetUsesOf))
      if (use.role === "subject" && isAlwaysGiven(use)) followed.add(use.event.command);
  }
  return followed;
}
