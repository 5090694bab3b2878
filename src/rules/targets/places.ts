// Where the findings about a build's values stand, and how they say when they hold.

import type { Source } from "../../parse/source.js";
import type { Span } from "../../parse/tree.js";
import type { Build, Item } from "../../semantic/build/build.js";
import { loopElementsOf } from "../../semantic/build/elements.js";
import type { Witness } from "../../semantic/build/search.js";
import { callsAround } from "../../semantic/build/together.js";
import type { Given } from "../../semantic/build/values.js";
import type { Event } from "../../semantic/flow.js";
import type { Related } from "../rule.js";
import { describeWitness, relatedEvent, reproduction } from "../shared/builds.js";
import { nameSpan } from "../shared/text.js";

export interface Place {
  readonly source: Source;
  readonly at: Span;
}

/** The argument that spells the value, which may be in a list or in a call of a wrapper. */
export function writtenPlace({ item: { event, argument } }: Pick<Given, "item">): Place {
  return { source: event.source, at: argument ?? nameSpan(event.command) };
}

/** The argument of the command itself. */
export function wordPlace(build: Build, event: Event, at: number): Place {
  return { source: event.source, at: build.argument(event, at) ?? nameSpan(event.command) };
}

/** The argument of the command, or the name as a wrapper's caller gives it. */
export function usePlace(build: Build, given: Given): Place {
  return callsAround(given.event).includes(given.item.event)
    ? writtenPlace(given)
    : wordPlace(build, given.event, given.at);
}

/** The command that receives a value, if the finding stands somewhere else. */
export function receiverOf({ event }: Pick<Given, "event">, { source, at }: Place): Related[] {
  const { start, end } = event.command;
  const isHere = source === event.source && at.start >= start && at.end <= end;
  return isHere ? [] : [relatedEvent(event, "it is used here")];
}

/** The end of a message, and `reproduce`, for something at which CMake stops. */
export function stops(
  cause: string,
  witness: Witness | undefined,
): { message: string; reproduce?: readonly string[] } {
  const when = witness ? describeWitness(witness) : "";
  return {
    message: `${cause}, so CMake stops here${when}`,
    reproduce: witness && reproduction(witness),
  };
}

/** A trace finds the first of two equal elements in one command. */
function lastPlaceOf(item: Item): Place {
  const { source, command } = item.event;
  const last = command.args.findLast(({ text }) => text === item.argument?.text);
  return last ? { source, at: last } : writtenPlace({ item });
}

/** The place of a name that an earlier event has too. If one helper gave both, it is the second call, and if one loop did, the second element. */
export function namePlace(build: Build, event: Event, at: number, earlier: Event): Place {
  const calls = callsAround(earlier).map(({ command }) => command);
  const call = callsAround(event).find(({ command }) => !calls.includes(command));
  if (event.command !== earlier.command) return wordPlace(build, event, at);
  if (!call) {
    const [item, more] = loopElementsOf(build, event, at);
    return item && !more ? lastPlaceOf(item) : wordPlace(build, event, at);
  }
  const name = String(event.words[at].text);
  const given = call.words.findIndex(({ text }) => typeof text === "string" && name.includes(text));
  return wordPlace(build, call, given);
}
