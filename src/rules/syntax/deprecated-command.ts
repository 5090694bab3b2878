import type { Block, Command } from "../../parse/tree.js";
import type { Model } from "../../semantic/model.js";
import { standardModule } from "../../spec/modules.js";
import { oldRemovedIn, policyVersion } from "../../spec/policies.js";
import { COMMAND_SUCCESSORS, MODULE_SUCCESSORS, REMOVED_MODULES } from "../../spec/successors.js";
import { compareVersions } from "../../spec/version.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { type Context, defineRule, type Fix, type Problem } from "../rule.js";
import { insert, removeLines, replace, unsafeFix } from "../shared/edits.js";
import { nameSpan, quote, quoteCall } from "../shared/text.js";

const CMAKE_VERSION = /\bCMAKE_(?:MAJOR_|MINOR_)?VERSION\b/;

export const deprecatedCommand = defineRule({
  name: "deprecated-command",
  summary: "A command, module, policy setting or minimum version that CMake is retiring",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["command", "module", "policy", "minimum"],
  create(context) {
    // Code under a test of CMake's version is there for old versions, on purpose.
    let fallbackEnd = 0;
    return {
      block(block) {
        if (block.start >= fallbackEnd && testsVersion(block)) fallbackEnd = block.end;
      },
      command(command) {
        const problem = command.start >= fallbackEnd && problemOf(command, context);
        if (problem) context.report(problem);
      },
    };
  },
});

function problemOf(command: Command, context: Context): Problem | undefined {
  switch (command.id) {
    case "include":
    case "find_package":
      return oldModule(command, context);
    case "cmake_minimum_required":
      return oldMinimum(command, context);
    case "cmake_policy":
      return oldPolicy(command, context) ?? oldMinimum(command, context);
    default:
      return oldCommand(command, context);
  }
}

function testsVersion({ clauses }: Block): boolean {
  return clauses.some(({ head }) => head.args.some(({ text }) => CMAKE_VERSION.test(text)));
}

function oldCommand(command: Command, context: Context): Problem | undefined {
  const signature = context.signatures(command.id);
  if (!signature?.deprecated) return undefined;
  const { deprecated, removed, origin } = signature;
  if (origin !== "builtin" && !requires(command, deprecated, context)) return undefined;
  if (context.commands.definitionsOf(command.id).length > 0) return undefined;
  if (command.id.startsWith("qt_") && context.shared(usesModernQt)) return undefined;
  const successor = COMMAND_SUCCESSORS.get(command.id);
  const fate = removed
    ? `was removed in CMake ${removed}, which stops with an error here`
    : command.id === "exec_program"
      ? "is deprecated, and is an error once the project asks for CMake 3.28 (CMP0153)"
      : `has been deprecated since CMake ${deprecated}`;
  return {
    at: nameSpan(command),
    kind: "command",
    message: `${quote(command.id)} ${fate}`,
    help: successor && `Use ${successor}.`,
    fix: modernCall(command),
  };
}

/** Qt 5.15 and 6 define `qt_wrap_cpp` and `qt_wrap_ui` anew. */
function usesModernQt({ project }: Model): boolean {
  const namesQt = ({ command }: CallSite): boolean =>
    command.args.some(({ text }) => /\bQt(?:[5-9]|\$\{|::)/.test(text));
  return project.sources.some((source) => symbolsOf(source).sites.some(namesQt));
}

/** None is exact: they differ in the base of a relative path, empty items and the order of work. */
function modernCall(command: Command): Fix | undefined {
  const { id, args } = command;
  const rewrite = (name: string, lead: string): Fix =>
    unsafeFix(replace(nameSpan(command), name), insert(args[0].start, lead));
  if (id === "make_directory" && args.length === 1) return rewrite("file", "MAKE_DIRECTORY ");
  if (id === "remove" && args.length > 1) return rewrite("list", "REMOVE_ITEM ");
  if (id === "subdirs" && args.length === 1 && !/[$;]/.test(args[0].text)) {
    return rewrite("add_subdirectory", "");
  }
  return undefined;
}

function oldModule(command: Command, context: Context): Problem | undefined {
  const [word, ...rest] = context.words(command);
  if (typeof word !== "string" || rest.includes("CONFIG") || rest.includes("NO_MODULE")) {
    return undefined;
  }
  const name = command.id === "include" ? word : `Find${word}`;
  const policy = REMOVED_MODULES.get(name);
  const successor = MODULE_SUCCESSORS.get(name);
  const deprecated = successor && standardModule(name)?.deprecated;
  if (!policy && !(deprecated && requires(command, deprecated, context))) return undefined;
  if (context.project.sources.some(({ path }) => path.endsWith(`/${name}.cmake`))) return undefined;
  const fate = policy
    ? `is gone once the project asks for CMake ${policyVersion(policy)} (${policyName(policy)})`
    : `has been deprecated since CMake ${deprecated}`;
  const isEmpty = name === "CMakeParseArguments" && command.items.length === 1;
  return {
    at: command.args[0],
    kind: "module",
    message: `The module ${quote(name)} ${fate}`,
    help: successor && `Use ${successor}.`,
    // `CMAKE_MODULE_PATH` may lead to another module of that name.
    fix: isEmpty ? unsafeFix(removeLines(context.source, command)) : undefined,
  };
}

function oldPolicy(command: Command, context: Context): Problem | undefined {
  const [verb, name, state] = context.words(command);
  if (verb !== "SET" || state !== "OLD" || !/^CMP\d{4}$/.test(String(name))) return undefined;
  const removed = oldRemovedIn(Number(String(name).slice(3)));
  return {
    at: command.args[2],
    kind: "policy",
    message: `${quoteCall(command)} asks for behaviour that ${removed ? `CMake ${removed} refuses with an error` : "is deprecated, and that a later CMake will refuse"}`,
    help: `Port the code to the NEW behaviour: see \`cmake --help-policy ${name}\`.`,
  };
}

const OLDEST_IN_CMAKE_4 = "3.5";

function oldMinimum(command: Command, context: Context): Problem | undefined {
  const words = context.words(command);
  const at = words.indexOf("VERSION") + 1;
  const range = at > 0 && /^(\d+(?:\.\d+)+)(?:\.\.\.(\d+(?:\.\d+)+))?$/.exec(String(words[at]));
  if (!range || compareVersions(range[2] ?? range[1], OLDEST_IN_CMAKE_4) >= 0) return undefined;
  const widened = `${range[1]}...${OLDEST_IN_CMAKE_4}`;
  return {
    at: command.args[at],
    kind: "minimum",
    message: `CMake 4 stops with an error at ${quoteCall(command)}: it has dropped the behaviour of versions before ${OLDEST_IN_CMAKE_4}`,
    help: `Raise the version, or write \`${widened}\` to keep old versions working.`,
    fix: unsafeFix(replace(command.args[at], widened)),
  };
}

/** Until a project requires the version that deprecated something, it may lack the successor. */
function requires(command: Command, version: string, context: Context): boolean {
  const oldest = context.flow.oldestCMake(command);
  return oldest !== undefined && compareVersions(oldest.version, version) >= 0;
}

function policyName(id: number): string {
  return `CMP${String(id).padStart(4, "0")}`;
}
