// What single commands demand beyond what a signature can say.
import { distance, nearest } from "../../common/spelling.js";
import type { Command } from "../../parse/tree.js";
import { isForwarded, mayBeKeyword } from "../../semantic/commands/unknown-words.js";
import type { Model } from "../../semantic/model.js";
import { subgroupOf } from "../../spec/mismatches.js";
import { builtinProperty } from "../../spec/properties.js";
import { type Call, UNKNOWN_MANY } from "../../spec/signature.js";
import type { Problem } from "../rule.js";
import { insert, replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, nameSpan, quote } from "../shared/text.js";
import { formName, mayHideKeyword } from "./argument-mismatches.js";

type CallCheck = (context: Model, command: Command, call: Call) => Problem | undefined;

export const CALL_CHECKS: ReadonlyMap<string, CallCheck> = new Map<string, CallCheck>([
  [
    "set",
    (model, command, call) => checkSet(model, command, call) ?? storedCondition(model, command),
  ],
  ["option", checkOption],
  ["foreach", checkForeach],
  ["install", checkDestination],
  ["project", (...given) => checkVersion(...given) ?? checkLanguages(...given)],
  ["enable_language", checkLanguages],
  ["target_link_libraries", checkLinkScope],
  ["set_property", checkPropertyKeyword],
  ["set_target_properties", checkPropertyKeyword],
  ["set_tests_properties", checkPropertyKeyword],
  ["set_source_files_properties", checkPropertyKeyword],
  ...["file", "path", "library", "program"].map((kind) => [`find_${kind}`, checkNames] as const),
]);

const CACHE_TYPES = ["BOOL", "FILEPATH", "PATH", "STRING", "INTERNAL"];

function misspelled({ args }: Command, at: number, meant: string, outcome: string): Problem {
  return {
    kind: "keyword",
    at: args[at],
    message: `${quote(args[at].text)} is not a keyword, so ${outcome}`,
    help: didYouMean(meant),
    fix: unsafeFix(replace(args[at], meant)),
  };
}

/** `set` looks for its keywords at fixed distances from the end, and stores whatever else it gets. */
function checkSet(context: Model, command: Command, call: Call): Problem | undefined {
  const { args } = command;
  if (args.length < 2 || call.form?.prefix) return undefined;
  const stored = `it becomes part of the value of ${quote(args[0].text)}`;
  const last = args.length - 1;
  const { text } = args[last];
  if (text !== "PARENT_SCOPE" && distance(text.toUpperCase(), "PARENT_SCOPE", 2) <= 2) {
    if (args[last].kind === "unquoted") return misspelled(command, last, "PARENT_SCOPE", stored);
  }
  const cache = subgroupOf(call.root, "CACHE");
  if (cache) {
    if (context.words(command).includes(UNKNOWN_MANY, cache.start)) return undefined;
    const isShort = last - cache.start < (text === "FORCE" ? 3 : 2);
    if (!isShort && last - cache.start === (text === "FORCE" ? 3 : 2)) return undefined;
    if (!isShort && mayBeKeyword(context, command, last)) return undefined;
    if (!isShort && distance(text.toUpperCase(), "FORCE", 1) <= 1)
      return misspelled(command, last, "FORCE", `nothing is cached and ${stored}`);
    return {
      kind: isShort ? "missing" : "extra",
      at: args[cache.start],
      message: isShort
        ? "`CACHE` is not followed by both a type and a help text, so CMake stops here"
        : `\`CACHE\` is followed by too many arguments, so nothing is cached and ${stored}`,
      help: 'Write `CACHE <type> "<help text>"`, and then `FORCE` or nothing.',
    };
  }
  const texts = args.map((argument) => argument.text);
  const early = texts.findIndex(
    (word, at) => at > 0 && word === "CACHE" && CACHE_TYPES.includes(texts[at + 1]),
  );
  if (early > 0 && args[early + 2]?.kind === "quoted") {
    if (texts.some((_, at) => at > early + 2 && context.words(command)[at] === UNKNOWN_MANY))
      return undefined;
    return {
      kind: "extra",
      at: args[early],
      message: `\`CACHE\` is followed by too many arguments, so nothing is cached and ${stored}`,
      help: "The help text must be one argument, and only `FORCE` may follow it.",
    };
  }
  const type = last - (text === "FORCE" ? 2 : 1);
  if (type < 2 || !CACHE_TYPES.includes(texts[type]) || args[type + 1].kind !== "quoted")
    return undefined;
  if (distance(texts[type - 1].toUpperCase(), "CACHE", 1) <= 1)
    return misspelled(command, type - 1, "CACHE", `nothing is cached and ${stored}`);
  // A longer list may well hold such a word, and a reference before it may be `CACHE`.
  if (type > 2 || !/\s/.test(texts[type + 1])) return undefined;
  if (mayBeKeyword(context, command, 1) && args[1].kind !== "quoted") return undefined;
  return {
    kind: "missing",
    at: args[type],
    message: `${quote(texts[type])} has no \`CACHE\` before it, so ${text === "FORCE" ? "CMake stops here" : stored}`,
    help: "Put `CACHE` before it.",
    fix: unsafeFix(insert(args[type].start, "CACHE ")),
  };
}

