// What a command uses that not every version of CMake has.
import { contentOf } from "../../parse/references.js";
import type { Argument, Command, Span } from "../../parse/tree.js";
import { generatorExpressions } from "../../spec/generator-expressions.js";
import { forEachGroup, subgroupOf } from "../../spec/mismatches.js";
import { standardModule } from "../../spec/modules.js";
import { policyVersion } from "../../spec/policies.js";
import { builtinProperty } from "../../spec/properties.js";
import type { Call, Word } from "../../spec/signature.js";
import { nameSpan, quote, spanOf } from "../shared/text.js";

export interface Feature {
  readonly at: Span;
  /** For a message. */
  readonly name: string;
  readonly since: string;
  /** A file gets one finding for all the features of a family. */
  readonly family?: string;
  /** A language standard. One that is chosen under a condition is for those with newer tools. */
  readonly isStandard?: boolean;
}

/** The command first, then its form, then its words. */
export function featuresOf(command: Command, call: Call, words: readonly Word[]): Feature[] {
  const { signature, form } = call;
  const { args } = command;
  const features: Feature[] = [];
  if (signature.since && !command.id.startsWith("end"))
    features.push({
      at: nameSpan(command),
      name: `\`${signature.name}()\``,
      since: signature.since,
    });
  if (!form) return features;
  const add = (
    at: number,
    since: string | undefined,
    name?: string,
    isStandard?: boolean,
  ): void => {
    if (since)
      features.push({ at: args[at], name: name ?? quote(args[at].text), since, isStandard });
  };
  if (form.since) {
    const count = form.subcommand.length;
    const mark =
      form.prefix || form.keywords.has(words[0] as string) ? 0 : words.indexOf("ZIP_LISTS");
    if (count === 0 && mark >= 0) add(mark, form.since);
    else if (count > 0) {
      const name = `\`${signature.name}(${form.subcommand.join(" ")})\``;
      features.push({ at: spanOf(args[0], args[count - 1]), name, since: form.since });
    }
  }
  if (form.keywords.size > 0)
    forEachGroup(call.root, ({ start, section }) => {
      // These modules pass over a word that they do not know, if no keyword has come before it.
      const isIgnored =
        start === 1 &&
        (command.id === "fetchcontent_declare" || command.id === "externalproject_add") &&
        section.keyword.startsWith("DOWNLOAD_");
      // An older `FetchContent` hands this one to `ExternalProject`, where it does no harm.
      const isHarmless =
        command.id === "fetchcontent_declare" && section.keyword === "EXCLUDE_FROM_ALL";
      if (section.keyword && !isIgnored && !isHarmless) add(start, section.since);
    });
  for (let at = 0; at < words.length; at++) {
    const choices = call.slots[at]?.choices;
    if (choices) add(at, choices.get(words[at] as string));
  }
  USAGES.get(command.id)?.(add, command, call, words);
  if (EVALUATING.has(command.id)) expressionPlaces(add, command, call, words);
  if (call.roles.includes("property") && command.id.startsWith("set_"))
    properties(add, command, call, words);
  return features;
}

export function generatorFeatures({ text, start }: Argument): Feature[] {
  return [...text.matchAll(/(?<!\\)\$<([A-Z]\w*)(?=(:[\w-]+,)|[:>])/g)].flatMap(
    ({ 0: opener, 1: name, 2: first, index }) => {
      const severalSince =
        first &&
        (name === "CONFIG"
          ? "3.19"
          : /^(?:PLATFORM_ID|COMPILE_LANGUAGE|\w+_COMPILER_ID)$/.test(name) && "3.15");
      if (severalSince)
        return {
          at: { start: start + index, end: start + index + opener.length },
          name: `\`$<${name}>\` with several values`,
          since: severalSince,
        };
      const since = generatorExpressions().get(name)?.since;
      const at = { start: start + index, end: start + index + opener.length };
      // These two worked in some places long before the version that their pages give.
      return since && name !== "TARGET_OBJECTS" && name !== "LINK_ONLY"
        ? { at, name: `\`$<${name}>\``, since }
        : [];
    },
  );
}

