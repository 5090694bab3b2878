import { commandWrites } from "../spec/modules.js";
import { standardSignatures } from "../spec/signatures.js";
import { applySignature, outputsOf } from "./commands/effects.js";
import { ANALYSIS_COMMANDS, SCRIPT_COMMANDS } from "./commands/index.js";
import { runBlock } from "./control/block.js";
import { runIf } from "./control/branches.js";
import { callAny, define } from "./control/calls.js";
import { runForeach, runWhile } from "./control/loops.js";
import { expandArguments } from "./expand.js";
import { CMakeError, Unsupported } from "./machine.js";
import { isCount } from "./scripting/text.js";
import { Step, type Word } from "./state/program.js";
import { type Flow, State } from "./state/state.js";
import type { Script, Survey } from "./state/world.js";

/** The one interpreter: exact with a script, and an analysis with a survey. */
export function createState(world: { script: Script } | { survey: Survey }): State {
  return "script" in world
    ? new State(run, invoke, world.script, undefined)
    : new State(run, invoke, undefined, world.survey);
}

const MAX_DEPTH = 1000;
const MAX_SCRIPT_WORK = 3_000_000;

function run(steps: readonly Step[], state: State): Flow {
  const { survey } = state;
  if (!survey && ++state.work > MAX_SCRIPT_WORK)
    throw new Unsupported(`the script is still running after ${MAX_SCRIPT_WORK} steps`);
  for (const step of steps) {
    state.step = step;
    state.work++;
    if (survey) survey.notes.ran(step);
    else if (state.frame.depth > 1) checkDepth(state);
    const flow = step.block ? runBlockOf(step, state) : runCommand(step, state);
    if (flow !== "next") return flow;
  }
  return "next";
}

function checkDepth({ frame, variables }: State): void {
  const wanted = (variables.get("CMAKE_MAXIMUM_RECURSION_DEPTH") ??
    variables.environment.get("CMAKE_MAXIMUM_RECURSION_DEPTH")) as string | undefined;
  const limit = wanted !== undefined && isCount(wanted) ? Number(wanted) : MAX_DEPTH;
  if (frame.depth > limit)
    throw new CMakeError(`calls and includes are nested more than ${limit} deep`);
}

function runBlockOf(step: Step, state: State): Flow {
  const { type, closer } = step.block!;
  // These closers' arguments are evaluated, to compare them with the head's, and that can fail.
  if (state.script && closer!.args.length > 0 && /^(?:foreach|function|macro)$/.test(type))
    expandArguments(new Step(step.source, closer!, step.index), state);
  switch (type) {
    case "if":
      return runIf(step, state);
    case "foreach":
      return runForeach(step, state);
    case "while":
      return runWhile(step, state);
    case "block":
      return runBlock(step, state);
    case "function":
    case "macro":
      return define(step, state);
  }
}

function runCommand(step: Step, state: State): Flow {
  const { id } = step.command;
  if (state.survey && !state.frame.recording && isInert(id) && !state.definitions.has(id))
    return "next";
  return invoke(id, expandArguments(step, state), step, state);
}

function invoke(id: string, words: readonly Word[], step: Step, state: State): Flow {
  if (state.script) return invokeInScript(id, words, step, state);
  try {
    return invokeInAnalysis(id, words, step, state);
  } catch (error) {
    // After most errors CMake goes on configuring, with outputs that we cannot tell.
    if (!(error instanceof CMakeError || error instanceof Unsupported)) throw error;
    state.variables.forgetAll();
    return "next";
  }
}

function invokeInScript(id: string, words: readonly Word[], step: Step, state: State): Flow {
  const { definitions } = state;
  const own = definitions.get(id);
  if (own) return callAny(own, words, state);
  // Redefining a built-in command keeps the original under a leading underscore.
  const original = id.startsWith("_") && definitions.has(id.slice(1)) ? id.slice(1) : id;
  const builtin = SCRIPT_COMMANDS.get(original);
  if (builtin) return builtin(words, step, state) ?? "next";
  const signature = standardSignatures(original);
  if (signature?.origin !== "builtin") throw new CMakeError(`there is no command "${id}"`);
  const needs = signature.scriptable ? "a process or the machine's state" : "a build system";
  throw new Unsupported(`${original}() needs ${needs}`);
}

function invokeInAnalysis(id: string, words: readonly Word[], step: Step, state: State): Flow {
  const survey = state.survey!;
  const signature = standardSignatures(id);
  const own = state.definitions.get(id) ?? (signature ? [] : survey.definitionsElsewhere(id));
  if (own.length > 0) {
    if (signature?.origin !== "builtin" && !survey.isProbed(id)) {
      const flow = callAny(own, words, state);
      // It may be a stand-in, for a CMake that does not have the module yet.
      if (signature && flow === "next") applySignature(signature, words, step, state);
      return flow;
    }
    // The command may as well be CMake's, or another project's.
    for (const definition of own) survey.missedCall(definition);
  } else if (ANALYSIS_COMMANDS.has(id)) {
    return ANALYSIS_COMMANDS.get(id)!(words, step, state) ?? "next";
  } else if (signature) {
    if (!isInert(id)) applySignature(signature, words, step, state);
    return "next";
  }
  state.variables.forgetAll();
  return "next";
}

const inert = new Map<string, boolean>();

/** Whether a command is built in and sets no variable, as most that build targets are. */
function isInert(id: string): boolean {
  let answer = inert.get(id);
  if (answer === undefined) {
    const signature = standardSignatures(id);
    if (signature?.origin !== "builtin") return false;
    answer =
      !ANALYSIS_COMMANDS.has(id) &&
      outputsOf(signature) === "none" &&
      commandWrites(id).length === 0;
    inert.set(id, answer);
  }
  return answer;
}
