import { implies } from "../build/guards.js";
import { withDiagnosticLevel } from "../commands/diagnostic.js";
import { expandArguments } from "../expand.js";
import { CMakeError } from "../machine.js";
import { replaceAll } from "../scripting/text.js";
import type { Word } from "../state/arguments.js";
import type { Definition } from "../state/definition.js";
import type { Step } from "../state/program.js";
import type { Flow, State } from "../state/state.js";
import { isOpen, shapeOf } from "../values/content.js";
import { knownTexts } from "../words.js";
import { runBody } from "./bodies.js";
import { either } from "./flow.js";
import { applySummary, noteSkipped, skipCall, summaryOf } from "./summaries.js";

const FLOW_COMMANDS =
  /^(?:break|continue|else|elseif|return|(?:end)?(?:block|foreach|function|if|macro|while))$/;
const MAX_DEFINITIONS = 4;
const MAX_FOLLOWED_RECURSION = 8;
/** The work after which a summary takes the place of a body's calls, and a coarse one does. */
const SUMMARY_AFTER = 100;
const COARSE_SUMMARY_AFTER = 3000;
/** The same for a body that creates targets or options, in a run that records events. */
const DECLARING_BUDGET = 40_000;

/** `function` and `macro`. */
export function define(step: Step, state: State): Flow {
  const { definitions, script, analysis } = state;
  const [first, ...parameters] = expandArguments(step, state);
  if (script && !first) throw new CMakeError(`${step.command.id} needs a name`);
  const name = first?.text ?? "";
  const { pastes } = state.frame;
  const policies = state.policies.current;
  const diagnostics = script?.diagnostics.current;
  const definition = { step, name, parameters, pastes, policies, diagnostics };
  analysis?.defined(definition);
  if (isOpen(name)) analysis!.sawUnseenCode();
  for (const spelling of shapeOf(name).known) {
    const id = spelling!.toLowerCase();
    const earlier = definitions.get(id) ?? [];
    if (script) {
      if (FLOW_COMMANDS.test(id)) throw new CMakeError(`the command ${id} cannot be redefined`);
      if (definitions.has(id)) definitions.set(`_${id}`, earlier);
      definitions.set(id, [definition]);
    } else {
      if (typeof name === "string") state.recorder?.lastDefined.set(id, state.recorder.current!);
      const known = pastes.length === 0 && earlier.some((each) => each.step === step);
      if (!known && earlier.length <= MAX_DEFINITIONS)
        definitions.set(id, [...earlier, definition]);
    }
  }
  return "next";
}

/** Calls a command that may have any of these definitions. */
export function callAny(all: readonly Definition[], words: readonly Word[], state: State): Flow {
  const definitions = all.length > 1 ? withoutReplaced(all, state) : all;
  if (definitions.length === 1) return call(definitions[0], words, state);
  if (definitions.length <= MAX_DEFINITIONS)
    return either(state, ...definitions.map((definition) => () => call(definition, words, state)));
  for (const definition of definitions) state.analysis!.missedCall(definition);
  state.variables.forgetReachable();
  return "next";
}

/** A definition that has run on every path to the call has replaced the earlier ones. */
function withoutReplaced(all: readonly Definition[], { recorder }: State): readonly Definition[] {
  const last = recorder?.lastDefined.get(recorder.current!.command.id);
  if (!last || !implies(recorder!.guard, last.guard)) return all;
  const latest = all.filter(({ step }) => step.command === last.command);
  return latest.length > 0 ? latest : all;
}

function call(definition: Definition, words: readonly Word[], state: State): Flow {
  const { analysis } = state;
  const { step } = definition;
  if (!analysis) return callInScript(definition, words, state);
  const running = state.timesRunning(step);
  const recursion = running > 0 && knownTexts(words) ? MAX_FOLLOWED_RECURSION : 1;
  const affordable = running < recursion && analysis.budget.affordsCall();
  const isWanted =
    state.recorder !== undefined &&
    step.spent < DECLARING_BUDGET &&
    analysis.catalog.declares(definition);
  if (!affordable || (step.spent > SUMMARY_AFTER && !isWanted)) {
    const summary = summaryOf(definition, state);
    const enough =
      !affordable ||
      step.spent > (analysis.followsProject ? COARSE_SUMMARY_AFTER : 2 * SUMMARY_AFTER);
    if (summary && (enough || !summary.coarse)) {
      noteSkipped(definition, state);
      return applySummary(summary, state);
    }
    // A call that may add a directory is worth following for as long as the budget lasts.
    if (!affordable || (enough && !analysis.followsProject)) return skipCall(definition, state);
  }
  const { work } = state;
  const flow = runBody(definition, words, false, state);
  step.spent += state.work - work;
  return flow;
}

function callInScript(definition: Definition, words: readonly Word[], state: State): Flow {
  const { step, name, parameters, diagnostics } = definition;
  if (words.length < parameters.length)
    throw new CMakeError(
      `${name as string} needs ${parameters.length} arguments, and got ${words.length}`,
    );
  // A macro evaluates its arguments again. With CMP0219 at the call, their backslashes survive that.
  const given =
    step.command.id === "macro" && state.policies.isNew(219)
      ? words.map((word) => ({ ...word, text: replaceAll(word.text as string, "\\", "\\\\") }))
      : words;
  const run = (): Flow => runBody(definition, given, false, state);
  return withDiagnosticLevel(state, run, { set: diagnostics, weak: true });
}
