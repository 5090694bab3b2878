import { nearest } from "../../common/spelling.js";
import { CONDITION_COMMANDS } from "../../parse/condition.js";
import { collapsePath, directoryOf, fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import { type Argument, type Command, isDefinition } from "../../parse/tree.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { type Gap, gapIn, isMentionedOnce } from "../../semantic/files/tree.js";
import type { Model } from "../../semantic/model.js";
import { standardModule, standardModuleNames } from "../../spec/modules.js";
import { guardsOf } from "../../symbols/call-sites.js";
import { type Context, defineRule, each } from "../rule.js";
import { insert, replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export const badPath = defineRule({
  name: "bad-path",
  summary: "A misspelled path or module name, or a relative path in a file test",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["missing", "module", "relative"],
  create: (context) => ({
    commands: {
      ...each(PATH_TAKERS, (command) => checkPaths(context, command)),
      ...each(CONDITION_COMMANDS, (command) => checkFileTests(context, command)),
      include: (command) => checkModule(context, command) || checkPaths(context, command),
    },
  }),
});

const PATH_TAKERS = [
  ...["add_subdirectory", "configure_file", "file", "install", "add_library", "add_executable"],
  ...["target_sources", "include_directories", "target_include_directories"],
];

function checkPaths(context: Context, command: Command): void {
  if (context.source.template) return;
  const { roles, slots, form } = context.call(command)!;
  if (command.args.some(({ text }) => text === "OPTIONAL")) return;
  command.args.forEach((argument, at) => {
    const isInput = roles[at] === "input-path";
    const isListed =
      command.id === "install"
        ? form?.subcommand[0] !== "TARGETS" &&
          slots[at] !== undefined &&
          slots[at] === form?.slots[0] &&
          slots[at].max > 1
        : command.id !== "file" && roles[at] === "value" && slots[at]?.max === Infinity;
    if (!isInput && !isListed) return;
    const path = pathOf(context, command, argument);
    const gap = path === undefined ? undefined : gapIn(context, path, isInput);
    if (gap?.meant || (gap?.isFile && isInput && mustBeThere(context, command, gap.name)))
      checkGap(context, command, argument, gap);
  });
}

/** With no close neighbour: a template is never generated, and a file that is elsewhere has moved. */
function mustBeThere(context: Context, { id }: Command, name: string): boolean {
  if (!context.files.isWholeBuild) return false;
  if (id === "configure_file") return name.endsWith(".in");
  return id === "include" && context.project.sources.some(({ path }) => fileNameOf(path) === name);
}

function checkGap(context: Context, command: Command, argument: Argument, gap: Gap): void {
  const { name, meant } = gap;
  const offset = offsetOf(name, argument.text);
  if (offset < 0 || !isMentionedOnce(context, name)) return;
  const tests = guardsOf(context.blocks, command).flatMap(({ args }) => args);
  if (tests.some(({ text }) => text === "EXISTS" || text === "IS_DIRECTORY")) return;
  const at = { start: argument.start + offset, end: argument.start + offset + name.length };
  const where = name.toLowerCase() === meant?.toLowerCase() ? " where letter case matters" : "";
  context.report({
    kind: "missing",
    at,
    message: `${quote(name)} is not in the source tree, so CMake does not find it${where}`,
    help: didYouMean(meant),
    fix: meant ? unsafeFix(replace(at, meant)) : undefined,
  });
}

function offsetOf(name: string, text: string): number {
  return ` ${text} `.replace(/[/"]/g, " ").indexOf(` ${name} `);
}

const PLAIN = /^[^$@;*?<>\\:]+$/;

/** Absolute, if the argument names one place in the source tree. */
function pathOf(context: Context, command: Command, argument: Argument): string | undefined {
  const { source, blocks } = context;
  const text = contentOf(argument);
  const [, variable, rest = text] = /^\$\{(\w+)\}\/(.*)$/.exec(text) ?? [];
  if (!PLAIN.test(rest) || rest.startsWith("/")) return undefined;
  if (command.id === "include" && !variable && !/[./]/.test(rest)) return undefined;
  const isAtTop = !blocks.some(isDefinition);
  const isInDirectory = !variable || variable === "CMAKE_CURRENT_SOURCE_DIR";
  if (variable === "CMAKE_CURRENT_LIST_DIR" || isInDirectory) {
    const isKnown = isAtTop && (!isInDirectory || fileNameOf(source.path) === "CMakeLists.txt");
    return isKnown ? collapsePath(rest, directoryOf(source.path)) : undefined;
  }
  const value = context.flow.argument(command, argument);
  const [path] = value?.known ?? [];
  if (path?.startsWith("/") && value!.known.length === 1 && value!.uncertain.length === 0)
    return collapsePath(path, "/");
  const isRoot = variable === "CMAKE_SOURCE_DIR" || variable === "PROJECT_SOURCE_DIR";
  const isSingle = context.files.isWholeBuild && context.commands.callsOf("project").length === 1;
  return isRoot && isSingle ? collapsePath(rest, context.project.root) : undefined;
}

function checkModule(context: Context, command: Command): boolean {
  const { args } = command;
  const name = args[0]?.text ?? "";
  if (!/^[\w-]{5,}$/.test(name) || standardModule(name)) return false;
  const own = context.shared(moduleNames);
  if (own.has(name) || args.some(({ text }) => text === "OPTIONAL")) return false;
  const meant = nearest(name, [...own, ...standardModuleNames()], 1);
  if (!meant || meant.replace(/\d/g, "") === name.replace(/\d/g, "")) return false;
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

function moduleNames({ project }: Model): ReadonlySet<string> {
  return new Set(
    project.sources.flatMap(({ path }) => /([^/]+)\.cmake(?:\.in)?$/.exec(path)?.[1] ?? []),
  );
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
    const isScript = fileNameOf(context.source.path) !== "CMakeLists.txt";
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
