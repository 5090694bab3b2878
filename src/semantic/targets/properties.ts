// The properties that a build sets on its targets.

import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import type { Build } from "../build/build.js";
import { givenTo } from "../build/values.js";

export interface PropertySetting {
  readonly event: Event;
  /** `*` where the names are not known, as after a list of unknown length. */
  readonly property: string;
  /** The index of its first value in `Build.words`. */
  readonly at: number;
}

/** By the target's name, which has `*` for what is not known. */
export function targetPropertiesOf(build: Build): ReadonlyMap<string, readonly PropertySetting[]> {
  const byTarget = new Map<string, PropertySetting[]>();
  for (const event of build.eventsOf("set_target_properties", "set_property")) {
    const call = build.call(event);
    const isSingle = event.command.id === "set_property";
    if (!call || (isSingle && event.words[0]?.text !== "TARGET")) continue;
    const words = build.words(event);
    const first = words.indexOf(isSingle ? "PROPERTY" : "PROPERTIES") + 1;
    const settings: PropertySetting[] = [];
    for (let at = first; at < (isSingle ? first + 1 : words.length); at += 2) {
      const word = words[at];
      settings.push({ event, property: typeof word === "string" ? word : "*", at: at + 1 });
    }
    for (const { item } of givenTo(build, event, ({ role }) => role === "target"))
      for (const setting of settings) appendTo(byTarget, item.text, setting);
  }
  return byTarget;
}

/** Those that may be one of the properties, on a target of that name or of one that is not known. */
export function settingsOf(build: Build, target: string, properties: RegExp): PropertySetting[] {
  const byTarget = build.shared(targetPropertiesOf);
  return [...(byTarget.get(target) ?? []), ...(byTarget.get("*") ?? [])].filter(
    ({ property }) => property === "*" || properties.test(property),
  );
}
