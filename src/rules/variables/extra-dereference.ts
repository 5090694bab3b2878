import { countBefore } from "../../common/lists.js";
import { contentOf } from "../../parse/references.js";
import { lastFrom } from "../../parse/walk.js";
import type { Model } from "../../semantic/model.js";
import { holdsNoName } from "../../semantic/variables/name-values.js";
import type { VariableTable } from "../../semantic/variables/table.js";
import { computedWith, writesIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { type ComputedUse, isListFile, isRead } from "../../symbols/use.js";
import { defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { didYouMean, quote } from "../shared/text.js";
import { fromProject, type UseProblem } from "./problems.js";

export const extraDereference = defineRule({
  name: "extra-dereference",
  summary: "`${X}` where a command takes the name of a variable, and `X` holds none",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  supersedes: [
    "unquoted-condition-reference",
    "vanishing-argument",
    "undefined-variable",
    "unset-variable",
    "dead-branch",
    "lost-assignment",
  ],
  create: fromProject(findProblems),
});

function* findProblems(context: Model): Generator<UseProblem> {
  const table = context.variables;
  for (const scope of table.scopes) {
    yield* namesOfUndefined(scope);
    for (const use of scope.computed) {
      const { texts, command, kind } = use;
      if (texts.length !== 2 || texts[0] !== "" || texts[1] !== "") continue;
      const [, namespace, name] = SOLE.exec(scope.source.spanText(use)) ?? [];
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

/** `set(${N} …)` as the first command under `if(NOT DEFINED N)`, also where `N` is computed. */
function* namesOfUndefined(scope: Scope): Generator<UseProblem> {
  for (const { command, enclosing } of scope.sites) {
    const test = command.id === "set" && enclosing?.clause.head.args;
    if (
      !test ||
      test.length !== 3 ||
      test[0].text !== "NOT" ||
      test[1].text !== "DEFINED" ||
      command.args.length === 0
    )
      continue;
    const [argument] = command.args;
    const name = contentOf(test[2]);
    if (
      contentOf(argument) !== `\${${name}}` ||
      enclosing.clause.body.find(({ kind }) => kind === "command") !== command
    )
      continue;
    if (/^\w+$/.test(name) && writesIn(scope, name).length > 0) continue;
    yield {
      at: { name, kind: "set", command, scope, start: argument.start, end: argument.end },
      message: `${quote(name)} is not defined here, so this sets a variable with no name`,
      help: didYouMean(name),
      fix: unsafeFix(replace(argument, test[2].text)),
    };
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
  const { command, kind } = use;
  const before = command.args[lastFrom(command.args, use.start, (argument) => argument) - 1]?.text;
  const isTested = kind === "test" && before === "DEFINED";
  // A bare `if(${X})` is another rule's business.
  if ((kind === "test" || kind === "operand") && !isTested) return false;
  // Their arguments are often collected in a list, keywords and all.
  if (/^(?:find_package_handle_standard_args|try_compile|try_run)$/.test(command.id)) return false;
  if (namespace) return isTested;
  if (name === "ARGN" || name === "ARGV") return before === "LISTS" && !isPassedNames(scope, table);
  if (
    isTested &&
    (isOwnDefault(use, name, scope) || (name === "PROJECT_NAME" && command.args[0].text === "NOT"))
  )
    return true;
  if (extendsKeywordValues(use, name, scope)) return true;
  // A parameter that is appended to still starts with the name that the caller gave.
  if (
    command.id === "set" &&
    scope.parameters.includes(name) &&
    writesIn(scope, name).every(({ kind }) => kind !== "set")
  )
    return false;
  // Whatever the name holds elsewhere, a loop gives it values of its own.
  if (writesIn(scope, name).some(({ kind, start }) => kind === "loop" && start < use.start))
    return false;
  if (table.isKnown(name, scope)) {
    const several = /^(?:foreach|mark_as_advanced|return|block|set_property)$/.test(command.id);
    return holdsNoName(name, scope, { table, several, existing: kind === "input" });
  }
  // Nothing sets it: an input is tested, or a list is meant to start here.
  if (
    table.mayBeWritten(name) ||
    /(?:^|_)(?:var|variable|name|out|result)(?:_|$)/i.test(name) ||
    scope.kind !== "file"
  )
    return false;
  return isTested ? !/[a-z]/.test(name) : kind === "update" && isListFile(scope);
}

/** `list(APPEND ${ARG_LABELS} a)` for a keyword with several values, and no other use as a name. */
function extendsKeywordValues(use: ComputedUse, name: string, scope: Scope): boolean {
  return (
    use.kind === "update" &&
    scope.kind === "function" &&
    scope.keywordSets.some(({ prefix, multiValue }) =>
      multiValue.some((keyword) => `${prefix}_${keyword.name}` === name),
    ) &&
    computedWith(scope, name).every(({ command }) => command === use.command)
  );
}

/** `if(NOT DEFINED ${X})`, where the first thing that sets `X` is the command after it. */
function isOwnDefault({ command }: ComputedUse, name: string, scope: Scope): boolean {
  const [first] = writesIn(scope, name);
  return (
    command.args[0].text === "NOT" &&
    first?.command.id === "set" &&
    scope.sites[countBefore(scope.sites, (site) => site.command.start < command.end)]?.command ===
      first.command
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
