import { appendTo } from "../common/lists.js";
import { memo } from "../common/memo.js";
import type { Command } from "../parse/tree.js";
import { lastFrom } from "../parse/walk.js";
import type { Scope } from "./scope.js";
import { type ComputedUse, isRead, type Use } from "./use.js";

function byName(uses: readonly Use[]): ReadonlyMap<string, readonly Use[]> {
  const index = new Map<string, Use[]>();
  for (const use of uses) appendTo(index, use.name, use);
  return index;
}

const reads = memo(({ uses }: Scope) => byName(uses.filter(isRead)));
const writes = memo(({ uses }: Scope) => byName(uses.filter((use) => !isRead(use))));

export function readsIn(scope: Scope, name: string): readonly Use[] {
  return reads(scope).get(name) ?? [];
}

export function writesIn(scope: Scope, name: string): readonly Use[] {
  return writes(scope).get(name) ?? [];
}

const callsByWord = memo(({ calls }: Scope) => {
  const index = new Map<string, Command[]>();
  for (const call of calls) {
    for (const { text } of call.args) appendTo(index, text.replaceAll('"', ""), call);
  }
  return index;
});

/** The calls that are given the name as an argument, and so may read or set the variable. */
export function callsNaming(scope: Scope, name: string): readonly Command[] {
  return callsByWord(scope).get(name) ?? [];
}

/** The variables that a command sets. They are the last of its uses. */
export function writesOf(command: Command, { uses }: Scope): Use[] {
  const found: Use[] = [];
  for (
    let at = lastFrom(uses, command.start, (use) => use.command);
    uses[at]?.command === command && !isRead(uses[at]);
    at--
  )
    found.push(uses[at]);
  return found;
}

const computedByPart = memo(({ computed }: Scope) => {
  const index = new Map<string | undefined, ComputedUse[]>();
  for (const use of computed) for (const hole of use.holes) appendTo(index, hole, use);
  return index;
});

/** The uses whose name is computed from the variable. */
export function computedWith(scope: Scope, name: string): readonly ComputedUse[] {
  return computedByPart(scope).get(name) ?? [];
}
