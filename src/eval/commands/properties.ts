import { standardCommandNames, standardSignatures } from "../../spec/signatures.js";
import { CMakeError, Unsupported } from "../machine.js";
import { parseKeywords } from "../scripting/keywords.js";
import { compareBytes } from "../scripting/text.js";
import { POLICY } from "../state/policies.js";
import type { Builtin, State } from "../state/state.js";
import { requireKnown } from "../words.js";
import { CACHE_TYPES } from "./cache.js";

// Only a script keeps properties. To an analysis they are unknown, as any directory can set them.

const SET_KEYWORDS = new Map([
  ["APPEND", "option"],
  ["APPEND_STRING", "option"],
] as const);

export const setProperty: Builtin = (words, _step, state) => {
  const [scope, ...args] = requireKnown(words);
  const keyword = args.indexOf("PROPERTY");
  if (keyword < 0 || keyword + 1 === args.length)
    throw new CMakeError("set_property needs a PROPERTY");
  const { values: options, unparsed: names } = parseKeywords(args.slice(0, keyword), SET_KEYWORDS);
  const [property, ...values] = args.slice(keyword + 1);
  if (scope === "GLOBAL" && names.length > 0)
    throw new CMakeError("the GLOBAL scope takes no names");
  for (const name of scope === "CACHE" || names.length > 0 ? names : [""]) {
    if (scope === "CACHE" && !state.variables.cache.has(name))
      throw new CMakeError(`there is no cache entry "${name}"`);
    if (scope === "CACHE" && !CACHE_PROPERTIES.includes(property))
      throw new CMakeError(`a cache entry has no property "${property}" to set`);
    if (scope === "CACHE" && property === "TYPE" && !CACHE_TYPES.includes(values.join(";")))
      throw new CMakeError(`a cache entry has no type "${values.join(";")}"`);
    const store = storeOf(scope, name, state);
    const before = options.size > 0 ? store.get(property) : undefined;
    const value = values.join(";");
    const glue = before && !options.has("APPEND_STRING") ? ";" : "";
    if (options.size === 0) store.set(property, values.length > 0 ? value : undefined);
    else if (value !== "") store.set(property, (before ?? "") + glue + value);
  }
};

const CACHE_PROPERTIES = ["ADVANCED", "HELPSTRING", "STRINGS", "TYPE", "VALUE"];
const GET_KEYWORDS = new Map([
  ["PROPERTY", "one"],
  ["SET", "option"],
  ["DEFINED", "option"],
  ["BRIEF_DOCS", "option"],
  ["FULL_DOCS", "option"],
] as const);

export const getProperty: Builtin = (words, step, state) => {
  const [output, scope, ...args] = requireKnown(words);
  const { values, unparsed } = parseKeywords(args, GET_KEYWORDS);
  const property = values.get("PROPERTY")?.[0];
  if (!property || unparsed.length > 1) throw new CMakeError("get_property needs one PROPERTY");
  if ((scope === "CACHE") !== (unparsed.length === 1) && scope !== "DIRECTORY")
    throw new CMakeError(`get_property has the wrong number of names for the ${scope} scope`);
  let value = storeOf(scope, unparsed[0], state).get(property);
  if (values.has("SET")) value = value === undefined ? "0" : "1";
  // `define_property` cannot be used in a script.
  if (values.has("DEFINED")) value = "0";
  if (values.has("BRIEF_DOCS") || values.has("FULL_DOCS")) value = "NOTFOUND";
  state.variables.set(output, value, step);
};

export const getCMakeProperty: Builtin = (words, step, state) => {
  const [output, property] = requireKnown(words);
  if (property === undefined)
    throw new CMakeError("get_cmake_property needs a variable and a property");
  const scope = property === "VARIABLES" || property === "MACROS" ? "DIRECTORY" : "GLOBAL";
  const removed = property === "MACROS" && state.policies.isNew(217);
  const value = removed ? undefined : storeOf(scope, "", state).get(property);
  state.variables.set(output, value ?? "NOTFOUND", step);
};

