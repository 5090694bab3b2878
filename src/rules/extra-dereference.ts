import { defineRule, type ProjectContext } from "./rule.js";
import { replace, unsafeFix } from "./shared/edits.js";
import { didYouMean } from "./shared/spelling.js";
import { quote } from "./shared/text.js";
import { fromProject, type UseProblem } from "./variables/problems.js";
import { variablesOf, type VariableTable } from "./variables/table.js";
import { type ComputedUse, isRead, type Scope } from "./variables/use.js";
import { holdsNoName } from "./variables/values.js";

export const extraDereference = defineRule({
  name: "extra-dereference",
  summary: "`${X}` where a command takes the name of a variable, and `X` holds none",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  supersedes: [
    "unquoted-condition-reference",
    "vanishing-argument",
    "undefined-variable",
    "dead-branch",
  ],
  create: fromProject(findProblems),
});

function* findProblems(context: ProjectContext): Generator<UseProblem> {
  const table = variablesOf(context);
  for (const scope of table.scopes) {
    for (const use of scope.computed) {
      const { texts, command, kind } = use;
      if (texts.length !== 2 || texts[0] !== "" || texts[1] !== "") continue;
      const [, namespace, name] = SOLE.exec(scope.source.text.slice(use.start, use.end)) ?? [];
      if (!name || !isExtra(use, namespace, name, scope, table)) continue;
      const meant = namespace ? `${namespace}{${name}}` : name;
      const written = `$${namespace}{${name}}`;
      const action = isRead(use) ? "looks up" : "sets";
      yield {
        at: { name, kind, command, scope, start: use.start, end: use.end },
        message: `This ${action} the variable that the value of ${quote(written)} names, not ${quote(meant)} itself`,
        help: didYouMean(meant),
        fix: unsafeFix(replace(use, meant)),
      };
    }
  }
}

const SOLE = /^\$(ENV|)\{(\w+)\}$/;

function isExtra(
  use: ComputedUse,
  namespace: string,
  name: string,
  scope: Scope,
  table: VariableTable,
): boolean {
  const { args, id } = use.command;
  const before = args[args.findIndex(({ end }) => end >= use.end) - 1]?.text;
  // A bare `if(${X})` is another rule's business.
  if ((use.kind === "test" || use.kind === "operand") && before !== "DEFINED") return false;
  if (namespace) return before === "DEFINED";
  if (name === "ARGN" || name === "ARGV")
    return id === "foreach" && before === "LISTS" && !isPassedNames(scope, table);
  if (table.isWrittenFor(name, scope) || table.isProvided(name))
    return holdsNoName(name, scope, table) || isOwnDefault(use, name, scope, table);
  return (
    before === "DEFINED" &&
    /^[A-Z][A-Z\d_]+$/.test(name) &&
    !table.mayBeWritten(name) &&
    !/VAR|NAME/.test(name)
  );
}

/** `if(NOT DEFINED ${X})` with `set(X …)` as its first command, and no other value for `X`. */
function isOwnDefault(
  { command, kind }: ComputedUse,
  name: string,
  scope: Scope,
  table: VariableTable,
): boolean {
  const writes = table.writesFor(name, scope);
  return (
    kind === "test" &&
    command.args[0].text === "NOT" &&
    writes.every(
      (write) => write.scope === scope && write.start > command.end && write.kind !== "loop",
    ) &&
    writes.some((write) => /^\s*$/.test(scope.source.text.slice(command.end, write.command.start)))
  );
}

/** Whether the extra arguments of the definition may be the names of lists. */
function isPassedNames(scope: Scope, table: VariableTable): boolean {
  const calls = table.calls.callsOf(scope.id ?? "");
  return (
    calls.length === 0 ||
    calls.some(({ args }) =>
      args
        .slice(scope.parameters.length)
        .some(
          ({ text }) =>
            table.writes.has(text) || table.isProvided(text) || /\w\$\{|\}\w/.test(text),
        ),
    )
  );
}