function checkOption(_: Model, { args }: Command): Problem | undefined {
  const [name, help, value] = args;
  if (!help || !/^"?(?:ON|TRUE|YES|1)"?$/i.test(help.text) || args.length > 3) return undefined;
  if (value && (value.kind !== "quoted" || !/\s/.test(value.text))) return undefined;
  return {
    kind: "missing",
    at: help,
    message: `${quote(help.text)} stands in the place of the help text, so ${quote(name.text)} is off by default`,
    help: 'Write `option(<variable> "<help text>" ON)`.',
    fix: value
      ? unsafeFix(replace(help, value.text), replace(value, help.text))
      : unsafeFix(insert(help.start, '"" ')),
  };
}

function checkForeach(_: Model, command: Command): Problem | undefined {
  const [, first, second] = command.args;
  if (!second || first.kind !== "unquoted") return undefined;
  const outcome = "the loop takes it for an item";
  if (first.text === "IN") {
    const meant = nearest(second.text, ["LISTS", "ITEMS", "ZIP_LISTS"]);
    return meant ? misspelled(command, 2, meant, "CMake stops here") : undefined;
  }
  if (first.text === "LISTS" || first.text === "ITEMS") {
    return {
      kind: "missing",
      at: first,
      message: `${quote(first.text)} has no \`IN\` before it, so ${outcome}`,
      help: "Put `IN` before it.",
      fix: unsafeFix(insert(first.start, "IN ")),
    };
  }
  if (/^in$/i.test(first.text) && /^(?:lists|items)$/i.test(second.text))
    return misspelled(command, 1, "IN", outcome);
  if (first.text === "in" && command.args.length === 3 && second.text.startsWith("${"))
    return {
      kind: "extra",
      severity: "warning",
      at: first,
      message: `\`in\` is not a keyword, so ${outcome}`,
      help: "Remove it.",
    };
  const isRange = command.args.length <= 5 && /^(?:\d+|\$\{\w+\})$/.test(second.text);
  if (isRange && nearest(first.text, ["RANGE"])) return misspelled(command, 1, "RANGE", outcome);
  return undefined;
}

function checkDestination(context: Model, command: Command, call: Call): Problem | undefined {
  if (!/^(?:FILES|PROGRAMS|DIRECTORY|EXPORT)$/.test(call.form?.subcommand[0] ?? "")) return;
  if (subgroupOf(call.root, "DESTINATION") || subgroupOf(call.root, "TYPE")) return;
  if (command.args.length === 1 || mayHideKeyword(context, command, call)) return;
  return {
    kind: "missing-keyword",
    at: nameSpan(command),
    message: `${formName(call)} needs \`DESTINATION\`, so CMake stops here`,
  };
}

const LANGUAGES = ["C", "CXX", "CUDA", "OBJC", "OBJCXX", "Fortran", "HIP", "Swift", "ASM", "NONE"];

function checkVersion(context: Model, command: Command, call: Call): Problem | undefined {
  const group = subgroupOf(call.root, "VERSION");
  const at = group && group.end > group.start + 1 ? group.start + 1 : -1;
  const version = context.words(command)[at];
  if (typeof version !== "string" || /^(?:\d+(?:\.\d+){0,3})?$|@/.test(version)) return undefined;
  return {
    kind: "value",
    at: command.args[at],
    message: `${quote(version)} is not one to four numbers with dots between them, so CMake stops here`,
  };
}

