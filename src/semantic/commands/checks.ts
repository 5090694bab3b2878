// The commands that do nothing once their result variable is in the cache.
import { appendTo } from "../../common/lists.js";
import { contentOf } from "../../parse/references.js";
import { type Argument, type Command, isDefinition } from "../../parse/tree.js";
import { compareSites } from "../../symbols/call-sites.js";
import { readsIn } from "../../symbols/scope-index.js";
import type { CallSite } from "../../symbols/scope.js";
import type { Model } from "../model.js";

export interface Check extends CallSite {
  /** The index of the argument that names the result variable. */
  readonly result: number;
  /** The arguments that have a say in what is checked. */
  readonly asked: readonly Argument[];
}

export function checkAt(model: Model, site: CallSite, result: number): Check {
  const { id, args } = site.command;
  const unused = model.shared(wrappers).get(id)?.unused ?? [];
  return { ...site, result, asked: args.filter((_, at) => at !== result && !unused.includes(at)) };
}

interface Wrapper {
  readonly result: number;
  /** The indexes of the parameters that it reads only after its check. */
  readonly unused: readonly number[];
}

const CHECK = /^(?:check_|test_big_endian$|find_(?:file|path|library|program)$)/;

/** The index of a check's result variable, or -1 for any other command. */
export function resultIndex(model: Model, command: Command): number {
  const signature = model.signatures(command.id);
  if (signature?.origin !== "project" || CHECK.test(command.id)) {
    const at = directIndex(model, command);
    if (at >= 0 || signature?.origin !== "project") return at;
  }
  const at = model.shared(wrappers).get(command.id)?.result ?? -1;
  return command.args.slice(0, at).some(({ text }) => text.startsWith("${")) ||
    at >= command.args.length
    ? -1
    : at;
}

function directIndex(model: Model, command: Command): number {
  const call = CHECK.test(command.id) ? model.call(command) : undefined;
  if (!call || command.args.some(({ text }) => text === "NO_CACHE")) return -1;
  return call.roles.indexOf("cached-output");
}

/** The project's commands that pass a parameter on to a check as its result, with its index. */
function wrappers(model: Model): ReadonlyMap<string, Wrapper> {
  const indexes = new Map<string, Wrapper>();
  for (const id of model.commands.called.filter((id) => id.startsWith("check_"))) {
    for (const place of model.commands.callsOf(id)) {
      const definition = place.enclosing?.block;
      const result = place.command.args[directIndex(model, place.command)];
      if (!definition || !isDefinition(definition) || !result) continue;
      const [name, ...parameters] = definition.clauses[0].head.args.map(contentOf);
      const at = parameters.findIndex((parameter) => contentOf(result) === `\${${parameter}}`);
      const isAlone = model.commands.definitionsOf(name?.toLowerCase()).length === 1;
      if (at >= 0 && isAlone && !isCleared(model, contentOf(result))) {
        const isReadFirst = (parameter: string): boolean =>
          readsIn(place.scope, parameter).some(({ start }) => start < place.command.end);
        const unused = parameters.flatMap((parameter, index) =>
          isReadFirst(parameter) ? [] : index,
        );
        indexes.set(name.toLowerCase(), { result: at, unused });
      }
    }
  }
  return indexes;
}

/** By the text of their result variable. */
export function checksOf(model: Model): ReadonlyMap<string, readonly Check[]> {
  const checks = new Map<string, Check[]>();
  const own = model.shared(wrappers);
  for (const id of model.commands.called.filter((id) => CHECK.test(id) || own.has(id))) {
    for (const place of model.commands.callsOf(id)) {
      const result = resultIndex(model, place.command);
      if (result >= 0)
        appendTo(checks, contentOf(place.command.args[result]), checkAt(model, place, result));
    }
  }
  for (const places of checks.values()) places.sort(compareSites);
  return checks;
}

/** Equal for two checks that ask the same thing, even in different ways. */
export function questionOf({ command, asked }: Check): string {
  const texts = asked.length > 0 ? asked.map(contentOf) : [""];
  if (/^check_include_file/.test(command.id)) return texts[0].split(";").at(-1)!;
  if (command.id === "check_library_exists") return `${texts[1]} ${texts[0]}`;
  if (/_exists$|^check_type_size$/.test(command.id)) return texts[0];
  const code = texts.join(" ").replace(/\s+/g, "");
  return command.id.endsWith("_flag") ? `${command.id} ${code}` : code;
}

/** Whether the project takes the variable out of the cache somewhere, so that it can be used anew. */
export function isCleared(model: Model, name: string): boolean {
  return model.shared(clearedNames).has(name);
}

function clearedNames(model: Model): ReadonlySet<string> {
  const names = new Set<string>();
  for (const id of model.commands.called) {
    // Projects wrap it: `clear_vars(HAVE_X)`.
    if (id !== "set" && !/unset|clear|reset/.test(id)) continue;
    for (const { command } of model.commands.callsOf(id)) {
      const texts = command.args.map(contentOf);
      if (id !== "set") for (const text of texts) names.add(text.replace(/^CACHE\{(.*)\}$/, "$1"));
      else if (texts.length === 1 || /^$|NOTFOUND$/.test(texts[1] ?? "-")) names.add(texts[0]);
    }
  }
  return names;
}
