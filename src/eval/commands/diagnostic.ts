import { DIAGNOSTIC_ACTIONS, DIAGNOSTIC_CATEGORIES } from "../../spec/diagnostics.js";
import { CMakeError, Unsupported } from "../machine.js";
import { checkCount } from "../scripting/subcommands.js";
import type { Diagnostics, DiagnosticSet } from "../state/diagnostics.js";
import type { Builtin, Flow, State } from "../state/state.js";
import { requireKnown } from "../words.js";

/** `cmake_diagnostic` in a script. An analysis needs only the output that its signature names. */
export const cmakeDiagnostic: Builtin = (words, step, { script, variables }) => {
  const { diagnostics } = script!;
  const [mode = "", ...args] = requireKnown(words);
  const expect = (least: number, most = least): void =>
    checkCount(`cmake_diagnostic ${mode}`, args.length, least, most);
  switch (mode) {
    case "PUSH":
      expect(0);
      return diagnostics.push();
    case "POP":
      expect(0);
      if (diagnostics.depth <= diagnostics.floor)
        throw new CMakeError("cmake_diagnostic(POP) has no matching PUSH");
      return diagnostics.popTo(diagnostics.depth - 1);
    case "GET":
      expect(2);
      return variables.set(args[1], diagnostics.current.get(checkCategory(args[0])), step);
    case "SET":
    case "PROMOTE":
    case "DEMOTE":
      expect(2, 3);
      return changeAction(mode, args, diagnostics);
    default:
      throw new CMakeError(`cmake_diagnostic has no mode "${mode}"`);
  }
};

export interface DiagnosticLevel {
  readonly set?: DiagnosticSet;
  readonly weak?: boolean;
  /** Takes the place of the error that stops the script. */
  readonly onUnbalanced?: (message: string) => void;
}

/** A level that `cmake_diagnostic(POP)` cannot remove, and that a `PUSH` must not outlive. */
export function withDiagnosticLevel(
  { script }: State,
  body: () => Flow,
  { set, weak, onUnbalanced }: DiagnosticLevel = {},
): Flow {
  if (!script) return body();
  const { diagnostics } = script;
  const { depth, floor } = diagnostics;
  diagnostics.push(set, weak);
  diagnostics.floor = depth + 1;
  const flow = body();
  if (diagnostics.depth > depth + 1 && flow !== "stop") {
    const message = "cmake_diagnostic(PUSH) has no matching POP";
    if (!onUnbalanced) throw new CMakeError(message);
    onUnbalanced(message);
  }
  diagnostics.popTo(depth);
  diagnostics.floor = floor;
  return flow;
}

function changeAction(
  mode: "SET" | "PROMOTE" | "DEMOTE",
  [category, word, option = mode === "SET" ? "NO_RECURSE" : "RECURSE"]: readonly string[],
  diagnostics: Diagnostics,
): void {
  checkCategory(category);
  const action = DIAGNOSTIC_ACTIONS.find((each) => each === word);
  if (!action) throw new CMakeError(`a diagnostic has no action "${word}"`);
  if (option !== "RECURSE" && option !== "NO_RECURSE")
    throw new CMakeError(`cmake_diagnostic ${mode} does not take "${option}"`);
  for (const [name, { parent }] of DIAGNOSTIC_CATEGORIES) {
    if (name !== category && (option === "NO_RECURSE" || parent !== category)) continue;
    const before = diagnostics.current.get(name)!;
    const rise = DIAGNOSTIC_ACTIONS.indexOf(action) - DIAGNOSTIC_ACTIONS.indexOf(before);
    if (mode === "SET" || (mode === "PROMOTE" ? rise > 0 : rise < 0))
      diagnostics.setOne(name, action);
  }
  if (diagnostics.current.get("CMD_UNINITIALIZED")!.endsWith("_ERROR"))
    throw new Unsupported("errors for uninitialized variables are not supported");
}

function checkCategory(name: string): string {
  if (!DIAGNOSTIC_CATEGORIES.has(name))
    throw new CMakeError(`there is no diagnostic category "${name}"`);
  return name;
}
