// Lines that were copied, or written in pairs, and in which one name was not changed.
import { lastFrom } from "../../parse/walk.js";
import { builtinVariable } from "../../spec/variables.js";
import { readsIn, writesIn } from "../../symbols/scope-index.js";
import { copiedBy, isRead, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { WordIndex } from "./renames.js";
import { isExtension, unreadVariables } from "./unread-writes.js";

/** A use of one variable, and the use that shows that another was meant. */
export interface WrongName {
  readonly use: Use;
  readonly meant: Use;
}

/** How many uses after a write count as the code that it was made for. */
const NEXT_USES = 6;

/** A variable is set and never read, and the next command reads its twin, which has been used before. */
export function findStaleTwins(model: Model): WrongName[] {
  return [...unreadVariables(model).values()].flatMap(({ name, writes: [meant, more] }) => {
    const { scope, command, kind } = meant;
    if (more || kind !== "set") return [];
    const from = lastFrom(scope.uses, command.start, (use) => use.command) + 1;
    const next = scope.uses
      .slice(from, from + NEXT_USES)
      .filter((use) => use.command === scope.uses[from].command);
    const use = next.find((read) => {
      const [twin, again] = writesIn(scope, read.name);
      if (
        !isRead(read) ||
        !twin ||
        again ||
        twin.command.id !== command.id ||
        twin.start > meant.start
      )
        return false;
      const [first] = readsIn(scope, read.name);
      return (
        first.start < command.start &&
        first.command.id === read.command.id &&
        command.id !== read.command.id &&
        new WordIndex([name]).near(read.name).length > 0
      );
    });
    return use ? [{ use, meant }] : [];
  });
}

/** One of CMake's variables is saved and changed, and the saved value is put back into another. */
export function findWrongRestores({ variables }: Model): WrongName[] {
  return [...variables.writes.values()].flatMap(([save, again]) => {
    const saved = !again && copiedBy(save);
    if (!saved || !builtinVariable(saved) || builtinVariable(save.name)) return [];
    const [read, more] = variables.reads.get(save.name) ?? [];
    if (!read || more || read.scope !== save.scope) return [];
    const target = read.command.args[0].text;
    const use = writesIn(read.scope, target).find(({ command }) => command === read.command);
    if (!use || copiedBy(use) !== save.name || target === saved || !builtinVariable(target))
      return [];
    const changes = writesIn(save.scope, saved).filter(({ start }) => start > save.start);
    return changes.length > 0 && changes.every(({ start }) => start < use.start)
      ? [{ use, meant: changes[0] }]
      : [];
  });
}

/** A definition that builds up `B` has `set(A "${B} more")`, where another definition builds up `A`. */
export function findForeignExtensions({ variables }: Model): WrongName[] {
  return variables.scopes.flatMap((scope) =>
    scope.kind !== "macro"
      ? []
      : scope.uses.flatMap((use) => {
          const { id, args } = use.command;
          const base =
            use.kind === "set" && id === "set" && /^"\$\{(\w+)\} +-/.exec(args[1].text)?.[1];
          if (!base || base === use.name || readsIn(scope, use.name).length > 0) return [];
          const [meant] = writesIn(scope, base);
          const isBuiltElsewhere = variables.writes
            .get(use.name)!
            .some((other) => other.scope.kind === "macro" && isExtension(other));
          return meant?.start < use.start && isBuiltElsewhere && !variables.isProvided(use.name)
            ? [{ use, meant }]
            : [];
        }),
  );
}
