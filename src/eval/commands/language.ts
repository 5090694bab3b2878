import { fromByteString, toByteString } from "../../parse/encoding.js";
import { Source } from "../../parse/source.js";
import { checked, runSteps } from "../control/files.js";
import { enclose } from "../control/flow.js";
import { expandArguments } from "../expand.js";
import { CMakeError } from "../machine.js";
import type { Word } from "../state/arguments.js";
import { Step } from "../state/program.js";
import { type Builtin, type Flow, NO_LOOPS, type State } from "../state/state.js";
import { FORGOTTEN } from "../values/value.js";
import { knownTexts } from "../words.js";
import { logLevel } from "./message.js";

const BLOCK_COMMANDS = /^(?:else|elseif|(?:end)?(?:block|foreach|function|if|macro|while))$/;

export const cmakeLanguage: Builtin = (words, step, state) => {
  const { script, variables } = state;
  const [mode, second] = words.map(({ text }) => text);
  switch (mode) {
    case "CALL":
      if (typeof second !== "string") return unseen("cmake_language(CALL) needs a command", state);
      if (BLOCK_COMMANDS.test(second.toLowerCase()))
        throw new CMakeError(`cmake_language cannot call ${second}`);
      if (script && !endsArgument(2, step, state))
        throw new CMakeError(
          "cmake_language(CALL) cannot take a command and its arguments from one list",
        );
      return state.invoke(second.toLowerCase(), words.slice(2), step, state);
    case "EVAL":
      return evaluateCode(words, step, state);
    case "GET_MESSAGE_LOG_LEVEL":
      if (words.length !== 2) throw new CMakeError(`cmake_language(${mode}) takes one argument`);
      return variables.setAny(second, script ? logLevel(state) : FORGOTTEN.text, step);
    case "EXIT":
      if (!script) return "stop";
      if (words.length !== 2 || !/^\s*[+-]?\d+$/.test(second as string))
        throw new CMakeError("cmake_language(EXIT) takes one integer");
      script.status = Number(second) & 0xff;
      return "stop";
    case "TRACE":
      return "next";
    case "DEFER":
      if (script) throw new CMakeError("cmake_language(DEFER) needs a project");
      return defer(words, state);
    default:
      throw new CMakeError("cmake_language does not have this mode in a script");
  }
};

/** The call runs at the end of the directory, in a state that is not this one. */
function defer(words: readonly Word[], state: State): void {
  const callAt = words.findIndex(({ text }) => text === "CALL");
  const name = callAt < 0 ? undefined : words[callAt + 1]?.text;
  const definitions =
    typeof name === "string" ? state.definitions.get(name.toLowerCase()) : undefined;
  for (const definition of definitions ?? []) state.analysis!.missedCall(definition);
  if (callAt >= 0 && !definitions) state.analysis!.sawUnknownCommand();
  // The words before the call may name variables for its id, or for what is asked about the calls.
  for (const { text } of words.slice(1, callAt < 0 ? undefined : callAt))
    if (typeof text === "string") state.variables.forget(text);
}

function evaluateCode(words: readonly Word[], step: Step, state: State): Flow {
  const [, keyword, ...code] = knownTexts(words) ?? [];
  if (keyword !== "CODE" || state.analysis?.budget.affordsCall() === false)
    return unseen("cmake_language(EVAL) needs CODE", state);
  const { source, command } = step;
  const path = `${source.path}:${source.position(command.start).line}:EVAL`;
  const evaluated = checked(new Source(path, fromByteString(code.join(" ")), false));
  const frame = { running: evaluated, pastes: [], recording: false, leaveLoops: NO_LOOPS };
  const run = (): Flow => state.inFrame(frame, () => runSteps(evaluated, state));
  const listFile = state.variables.named("CMAKE_CURRENT_LIST_FILE");
  const outer = state.variables.save(listFile);
  if (state.script) state.variables.setLasting(listFile.name, toByteString(path));
  return enclose(state, run, () => {
    if (state.script) state.variables.bind(listFile, outer);
    return "next";
  });
}

/** Whether some of the step's first arguments expand to exactly this many words. */
function endsArgument(words: number, { source, command, index }: Step, state: State): boolean {
  let count = 0;
  for (const argument of command.args) {
    count += expandArguments(
      new Step(source, { ...command, args: [argument] }, index),
      state,
    ).length;
    if (count >= words) break;
  }
  return count === words;
}

function unseen(complaint: string, { analysis }: State): never {
  analysis?.sawUnseenCode();
  throw new CMakeError(complaint);
}