type Add = (at: number, since: string | undefined, name?: string, isStandard?: boolean) => void;
type Usage = (add: Add, command: Command, call: Call, words: readonly Word[]) => void;

/** `{ "3.7": "A B" }` gives the version of `A` and of `B`. */
function versionsOf(table: Record<string, string>): ReadonlyMap<Word, string> {
  return new Map(
    Object.entries(table).flatMap(([since, names]) =>
      names.split(" ").map((name) => [name, since]),
    ),
  );
}

const OPERATORS = versionsOf({
  "3.3": "IN_LIST TEST",
  "3.7":
    "LESS_EQUAL GREATER_EQUAL STRLESS_EQUAL STRGREATER_EQUAL VERSION_LESS_EQUAL VERSION_GREATER_EQUAL",
  "3.24": "PATH_EQUAL",
  "3.29": "IS_READABLE IS_WRITABLE IS_EXECUTABLE",
  "4.4": "DIAGNOSTIC",
});

const condition: Usage = (add, { args }) => {
  for (let at = 0; at + 1 < args.length; at++) {
    // With no operand after it, `TEST` is the name of a variable.
    const since = OPERATORS.get(args[at].text);
    if (since && !/^(?:AND|OR|\)|(?:STR)?EQUAL|MATCHES)$/.test(args[at + 1].text)) add(at, since);
    if (args[at].text === "DEFINED" && args[at + 1].text.startsWith("CACHE{"))
      add(at + 1, "3.14", "`DEFINED CACHE{}`");
  }
};

const TOOLS = versionsOf({
  "3.1": "env",
  "3.7": "capabilities",
  "3.10": "sha1sum sha224sum sha256sum sha384sum sha512sum",
  "3.16": "true false",
  "3.17": "rm",
  "3.18": "cat",
  "3.19": "create_hardlink",
  "3.26": "copy_directory_if_different",
  "4.2": "copy_if_newer copy_directory_if_newer",
});

const commandLine: Usage = (add, { args }, _, words) => {
  for (let at = 2; at < args.length; at++) {
    if (words[at - 1] === "-E" && contentOf(args[at - 2]) === "${CMAKE_COMMAND}")
      add(at, TOOLS.get(words[at]), `\`cmake -E ${words[at]}\``);
  }
};

const STANDARDS = versionsOf({
  "3.8": "cxx_std_98 cxx_std_11 cxx_std_14 cxx_std_17 c_std_90 c_std_99 c_std_11",
  "3.12": "cxx_std_20",
  "3.20": "cxx_std_23",
  "3.21": "c_std_17 c_std_23",
  "3.25": "cxx_std_26",
});

const standardLevel: Usage = (add, _, __, words) => {
  for (let at = 1; at < words.length; at++) {
    const name = words[at - 1];
    const language = typeof name === "string" && /^(?:CMAKE_)?(C|CXX)_STANDARD$/.exec(name)?.[1];
    // The features that name a level came later than the first levels did.
    const since = language && STANDARDS.get(`${language.toLowerCase()}_std_${words[at]}`);
    if (since && Number(words[at]) > 14 && Number(words[at]) < 90)
      add(at, since, `\`${name} ${words[at]}\``, true);
  }
};

/** An older CMake ignores a property that it does not know. Without these, the build goes wrong. */
const NEEDED_PROPERTY =
  /^(?:(?:INTERFACE_)?LINK_(?:OPTIONS|DIRECTORIES)|STATIC_LIBRARY_OPTIONS|IMPORTED_GLOBAL|FIXTURES_\w+|ENVIRONMENT_MODIFICATION|SKIP_REGULAR_EXPRESSION|DISABLED|MSVC_RUNTIME_LIBRARY|BUILD_RPATH|WINDOWS_EXPORT_ALL_SYMBOLS)$/;

