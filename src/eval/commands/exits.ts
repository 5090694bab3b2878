import { raise } from "../control/block.js";
import { either } from "../control/flow.js";
import { CMakeError } from "../machine.js";
import type { Builtin, State } from "../state/state.js";
import { isOpen, prefixOf, suffixOf } from "../values/content.js";
import { FORGOTTEN } from "../values/value.js";

export const returnCommand: Builtin = (words, step, state) => {
  const { variables, frame, script } = state;
  if (script) script.propagated = words.slice(1).map(({ text }) => text as string);
  if (words.length === 0) return "return";
  const isNew = state.policies.isNew(140);
  // Before CMP0140, a `return` with arguments does not return at all.
  if (script && !isNew) return "next";
  if (script && words[0].text !== "PROPAGATE") throw new CMakeError("return takes only PROPAGATE");
  const outermost = frame.home.parent ?? frame.home;
  const propagate = (): "return" => {
    for (const { text } of words.slice(1)) {
      // CMake restores a loop variable first, and hands over the value from before the loop.
      if (!script && frame.inLoop && typeof text === "string" && isLoopVariable(text, state))
        variables.set(text, FORGOTTEN.content, step, outermost);
      else if (typeof text === "string") raise(text, outermost, state);
      else if (isOpen(text)) variables.forgetMatching(prefixOf(text), suffixOf(text), outermost);
      else variables.setAny(text, FORGOTTEN.content, step, outermost);
    }
    return "return";
  };
  return isNew
    ? propagate()
    : either(
        state,
        propagate,
        () => "return",
        () => "next",
      );
};

function isLoopVariable(name: string, { variables }: State): boolean {
  const { origins } = variables.read(variables.named(name));
  return origins.some(({ command }) => command.id === "foreach");
}

export function loopExit(flow: "break" | "continue"): Builtin {
  return (words, _step, { frame }) => {
    if (!frame.inLoop) throw new CMakeError(`${flow}() stands outside of any loop`);
    if (words.length > 0) throw new CMakeError(`${flow}() takes no arguments`);
    return flow;
  };
}