/** `set(X A OR B)` stores the words. That works only where `if(${X})` expands them again. */
function storedCondition({ variables }: Model, { args }: Command): Problem | undefined {
  const operator = args.find(({ text }, at) => at > 1 && (text === "AND" || text === "OR"));
  if (!operator || args.at(-1) === operator) return undefined;
  const reads = variables.reads.get(args[0].text) ?? [];
  if (reads.length === 0 || !reads.every(({ kind }) => kind === "test")) return undefined;
  return {
    kind: "value",
    severity: "warning",
    at: operator,
    message: `\`set\` evaluates no condition, so ${quote(args[0].text)} holds these words and tests as true`,
    help: "Set it in the branches of an `if`.",
  };
}

function checkLanguages(_: Model, command: Command, call: Call): Problem | undefined {
  const { args } = command;
  const listed = subgroupOf(call.root, "LANGUAGES");
  const needsKeyword =
    !listed && ["VERSION", "DESCRIPTION", "HOMEPAGE_URL"].some((key) => subgroupOf(call.root, key));
  for (let at = 0; at < args.length; at++) {
    const isBare = call.slots[at]?.name === "language";
    if (!isBare && !(listed && at > listed.start && at < listed.end)) continue;
    const { text } = args[at];
    if (needsKeyword && LANGUAGES.includes(text)) {
      return {
        kind: "missing",
        at: args[at],
        message: `${quote(text)} has no \`LANGUAGES\` before it, so CMake stops here`,
        help: "A call that has other keywords needs `LANGUAGES` too.",
        fix: unsafeFix(insert(args[at].start, "LANGUAGES ")),
      };
    }
    const isVersion = isBare && command.id === "project" && /^\d+\.[\d.]+$/.test(text);
    const language = /^c(?:\+\+|pp)$/i.test(text) ? "CXX" : nearest(text, LANGUAGES, 0);
    const meant = isVersion ? `VERSION ${text}` : language;
    if (!meant) continue;
    return {
      kind: "keyword",
      at: args[at],
      message: `${quote(text)} is not a language that CMake knows, so it stops here`,
      help: didYouMean(meant),
      fix: unsafeFix(replace(args[at], meant)),
    };
  }
  return undefined;
}

function checkLinkScope(context: Model, command: Command, call: Call): Problem | undefined {
  const scope = call.root.items.find((item) => typeof item !== "number");
  if (!scope || scope.start === 1 || mayBeKeyword(context, command, 1)) return undefined;
  if (/ARG/.test(command.args[0].text)) return undefined;
  return {
    kind: "missing",
    at: command.args[1],
    message: `${quote(command.args[1].text)} has no scope though a later library has, so CMake stops here`,
    help: "Put `PRIVATE`, `PUBLIC` or `INTERFACE` right after the target.",
  };
}

function checkNames(_: Model, command: Command, call: Call): Problem | undefined {
  if (command.args.length !== 1 || command.args[0].text.includes("$")) return undefined;
  return {
    kind: "missing",
    at: nameSpan(command),
    message: `${formName(call)} is given no name to look for, so CMake stops here`,
    help: "It takes `<result variable> <name>`.",
  };
}

/** The oldest form of `set_source_files_properties` takes these with no keyword. */
const BARE_PROPERTY = /^(?:ABSTRACT|WRAP_EXCLUDE|GENERATED|COMPILE_FLAGS|OBJECT_DEPENDS)$/;

/** The name of a property among the things that are to get it shows where the keyword is missing. */
function checkPropertyKeyword(_: Model, { id, args }: Command, call: Call): Problem | undefined {
  const keyword = id === "set_property" ? "PROPERTY" : "PROPERTIES";
  if (subgroupOf(call.root, keyword)) return undefined;
  const at = args.findIndex(
    ({ text }, at) => at > 0 && /^[A-Z]\w+$/.test(text) && builtinProperty(text),
  );
  if (
    at < 0 ||
    args.slice(0, at).some((argument) => isForwarded(argument) || /prop/i.test(argument.text))
  )
    return undefined;
  if (id === "set_source_files_properties" && BARE_PROPERTY.test(args[at].text)) return undefined;
  return {
    kind: "missing-keyword",
    at: args[at],
    message: `${quote(args[at].text)} has no \`${keyword}\` before it, so CMake does not set it`,
    help: `Put \`${keyword}\` before it.`,
    fix: unsafeFix(insert(args[at].start, `${keyword} `)),
  };
}
