// Calls that fit their signature, but that do not do what their words say.

import { contentOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import { subgroupOf } from "../../spec/mismatches.js";
import { builtinProperty } from "../../spec/properties.js";
import type { Call } from "../../spec/signature.js";
import type { CallSite } from "../../symbols/scope.js";
import type { Context, Problem } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";

export function ignoredArgument(
  context: Context,
  command: Command,
  call: Call,
): Problem | undefined {
  const problem = CHECKS.get(command.id)?.(context, command, call);
  return problem && { kind: "keyword", severity: "warning", ...problem };
}

type Check = (context: Context, command: Command, call: Call) => Problem | undefined;

function corrected(argument: Argument, meant: string, message: string): Problem {
  return {
    at: argument,
    message,
    help: didYouMean(meant),
    fix: unsafeFix(replace(argument, meant)),
  };
}

const versionRange: Check = (_, { args }) => {
  const [, low, high] =
    /^"?(\d+(?:\.\d+)+)(?:\.\.|\.{4,}|-|…)(\d+(?:\.\d+)+)"?$/.exec(args[1]?.text ?? "") ?? [];
  if (!high) return undefined;
  return corrected(
    args[1],
    `${low}...${high}`,
    `${quote(args[1].text)} is no range, so CMake drops ${quote(high)} and its policies stay unset`,
  );
};

const cacheType: Check = (context, command, { root }) => {
  const cache = subgroupOf(root, "CACHE");
  const type = cache && context.words(command)[cache.start + 1];
  if (
    typeof type !== "string" ||
    /^(?:BOOL|FILEPATH|PATH|STRING|INTERNAL|STATIC|UNINITIALIZED|)$/.test(type)
  )
    return undefined;
  const upper = type.toUpperCase();
  const meant = /^(?:BOOL|FILEPATH|PATH|STRING|INTERNAL)$/.test(upper)
    ? upper
    : /^(?:BOOLEAN|OPTION)$/.test(upper)
      ? "BOOL"
      : upper === "FILE"
        ? "FILEPATH"
        : "STRING";
  return corrected(
    command.args[cache!.start + 1],
    meant,
    `${quote(type)} is not a type of cache entry, so CMake warns and takes \`STRING\``,
  );
};

const TOOL =
  /^(?:env|echo|copy(?:_if_different|_directory)?|make_directory|remove(?:_directory)?|rm|rename|touch|chdir|tar|create_symlink|compare_files|md5sum|cat)$/;

const commandLine: Check = (_, { id, args }) => {
  for (let at = 1; at < args.length; at++) {
    const argument = args[at];
    if (contentOf(args[at - 1]) === "${CMAKE_COMMAND}" && TOOL.test(argument.text))
      return corrected(
        argument,
        `-E ${argument.text}`,
        `${quote(argument.text)} has no \`-E\` before it, so CMake takes it for a directory to configure`,
      );
    if (id === "add_custom_target" && argument.text === "ARGS" && args[at - 2]?.text === "COMMAND")
      return {
        at: argument,
        message: "`ARGS` is a keyword of `add_custom_command` only, so here the program gets it",
        help: "Remove it.",
      };
  }
  return undefined;
};

/** Most of the standard headers of C++ have no extension. */
const CXX_HEADER =
  /^(?:c(?:assert|ctype|errno|math|signal|stddef|stdint|stdio|stdlib|string|time|wchar|inttypes)|algorithm|atomic|filesystem|iostream|memory|mutex|string|thread|vector|version)$/;

function cCheck(headerAt: number, meant: string): Check {
  return ({ commands }, command) => {
    const header = command.args[headerAt];
    if (
      !header ||
      !contentOf(header)
        .split(";")
        .some((name) => CXX_HEADER.test(name))
    )
      return undefined;
    // With no C compiler, most checks use that of C++.
    const enablesC = ({ command: { id, args } }: CallSite): boolean =>
      args.some(({ text }) => text === "C") ||
      (id === "project" && !args.some(({ text }) => /^(?:LANGUAGES|CXX|NONE)$/.test(text)));
    if (![...commands.callsOf("project"), ...commands.callsOf("enable_language")].some(enablesC))
      return undefined;
    return {
      at: header,
      message: `${quote(command.id)} compiles C, which has no header ${quote(contentOf(header))}, so it always fails`,
      help: `Use \`${meant}\`.`,
    };
  };
}

const definedProperty: Check = (context, { args }) => {
  const [name, option] = args.slice(-2);
  if (
    option?.text !== "DEFINED" ||
    !builtinProperty(name.text) ||
    context.commands
      .callsOf("define_property")
      .some(({ command }) => command.args.some(({ text }) => text === name.text))
  )
    return undefined;
  return corrected(
    option,
    "SET",
    `\`DEFINED\` asks whether \`define_property()\` has declared ${quote(name.text)}, so the answer is always false`,
  );
};

const FOR_ONE_TARGET: Readonly<Record<string, string>> = {
  include_directories: "target_include_directories",
  link_directories: "target_link_directories",
  add_definitions: "target_compile_definitions",
  add_compile_definitions: "target_compile_definitions",
  add_compile_options: "target_compile_options",
  add_link_options: "target_link_options",
};

const scopeWord: Check = (_, { id, args }) => {
  const scope = args.find(({ text }) => /^(?:PUBLIC|PRIVATE|INTERFACE)$/.test(text));
  return (
    scope && {
      at: scope,
      message: `${quote(id)} has no keyword ${quote(scope.text)}, so the word is passed on as a value`,
      help: `Remove it, or use \`${FOR_ONE_TARGET[id]}\`.`,
    }
  );
};

const substitutionMode: Check = (_, { args }) => {
  const mode = args.find(({ text }, at) => at > 1 && text === "@ONLY@");
  return (
    mode && corrected(mode, "@ONLY", "`@ONLY@` is no keyword, so CMake also replaces each `${…}`")
  );
};

const CHECKS: ReadonlyMap<string, Check> = new Map([
  ...Object.keys(FOR_ONE_TARGET).map((id) => [id, scopeWord] as const),
  ["configure_file", substitutionMode],
  ["cmake_minimum_required", versionRange],
  ["cmake_policy", versionRange],
  ["set", cacheType],
  ["add_custom_command", commandLine],
  ["add_custom_target", commandLine],
  ["add_test", commandLine],
  ["execute_process", commandLine],
  ["check_symbol_exists", cCheck(1, "check_cxx_symbol_exists")],
  ["check_include_file", cCheck(0, "check_include_file_cxx")],
  ["get_property", definedProperty],
]);
