import { raise } from "../control/block.js";
import { either } from "../control/flow.js";
import { CMakeError } from "../machine.js";
import type { Builtin } from "../state/state.js";
import { isOpen, prefixOf, suffixOf } from "../values/content.js";
import { FORGOTTEN } from "../values/value.js";

export const returnCommand: Builtin = (words, step, state) => {
  const { variables, frame, script } = state;
  if (words.length === 0) return "return";
  const isNew = state.policies.isNew(140);
  // Before CMP0140, a `return` with arguments does not return at all.
  if (script && !isNew) return "next";
  if (script && words[0].text !== "PROPAGATE") throw new CMakeError("return takes only PROPAGATE");
  const outermost = frame.home.parent ?? frame.home;
  const propagate = (): "return" => {
    // CMake restores a loop variable first, and hands over the value from before the loop.
    frame.leaveLoops();
    for (const { text } of words.slice(1)) {
      if (typeof text === "string") raise(text, outermost, state);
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

export function loopExit(flow: "break" | "continue"): Builtin {
  return (words, _step, { frame }) => {
    if (!frame.inLoop) throw new CMakeError(`${flow}() stands outside of any loop`);
    if (words.length > 0) throw new CMakeError(`${flow}() takes no arguments`);
    return flow;
  };
}
