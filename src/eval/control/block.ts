import { withDiagnosticLevel } from "../commands/diagnostic.js";
import { sendError } from "../commands/message.js";
import { expandArguments } from "../expand.js";
import { CMakeError } from "../machine.js";
import { parseKeywords } from "../scripting/keywords.js";
import type { Step } from "../state/program.js";
import type { Scope } from "../state/scope.js";
import type { Flow, State } from "../state/state.js";
import { knownTexts } from "../words.js";
import { either, enclose } from "./flow.js";

const UNBALANCED = "cmake_policy(PUSH) has no matching POP";
const SCOPES = ["VARIABLES", "POLICIES", "DIAGNOSTICS"];
const KEYWORDS = new Map([
  ["SCOPE_FOR", "many"],
  ["PROPAGATE", "many"],
] as const);

export function runBlock(step: Step, state: State): Flow {
  const { variables } = state;
  const texts = knownTexts(expandArguments(step, state));
  const scopes = texts && scopesOf(texts, state);
  const run = (): Flow => state.run(step.body, state);
  const propagate = (flow: Flow): Flow => {
    for (const name of scopes?.propagate ?? []) raise(name, variables.scope.parent!, state);
    return flow;
  };
  const scoped = (): Flow => variables.inScope(() => enclose(state, run, propagate));
  if (!scopes) {
    const flow = either(state, run, scoped);
    variables.forgetScope();
    return flow;
  }
  const body = scopes.variables ? scoped : run;
  if (!state.script) return scopes.policies ? withPolicyLevel(state, body) : body();
  // A variable scope lets both kinds of setting through, and still catches a `PUSH` with no `POP`.
  const withPolicies = (): Flow =>
    scopes.policies || scopes.variables
      ? withPolicyLevel(state, balanced(body, state), state.policies.current, !scopes.policies)
      : body();
  if (!scopes.diagnostics && !scopes.variables) return withPolicies();
  return withDiagnosticLevel(state, withPolicies, {
    weak: !scopes.diagnostics,
    onUnbalanced: (message) => sendError(message, state),
  });
}

/** In a block, unlike in a function or a file, a `PUSH` with no `POP` does not stop a script. */
function balanced(body: () => Flow, state: State): () => Flow {
  const { policies } = state;
  return () => {
    const { depth } = policies;
    const flow = body();
    if (policies.depth > depth && flow !== "stop") sendError(UNBALANCED, state);
    while (policies.depth > depth) policies.pop();
    return flow;
  };
}

/** Copies a variable, or its absence, into the scopes up to `outermost`. */
export function raise(name: string, outermost: Scope, { variables }: State): void {
  const variable = variables.named(name);
  const value = variables.save(variable);
  for (let scope = variables.scope; scope !== outermost; scope = scope.parent!)
    variables.bind(variable, value, scope.parent!);
}

/** A level that `cmake_policy(POP)` cannot remove, and that a `PUSH` must not outlive. */
export function withPolicyLevel(
  state: State,
  body: () => Flow,
  set = state.policies.current,
  weak = false,
): Flow {
  const { policies, script } = state;
  policies.push(set, weak);
  const { depth } = policies;
  const floor = script?.policyFloor ?? 0;
  if (script) script.policyFloor = depth;
  return enclose(state, body, (flow) => {
    if (script) {
      script.policyFloor = floor;
      if (policies.depth > depth) throw new CMakeError(UNBALANCED);
    }
    for (let left = policies.depth - depth; left >= 0; left--) policies.pop();
    return flow;
  });
}

interface Scopes {
  readonly variables: boolean;
  readonly policies: boolean;
  readonly diagnostics: boolean;
  readonly propagate: readonly string[];
}

function scopesOf(texts: readonly string[], { script }: State): Scopes | undefined {
  const { values, unparsed } = parseKeywords(texts, KEYWORDS);
  const scopes = values.get("SCOPE_FOR") ?? SCOPES;
  const propagate = values.get("PROPAGATE") ?? [];
  const variables = scopes.includes("VARIABLES");
  const stray = unparsed[0] ?? scopes.find((scope) => !SCOPES.includes(scope));
  let complaint = stray === undefined ? undefined : `block does not take "${stray}"`;
  if (scopes.length === 0) complaint ??= "block needs a value after SCOPE_FOR";
  if (!variables && propagate.length > 0) complaint ??= "block needs a variable scope to PROPAGATE";
  if (complaint && script) throw new CMakeError(complaint);
  if (complaint) return undefined;
  const policies = scopes.includes("POLICIES");
  return { variables, policies, diagnostics: scopes.includes("DIAGNOSTICS"), propagate };
}