export const getDirectoryProperty: Builtin = (words, step, state) => {
  const [output, ...args] = requireKnown(words);
  const [property, name] = args[0] === "DIRECTORY" ? args.slice(2) : args;
  const variable = property === "DEFINITION";
  if ((variable ? name : property) === undefined)
    throw new CMakeError("get_directory_property needs a variable and a property");
  const directory = storeOf("DIRECTORY", args[0] === "DIRECTORY" ? args[1] : "", state);
  const store = variable ? storeOf("VARIABLE", "", state) : directory;
  state.variables.set(output, store.get(variable ? name : property) ?? "", step);
};

export const setDirectoryProperties: Builtin = (words, _step, state) => {
  const [, ...pairs] = requireKnown(words);
  if (words.length % 2 === 0)
    throw new CMakeError("set_directory_properties needs pairs of arguments");
  const store = storeOf("DIRECTORY", "", state);
  for (let at = 0; at < pairs.length; at += 2) store.set(pairs[at], pairs[at + 1]);
};

export const markAsAdvanced: Builtin = (words, _step, { variables }) => {
  const names = requireKnown(words);
  if (names.length === 0) throw new CMakeError("mark_as_advanced needs an argument");
  const mode = names[0] === "CLEAR" || names[0] === "FORCE" ? names.shift() : undefined;
  for (const name of names) {
    const properties = variables.cache.get(name)?.properties;
    if (mode || !properties?.has("ADVANCED"))
      properties?.set("ADVANCED", mode === "CLEAR" ? "0" : "1");
  }
};

interface Store {
  get(property: string): string | undefined;
  set(property: string, value: string | undefined): void;
}

function storeOf(scope: string, name: string, state: State): Store {
  const { variables } = state;
  const write = (map: Map<string, string>, key: string, value: string | undefined): unknown =>
    value === undefined ? map.delete(key) : map.set(key, value);
  switch (scope) {
    case "GLOBAL":
    case "DIRECTORY": {
      if (name) throw new CMakeError(`a script has no directory "${name}", not even its own`);
      const { properties } = state.script!;
      return {
        get: (property) =>
          computed(scope, property, state) ?? properties.get(`${scope} ${property}`),
        set: (property, value) => write(properties, `${scope} ${property}`, value),
      };
    }
    case "CACHE": {
      const entry = variables.cache.get(name);
      return {
        get: (property) => (property === "VALUE" ? entry?.value : entry?.properties.get(property)),
        set: (property, value) =>
          property === "VALUE"
            ? (entry!.value = value ?? "")
            : write(entry!.properties, property, value),
      };
    }
    case "VARIABLE":
      return {
        get: (variable) => variables.get(variable) as string | undefined,
        set() {
          throw new CMakeError("the VARIABLE scope can only be read");
        },
      };
    default:
      if (/^(?:TARGET|SOURCE|TEST|INSTALL|FILE_SET)$/.test(scope))
        throw new Unsupported(`properties of the ${scope} scope need a build system`);
      throw new CMakeError(`there is no property scope "${scope}"`);
  }
}

/** The properties that CMake works out when they are read. */
function computed(
  scope: string,
  property: string,
  { variables, definitions }: State,
): string | undefined {
  const list = (names: Iterable<string>): string =>
    [...new Set(names)].sort(compareBytes).join(";");
  switch (`${scope} ${property}`) {
    case "GLOBAL CMAKE_ROLE":
      return "SCRIPT";
    case "GLOBAL IN_TRY_COMPILE":
    case "GLOBAL GENERATOR_IS_MULTI_CONFIG":
      return "0";
    case "GLOBAL CACHE_VARIABLES":
    case "DIRECTORY CACHE_VARIABLES":
      return list(variables.cache.keys());
    case "GLOBAL COMMANDS":
      return list([
        ...standardCommandNames().filter((id) => standardSignatures(id)?.origin === "builtin"),
        ...definitions.keys(),
      ]);
    case "DIRECTORY MACROS":
      return [...definitions.values()]
        .flatMap(([{ step, name, policies }]) =>
          step.command.id === "macro" && policies[217] !== POLICY.NEW ? [name as string] : [],
        )
        .join(";");
    case "DIRECTORY VARIABLES": {
      const isSet = (name: string): boolean =>
        !name.includes(" ") && variables.get(name) !== undefined;
      return list([...variables.names.filter(isSet), ...variables.cache.keys()]);
    }
    default:
      return undefined;
  }
}
