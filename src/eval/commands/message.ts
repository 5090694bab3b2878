import { toByteString } from "../../parse/encoding.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import type { DiagnosticAction } from "../../spec/diagnostics.js";
import { CMakeError } from "../machine.js";
import { splitList } from "../scripting/lists.js";
import type { Builtin, State } from "../state/state.js";
import { textOf } from "../values/text.js";
import { requireKnown } from "../words.js";

const LEVELS = ["ERROR", "WARNING", "NOTICE", "STATUS", "VERBOSE", "DEBUG", "TRACE"];
const LEVEL_OF_MODE = new Map([
  ...LEVELS.slice(1).map((level) => [level, level] as const),
  ["FATAL_ERROR", "ERROR"],
  ["SEND_ERROR", "ERROR"],
  ["CHECK_START", "STATUS"],
  ["CHECK_PASS", "STATUS"],
  ["CHECK_FAIL", "STATUS"],
  ["CONFIGURE_LOG", "NEVER"],
]);

export const message: Builtin = (words, _step, state) => {
  const { script } = state;
  if (!script) return words[0]?.text === "FATAL_ERROR" ? "stop" : "next";
  const texts = requireKnown(words);
  if (texts.length === 0) throw new CMakeError("message needs an argument");
  if (texts[0] === "AUTHOR_WARNING" || texts[0] === "DEPRECATION") {
    const action =
      texts[0] === "DEPRECATION"
        ? deprecationAction(state)
        : script.diagnostics.current.get("CMD_AUTHOR")!;
    if (action === "WARN" && logLevel(state) === "ERROR") return "next";
    return issue(action, texts.slice(1).join(""), state);
  }
  const mode = LEVEL_OF_MODE.has(texts[0]) ? texts.shift()! : "NOTICE";
  let text = texts.join("");
  const level = LEVELS.indexOf(LEVEL_OF_MODE.get(mode)!);
  if (level < 0 || level > LEVELS.indexOf(logLevel(state))) return "next";

  if (mode === "FATAL_ERROR") throw new CMakeError(text);
  if (mode === "SEND_ERROR") {
    sendError(text, state);
  } else if (mode === "WARNING") {
    warn(text, state);
  } else if (mode === "NOTICE") {
    script.write("stderr", `${indented(text, state)}\n`);
  } else {
    if (mode === "CHECK_START") script.checks.push(text);
    if (mode === "CHECK_PASS" || mode === "CHECK_FAIL") {
      if (script.checks.length === 0) return warn(`${mode} has no CHECK_START`, state);
      text = `${script.checks.pop()} - ${text}`;
    }
    script.write("stdout", `-- ${indented(text, state)}\n`);
  }
  return "next";
};

/** Before CMP0218 two variables decide, whatever `cmake_diagnostic` has set. */
function deprecationAction(state: State): DiagnosticAction {
  if (state.policies.isNew(218)) return state.script!.diagnostics.current.get("CMD_DEPRECATED")!;
  if (isTrueConstant(read("CMAKE_ERROR_DEPRECATED", state))) return "FATAL_ERROR";
  const wanted = read("CMAKE_WARN_DEPRECATED", state);
  return wanted === "" || !isFalseConstant(wanted) ? "WARN" : "IGNORE";
}

/** Reports a diagnostic in a script, as the action of its category asks. */
export function issue(action: DiagnosticAction, text: string, state: State): void {
  if (action === "FATAL_ERROR") throw new CMakeError(text);
  if (action === "SEND_ERROR") sendError(text, state);
  else if (action === "WARN") warn(text, state);
}

/** An error after which the script goes on. */
export function sendError(text: string, state: State): void {
  state.script!.status = 1;
  diagnose("Error", text, state);
}

export function logLevel(state: State): string {
  const level = read("CMAKE_MESSAGE_LOG_LEVEL", state).toUpperCase();
  return LEVELS.includes(level) ? level : "STATUS";
}

export function warn(text: string, state: State): void {
  if (state.script) diagnose("Warning", text, state);
}

/** Prints a message with the place of the running command. */
export function diagnose(kind: "Error" | "Warning", text: string, { script, step }: State): void {
  const line = step?.source.position(step.command.start).line;
  const place = step ? toByteString(` at ${step.source.path}:${line} (${step.command.name})`) : "";
  script!.write("stderr", `CMake ${kind}${place}:\n${text.replace(/^(?=.)/gm, "  ")}\n\n`);
}

function indented(text: string, state: State): string {
  const list = (name: string): string[] => splitList(read(name, state), false);
  const context = list("CMAKE_MESSAGE_CONTEXT").join(".");
  const shown = context !== "" && isTrueConstant(read("CMAKE_MESSAGE_CONTEXT_SHOW", state));
  const indent = (shown ? `[${context}] ` : "") + list("CMAKE_MESSAGE_INDENT").join("");
  return indent + text.split("\n").join(`\n${indent}`);
}

function read(name: string, { variables }: State): string {
  return textOf(variables.get(name)) as string;
}
