// Which commands computed the elements of a value, where the elements themselves are not known.

import type { Event } from "../../eval/build/event.js";
import type { Value } from "../../eval/values/value.js";

const MAX_VALUES = 200;

/**
 * The commands, such as `file(GLOB)`, whose results reach the value through lists, loops and calls.
 * Text that is written out counts as the result of the command that holds it.
 */
export function producersOf(start: Value): Event[] | undefined {
  const producers = new Set<Event>();
  const values = new Set([start.original]);
  for (const { history, event, content } of values) {
    if (values.size > MAX_VALUES) return undefined;
    if (history?.kind === "merge") values.add(history.first.original).add(history.second.original);
    else if (history?.kind === "stale" && !history.isLost) values.add(history.value.original);
    else if (history?.kind === "list" || history?.kind === "element") {
      if (history.kind === "list" && history.base) values.add(history.base.original);
      for (const { parts } of history.words) {
        const [sole, more] = parts ?? [];
        if (typeof sole === "object" && more === undefined) values.add(sole.value.original);
        else if (event) producers.add(event);
        else return undefined;
      }
    } else if (event && content !== undefined) producers.add(event);
  }
  return [...producers];
}
