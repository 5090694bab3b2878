import { nearest } from "../../common/spelling.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import {
  isNeverLoaded,
  leavesToCaller,
  testsResultOf,
} from "../../semantic/commands/loaded-modules.js";
import { namePattern } from "../../semantic/commands/table.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import type { Model } from "../../semantic/model.js";
import type { Signature } from "../../spec/signature.js";
import { standardCommandNames, standardSignatures } from "../../spec/signatures.js";
import { isToolchain } from "../../symbols/file-kinds.js";
import { headOf } from "../../symbols/symbols.js";
import { type Context, defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, nameSpan, quote } from "../shared/text.js";

export const unknownCommand = defineRule({
  name: "unknown-command",
  summary: "A misspelled command, or a module's command without its `include()`",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  kinds: ["misspelled", "include"],
  create(context) {
    const reported = new Set<string>();
    const unknown = new Set<string>();
    return {
      command(command) {
        const signature = context.signatures(command.id);
        if (!signature) {
          if (unknown.add(command.id).size <= MAX_LOOKUPS) checkSpelling(context, command);
        } else if (signature.origin === "project" && !reported.has(command.id)) {
          if (checkOwnInclude(context, command)) reported.add(command.id);
        } else if (signature.origin === "module" && !reported.has(signature.modules[0])) {
          if (checkInclude(context, command, signature)) reported.add(signature.modules[0]);
        }
      },
    };
  },
});

/** For each file. A look-up goes through all the names that there are. */
const MAX_LOOKUPS = 200;

function checkSpelling(context: Context, command: Command): void {
  const meant = context.shared(corrections)(command.id);
  if (!meant || isForNewerCMake(context, command)) return;
  // Code that was not seen may define `jython_add_module`, though CMake has `python_add_module`.
  const isOtherFamily =
    command.id.includes("_") && command.id.split("_")[0] !== meant.toLowerCase().split("_")[0];
  const isBuiltin = context.signatures(meant.toLowerCase())?.origin === "builtin";
  if (isOtherFamily && !isBuiltin && context.flow.defined(command) === "maybe") return;
  context.report({
    kind: "misspelled",
    at: nameSpan(command),
    message: `${quote(command.name)} is not defined by CMake or by the project, so CMake stops here`,
    help: didYouMean(meant),
    fix: fits(meant, command, context) ? unsafeFix(replace(nameSpan(command), meant)) : undefined,
  });
}

/** Whether the file still parses with the name in place of the command's. */
function fits(name: string, command: Command, { blocks }: Context): boolean {
  if (/^(?:end)?(?:if|foreach|while|function|macro|block)$/.test(name)) return false;
  if (name !== "elseif" && name !== "else") return /^[A-Za-z_]\w*$/.test(name);
  const block = blocks.at(-1);
  if (block?.type !== "if") return false;
  const { head } = block.clauses.at(-1)!;
  const isInLast = head.start < command.start;
  return isInLast ? head.id !== "else" : name === "elseif";
}

/** Names from other languages that are too far from CMake's for a typo. */
const SYNONYMS = new Map([
  ["elif", "elseif"],
  ["elsif", "elseif"],
  ["add_directory", "add_subdirectory"],
  ["add_subdir", "add_subdirectory"],
  ["add_include_directories", "include_directories"],
  ["add_link_directories", "link_directories"],
  ["add_link_libraries", "link_libraries"],
  ["add_compiler_options", "add_compile_options"],
  ["target_add_definitions", "target_compile_definitions"],
  ["target_definitions", "target_compile_definitions"],
  ["target_compile_flags", "target_compile_options"],
  ["set_source_file_property", "set_source_files_properties"],
]);

