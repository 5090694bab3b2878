// The values that a command receives, each with its place in the command's signature.

import { memo } from "../../common/memo.js";
import type { Event } from "../../eval/build/event.js";
import type { Group, Section, Slot } from "../../spec/signature.js";
import type { Build, Item } from "./build.js";

/** One element that a command may receive. */
export interface Given {
  readonly event: Event;
  /** The index in `Build.words`. */
  readonly at: number;
  readonly item: Item;
  /** The innermost keyword that it follows. Empty before the first. */
  readonly keyword: string;
}

/** Ends at a word that may hold a keyword, since nothing after it has a known place. */
export function givenTo(
  build: Build,
  event: Event,
  wanted: (slot: Slot, keyword: string) => boolean,
): Given[] {
  const call = build.call(event);
  if (!call?.form) return [];
  const keywords = keywordsOf(call.form);
  const given: Given[] = [];
  const collect = ({ items, section: { keyword } }: Group): boolean =>
    items.every((at) => {
      if (typeof at !== "number") return collect(at);
      const slot = call.slots[at];
      const isWanted = slot !== undefined && wanted(slot, keyword);
      const isKnown = typeof event.words[at].text === "string";
      if (isKnown && !isWanted) return true;
      const elements = build.items(event, at);
      if (!isKnown && elements.some(({ text }) => keywords.has(text)))
        return at === 1 && isKindOfTarget(event, elements);
      if (isWanted) for (const item of elements) given.push({ event, at, item, keyword });
      return true;
    });
  collect(call.root);
  return given;
}

/** `add_library(a ${TYPE} a.c)` has its sources in their place, whichever type it gets. */
function isKindOfTarget({ command: { id } }: Event, elements: readonly Item[]): boolean {
  return (
    (id === "add_library" || id === "add_executable") &&
    elements.every(({ text }) =>
      /^(?:\*|STATIC|SHARED|MODULE|OBJECT|WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL)$/.test(text),
    )
  );
}

/** The text of a word, if it is the same on every path. */
export function knownText(build: Build, event: Event, at: number): string | undefined {
  const items = build.items(event, at);
  return items.length === 1 && items[0].isKnown ? items[0].text : undefined;
}

/** Whether the command receives the element on every path that runs it. */
export function isAlwaysGiven({ event, at }: Given): boolean {
  return typeof event.words[at].text === "string";
}

const keywordsOf = memo((section: Section): ReadonlySet<string> => {
  const keywords = new Set(section.slots.flatMap(({ choices }) => [...(choices?.keys() ?? [])]));
  for (const [keyword, inner] of section.keywords)
    for (const each of [keyword, ...keywordsOf(inner)]) keywords.add(each);
  return keywords;
});
