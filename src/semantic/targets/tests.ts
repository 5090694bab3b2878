// The tests of a build. Each belongs to one directory.

import { appendTo } from "../../common/lists.js";
import type { Directory, Event } from "../../eval/build/event.js";
import { matchesPattern } from "../../spec/ecosystems/patterns.js";
import type { Build } from "../build/build.js";
import type { Scenario } from "../build/scenario.js";
import { isWithin } from "../build/together.js";
import { type Given, givenTo } from "../build/values.js";

/** With more commands that may add any test, too little is known of a directory's tests. */
const MAX_OPENINGS = 50;

export function testTableOf(build: Build): TestTable {
  return new TestTable(build);
}

export class TestTable {
  /** The names that `add_test` is given, in order. */
  readonly all: Given[];
  private readonly byName = new Map<string, Given[]>();
  private readonly openings = new Map<Directory, { event: Event; pattern: string }[]>();

  constructor(private readonly build: Build) {
    const names = build
      .eventsOf("add_test", "_add_test")
      .filter(
        ({ command: { id } }) =>
          id === "add_test" || build.model.commands.definitionsOf(id).length === 0,
      )
      .flatMap((event) => this.namesIn(event).map((item) => ({ ...item, event })));
    this.all = names.filter(({ item }) => item.isKnown);
    for (const test of this.all) appendTo(this.byName, test.item.text, test);
    for (const { event, item } of names)
      if (!item.isKnown) appendTo(this.openings, event.directory, { event, pattern: item.text });
    for (const event of build.events)
      if (this.mayAddTests(event))
        appendTo(this.openings, event.directory, { event, pattern: "*" });
  }

  /** In any directory. */
  named(name: string): readonly Given[] {
    return this.byName.get(name) ?? [];
  }

  /** The commands before an event, in its directory, that add the test or may do so. */
  creatorsBefore(name: string, { directory, order }: Event): Event[] {
    const unseen = this.openings.get(directory) ?? [];
    return [...this.named(name), ...unseen.filter(({ pattern }) => matchesPattern(pattern, name))]
      .map(({ event }) => event)
      .filter((event) => event.directory === directory && event.order < order);
  }

  /** The tests whose properties are set, in the directory of the command, if its tests are known. */
  get uses(): Given[] {
    return this.build
      .eventsOf("set_tests_properties", "set_property")
      .filter(({ words }) => !words.some(({ text }) => text === "DIRECTORY"))
      .filter(({ directory }) => (this.openings.get(directory)?.length ?? 0) <= MAX_OPENINGS)
      .flatMap((event) => givenTo(this.build, event, ({ name }) => name === "test"))
      .filter(({ item }) => item.isKnown);
  }

  private namesIn(event: Event): Given[] {
    const at = nameIndexOf(event);
    return this.build.items(event, at).map((item) => ({ event, at, item, keyword: "" }));
  }

  private mayAddTests({ command: { id }, unseen, skipped }: Event): boolean {
    if (skipped.length > 0) return true;
    if (id === "add_subdirectory" || id === "find_package") return false;
    const origin = this.build.model.signatures(id)?.origin;
    return unseen || (origin !== "builtin" && origin !== "project" && id.includes("test"));
  }
}

function nameIndexOf({ words }: Event): number {
  return words[0]?.text === "NAME" ? 1 : 0;
}

/** For one of `creatorsBefore`. */
export function mayAddTest(scenario: Scenario, event: Event, name: string): boolean {
  return event.command.id === "add_test" && !event.unseen && event.skipped.length === 0
    ? scenario.mayGive(event, nameIndexOf(event), name)
    : scenario.runs(event) !== "no";
}

/** Whether CMake writes out the tests of the event's directory. */
export function isTesting(build: Build, scenario: Scenario, { directory }: Event): boolean {
  return build
    .shared(testingSwitches)
    .some(
      (event) =>
        isWithin(directory, event.directory) &&
        scenario.runs(event) === "yes" &&
        (event.command.id === "enable_testing" || scenario.isOn("BUILD_TESTING") === "yes"),
    );
}

function testingSwitches(build: Build): Event[] {
  return build
    .eventsOf("enable_testing", "include")
    .filter(({ command, words }) => command.id !== "include" || words[0]?.text === "CTest");
}