function corrections(context: Model): (id: string) => string | undefined {
  const names = [...standardCommandNames(), ...context.commands.defined];
  const computed = computedNames(context);
  const found = new Map<string, string | undefined>();

  function correct(id: string): string | undefined {
    // Redefining `f` keeps the old one as `_f`.
    if (id.startsWith("_") && context.signatures(id.replace(/^_+/, ""))) return undefined;
    if (context.commands.isTestedFor("COMMAND", id) || computed.some((name) => name.test(id)))
      return;
    const meant = SYNONYMS.get(id) ?? otherNumber(context, id) ?? nearest(id, names, limitFor(id));
    return meant && !isRelative(context, id, meant.toLowerCase()) ? meant : undefined;
  }

  return (id) => {
    if (!found.has(id)) found.set(id, correct(id));
    return found.get(id);
  };
}

function limitFor(id: string): number {
  return id.length < 4 ? 0 : id.length < 16 ? 1 : 2;
}

/** `include_directory` for `include_directories`, and the reverse. */
function otherNumber(context: Model, id: string): string | undefined {
  const other = id.endsWith("ies") ? id.replace(/ies$/, "y") : id.replace(/y$/, "ies");
  return context.signatures(other)?.name;
}

/** Whether the name more likely belongs to a package that the project does not hold. */
function isRelative(context: Model, id: string, meant: string): boolean {
  // qt5_wrap_cpp beside qt_wrap_cpp
  if (id.replace(/\d/g, "") === meant.replace(/\d/g, "")) return true;
  const [prefix, meantPrefix] = [id, meant].map((name) => /^_*[^_]*/.exec(name)![0]);
  if (prefix === meantPrefix || !id.includes("_")) return false;
  // kf_add_test beside qt_add_test
  if (
    Math.max(prefix.length, meantPrefix.length) <= 3 &&
    context.signatures(meant)?.origin !== "builtin"
  )
    return true;
  return context.commands.called.some((other) => other !== id && other.startsWith(`${prefix}_`));
}

/** The names that `function(${prefix}_add)` and its like may define. */
function computedNames(context: Model): RegExp[] {
  return [...context.commands.callsOf("function"), ...context.commands.callsOf("macro")].flatMap(
    ({ command: { args } }) => (args[0] && namePattern(contentOf(args[0]))) ?? [],
  );
}

function checkInclude(context: Context, command: Command, { modules }: Signature): boolean {
  const fails = isNeverLoaded(context, command, modules);
  if (!fails && !leavesToCaller(context, modules)) return false;
  if (
    context.commands.isTestedFor("COMMAND", command.id) ||
    testsResultOf(context, command, modules)
  )
    return false;
  const [module] = modules;
  const outcome = fails
    ? "is not loaded here, so CMake stops"
    : "this find module does not load, so it fails unless its caller has";
  const loader = /^Find(?!Package)/.test(module)
    ? `find_package(${module.slice(4)})`
    : `include(${module})`;
  context.report({
    kind: "include",
    at: nameSpan(command),
    message: `${quote(command.name)} comes from the module \`${module}\`, which ${outcome}`,
    help: `Put \`${loader}\` before it.`,
  });
  return true;
}

/** A command of the project whose file is not loaded on the way here. */
function checkOwnInclude(context: Context, command: Command): boolean {
  const places = context.commands.definitionsOf(command.id).map(headOf);
  const { flow, source } = context;
  if (places.length === 0 || places.some((place) => place.source === source)) return false;
  // The user loads a toolchain file, before all else.
  if (places.some((place) => isToolchain(place.source))) return false;
  // One that is defined later is left to `used-before-defined`.
  if (places.some((place) => flow.order(place.command) !== undefined)) return false;
  if (flow.defined(command) !== "never" || standardSignatures(command.id)) return false;
  if (!context.files.isWholeBuild || context.commands.isTestedFor("COMMAND", command.id))
    return false;
  const file = fileNameOf(places[0].source.path);
  context.report({
    kind: "include",
    at: nameSpan(command),
    message: `${quote(command.name)} comes from ${quote(file)}, which is not loaded here, so CMake stops`,
    help: "Include that file before this line.",
    related: [{ source: places[0].source, at: places[0].command, message: "defined here" }],
  });
  return true;
}
