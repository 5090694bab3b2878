import { toByteString } from "../../parse/encoding.js";
import { CMakeError } from "../machine.js";
import { splitList } from "../scripting/lists.js";
import { isFalseConstant, isTrueConstant } from "../scripting/truth.js";
import type { Builtin, State } from "../state/state.js";
import { textOf } from "../values/text.js";
import { requireKnown } from "../words.js";

const LEVELS = ["ERROR", "WARNING", "NOTICE", "STATUS", "VERBOSE", "DEBUG", "TRACE"];
const LEVEL_OF_MODE = new Map([
  ...LEVELS.slice(1).map((level) => [level, level] as const),
  ["FATAL_ERROR", "ERROR"],
  ["SEND_ERROR", "ERROR"],
  ["AUTHOR_WARNING", "WARNING"],
  ["DEPRECATION", "WARNING"],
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
  let mode = LEVEL_OF_MODE.has(texts[0]) ? texts.shift()! : "NOTICE";
  let text = texts.join("");
  if (mode === "DEPRECATION" && isTrueConstant(read("CMAKE_ERROR_DEPRECATED", state)))
    mode = "FATAL_ERROR";
  const level = LEVELS.indexOf(LEVEL_OF_MODE.get(mode)!);
  if (level < 0 || level > LEVELS.indexOf(logLevel(state))) return "next";

  if (mode === "FATAL_ERROR") throw new CMakeError(text);
  if (mode === "SEND_ERROR") {
    script.status = 1;
    diagnose("Error", text, state);
  } else if (LEVELS[level] === "WARNING") {
    const wanted = read("CMAKE_WARN_DEPRECATED", state);
    if (mode !== "DEPRECATION" || wanted === "" || !isFalseConstant(wanted)) warn(text, state);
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
