import { matchCall } from "../../spec/match.js";
import { mismatchesOf } from "../../spec/mismatches.js";
import type { Signature } from "../../spec/signature.js";
import type { Word } from "../state/arguments.js";
import type { State } from "../state/state.js";
import { signatureWords } from "../words.js";
import { forgetWrites } from "./effects.js";

const KEYWORD = /^[A-Z][A-Z\d_]+$/;
const VARIABLE_NAME = /^[A-Za-z_][\w.-]*$/;

/** After a call on a CMake newer than the tables: forgets what a form that they lack may write. */
export function forgetNewerWrites(
  signature: Signature,
  words: readonly Word[],
  state: State,
): void {
  const texts = signatureWords(words);
  const call = matchCall(signature, texts);
  if (mismatchesOf(call, texts).length > 0) return state.variables.forgetAll();
  // A new keyword passes for one more value in `execute_process(COMMAND a NEW_KEYWORD name)`, and
  // for the prefix in `cmake_parse_arguments(NEW_MODE name "" "" "")`.
  for (let at = 0; at + 1 < words.length; at++) {
    const [word, next] = [texts[at], texts[at + 1]];
    const mayBeKeyword =
      typeof word === "string" &&
      KEYWORD.test(word) &&
      !words[at].quoted &&
      call.roles[at] !== "keyword";
    if (mayBeKeyword && typeof next === "string" && VARIABLE_NAME.test(next))
      forgetWrites([next, `${next}_*`], state);
  }
}
