import { commandWrites } from "../spec/modules.js";
import { standardSignatures } from "../spec/signatures.js";
import { applySignature, outputsOf } from "./commands/effects.js";
import { callForeign } from "./commands/foreign.js";
import { ANALYSIS_COMMANDS, SCRIPT_COMMANDS } from "./commands/index.js";
import { forgetNewerWrites } from "./commands/newer-cmake.js";
import { runBlock } from "./control/block.js";
import { runIf } from "./control/branches.js";
import { callAny, define } from "./control/calls.js";
import { either } from "./control/flow.js";
import { runForeach, runWhile } from "./control/loops.js";
import { expandArguments, observeArguments } from "./expand.js";
import { CMakeError, Unsupported } from "./machine.js";
import { isCount } from "./scripting/text.js";
import type { Word } from "./state/arguments.js";
import { Step } from "./state/program.js";
import { type Builtin, type Flow, State } from "./state/state.js";
import type { AnalysisContext, Script } from "./state/world.js";
import { needsNewerCMake } from "./version.js";

/** The one interpreter: exact with a script, and an analysis with its context. */
export function createState(world: { script: Script } | { analysis: AnalysisContext }): State {
  return "script" in world
    ? new State(run, invoke, world.script, undefined)
    : new State(run, invoke, undefined, world.analysis);
}

const MAX_DEPTH = 1000;
const MAX_SCRIPT_WORK = 3_000_000;

function run(steps: readonly Step[], state: State): Flow {
  const { analysis } = state;
  if (!analysis) takeStep(state);
  for (const step of steps) {
    state.step = step;
    if (analysis) {
      state.work++;
      analysis.notes.ran(step);
      state.recorder?.begin(step, state.frame.event);
    } else {
      takeStep(state);
      if (state.frame.depth > 1) checkDepth(state);
    }
    const flow = step.block ? runBlockOf(step, state) : runCommand(step, state);
    if (flow !== "next") return flow;
  }
  return "next";
}

function takeStep(state: State): void {
  if (++state.work > MAX_SCRIPT_WORK)
    throw new Unsupported(`the script is still running after ${MAX_SCRIPT_WORK} steps`);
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
  const { id, args } = step.command;
  const inert =
    state.analysis && (id === "message" ? args[0]?.text === "STATUS" : standardCommand(id)?.inert);
  if (!inert || state.definitions.has(id) || needsNewerCMake(state))
    return invoke(id, expandArguments(step, state), step, state);
  if (state.recorder) expandArguments(step, state);
  else if (state.frame.recording) observeArguments(step, state);
  return "next";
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
  const analysis = state.analysis!;
  const standard = standardCommand(id);
  const own =
    state.definitions.get(id) ?? (standard ? undefined : analysis.catalog.definitionsOf(id));
  if (!own && standard) {
    const flow = standard.run(words, step, state) ?? "next";
    const signature = flow === "next" && needsNewerCMake(state) && standardSignatures(id);
    if (signature) forgetNewerWrites(signature, words, state);
    return flow;
  }
  if (own?.length && !standard?.builtin && !analysis.isProbed(id)) {
    const flow = callAny(own, words, state);
    // It may be a stand-in, for a CMake that does not have the module yet.
    if (standard && flow === "next") applySignature(standardSignatures(id)!, words, step, state);
    return flow;
  }
  if (standard) {
    // The project wraps one of CMake's commands, or stands in for one, and most likely calls it.
    // A wrapper of `message` may well not stop at a fatal error.
    const flow = id === "message" ? "next" : (standard.run(words, step, state) ?? "next");
    for (const definition of own!) analysis.missedCall(definition);
    state.variables.forgetReachable();
    return flow;
  }
  // Redefining a built-in command keeps the original under a leading underscore.
  const original = id.startsWith("_") ? standardCommand(id.slice(1)) : undefined;
  if (original?.builtin && !own?.length) return original.run(words, step, state) ?? "next";
  const foreign = (): Flow => callForeign(id, words, state);
  // After `if(COMMAND name)`, it may as well be another project's.
  return own?.length ? either(state, () => callAny(own, words, state), foreign) : foreign();
}

interface StandardCommand {
  readonly run: Builtin;
  /** False for the command of a module. */
  readonly builtin: boolean;
  /** Whether it sets no variable, as most commands that build targets do not. */
  readonly inert: boolean;
}

const standardCommands = new Map<string, StandardCommand>();

function standardCommand(id: string): StandardCommand | undefined {
  if (standardCommands.has(id)) return standardCommands.get(id);
  const signature = standardSignatures(id);
  const own = ANALYSIS_COMMANDS.get(id);
  if (!signature && !own) return undefined;
  const builtin = signature?.origin === "builtin";
  const command: StandardCommand = {
    run: own ?? ((words, step, state) => applySignature(signature!, words, step, state)),
    builtin,
    inert: builtin && !own && outputsOf(signature) === "none" && commandWrites(id).length === 0,
  };
  standardCommands.set(id, command);
  return command;
}
