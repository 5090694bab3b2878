import { nearest } from "../../common/spelling.js";
import { CONDITION_COMMANDS } from "../../parse/condition.js";
import { collapsePath, directoryOf, fileNameOf, relativePath } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import { type Argument, type Command, isDefinition, type Span } from "../../parse/tree.js";
import type { Build } from "../../semantic/build/build.js";
import { callsAround } from "../../semantic/build/together.js";
import type { Given } from "../../semantic/build/values.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { relativeRemovals } from "../../semantic/files/fragile.js";
import { absentListEntries } from "../../semantic/files/lists.js";
import {
  sourcesFromBuildDirectory,
  testsInWrongCase,
  withoutBinaryDirectory,
} from "../../semantic/files/misplaced.js";
import { type MissingPath, missingPaths, type PathUse } from "../../semantic/files/missing.js";
import { absentModules, meantFindModule, ownModuleNames } from "../../semantic/files/modules.js";
import { moduleNameOf } from "../../semantic/files/table.js";
import { type Gap, gapIn } from "../../semantic/files/tree.js";
import type { Model } from "../../semantic/model.js";
import { standardModule, standardModuleNames } from "../../spec/modules.js";
import { guardsOf } from "../../symbols/call-sites.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import { type Context, defineRule, each, type Problem } from "../rule.js";
import {
  type BuildProblem,
  describeWitness,
  fromBuilds,
  relatedEvent,
  reproduction,
} from "../shared/builds.js";
import { insert, replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { type Place, receiverOf, stops, wordPlace, writtenPlace } from "../targets/places.js";

const buildProblems = fromBuilds(function* (build) {
  const followed = missingPaths(build);
  for (const missing of followed) yield missingProblem(build, missing);
  const reported = new Set(followed.map(({ gap }) => gap.name));
  for (const { event, at, gap } of absentListEntries(build))
    if (!reported.has(gap.name))
      yield {
        ...gapProblem(gap, build.argument(event, at)!, OUTCOMES.source),
        source: event.source,
      };
  for (const { event, name, witness } of absentModules(build))
    if (!meantModule(build.model, name))
      yield {
        kind: "module",
        ...wordPlace(build, event, 0),
        ...stops(`${quote(name)} is not a module of CMake or of the project`, witness),
        // The user may have it on a path of their own.
        reproduce: undefined,
      };
  for (const { event, isBuilt, witness } of withoutBinaryDirectory(build))
    yield {
      kind: "binary-directory",
      ...wordPlace(build, event, 0),
      ...(isBuilt
        ? {
            message:
              "This directory is in the build tree, so CMake stops here unless that lies below this source directory",
          }
        : stops("This directory is not below the current one", witness)),
      help: "Give it a binary directory as the second argument.",
    };
  for (const { event, at } of sourcesFromBuildDirectory(build))
    yield {
      kind: "relative",
      ...wordPlace(build, event, at),
      message: `${quote(String(event.words[at].text))} is in the source directory, but the command runs in the build directory`,
      help: "Start it with `${CMAKE_CURRENT_SOURCE_DIR}/`.",
    };
  for (const { event, at, gap } of testsInWrongCase(build))
    yield { ...gapProblem(gap, build.argument(event, at)!, "this is false"), source: event.source };
  for (const removal of relativeRemovals(build))
    yield {
      kind: "removal",
      ...wordPlace(build, removal.event, removal.at),
      message: `${quote(removal.item.text)} is relative and the list holds absolute paths, so it is not removed`,
      help: "Start it with `${CMAKE_CURRENT_SOURCE_DIR}/`.",
      related: [relatedEvent(removal.glob, "the paths come from here")],
    };
});

export const badPath = defineRule({
  name: "bad-path",
  summary: "A path or module that does not exist, or a relative path where CMake needs a full one",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["missing", "glob", "module", "find-module", "relative", "removal", "binary-directory"],
  create: (context) => ({
    ...buildProblems(context),
    commands: {
      ...each(CONDITION_COMMANDS, (command) => checkFileTests(context, command)),
      ...each(["find_package", "find_dependency"], (command) => checkFindModule(context, command)),
      ...each(["configure_file", "file"], (command) => checkBesideFile(context, command)),
      include: (command) => checkModule(context, command) || checkBesideFile(context, command),
    },
  }),
});

const OUTCOMES: Readonly<Record<PathUse, string>> = {
  input: "CMake does not find it",
  source: "CMake does not find it",
  search: "the compiler does not find it",
  installed: "the installation fails",
  dependency: "the build fails",
  property: "the properties have no effect",
  pattern: "the glob finds nothing",
};

function missingProblem(build: Build, missing: MissingPath): BuildProblem {
  const { given, use, gap, movedTo, witness } = missing;
  const { root } = build.model.project;
  const place = placeOfName(given, gap.name);
  const problem = gapProblem(gap, place.at, OUTCOMES[use]);
  const isFatal = use === "input" || (use === "source" && given.keyword !== "INTERFACE");
  const isSure = isFatal && witness && !differsInCase(gap);
  return {
    ...problem,
    kind: use === "pattern" ? "glob" : "missing",
    source: place.source,
    message: problem.message + (isSure ? describeWitness(witness) : ""),
    help: movedTo ? `There is one at ${quote(relativePath(root, movedTo))}.` : problem.help,
    related: receiverOf(given, place),
    reproduce: isSure ? reproduction(witness) : undefined,
  };
}

/** The argument that spells the name, or else the argument of a wrapper that it is made from. */
function placeOfName({ item }: Given, name: string): Place & { at: Argument | Span } {
  if (item.argument && offsetOf(name, item.argument.text) >= 0) return writtenPlace({ item });
  for (const { source, command } of callsAround(item.event).toReversed()) {
    const parts = command.args.filter((argument) =>
      name.includes(fileNameOf(contentOf(argument)) || "/"),
    );
    const [longest] = parts.sort((a, b) => b.text.length - a.text.length);
    if (longest) return { source, at: longest };
  }
  return writtenPlace({ item });
}

function gapProblem(gap: Gap, argument: Argument | Span, outcome: string): Problem {
  const { name, meant } = gap;
  const offset = "text" in argument ? offsetOf(name, argument.text) : -1;
  const start = argument.start + offset;
  const at = offset < 0 ? argument : { start, end: start + name.length };
  const where = differsInCase(gap) ? " where letter case matters" : "";
  return {
    kind: "missing",
    at,
    message: `${quote(name)} is not in the source tree, so ${outcome}${where}`,
    help: didYouMean(meant),
    fix: meant && offset >= 0 ? unsafeFix(replace(at, meant)) : undefined,
  };
}

function differsInCase({ name, meant }: Gap): boolean {
  return name.toLowerCase() === meant?.toLowerCase();
}

function offsetOf(name: string, text: string): number {
  return ` ${text} `.replace(/[/"]/g, " ").indexOf(` ${name} `);
}

/** In a file that no build runs, only the paths that start at the file itself are known. */
function checkBesideFile(context: Context, command: Command): void {
  const { source, blocks } = context;
  const argument = command.args[context.call(command)!.roles.indexOf("input-path")];
  const [, rest] =
    /^\$\{CMAKE_CURRENT_LIST_DIR\}\/([\w./+-]+)$/.exec(argument ? contentOf(argument) : "") ?? [];
  if (!rest || source.template || blocks.some(isDefinition)) return;
  const gap = gapIn(context, collapsePath(rest, directoryOf(source.path)), true);
  const words = [command, ...guardsOf(blocks, command)].flatMap(({ args }) => args);
  // A copy of one of CMake's modules still names the neighbours that it had there.
  const isLeftBehind = gap?.isLast && standardModule(moduleNameOf(rest)) && !rest.includes("/");
  if (
    !gap ||
    (!gap.meant && !isLeftBehind) ||
    words.some(({ text }) => /^(?:OPTIONAL|EXISTS|IS_DIRECTORY)$/.test(text))
  )
    return;
  if (context.files.roleOf(source) === "package-config") return;
  if (
    !context.builds.some((build) =>
      build.eventsOf(command.id).some((event) => event.command === command),
    )
  )
    context.report(gapProblem(gap, argument, OUTCOMES.input));
}

function checkFindModule(context: Context, command: Command): void {
  const meant = meantFindModule(context, command);
  if (!meant) return;
  const [name] = command.args;
  const where = name.text.toLowerCase() === meant.toLowerCase() ? " where letter case matters" : "";
  context.report({
    kind: "find-module",
    at: name,
    message: `${quote(name.text)} does not match ${quote(`Find${meant}.cmake`)}, so that module is not used${where}`,
    help: didYouMean(meant),
    fix: unsafeFix(replace(name, meant)),
  });
}

function checkModule(context: Context, command: Command): boolean {
  const { args } = command;
  const name = args[0]?.text ?? "";
  if (!/^[\w-]+$/.test(name) || standardModule(name)) return false;
  const own = context.shared(ownModuleNames);
  if (own.has(name) || args.some(({ text }) => text === "OPTIONAL")) return false;
  const meant = meantModule(context, name);
  if (!meant) return false;
  if (!own.has(meant) && isForNewerCMake(context, command)) return false;
  const where = name.toLowerCase() === meant.toLowerCase() ? " where letter case matters" : "";
  context.report({
    kind: "module",
    at: args[0],
    message: `${quote(name)} is not a module of CMake or of the project, so CMake stops here${where}`,
    help: didYouMean(meant),
    fix: unsafeFix(replace(args[0], meant)),
  });
  return true;
}

function meantModule(model: Model, name: string): string | undefined {
  if (name.length < 5) return undefined;
  const meant = nearest(name, [...model.shared(ownModuleNames), ...standardModuleNames()], 1);
  return meant?.replace(/\d/g, "") === name.replace(/\d/g, "") ? undefined : meant;
}

const FILE_TEST = /^(?:EXISTS|IS_(?:DIRECTORY|SYMLINK|READABLE|WRITABLE|EXECUTABLE))$/;

function checkFileTests(context: Context, command: Command): void {
  const { args } = command;
  for (let at = 1; at < args.length; at++) {
    if (!FILE_TEST.test(args[at - 1].text) || args[at].kind === "bracket") continue;
    const path = contentOf(args[at]);
    // A bare word may be a variable that lacks its `${}`, which is another mistake.
    if (!/^[\w.][\w.+-]*(?:\/|\.\w+$)/.test(path) && !isBeside(context, path)) continue;
    // In a script, a relative path is how one names the working directory.
    const isScript = !isDirectoryFile(context.source.path);
    if (isScript && context.flow.order(command) === undefined) continue;
    const start = args[at].start + (args[at].kind === "quoted" ? 1 : 0);
    context.report({
      kind: "relative",
      at: args[at],
      message: `${quote(path)} is relative, so \`${args[at - 1].text}\` looks for it wherever CMake was started`,
      help: "Start it with `${CMAKE_CURRENT_SOURCE_DIR}/`.",
      fix: unsafeFix(insert(start, "${CMAKE_CURRENT_SOURCE_DIR}/")),
    });
  }
}

function isBeside({ project, source }: Context, word: string): boolean {
  return (
    /^[\w-]+$/.test(word) && project.host.kind(`${directoryOf(source.path)}/${word}`) !== undefined
  );
}
