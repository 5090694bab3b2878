// Follows a word back to its text, and keeps by name the directories that the user chooses.

import { type Access, BUILD_DIRECTORY } from "../../eval/build/event.js";
import type { Chooser } from "../../eval/build/items.js";
import type { Word } from "../../eval/state/arguments.js";
import { concreteText } from "../../eval/values/root.js";
import { FROM_OUTSIDE, type Value } from "../../eval/values/value.js";
import type { Argument } from "../../parse/tree.js";
import { isInstallVariable } from "../../spec/install.js";
import type { Build } from "../build/build.js";
import { inputsOf } from "../build/inputs.js";
import type { Event } from "../flow.js";

/** An argument of one run of a command. */
export interface Place {
  readonly event: Event;
  readonly argument: Argument | undefined;
}

/** What a word holds by default on one path. The place is where its start is written. */
export interface Spelling extends Place {
  /**
   * `${NAME}` stands for one of CMake's install directories, or for a variable that the project has
   * not set. `*` stands for anything else that is not known.
   */
  readonly text: string;
  /** The variable of the project that its start comes from, if the user can set that. */
  readonly setting: string | undefined;
}

/** Bounds the work for one word. */
const MAX_STEPS = 200;
const MAX_SPELLINGS = 32;

export function placeOf(event: Event, at: number): Place {
  return { event, argument: event.words[at]?.argument };
}

export function spellingsOf(build: Build, event: Event, at: number, choose?: Chooser): Spelling[] {
  let budget = MAX_STEPS;

  function ofWord(word: Word, user: Event): Spelling[] {
    const place = word.writtenIn ?? { event: user, argument: word.argument };
    const plain = (text: string): Spelling[] => [{ ...place, text, setting: undefined }];
    const known = typeof word.text === "string" ? word.text : undefined;
    if (!word.parts) return plain(known ?? "*");
    let spellings = plain("");
    for (const part of word.parts) {
      const ends = typeof part === "string" ? plain(part) : ofRead(part, plain);
      if (spellings.length * ends.length > MAX_SPELLINGS) return plain(known ?? "*");
      spellings = spellings.flatMap((start) =>
        ends.map((end) => (start.text === "" ? end : { ...start, text: start.text + end.text })),
      );
    }
    if (known === undefined) return spellings;
    // A known word may be one element of a list, or have come by one path only.
    const same = spellings.filter(({ text }) => text === known || isInstallPath(text));
    return same.length > 0 ? same : plain(known);
  }

  function ofRead({ name, value }: Access, plain: (text: string) => Spelling[]): Spelling[] {
    if (name !== undefined && (isInstallVariable(name) || value.original === FROM_OUTSIDE))
      return plain(`\${${name}}`);
    const asSetting = (spelling: Spelling): Spelling => ({ ...spelling, setting: name });
    const ofValue = (narrowed: Value): Spelling[] => {
      const { history, event: writer = event, content } = narrowed.original;
      if (--budget < 0 || !history) return plain(typeof content === "string" ? content : "*");
      switch (history.kind) {
        case "build-directory":
          return plain(BUILD_DIRECTORY);
        case "stale":
          return history.isLost && !build.shared(inputsOf).outlastsUnseenCode(name)
            ? plain("*")
            : ofValue(history.value);
        case "merge": {
          const isFirst = choose?.(history.when);
          const sides = [history.first, history.second].filter((_, side) => isFirst !== !!side);
          // `if(NOT DEFINED X) set(X lib)` gives a default, as a cache entry does.
          const own = sides.filter(({ original }) => original !== FROM_OUTSIDE);
          if (own.length === 0) return plain(`\${${name}}`);
          return own.length < sides.length ? ofValue(own[0]).map(asSetting) : own.flatMap(ofValue);
        }
        case "default":
          if (history.before.original.history) return ofValue(history.before).map(asSetting);
          if (history.words.length === 0) return plain("").map(asSetting);
          return history.words.flatMap((word) => ofWord(word, writer)).map(asSetting);
        default: {
          const base = history.kind === "list" && history.base ? ofValue(history.base) : [];
          const all = [...base, ...history.words.flatMap((word) => ofWord(word, writer))];
          return all.length > 0 ? all : plain("");
        }
      }
    };
    return ofValue(value);
  }

  const word = event.words[at];
  const { root } = build.model.project;
  return (word ? ofWord(word, event) : []).map((spelling) => ({
    ...spelling,
    text: concreteText(spelling.text, root),
  }));
}

function isInstallPath(text: string): boolean {
  return text.includes("${CMAKE_INSTALL_");
}
