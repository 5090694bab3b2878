import { directoryOf } from "../../parse/paths.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Command } from "../../parse/tree.js";
import type { OldestCMake } from "../../semantic/flow.js";
import type { Model } from "../../semantic/model.js";
import { builtinVariable } from "../../spec/variables.js";
import { compareVersions } from "../../spec/version.js";
import { guardsOf } from "../../symbols/call-sites.js";
import { isPresenceTest } from "../../symbols/use.js";
import { type Context, defineRule } from "../rule.js";
import { type Feature, featuresOf, generatorFeatures } from "./features.js";

export const newerThanMinimum = defineRule({
  name: "newer-than-minimum",
  summary: "A command, keyword, operator or policy that the required minimum of CMake lacks",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  create(context) {
    // The tool that copies it brings a recent CMake of its own.
    if (context.files.roleOf(context.source) === "copied") return {};
    const reported = new Set<string>();
    let newestModule = "0";

    function check(command: Command, features: readonly Feature[]): void {
      const oldest = features.length > 0 ? oldestFor(command, context) : undefined;
      // A script that is made from a template runs under the CMake that made it.
      if (!oldest || (context.source.template && oldest.origin?.source === context.source)) return;
      const missing = features.filter(({ since }) => compareVersions(since, oldest.version) > 0);
      if (missing.length === 0 || isGuarded(context, command)) return;
      const newest = missing.reduce((a, b) => (compareVersions(b.since, a.since) > 0 ? b : a));
      if (!isPromise(oldest, context) && !promisesOlder(context, newest.since)) return;
      // The finding on `include(FetchContent)` stands for the module's commands.
      const isOfModule = context.signatures(command.id)?.origin === "module";
      if (isOfModule && compareVersions(newest.since, newestModule) <= 0) return;
      if (command.id === "include") newestModule = newest.since;
      // Raising the minimum fixes them all, so one finding a file is enough for each feature.
      const key = `${newest.name} ${oldest.version}`;
      if (!reported.has(key)) report(context, newest, oldest);
      reported.add(key);
    }

    return {
      command(command) {
        const call = context.call(command);
        if (call) check(command, featuresOf(command, call, context.words(command)));
      },
      argument(argument, command) {
        if (argument.text.includes("$<") && command.id !== "message")
          check(command, generatorFeatures(argument));
        if (NEW_VARIABLE.test(argument.text))
          check(command, variableRead(context, command, argument));
      },
    };
  },
});

/** A package's configuration and a script are promised to the same versions as their project is. */
function oldestFor(command: Command, context: Context): OldestCMake | undefined {
  const { flow, files, source, commands } = context;
  const own = flow.oldestCMake(command);
  const role = files.roleOf(source);
  const isOfProject = role === "script" || (role === "package-config" && source.template);
  if (own || !isOfProject || !flow.mayRun(command)) return own;
  const project = commands.callsOf("project").find((site) => site.source === files.top);
  const isOnlyProject = commands
    .callsOf("project")
    .every(
      (site) => site === project || !source.path.startsWith(`${directoryOf(site.source.path)}/`),
    );
  return project && isOnlyProject ? flow.oldestCMake(project.command) : undefined;
}

/** A guard gives a lower bound, but only a required minimum promises that the code runs there. */
function isPromise({ origin }: OldestCMake, context: Context): boolean {
  return !origin || !(origin.command.id.endsWith("if") || isSubdirectory(origin.source, context));
}

/** Without a `project()` of its own, a directory runs only under the minimum of the top one. */
function isSubdirectory(source: Source, context: Context): boolean {
  const projects = context.commands.callsOf("project").map((place) => place.source.path);
  return (
    source.path.endsWith("/CMakeLists.txt") &&
    !projects.includes(source.path) &&
    context.files.isWholeBuild
  );
}

function promisesOlder(context: Context, since: string): boolean {
  const sources = [context.source, context.files.top];
  const minimums = context.commands
    .callsOf("cmake_minimum_required")
    .filter(({ source }) => sources.includes(source) && !isSubdirectory(source, context))
    .map(({ command }) => context.words(command)[1]);
  return [...minimums, context.cmakeVersion].some(
    (version) => typeof version === "string" && compareVersions(version.split("...")[0], since) < 0,
  );
}

/** Older versions leave these unset, and code goes wrong in silence. */
const NEW_VARIABLE =
  /(?<=^|\$\{)(?:PROJECT_IS_TOP_LEVEL|(?:CMAKE_HOST_)?(?:LINUX|BSD)|CMAKE_PROJECT_VERSION(?:_[A-Z]+)?|CMAKE_CURRENT_FUNCTION(?:_LIST_(?:DIR|FILE|LINE))?)(?=$|\})/;

function variableRead(
  { variables }: Context,
  { id, args }: Command,
  argument: Argument,
): Feature[] {
  const [name] = NEW_VARIABLE.exec(argument.text)!;
  if (name === argument.text && id !== "if" && id !== "elseif") return [];
  const isCompared = /EQUAL|MATCHES|IN_LIST/.test(args[args.indexOf(argument) - 1]?.text ?? "");
  const hasFallback =
    variables.writes.has(name) ||
    variables.mayBeComputed(name) ||
    variables.reads.get(name)?.some(isPresenceTest);
  if (isCompared || hasFallback) return [];
  return [{ at: argument, name: `\`${name}\``, since: builtinVariable(name)!.since! }];
}

/** A test for the very command or module, or of a switch that the version of CMake decides. */
function isGuarded(context: Context, command: Command): boolean {
  if (command.id === "include" && command.args.some(({ text }) => text === "OPTIONAL")) return true;
  return guardsOf(context.blocks, command).some(({ args }) =>
    args.some(({ text }, at) =>
      text === "COMMAND"
        ? args[at + 1]?.text.toLowerCase() === command.id
        : context.shared(versionSwitches).has(text),
    ),
  );
}

/**
 * Options and cache entries whose default depends on the version, and the results of `include()`.
 * The analysis lets them be anything.
 */
function versionSwitches(context: Model): Set<string> {
  const testsVersion = ({ args }: Command): boolean =>
    args.some(({ text }) => /\bCMAKE_(?:MINOR_)?VERSION\b/.test(text));
  const switches = [
    ...context.commands.callsOf("option"),
    ...context.commands.callsOf("cmake_dependent_option"),
    ...context.commands.callsOf("set").filter(({ command }) => command.args[2]?.text === "CACHE"),
  ].filter(
    ({ command, enclosing }) =>
      testsVersion(command) || enclosing?.block.clauses.some(({ head }) => testsVersion(head)),
  );
  const results = context.commands
    .callsOf("include")
    .flatMap(({ command: { args } }) =>
      args.filter((_, at) => args[at - 1]?.text === "RESULT_VARIABLE"),
    );
  const names = [...switches.flatMap(({ command }) => command.args[0] ?? []), ...results];
  return new Set(names.map(({ text }) => text));
}

function report(context: Context, { at, name, since }: Feature, oldest: OldestCMake): void {
  const { version, origin } = oldest;
  const isPolicy = /^`CMP\d{4}`$/.test(name);
  const guard = isPolicy
    ? `if(POLICY ${name.slice(1, -1)})`
    : `if(NOT CMAKE_VERSION VERSION_LESS ${since})`;
  context.report({
    at,
    message: `${name} needs CMake ${since}, but this may run under ${version}, which lacks it`,
    help: `Raise the required minimum to ${since}, or guard it with \`${guard}\`.`,
    related: origin && [
      { source: origin.source, at: origin.command, message: `${version} is allowed here` },
    ],
  });
}
