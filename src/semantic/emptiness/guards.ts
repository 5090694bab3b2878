// Signs that the code has dealt with an empty value, whatever exactly they prove.
import { countBefore } from "../../common/lists.js";
import { memo } from "../../common/memo.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { guardsAround } from "../../symbols/call-sites.js";
import { readsIn } from "../../symbols/scope-index.js";
import { siteOf, symbolsOf } from "../../symbols/symbols.js";
import type { Use } from "../../symbols/use.js";
import { scopeOf, testsPresence } from "../conditions/variables.js";
import type { Origin } from "../flow.js";
import type { FileModel } from "../model.js";

/** How many of the reads before a command are looked at. */
const LOOK_BACK = 30;

/** An earlier command of the scope asks whether it has a value, or a condition around names it. */
export function isGuarded(
  name: string,
  command: Command,
  model: FileModel,
  origins: readonly Origin[],
): boolean {
  if (isUnder(command, model.source, [name])) return true;
  const reads = readsIn(scopeOf(command, model), name);
  const end = countBefore(reads, ({ start }) => start < command.start);
  const own = origins.filter(({ source }) => source === model.source);
  const since = Math.min(...own.map(({ command }) => command.end), command.start);
  return reads
    .slice(Math.max(0, end - LOOK_BACK), end)
    .some(
      (read) =>
        asksForValue(read) && (own.length === 0 || read.start > since || isDefaulted(read, own)),
    );
}

/** `if(X)`, `if("${X}" STREQUAL "")`, or a measuring or a search of the value. */
function asksForValue({ name, command, kind }: Use): boolean {
  const { id, args } = command;
  if (id === "string" || id === "list") return /^(?:LENGTH|FIND)$/.test(args[0].text);
  if (id !== "if" && id !== "elseif" && id !== "while") return false;
  if (kind === "test" && testsPresence(command, name)) return true;
  const isSafe = args.every(({ text }) => text !== `\${${name}}`);
  return (
    isSafe && args.some(({ text }) => text === '""' || text === "MATCHES" || text === "EXISTS")
  );
}

/** The test decides whether one of the writes runs. */
function isDefaulted({ scope, command }: Use, origins: readonly Origin[]): boolean {
  return origins.some((origin) => conditionsAround(origin.command, scope.source).includes(command));
}

/** Whether a condition on the way to the command has one of the texts, other than as a bare `${X}`. */
export function isUnder(command: Command, source: Source, texts: readonly string[]): boolean {
  return conditionsAround(command, source).some(({ args }) =>
    args.some(({ text }) =>
      texts.some(
        (each) => text.includes(each) && (text !== `\${${each}}` || !command.id.endsWith("if")),
      ),
    ),
  );
}

/** The other tests of its own `if` are no guard for an `elseif`. */
function conditionsAround(command: Command, source: Source): Command[] {
  const site = siteOf(source, command);
  return site ? guardsAround(site) : [];
}

const ALWAYS_IN_ENVIRONMENT =
  /^(?:PATH|HOME|USER(?:NAME|PROFILE)?|PWD|SystemRoot|windir|ProgramFiles|PROCESSOR_ARCHITECTURE)$/i;

/** Unless each system has the variable, or the file has set it or asked for it before. */
export function mayLackInEnvironment(name: string, command: Command, source: Source): boolean {
  if (ALWAYS_IN_ENVIRONMENT.test(name) || isUnder(command, source, [`ENV{${name}}`])) return false;
  return (environmentChecks(source).get(name) ?? Infinity) >= command.start;
}

/** Where each environment variable is first set, or tested in a way that allows for its absence. */
const environmentChecks = memo((source: Source) => {
  const first = new Map<string, number>();
  for (const { command } of symbolsOf(source).sites) {
    if (command.id !== "set" && !command.id.endsWith("if")) continue;
    const isEmptyTest = command.id !== "set" && command.args.some(({ text }) => text === '""');
    for (const { text } of command.args) {
      const [, dollar, name] = /^"?(\$?)ENV\{(\w+)\}"?$/.exec(text) ?? [];
      if (name && (!dollar || (isEmptyTest && text.startsWith('"'))) && !first.has(name))
        first.set(name, command.start);
    }
  }
  return first;
});
