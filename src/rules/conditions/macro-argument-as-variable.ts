import { contentOf } from "../../parse/references.js";
import { callsOf } from "../../semantic/conditions/variables.js";
import { readsIn } from "../../symbols/scope-index.js";
import type { Scope } from "../../symbols/scope.js";
import { scopesOf } from "../../symbols/symbols.js";
import { isArgumentName, isRead, type Use } from "../../symbols/use.js";
import { type Context, defineRule, type Problem } from "../rule.js";
import { describeDefinition } from "../shared/definitions.js";
import { replace } from "../shared/edits.js";
import { quote } from "../shared/text.js";
import { conditionFix } from "./fix.js";

export const macroArgumentAsVariable = defineRule({
  name: "macro-argument-as-variable",
  summary: "A macro's parameter or `ARGN` used by its bare name, as if it were a variable",
  severity: "error",
  preset: "recommended",
  fix: "unsafe",
  supersedes: [
    "undefined-variable",
    "unset-variable",
    "misspelled-variable",
    "unset-is-not-empty",
    "dead-branch",
    "constant-condition",
  ],
  create: (context) => ({
    end() {
      for (const scope of scopesOf(context.source)) {
        if (scope.kind === "macro") checkMacro(scope, context);
      }
    },
  }),
});

function checkMacro(scope: Scope, context: Context): void {
  const parameters = new Set(scope.parameters);
  const isArgument = (name: string): boolean => parameters.has(name) || isArgumentName(name);
  // From its first write on, the name is a variable too.
  const written = new Set<string>();
  for (const use of scope.uses) {
    const { name, kind } = use;
    if (kind === "reference" || kind === "parameter" || !isArgument(name) || written.has(name))
      continue;
    if (!isRead(use)) written.add(name);
    if (kind === "operand" && !/[a-z]/.test(name) && !isArgumentName(name)) continue;
    const problem = isRead(use) ? badRead(use, context) : badWrite(use);
    if (problem && !isCallersVariable(use, context)) context.report(problem);
  }
}

function badRead(use: Use, context: Context): Problem {
  const { name, command, scope } = use;
  const at = command.args.findIndex(({ end }) => end >= use.end);
  const argument = command.args[at];
  const before = command.args[at - 1]?.text;
  const message = `${quote(name)} is an argument of the ${describeDefinition(scope.definition!)} and no variable, so its bare name does not give what the caller passed`;
  if (!/^(?:if|elseif|while)$/.test(command.id) || before === "DEFINED" || before === "IN_LIST") {
    const help =
      before === "DEFINED" && isArgumentName(name)
        ? "Test the number of arguments, as in `${ARGC} GREATER 1`."
        : `Copy ${quote(`\${${name}}`)} into a variable with \`set()\` and use that, or make the macro a function.`;
    return { at: use, message, help };
  }
  const isCompared = [before, command.args[at + 1]?.text].some((text) =>
    /EQUAL|LESS|GREATER|MATCHES|IN_LIST/.test(text ?? ""),
  );
  if (!isCompared) {
    const help = `Write ${quote(`\${${name}}`)} for a switch or a name, and ${quote(`NOT "\${${name}}" STREQUAL ""`)} for a text.`;
    return { at: use, message, help };
  }
  const meant = `"\${${name}}"`;
  return {
    at: use,
    message,
    help: `Write ${quote(meant)}.`,
    fix: conditionFix(context, command, replace(argument, meant)),
  };
}

/** `set(x 1)` leaves a later `${x}` as it was, since that is pasted in before the macro runs. */
function badWrite(use: Use): Problem | undefined {
  const { name, command, scope, kind } = use;
  const later = readsIn(scope, name).filter((other) => other.command.start > command.start);
  const pasted = later.find((other) => other.kind === "reference");
  const isCopy =
    command.id === "set" &&
    command.args.length === 2 &&
    contentOf(command.args[1]) === `\${${name}}`;
  if (
    isCopy ||
    kind === "unset" ||
    kind === "export" ||
    kind === "cache" ||
    (!pasted && kind !== "update")
  )
    return undefined;
  if (later.some((other) => other.kind !== "reference")) return undefined;
  const definition = describeDefinition(scope.definition!);
  return {
    at: use,
    message: `This sets a variable named ${quote(name)}, which is neither the argument of the ${definition} nor the variable that it names`,
    help: "Copy the argument into a variable of another name and change that, or make the macro a function.",
    related: pasted && [
      { source: scope.source, at: pasted, message: "still the text that the caller passed" },
    ],
  };
}

/** Whether each call is made where a variable of that name holds the same, so that the macro works. */
function isCallersVariable({ name, scope }: Use, context: Context): boolean {
  const calls = callsOf(scope, context);
  const at = scope.parameters.indexOf(name);
  if (calls.length === 0) return false;
  return calls.every(({ args }) => {
    if (at >= 0)
      return args[at] !== undefined && [name, `\${${name}}`].includes(contentOf(args[at]));
    const rest = args.slice(scope.parameters.length).map(contentOf);
    return rest.length === 0 || (rest.length === 1 && /^\$\{ARG[NV]\}$/.test(rest[0]));
  });
}
