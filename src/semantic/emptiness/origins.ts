// Commands whose result is empty often enough.
import { argumentText } from "../../parse/print.js";
import { contentOf, type Reference, soleReferenceOf } from "../../parse/references.js";
import { excerpt } from "../../parse/syntax-errors.js";
import { type Command, isLoop } from "../../parse/tree.js";
import { clausesAround } from "../../symbols/call-sites.js";
import { siteOf } from "../../symbols/symbols.js";
import { scopeOf } from "../conditions/variables.js";
import { describesHost, oftenPrintsNothing } from "../conventions/processes.js";
import type { Origin, Possibilities } from "../flow.js";
import type { FileModel } from "../model.js";
import { whenLeftToUser } from "./defaults.js";
import type { Emptiness } from "./empty.js";
import { isGuarded, isUnder, mayLackInEnvironment } from "./guards.js";

/** How many copies and changes of a text are followed back. */
const MAX_STEPS = 2;

export function whenWrittenEmpty(
  name: string,
  { origins }: Possibilities,
  reader: Command,
  model: FileModel,
  steps = 0,
): Emptiness | undefined {
  let rare: Emptiness | undefined;
  for (const origin of origins) {
    const own = resultOf(name, origin) ?? whenLeftEmpty(origin, origins, reader, model);
    const found = own
      ? { ...own, origin }
      : steps < MAX_STEPS
        ? whenInputEmpty(origin, reader, model, steps)
        : undefined;
    if (found && !found.isRare) return found;
    rare ??= found;
  }
  return rare;
}

function resultOf(name: string, { command, source }: Origin): Emptiness | undefined {
  const { id, args } = command;
  const words = args.slice(0, 4).map(contentOf);
  switch (id) {
    case "execute_process":
      return ofProcess(name, command);
    case "file":
      return ofFile(command);
    case "string":
      return words[0] === "REGEX" && words[1].startsWith("MATCH")
        ? { when: "when nothing matches", isRare: true }
        : undefined;
    case "set": {
      const reference = args[1] && soleReferenceOf(args[1]);
      if (reference?.namespace === "env" && reference.name !== undefined)
        return mayLackInEnvironment(reference.name, command, source)
          ? { when: `when the environment lacks ${excerpt(reference.name)}` }
          : undefined;
      if (words[2] !== "CACHE" || words[3] === "INTERNAL" || args.at(-1)!.text === "FORCE")
        return undefined;
      // People give another value in place of a default; they do not clear it.
      return words[1] === "" ? { when: "by default", isRare: words[3] === "BOOL" } : undefined;
    }
    default:
      return undefined;
  }
}

function ofProcess(name: string, command: Command): Emptiness | undefined {
  const { args } = command;
  const keyword = args[args.findIndex(({ text }) => text === name) - 1]?.text;
  if (keyword === "ERROR_VARIABLE")
    return { when: "when the process prints nothing", isRare: true };
  if (keyword !== "OUTPUT_VARIABLE" || describesHost(command)) return undefined;
  const text = argumentText(command);
  if (/--c(?:xx|pp)?flags\b/.test(text)) return { when: "where no flags are needed" };
  if (/\s"?(?:--?version|-dump\w+|-[vV]|--libs|--ldflags)\b/.test(text)) return undefined;
  return {
    when: "when the process fails or prints nothing",
    isRare: !oftenPrintsNothing(command) || /\bRESULTS?_VARIABLE|_IS_FATAL/.test(text),
  };
}

/** A source file is never empty, but what a program writes may be. */
const OUTPUT_FILE = /(?:out(?:put)?|err(?:or)?|log)\W*$/i;

/** What such a file holds is up to the project. */
const IN_SOURCE_TREE = /^"?\$\{(?:\w+_SOURCE_DIR|CMAKE_CURRENT_LIST_DIR)\}\/[^$]*$/;

function ofFile(command: Command): Emptiness | undefined {
  const [{ text: verb }, path] = command.args;
  if (!path) return undefined;
  const text = argumentText(command);
  if (IN_SOURCE_TREE.test(path.text)) return undefined;
  // A header does not lose the macro that holds its version.
  if (verb === "STRINGS" && /\sREGEX\s/.test(text))
    return /define|REGEX \S*[A-Z\d]_[A-Z]/.test(text)
      ? undefined
      : { when: "where no line of the file matches", isRare: true };
  return /^(?:READ|STRINGS)$/.test(verb) && OUTPUT_FILE.test(path.text)
    ? { when: "where the file is empty" }
    : undefined;
}

/** `set(X "")` near the reader. One that is then added to, or searched for in a loop, seldom stays so. */
function whenLeftEmpty(
  origin: Origin,
  all: readonly Origin[],
  reader: Command,
  model: FileModel,
): Emptiness | undefined {
  const { id, args } = origin.command;
  if (id !== "set" || args.length > 2 || (args[1] && contentOf(args[1]) !== "")) return undefined;
  const isAssignment = ({ source, command }: Origin): boolean =>
    command.id === "set" &&
    !argumentText(command, 1).includes(`{${command.args[0].text}}`) &&
    !clausesAround(siteOf(source, command) ?? { enclosing: undefined }).some(({ block }) =>
      isLoop(block),
    );
  const isNear = siteOf(origin.source, origin.command)?.scope === scopeOf(reader, model);
  return isNear && all.every(isAssignment) ? { when: "on some paths" } : undefined;
}

function whenInputEmpty(
  { command, source }: Origin,
  reader: Command,
  model: FileModel,
  steps: number,
): Emptiness | undefined {
  const input = inputOf(command);
  if (input?.name === undefined || isUnder(reader, model.source, [input.name])) return undefined;
  if (input.namespace === "env")
    return mayLackInEnvironment(input.name, command, source)
      ? { when: `when the environment lacks ${excerpt(input.name)}` }
      : undefined;
  const value = model.flow.variable(command, input.name);
  if (!value?.mayBeEmpty || isGuarded(input.name, reader, model, value.origins)) return undefined;
  const left = source === model.source && whenLeftToUser(input.name, value, command, model);
  if (left) return { ...left, when: `unless the user sets ${excerpt(input.name)}` };
  const found = whenWrittenEmpty(input.name, value, reader, model, steps + 1);
  return found?.isRare ? undefined : found;
}

/** The reference that a command copies or changes, if the result is empty when that is. */
function inputOf({ id, args }: Command): Reference | undefined {
  if (id === "set") return args.length === 2 ? soleReferenceOf(args[1]) : undefined;
  const verb = id === "string" ? args[0].text : "";
  const input = /^(?:STRIP|TOLOWER|TOUPPER)$/.test(verb)
    ? args[1]
    : /^(?:REGEX|REPLACE)$/.test(verb) && args.at(-1);
  // Without quotes, that call is the one that breaks.
  return input && input.kind === "quoted" ? soleReferenceOf(input) : undefined;
}
