// The functions that `list(FILTER)`, `list(TRANSFORM)` and `list(SORT)` call for each element.
import { fromByteString } from "../../parse/encoding.js";
import type { Argument } from "../../parse/tree.js";
import { matchCall } from "../../spec/match.js";
import { standardSignatures } from "../../spec/signatures.js";
import { repeat } from "../control/flow.js";
import { ANY_ARGUMENT, expandArguments } from "../expand.js";
import { CMakeError, type Machine } from "../machine.js";
import { type Word, wordOf } from "../state/arguments.js";
import { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import { signatureWords } from "../words.js";

const OUTPUT = "_cmake_callback_out_";
/** How many elements the function after each keyword gets. */
const ELEMENT_COUNTS = new Map([
  ["PREDICATE", 1],
  ["APPLY", 1],
  ["COMPARATOR", 2],
]);

/** In a script. */
export function findCallback(
  name: string,
  step: Step,
  state: State,
): ReturnType<Machine["callback"]> {
  const { definitions, variables } = state;
  const id = name.toLowerCase();
  const [definition] = definitions.get(id) ?? [];
  if (!definition && standardSignatures(id)?.origin !== "builtin")
    throw new CMakeError(`there is no function "${name}"`);
  if (definition?.step.command.id === "macro")
    throw new CMakeError(`"${name}" is a macro, but must be a function`);
  return (...elements) => {
    // CMake evaluates each element once more, as a quoted argument.
    const args = [...elements, OUTPUT].map((text) => quotedArgument(text, step));
    const call = new Step(step.source, { ...step.command, args }, step.index);
    variables.set(OUTPUT, undefined, step);
    const flow = state.inFrame({ pastes: [] }, () =>
      state.invoke(id, expandArguments(call, state), step, state),
    );
    state.step = step;
    const result = variables.get(OUTPUT) as string | undefined;
    if (flow === "stop" || result === undefined)
      throw new CMakeError(`the function "${name}" did not set its output variable`);
    variables.set(OUTPUT, undefined, step);
    return result;
  };
}

/** In an analysis: runs each function that a call of `list` names, any number of times. */
export function runCallbacks(words: readonly Word[], step: Step, state: State): void {
  if (!words.some(({ text }) => ELEMENT_COUNTS.has(text as string))) return;
  const { slots } = matchCall(standardSignatures("list")!, signatureWords(words));
  for (const [at, { text: name }] of words.entries()) {
    if (slots[at]?.name !== "function") continue;
    if (typeof name !== "string") {
      state.analysis!.sawUnseenCode();
      return state.variables.forgetAll();
    }
    const count = ELEMENT_COUNTS.get(words[at - 1].text as string)!;
    const args = [...new Array<Word>(count).fill(wordOf(ANY_ARGUMENT, true)), wordOf(OUTPUT)];
    repeat(state, step, () => state.invoke(name.toLowerCase(), args, step, state));
  }
}

function quotedArgument(text: string, { command }: Step): Argument {
  return { ...command.args[0], kind: "quoted", text: `"${fromByteString(text)}"` };
}
