import { cpSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { analyse } from "../../../src/eval/analyse.js";
import type { Facts } from "../../../src/eval/facts.js";
import { isTrueConstant } from "../../../src/parse/truth.js";
import type { Command } from "../../../src/parse/tree.js";
import { forEachCommand } from "../../../src/parse/walk.js";
import { projectOf } from "../../../src/project/project.js";
import type { Corpus, Outcome } from "../check.js";
import { isInstalled, run } from "../programs.js";

interface Event {
  readonly cmd?: string;
  readonly args?: readonly string[];
  readonly file?: string;
  readonly line?: number;
}

/** Which of a project's options each run flips. Flipping all often ends in an early fatal error. */
const RUNS: readonly ((index: number) => boolean)[] = [
  () => false,
  () => true,
  (index) => index % 2 === 0,
  (index) => index % 3 === 1,
];

/** No command that real CMake runs is one that the analysis calls dead. */
export default function soundness({ trees, configurable, scratch }: Corpus): Outcome {
  if (!isInstalled("cmake")) return { figures: [], failures: [], skipped: "no cmake" };
  const figures: string[] = [];
  const failures = new Set<string>();
  for (const name of configurable) {
    const source = join(realpathSync(scratch), name);
    const build = join(scratch, "build");
    cpSync(trees.get(name)!, source, { recursive: true, verbatimSymlinks: true });
    const { facts, commands, followers } = indexOf(source);
    const ran = new Set<Command>();
    let options: [string, boolean][] = [];
    for (const flips of RUNS) {
      const events = trace(
        source,
        build,
        options.map(([option, on], index) => `-D${option}=${on !== flips(index) ? "ON" : "OFF"}`),
      );
      if (flips === RUNS[0]) options = optionsOf(events, build);
      for (const [index, event] of events.entries()) {
        const place = `${event.file}:${event.line}`;
        const command = commands.get(place);
        if (!command) continue;
        ran.add(command);
        if (!facts.mayRun(command)) failures.add(`${place} ran, and is called dead`);
        const next = events[index + 1];
        const forced = facts.branch(command)?.skipped === false && followers.get(command);
        if (forced && next && commands.get(`${next.file}:${next.line}`) !== forced)
          failures.add(`${place} was false, and is called always true`);
      }
    }
    const dead = [...commands.values()].filter((command) => !facts.mayRun(command)).length;
    figures.push(
      `${name}: ${options.length} options, ${ran.size} of ${commands.size} commands ran, ${dead} called dead`,
    );
    if (ran.size === 0) failures.add(`${name}: the trace shows none of its commands`);
    for (const directory of [source, build]) rmSync(directory, { recursive: true, force: true });
  }
  return { figures, failures: [...failures] };
}

interface Index {
  readonly facts: Facts;
  /** By `path:line`. */
  readonly commands: ReadonlyMap<string, Command>;
  /** The first command under each `if` and `elseif`. */
  readonly followers: ReadonlyMap<Command, Command>;
}

function indexOf(root: string): Index {
  const project = projectOf(root);
  const commands = new Map<string, Command>();
  const followers = new Map<Command, Command>();
  for (const source of project.sources) {
    let previous: Command | undefined;
    forEachCommand(source.tree.body, (command) => {
      const closes = /^(?:else|elseif|end(?:if|foreach|while|function|macro|block))$/.test(
        command.id,
      );
      if (!closes && (previous?.id === "if" || previous?.id === "elseif"))
        followers.set(previous, command);
      previous = command;
      if (!command.id.startsWith("end"))
        commands.set(`${source.path}:${source.position(command.start).line}`, command);
    });
  }
  return { facts: analyse(project), commands, followers };
}

/** A run that fails still shows what it ran. The runs share a cache, to spare the slow checks. */
function trace(source: string, build: string, definitions: readonly string[]): Event[] {
  const file = join(source, "trace.json");
  const offline = "-DFETCHCONTENT_FULLY_DISCONNECTED=ON";
  const tracing = ["--trace-format=json-v1", `--trace-redirect=${file}`];
  run("cmake", ["-S", source, "-B", build, offline, ...tracing, ...definitions], source);
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Event);
}

function optionsOf(events: readonly Event[], build: string): [string, boolean][] {
  const declared = new Set(
    events.filter(({ cmd }) => /option$/i.test(cmd ?? "")).map(({ args }) => args![0]),
  );
  const entries = readFileSync(join(build, "CMakeCache.txt"), "utf8").matchAll(
    /^(\w+):BOOL=(.*)$/gm,
  );
  return [...entries]
    .filter(([, name]) => declared.has(name))
    .map(([, name, value]) => [name, isTrueConstant(value)]);
}
