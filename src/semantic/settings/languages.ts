import type { Event } from "../../eval/build/event.js";
import type { Word } from "../../spec/signature.js";
import type { Build } from "../build/build.js";

/** The first `project()` or `enable_language()` that has surely enabled a language, or any, by then. */
export function enablerBefore(build: Build, at: Event, language?: string): Event | undefined {
  return build
    .shared(enablersOf)
    .find(
      ({ event, languages }) =>
        event.order < at.order &&
        (language === undefined ? languages.length > 0 : languages.includes(language)) &&
        build.runsWhenever(event, at) === "yes",
    )?.event;
}

/** The `project()` that has surely run by then. */
export function projectBefore(build: Build, at: Event): Event | undefined {
  const [first] = build.eventsOf("project");
  return first && first.order < at.order && build.runsWhenever(first, at) === "yes"
    ? first
    : undefined;
}

const MAX_ENABLERS = 32;

function enablersOf(build: Build): { event: Event; languages: Word[] }[] {
  return build
    .eventsOf("project", "enable_language")
    .slice(0, MAX_ENABLERS)
    .map((event) => {
      const slots = build.call(event)?.slots ?? [];
      const words = build.words(event);
      const start = words.indexOf("LANGUAGES");
      const named = words.filter(
        (word, at) =>
          slots[at]?.name === "language" || (start > 0 && at > start && LANGUAGE.test(`${word}`)),
      );
      const isDefault = named.length === 0 && start < 0 && event.command.id === "project";
      const languages = isDefault ? ["C", "CXX"] : named;
      return { event, languages: languages.filter((word) => word !== "NONE") };
    });
}

const LANGUAGE = /^(?:C|CXX|CUDA|HIP|OBJC|OBJCXX|Fortran|ASM)$/;
