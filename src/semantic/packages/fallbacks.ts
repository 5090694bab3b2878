import type { Argument, Command, Statement } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import { ownModuleNames, skipsFindModules } from "../files/modules.js";
import type { Model } from "../model.js";

const GETS_PACKAGE =
  /^(?:find_(?:package|library)|pkg_(?:check_modules|search_module)|add_subdirectory|fetchcontent_\w+|externalproject_add|cpmaddpackage)$/;
const STOPS = /^(?:FATAL|SEND)_ERROR$/;

/** What the `if` right after a `REQUIRED` search does to go on without the package. */
export function unreachableFallback(
  model: Model,
  search: Command,
  next: Statement | undefined,
): { required: Argument; fallback: Command } | undefined {
  const { args } = search;
  const required = args.find(({ text }) => text === "REQUIRED");
  if (!required || next?.kind !== "block" || next.type !== "if") return undefined;
  const name = args[0].text;
  // A find module of the project may pay no heed to `REQUIRED`.
  if (!skipsFindModules(search) && model.shared(ownModuleNames).has(`Find${name}`))
    return undefined;
  const [first, second] = next.clauses;
  const test = first.head.args.map(({ text }) => text.toUpperCase()).join(" ");
  const result = `${name.toUpperCase()}_FOUND`;
  const absent = test === `NOT ${result}` ? first : test === result ? second : undefined;
  const commands: Command[] = [];
  forEachCommand(absent?.body ?? [], (command) => void commands.push(command));
  // A warning that a part is left out shows that the package is meant to be optional.
  const isWarning = ({ id, args }: Command): boolean =>
    id === "message" && args[0]?.text === "WARNING";
  const stops = commands.some(({ id, args }) => id === "message" && STOPS.test(args[0]?.text));
  const fallback =
    commands.find(({ id }) => GETS_PACKAGE.test(id)) ??
    (stops ? undefined : commands.find(isWarning));
  return fallback && { required, fallback };
}
