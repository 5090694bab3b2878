import { isBoolean, isVariableAt, scopeOf, writesSeenBy } from "./variables.js";
import type { Command } from "../../parse/tree.js";
import { contentOf, literalOf } from "../../parse/references.js";
import type { Context } from "../rule.js";
import { quote } from "../shared/text.js";
import { variablesOf } from "../variables/table.js";

/** Whether the code takes the variable's value for the name of another, as `${${name}}` does. */
export function holdsName(name: string, command: Command, context: Context<unknown>): boolean {
  const scope = scopeOf(command, context);
  const isUsedAsName = scope.computed.some(
    ({ holes, texts, kind, command: user }) =>
      holes.length === 1 &&
      holes[0] === name &&
      texts.join("") === "" &&
      ((kind !== "test" && kind !== "operand") ||
        user.args.some(
          ({ text }, at) =>
            text === "DEFINED" && contentOf(user.args[at + 1] ?? user.args[at]) === `\${${name}}`,
        )),
  );
  if (
    isUsedAsName ||
    (/(?:^|_)var(?:iable)?(?:_?name)?s?(?:_|$)|Var(?:Name)?$/i.test(name) && !/variant/i.test(name))
  )
    return true;
  const values = [
    ...(context.facts.variable(command, name)?.known ?? []),
    ...passedValues(name, command, context),
  ];
  return (
    values.length > 0 && values.every((value) => !!value && variablesOf(context).isName(value))
  );
}

/** What the project's calls pass for a parameter of the definition; `undefined` where it is computed. */
export function passedValues(
  name: string,
  command: Command,
  context: Context<unknown>,
): (string | undefined)[] {
  const { parameters, id = "" } = scopeOf(command, context);
  const at = parameters.indexOf(name);
  if (at < 0) return [];
  return variablesOf(context)
    .calls.callsOf(id)
    .map(({ args }) => args[at] && literalOf(args[at]));
}

const PATH_NAME =
  /(?:^|_)(?:DIRS?|PATHS?|ROOT|HOME|PREFIX|LIBRARY|LIBRARIES|EXECUTABLE|COMPILER|VERSION)$|^[A-Z\d]+(?:ROOT|DIR|HOME)$/;
const SWITCH_NAME = /(?:^|_)(?:USE|WITH|HAVE|HAS|IS|NO|ENABLE|DISABLE|BUILD|INSTALL|SKIP|CHECK)_/i;

/** Whether the name is that of a path or a version, by the conventions of CMake and of the shell. */
export function namesPath(name: string): boolean {
  return PATH_NAME.test(name) && !SWITCH_NAME.test(name);
}

/** What the variable holds if that is text, which is no true constant: "a path", "`fast`". */
export function heldText(
  name: string,
  command: Command,
  context: Context<unknown>,
): string | undefined {
  const writes = writesSeenBy(command, name, context);
  if (
    writes.length > 0 &&
    writes.every(({ command: { id } }) => /^find_(?:file|library|path|program)$/.test(id))
  )
    return "a path";
  const known = context.facts.variable(command, name)?.known ?? [];
  const texts = known.filter(
    (value) => value !== undefined && !isBoolean(value) && Number.isNaN(Number(value)),
  );
  const text = texts.find(
    (value) =>
      /^[^;]*[/ .-][^;]*$/.test(value!) ||
      (/^[A-Za-z][a-z\d]*$/.test(value!) && !isVariableAt(command, value!, context)),
  );
  if (text !== undefined) return quote(text);
  if (name === "CMAKE_BUILD_TYPE") return "a word such as `Release`";
  return writes.length === 0 &&
    known.length === 0 &&
    namesPath(name) &&
    !scopeOf(command, context).parameters.includes(name)
    ? "a path or a version"
    : undefined;
}