const properties: Usage = (add, { id }, { roles }, words) => {
  const isOfSource = id === "set_source_files_properties" || words[0] === "SOURCE";
  words.forEach((name, at) => {
    if (roles[at] !== "property" || typeof name !== "string") return;
    if (isOfSource && (name === "COMPILE_OPTIONS" || name === "INCLUDE_DIRECTORIES"))
      add(at, "3.11", `The source property ${quote(name)}`);
    else if (NEEDED_PROPERTY.test(name))
      add(at, builtinProperty(name)?.since, `The property ${quote(name)}`);
  });
};

const CUSTOM_EXPRESSIONS = versionsOf({
  "3.13": "WORKING_DIRECTORY",
  "3.20": "OUTPUT BYPRODUCTS",
});
/** For each command, the keywords after which it has not always evaluated generator expressions. */
const EVALUATING = new Map([
  ["add_custom_command", CUSTOM_EXPRESSIONS],
  ["add_custom_target", CUSTOM_EXPRESSIONS],
  ["install", versionsOf({ "3.4": "DESTINATION", "3.14": "CODE SCRIPT", "3.20": "RENAME" })],
]);

const expressionPlaces: Usage = (add, { id, args }, { roles }, words) => {
  let keyword: Word = "";
  args.forEach(({ text }, at) => {
    if (roles[at] === "keyword") keyword = words[at];
    else if (/(?<!\\)\$<[A-Z$]/.test(text))
      add(at, EVALUATING.get(id)!.get(keyword), `A generator expression after \`${keyword}\``);
  });
};

const noSources: Usage = (add, { id }, call, words) => {
  if (words.length === 0 || words.some((word) => typeof word !== "string")) return;
  const hasSources = call.slots.some((slot) => slot?.name === "source file");
  if (words.includes("INTERFACE")) {
    if (hasSources) add(1, "3.19", "An `INTERFACE` library with sources");
  } else if (!hasSources && !words.includes("IMPORTED") && !words.includes("ALIAS")) {
    add(0, "3.11", `\`${id}()\` without sources`);
  }
};

const USAGES = new Map<string, Usage>(
  Object.entries({
    if: condition,
    elseif: condition,
    while: condition,
    add_custom_command: commandLine,
    add_custom_target: commandLine,
    add_test: commandLine,
    execute_process: commandLine,
    set: (add, command, call, words) => standardLevel(add, command, call, words.slice(0, 2)),
    set_property: standardLevel,
    set_target_properties: standardLevel,
    add_library: noSources,
    add_executable: noSources,
    target_compile_features(add, _, __, words) {
      words.forEach((word, at) => add(at, STANDARDS.get(word)));
    },
    cmake_policy(add, _, call, [, policy]) {
      const number = call.roles[1] === "policy" && /^CMP(\d{4})$/.exec(String(policy))?.[1];
      if (number) add(1, policyVersion(Number(number)));
    },
    include(add, _, __, [name]) {
      if (typeof name === "string")
        add(0, standardModule(name)?.since, `The module ${quote(name)}`);
    },
    find_package(add, _, __, [, version]) {
      if (typeof version === "string" && version.includes("...")) add(1, "3.19", "A version range");
    },
    find_dependency(add, _, { roles }, words) {
      const at = words.findIndex(
        (word, index) => word === "COMPONENTS" || (roles[index] === "keyword" && word !== "EXACT"),
      );
      if (at > 0) add(at, "3.8", "`find_dependency()` with more than a version");
    },
    install(add, _, { root }, words) {
      if (words[0] !== "TARGETS" || words.includes("DESTINATION") || words.includes("EXPORT"))
        return;
      if (words.every((word) => typeof word === "string") && !subgroupOf(root, "FILE_SET"))
        add(0, "3.14", "`install(TARGETS)` without `DESTINATION`");
    },
  } satisfies Record<string, Usage>),
);
