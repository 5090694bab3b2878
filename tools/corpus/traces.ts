import { cpSync, existsSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { join } from "node:path";
import { analyse } from "../../src/eval/analyse.js";
import type { Facts } from "../../src/eval/facts.js";
import type { Project } from "../../src/eval/host.js";
import { isTrueConstant } from "../../src/parse/truth.js";
import type { Command } from "../../src/parse/tree.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { projectOf } from "../../src/project/project.js";
import type { Outcome } from "./check.js";
import { isInstalled, run } from "./programs.js";

export interface Tracing {
  readonly projects: ReadonlyMap<string, string>;
  /** Unpacked Debian packages. Their modules are checked too, where CMake runs the same text. */
  readonly packages?: readonly string[];
  /** For every run of CMake. */
  readonly definitions?: readonly string[];
  readonly scratch: string;
}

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

/** Configures each project under several settings, and compares what ran with the analysis. */
export function compareWithTraces(tracing: Tracing): Outcome {
  if (!isInstalled("cmake")) return { figures: [], failures: [], skipped: "no cmake" };
  const { projects, packages = [], definitions = [], scratch } = tracing;
  const installed = installedFiles(packages);
  const figures: string[] = [];
  const failures = new Set<string>();
  for (const [name, directory] of projects) {
    const source = join(realpathSync(scratch), name);
    const build = join(scratch, "build");
    cpSync(directory, source, { recursive: true, verbatimSymlinks: true });
    const index = indexOf(projectOf(source));
    const locate = (path: string): Located | undefined =>
      path.startsWith(`${source}/`) ? { index, path } : installed(path);
    const ran = new Set<Command>();
    let options: [string, boolean][] = [];
    for (const flips of RUNS) {
      const settings = options.map(
        ([option, on], at) => `-D${option}=${on !== flips(at) ? "ON" : "OFF"}`,
      );
      const { events, configured } = trace(source, build, [...definitions, ...settings]);
      if (flips === RUNS[0]) {
        options = optionsOf(events, build);
        if (!configured)
          figures.push(`${name}: does not configure here, so its later part is skipped`);
      }
      for (const failure of contradictions(events, locate, ran)) failures.add(failure);
    }
    const commands = [...index.commands.values()];
    const own = commands.filter((command) => ran.has(command)).length;
    const dead = commands.filter((command) => !index.facts.mayRun(command)).length;
    figures.push(
      `${name}: ${options.length} options, ${own} of ${commands.length} commands ran, ${dead} called dead` +
        (ran.size > own ? `; ${ran.size - own} commands of installed modules ran` : ""),
    );
    if (own === 0) failures.add(`${name}: the trace shows none of its commands`);
    for (const directory of [source, build]) rmSync(directory, { recursive: true, force: true });
  }
  return { figures, failures: [...failures] };
}

/** It also adds each command that it finds to `ran`. */
function* contradictions(
  events: readonly Event[],
  locate: (path: string) => Located | undefined,
  ran: Set<Command>,
): Generator<string> {
  for (const [at, { file, line }] of events.entries()) {
    const located = file === undefined ? undefined : locate(file);
    const command = located?.index.commands.get(`${located.path}:${line}`);
    if (!located || !command) continue;
    const { facts, commands, followers } = located.index;
    ran.add(command);
    if (!facts.mayRun(command)) yield `${file}:${line} ran, and is called dead`;
    const next = events.at(at + 1);
    const forced = facts.branch(command)?.skipped === false && followers.get(command);
    if (
      forced &&
      next &&
      (next.file !== file || commands.get(`${located.path}:${next.line}`) !== forced)
    )
      yield `${file}:${line} was false, and is called always true`;
  }
}

interface Located {
  readonly index: Index;
  /** The path under which the index has the file. */
  readonly path: string;
}

interface Index {
  readonly facts: Facts;
  /** By `path:line`. */
  readonly commands: ReadonlyMap<string, Command>;
  /** The first command under each `if` and `elseif`. */
  readonly followers: ReadonlyMap<Command, Command>;
}

function indexOf(project: Project): Index {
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

/** Looks up a file that CMake loaded from the system in the corpus's copy of its package. */
function installedFiles(packages: readonly string[]): (path: string) => Located | undefined {
  const indexes = new Map<string, Index>();
  const files = new Map<string, Located | undefined>();
  const locate = (installed: string): Located | undefined => {
    if (!existsSync(installed)) return undefined;
    const real = realpathSync(installed);
    const path = packages.map((directory) => join(directory, real)).find(existsSync);
    if (!path || !readFileSync(path).equals(readFileSync(real))) return undefined;
    const project = projectOf(path);
    if (!indexes.has(project.root)) indexes.set(project.root, indexOf(project));
    return { index: indexes.get(project.root)!, path };
  };
  return (path) => (files.has(path) ? files : files.set(path, locate(path))).get(path);
}

/** A run that fails still shows what it ran. The runs share a cache, to spare the slow checks. */
function trace(
  source: string,
  build: string,
  definitions: readonly string[],
): { events: Event[]; configured: boolean } {
  const file = join(source, "trace.json");
  const offline = "-DFETCHCONTENT_FULLY_DISCONNECTED=ON";
  const tracing = ["--trace-format=json-v1", `--trace-redirect=${file}`];
  const args = ["-S", source, "-B", build, offline, ...tracing, ...definitions];
  const { status } = run("cmake", args, source);
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return { events: lines.map((line) => JSON.parse(line) as Event), configured: status === 0 };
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
