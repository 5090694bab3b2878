import { memo } from "../../common/memo.js";
import { matchCall } from "../../spec/match.js";
import { commandWrites } from "../../spec/modules.js";
import type { Role, Section, Signature } from "../../spec/signature.js";
import { splitList } from "../scripting/lists.js";
import type { Word } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import {
  type Content,
  DEFINED,
  isOpen,
  prefixOf,
  shapeOf,
  SOURCE,
  suffixOf,
  TEXT,
  unknown,
  UNSET,
} from "../values/content.js";
import { concat, type Text } from "../values/text.js";
import { FORGOTTEN } from "../values/value.js";
import { signatureWords } from "../words.js";

/** Takes the place of a command that an analysis does not run: its outputs become unknown. */
export function applySignature(
  signature: Signature,
  words: readonly Word[],
  step: Step,
  state: State,
): void {
  const { variables } = state;
  const id = signature.name.toLowerCase();
  forgetWrites(commandWrites(id), state);
  const outputs = outputsOf(signature);
  if (outputs === "none" && signature.origin === "builtin") return;
  const { roles } = matchCall(signature, signatureWords(words));
  // A module's command is CMake code, and may use a name in ways that its signature does not tell.
  let unsure = signature.origin !== "builtin";
  for (const [index, { text, spread }] of words.entries()) {
    const role = roles[index];
    if (role === "output-prefix") forgetNamed(concat(text, FORGOTTEN.text), state);
    else if (WRITING.includes(role)) {
      const cached = role === "cached-output" || words.some((word) => word.text === "CACHE");
      if (cached || unsure || id.startsWith("try_")) forgetNamed(text, state);
      if (!cached)
        variables.setAny(text, resultOf(id, index, words, holdsInput(words, roles, state)), step);
      else if (typeof text === "string") variables.setCached(text, unknown(SOURCE.cache), step);
    } else if (spread && outputs === "keyword" && shapeOf(text).sources & SOURCE.parameter) {
      variables.forgetComputed();
    } else if ((unsure || spread) && role !== "keyword" && role !== "input") {
      for (const value of shapeOf(text).known)
        for (const name of spread ? splitList(value!, false) : [value!]) variables.forget(name);
    }
    // After a list of unknown length, any word may be in the place of an output.
    unsure ||= spread;
  }
}

/** Takes patterns in which `*` stands for any text. */
export function forgetWrites(patterns: readonly string[], { variables }: State): void {
  for (const pattern of patterns) {
    const first = pattern.indexOf("*");
    if (first < 0) variables.forget(pattern);
    else if (pattern === "*") variables.forgetAll();
    else if (pattern !== "CMAKE_MATCH_*") {
      const parts = pattern.split("*");
      const [prefix, suffix] = [parts[0], parts.at(-1)!];
      const fits = (name: string): boolean =>
        name.startsWith(prefix) &&
        name.endsWith(suffix) &&
        parts.every((part) => name.includes(part));
      variables.forgetWhere(pattern, fits);
    }
  }
}

/** Here and in the cache. */
export function forgetNamed(name: Text, { variables }: State): void {
  if (!isOpen(name)) return shapeOf(name).known.forEach((each) => variables.forget(each!));
  const [prefix, suffix] = [prefixOf(name), suffixOf(name)];
  const fits = (each: string): boolean => each.startsWith(prefix) && each.endsWith(suffix);
  if (prefix + suffix !== "") return variables.forgetWhere(`${prefix}*${suffix}`, fits);
  variables.forgetAny(name);
  variables.forgetCache();
}

const WRITING: readonly Role[] = ["output", "cached-output", "output-prefix", "update"];
const NUMERIC = /^(?:math EXPR|(?:list|string) (?:LENGTH|FIND)|string COMPARE|file SIZE)$/;
const READS_INPUT = /^(?:execute_process |exec_program |file (?:READ|STRINGS)$)/;
/** These leave their output set. Others may unset it, or leave it as it was. */
const DEFINING =
  /^(?:string (?!APPEND|PREPEND)|get_filename_component |file (?:READ|GLOB|GLOB_RECURSE|RELATIVE_PATH|TO_\w+)$)/;

/** Whether the command works on text from a file or a process. */
function holdsInput(words: readonly Word[], roles: readonly Role[], { variables }: State): boolean {
  return words.some(({ text }, at) => {
    const isName = typeof text === "string" && (roles[at] === "input" || roles[at] === "update");
    const content = isName ? variables.get(text) : text;
    return typeof content === "object" && (content.sources & SOURCE.input) !== 0;
  });
}

function resultOf(id: string, index: number, words: readonly Word[], fromInput: boolean): Content {
  const { text: first } = words[0];
  const form = `${id} ${typeof first === "string" ? first : ""}`;
  if (NUMERIC.test(form)) return unknown(SOURCE.computed, TEXT, false);
  if (id === "execute_process" && words[index - 1]?.text === "RESULT_VARIABLE")
    return unknown(SOURCE.computed, TEXT, false);
  // The names of all variables are no more the project's own choice than a file's text is.
  const isInput =
    READS_INPUT.test(form) ||
    words.some(({ text }) => text === "VARIABLES" || text === "CACHE_VARIABLES");
  const sources = isInput ? SOURCE.input : SOURCE.computed | (fromInput ? SOURCE.input : 0);
  return unknown(
    sources,
    DEFINING.test(form) || id === "execute_process" ? DEFINED : DEFINED | UNSET,
  );
}

type Outputs = "none" | "positional" | "keyword";

export const outputsOf = memo(({ forms }: Signature): Outputs => {
  const direct = ({ slots }: Section): boolean => slots.some(({ role }) => WRITING.includes(role));
  const nested = ({ keywords }: Section): boolean =>
    [...keywords.values()].some((section) => direct(section) || nested(section));

  // In `string` and `file` the known sub-command fixes the places, so only the others count.

  if (forms.some((form) => form.subcommand.length === 0 && nested(form))) return "keyword";
  return forms.some((form) => direct(form) || nested(form)) ? "positional" : "none";
});
