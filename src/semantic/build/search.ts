import type { Event } from "../../eval/build/event.js";
import { fromByteString } from "../../parse/encoding.js";
import { type Platform, PLATFORMS } from "../../spec/platforms.js";
import type { Build } from "./build.js";
import { inputsOf } from "./inputs.js";
import { type OptionValues, Scenario } from "./scenario.js";

/** A way to configure the project in which something holds. */
export interface Witness {
  /** As few as possible, as they stand on the command line: `-DWITH_GUI=OFF`. */
  readonly flags: readonly string[];
  /** Where it holds with those. */
  readonly platforms: readonly Platform[];
  readonly isEverywhere: boolean;
  /** On the first of those platforms. */
  readonly scenario: Scenario;
}

const MAX_CHANGED_OPTIONS = 3;
/** For one question on one platform. */
const MAX_SCENARIOS = 60;
/**
 * For all the questions about one build. It bounds the time that a huge one takes. Past the first
 * limit a question gets few scenarios, past the second only the defaults, and past the last none.
 */
const SCENARIOS_IN_BUILD = { wide: 10_000, narrow: 20_000, last: 30_000 };
/** A scenario that takes more work counts as several. */
const WORK_OF_SCENARIO = 100;
const MAX_NARROW_SCENARIOS = 10;

/**
 * Looks for the fewest options to change so that `holds`, and no fatal message rules that out. Only
 * options that its answers depended on are tried, so it must ask the scenario and keep nothing.
 */
export function findScenario(
  build: Build,
  holds: (scenario: Scenario) => boolean,
): Witness | undefined {
  let best: Scenario | undefined;
  for (const platform of PLATFORMS) {
    const limit = best ? best.options.size - 1 : MAX_CHANGED_OPTIONS;
    const { found, dependsOnPlatform } = searchOn(platform, limit, build, holds);
    best = found ?? best;
    if (!dependsOnPlatform) break;
  }
  if (!best) return undefined;
  const { options } = best;
  const platforms = PLATFORMS.filter((platform) => {
    const scenario = new Scenario(build, platform, options);
    return holds(scenario) && isAllowed(scenario, build);
  });
  const flags = Array.from(options, ([name, value]) => `-D${fromByteString(name)}=${value}`).sort();
  return { flags, platforms, isEverywhere: platforms.length === PLATFORMS.length, scenario: best };
}

/** Breadth first, so that the first scenario found changes the fewest options. */
function searchOn(
  platform: Platform,
  limit: number,
  build: Build,
  holds: (scenario: Scenario) => boolean,
): { found?: Scenario; dependsOnPlatform: boolean } {
  const memory = build.shared(memoryOf);
  const queue = new Map<string, OptionValues>(limit < 0 ? [] : [["", new Map()]]);
  let dependsOnPlatform = false;
  const { wide, narrow, last } = SCENARIOS_IN_BUILD;
  if (memory.scenarios > last) return { dependsOnPlatform };
  const allowed =
    memory.scenarios < wide ? MAX_SCENARIOS : memory.scenarios < narrow ? MAX_NARROW_SCENARIOS : 1;
  for (const options of queue.values()) {
    memory.scenarios++;
    const scenario = new Scenario(build, platform, options);
    const isFound = holds(scenario) && isAllowed(scenario, build);
    dependsOnPlatform ||= scenario.dependsOnPlatform;
    memory.scenarios += Math.floor(scenario.work / WORK_OF_SCENARIO);
    if (isFound) return { found: scenario, dependsOnPlatform };
    if (options.size === limit) continue;
    for (const name of [...scenario.consulted]) {
      if (options.has(name) || queue.size >= allowed) continue;
      const isOn = scenario.isOn(name);
      for (const value of isOn === "yes"
        ? (["OFF"] as const)
        : isOn === "no"
          ? (["ON"] as const)
          : (["ON", "OFF"] as const)) {
        const changed = new Map(options).set(name, value);
        queue.set(keyOf(changed), changed);
      }
    }
  }
  return { dependsOnPlatform };
}

/** Whether the project offers these options, and does not refuse them. */
function isAllowed(scenario: Scenario, build: Build): boolean {
  const { options } = build.shared(inputsOf);
  const isOffered = (name: string): boolean =>
    !options.has(name) || scenario.runsAny(options.get(name)!) !== "no";
  if (![...scenario.options.keys()].every(isOffered)) return false;
  const { refusals } = build.shared(memoryOf);
  const key = `${scenario.platform} ${keyOf(scenario.options)}`;
  if (!refusals.has(key)) refusals.set(key, refusalOf(scenario, build));
  const refusal = refusals.get(key);
  if (!refusal) return true;
  // Another option may lift the refusal, so the search must hear of those that it depends on.
  scenario.runs(refusal);
  return false;
}

/** A fatal message that runs, or that may run just because two of the changed options meet. */
function refusalOf({ platform, options }: Scenario, build: Build): Event | undefined {
  const scenario = new Scenario(build, platform, options);
  const defaults = new Scenario(build, platform);
  return build.shared(fatalMessages).find((event) => {
    const runs = scenario.runs(event);
    if (runs !== "unknown" || options.size === 0 || defaults.runs(event) !== "no")
      return runs === "yes";
    // `if(WITH_X AND NOT X_FOUND)` asks for a package, and does not refuse the option.
    return [...options.values()].includes("OFF") || options.size > 1;
  });
}

/** `ERROR` is no mode and stops nothing, but says all the same that the project refuses. */
const REFUSAL = /^(?:FATAL_|SEND_)?ERROR$/;

function fatalMessages(build: Build): Event[] {
  return build.eventsOf("message").filter(({ words: [mode] }) => REFUSAL.test(String(mode?.text)));
}

function memoryOf(): { scenarios: number; refusals: Map<string, Event | undefined> } {
  return { scenarios: 0, refusals: new Map() };
}

function keyOf(options: OptionValues): string {
  return Array.from(options, (pair) => pair.join("="))
    .sort()
    .join();
}
