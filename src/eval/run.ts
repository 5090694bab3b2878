import { commandWrites } from "../spec/modules.js";
import { standardSignatures } from "../spec/signatures.js";
import { applySignature, outputsOf } from "./commands/effects.js";
import { ANALYSIS_COMMANDS, SCRIPT_COMMANDS } from "./commands/index.js";
import { forgetNewerWrites } from "./commands/newer-cmake.js";
import { runBlock } from "./control/block.js";
import { runIf } from "./control/branches.js";
import { callAny, define } from "./control/calls.js";
import { runForeach, runWhile } from "./control/loops.js";
import { expandArguments, observeArguments } from "./expand.js";
import { CMakeError, Unsupported } from "./machine.js";
import { isCount } from "./scripting/text.js";
import type { Word } from "./state/arguments.js";
import { Step } from "./state/program.js";
import { type Builtin, type Flow, State } from "./state/state.js";
import type { Script, Survey } from "./state/world.js";
import { needsNewerCMake } from "./version.js";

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
  if (!survey) takeStep(state);
  for (const step of steps) {
    state.step = step;
    if (survey) {
      state.work++;
      survey.notes.ran(step);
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
    state.survey && (id === "message" ? args[0]?.text === "STATUS" : standardCommand(id)?.inert);
  if (!inert || state.definitions.has(id) || needsNewerCMake(state))
    return invoke(id, expandArguments(step, state), step, state);
  if (state.frame.recording) observeArguments(step, state);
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
  const survey = state.survey!;
  const standard = standardCommand(id);
  const own = state.definitions.get(id) ?? (standard ? undefined : survey.definitionsElsewhere(id));
  if (!own && standard) {
    const flow = standard.run(words, step, state) ?? "next";
    const signature = flow === "next" && needsNewerCMake(state) && standardSignatures(id);
    if (signature) forgetNewerWrites(signature, words, state);
    return flow;
  }
  if (own?.length && !standard?.builtin && !survey.isProbed(id)) {
    const flow = callAny(own, words, state);
    // It may be a stand-in, for a CMake that does not have the module yet.
    if (standard && flow === "next") applySignature(standardSignatures(id)!, words, step, state);
    return flow;
  }
  // The command may as well be CMake's, or another project's.
  for (const definition of own ?? []) survey.missedCall(definition);
  state.variables.forgetAll();
  return "next";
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
