import { appendTo } from "../../common/lists.js";
import type { Event } from "../../eval/build/event.js";
import { fileNameOf } from "../../parse/paths.js";
import { ARTIFACTS } from "../../spec/install.js";
import type { Build, Item } from "../build/build.js";
import type { Scenario } from "../build/scenario.js";
import { type Spelling, spellingsOf } from "./spelling.js";

/** A `DESTINATION` of an `install()`. */
export interface Destination {
  readonly event: Event;
  /** The index of its word. */
  readonly at: number;
  /** `LIBRARY`, `RUNTIME` and so on. Empty if it is for all that the command installs. */
  readonly artifact: string;
  readonly spellings: readonly Spelling[];
}

/** One run of `install()`. */
export interface InstallRule {
  readonly event: Event;
  /** `TARGETS`, `FILES`, `EXPORT` and so on. Empty if it is not known. */
  readonly form: string;
  /** The indexes of the words that name its targets, files or export set. */
  readonly subjects: readonly number[];
  readonly destinations: readonly Destination[];
}

/** One file that `install(FILES)` copies. */
export interface InstalledFile {
  readonly rule: InstallRule;
  readonly item: Item;
  /** Its name once it is installed, with `*` for what is not known. */
  readonly name: string;
}

/** In the order in which they ran. */
export function installRulesOf(build: Build): InstallRule[] {
  return build.eventsOf("install").map((event) => {
    const words = build.words(event);
    const roles = build.call(event)?.roles ?? [];
    const subjects: number[] = [];
    const destinations: Destination[] = [];
    let artifact = "";
    for (let at = 1; at < words.length; at++) {
      if (roles[at] !== "keyword" && subjects.length === at - 1) subjects.push(at);
      if (ARTIFACTS.has(words[at])) artifact = words[at] as string;
      if (words[at - 1] === "DESTINATION")
        destinations.push({ event, at, artifact, spellings: spellingsOf(build, event, at) });
    }
    return { event, form: typeof words[0] === "string" ? words[0] : "", subjects, destinations };
  });
}

export function installedFilesOf(build: Build): InstalledFile[] {
  return build
    .shared(installRulesOf)
    .filter(({ form }) => form === "FILES")
    .flatMap((rule) => {
      const renamed = textAfter(build, rule.event, "RENAME");
      return subjectsOf(build, rule).map((item) => ({
        rule,
        item,
        name: renamed ?? fileNameOf(item.text),
      }));
    });
}

/** The targets or files that a rule may install. */
export function subjectsOf(
  build: Build,
  { event, subjects }: InstallRule,
  scenario?: Scenario,
): Item[] {
  return subjects.flatMap((at) => build.items(event, at, scenario));
}

/** The index of the word after a keyword. */
export function indexAfter({ words }: Event, keyword: string): number | undefined {
  const at = words.findIndex(({ text }, index) => index > 0 && text === keyword) + 1;
  return at > 0 && at < words.length ? at : undefined;
}

export function textAfter(build: Build, event: Event, keyword: string): string | undefined {
  const at = indexAfter(event, keyword);
  return at === undefined ? undefined : soleText(build, event, at);
}

/** The one text that a word has on all paths, with `*` for what is not known. */
export function soleText(build: Build, event: Event, at: number): string {
  const texts = new Set(build.items(event, at).map(({ text }) => text));
  return texts.size === 1 ? [...texts][0] : "*";
}

/** The `install(TARGETS)` rules for each name. */
export function installedTargetsOf(build: Build): Map<string, InstallRule[]> {
  const rules = new Map<string, InstallRule[]>();
  for (const rule of build.shared(installRulesOf))
    if (rule.form === "TARGETS")
      for (const { text } of subjectsOf(build, rule)) appendTo(rules, text, rule);
  return rules;
}
