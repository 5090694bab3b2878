import { standardSignatures } from "../../spec/signatures.js";
import type { History } from "../build/event.js";
import { readVariable } from "../expand.js";
import {
  CMakeError,
  type Machine,
  type PolicyState,
  type ScriptingCommand,
  Unsupported,
  workFor,
} from "../machine.js";
import { splitList } from "../scripting/lists.js";
import type { Word } from "../state/arguments.js";
import { statesOf } from "../state/policies.js";
import type { Step } from "../state/program.js";
import type { Builtin, State } from "../state/state.js";
import { type Content, isOpen, join, MAX_CANDIDATES, NONE } from "../values/content.js";
import { dependsOnRoot } from "../values/root.js";
import { requireKnown } from "../words.js";
import { findCallback, runCallbacks } from "./callbacks.js";
import { applySignature } from "./effects.js";
import { warn } from "./message.js";
import { parseWords, storeParsed } from "./parsed-words.js";
import { approximate } from "./partial.js";
import { noteModuleDirectories } from "./set.js";

/** `list`, `string` and similar commands compute with known text. An analysis tries each candidate. */
export function scripting(id: string, command: ScriptingCommand): Builtin {
  return (words, step, state) => {
    if (state.script) {
      const args = requireKnown(words);
      return command(args, scriptMachine(step, args[0] === "APPEND", state));
    }
    if (id === "list" && words[1]?.text === "CMAKE_MODULE_PATH")
      noteModuleDirectories(words, state);
    if (id === "list") runCallbacks(words, step, state);
    if (id === "configure_file") return;
    const history = state.recorder && id === "list" ? historyOfList(words, state) : undefined;
    const parsed = id === "cmake_parse_arguments" ? parseWords(words, state) : undefined;
    if (!approximate(id, words, step, state) && !runCandidates(id, command, words, step, state))
      applySignature(standardSignatures(id)!, words, step, state);
    if (history) state.variables.describe(words[1].text, history);
    if (parsed) storeParsed(parsed, step, state);
  };
}

const KEEPS_ELEMENTS = /^(?:REMOVE_DUPLICATES|SORT|REVERSE)$/;
const DROPS_ELEMENTS = /^(?:REMOVE_ITEM|REMOVE_AT|FILTER|POP_FRONT|POP_BACK)$/;

/** Asked before the command runs. The order of the elements is not kept. */
function historyOfList(words: readonly Word[], { variables }: State): History | undefined {
  const [mode, name] = [words[0]?.text, words[1]?.text];
  if (typeof mode !== "string" || typeof name !== "string") return undefined;
  const base = variables.read(variables.named(name));
  if (mode === "APPEND" || mode === "PREPEND")
    return { kind: "list", base, words: words.slice(2), exact: true };
  const exact = KEEPS_ELEMENTS.test(mode);
  return exact || DROPS_ELEMENTS.test(mode)
    ? { kind: "list", base, words: NONE, exact }
    : undefined;
}

/** Appending does not read through the old value, so it costs the same however long that is. */
function scriptMachine(step: Step, appends: boolean, state: State): Machine {
  const { variables, policies } = state;
  const { outside } = state.script!;
  return {
    get(name) {
      const value = variables.get(name) as string | undefined;
      if (value && !appends) state.work += workFor(value);
      return value;
    },
    set: (name, value) => variables.set(name, value, step),
    unset: (name) => variables.set(name, undefined, step),
    setCache: (name, value) =>
      variables.cache.set(name, { value, properties: new Map([["TYPE", "STRING"]]) }),
    policy: (id) => statesOf(policies.current[id])[0],
    callback: (name) => findCallback(name, step, state),
    hash: (algorithm, bytes) => outside.files.hash(algorithm, bytes),
    outside: () => outside,
    warn: (text) => warn(text, state),
  };
}

/** Made once: an error's stack trace costs more than most commands. */
const NOT_KNOWN = new Unsupported("the result is not known");
/** These only move text about, and so do not care where the project is. */
const KEEPS_ROOT =
  /^(?:cmake_parse_arguments |list (?:APPEND|PREPEND|INSERT|GET|LENGTH|POP_\w+|REVERSE|JOIN)$|string (?:APPEND|PREPEND|CONCAT|JOIN)$|get_filename_component (?:DIRECTORY|PATH|ABSOLUTE|NAME|NAME_WE)$|cmake_path (?:SET|APPEND|NORMAL_PATH)$)/;

/** Runs the command once for each combination of its inputs, if they are few. */
function runCandidates(
  id: string,
  command: ScriptingCommand,
  words: readonly Word[],
  step: Step,
  state: State,
): boolean {
  if (id === "file" || words.some(({ text }) => isOpen(text))) return false;
  const { variables } = state;
  const mode = words[id === "get_filename_component" ? 2 : 0]?.text;
  const keepsRoot = KEEPS_ROOT.test(`${id} ${typeof mode === "string" ? mode : ""}`);
  const choices = new Choices();
  const runs: Map<string, string | undefined>[] = [];
  const pick = (content: Content): string | undefined => {
    if (isOpen(content)) throw NOT_KNOWN;
    const value = typeof content === "object" ? choices.among(content.known) : content;
    if (value && !keepsRoot && dependsOnRoot(value)) throw NOT_KNOWN;
    return value;
  };
  const refuse = (): never => {
    throw NOT_KNOWN;
  };
  try {
    do {
      if (runs.length === MAX_CANDIDATES) return false;
      const writes = new Map<string, string | undefined>();
      const args = words.flatMap(({ text, spread }) =>
        spread ? splitList(pick(text)!, false) : pick(text)!,
      );
      command(args, {
        get(name) {
          if (writes.has(name) || name === "CMAKE_MATCH_COUNT") return writes.get(name);
          return pick(readVariable(variables.named(name), step, state).content);
        },
        set: (name, value) => writes.set(name, value),
        unset: (name) => writes.set(name, undefined),
        setCache: refuse,
        callback: refuse,
        policy: (policy) =>
          choices.among<PolicyState>(state.policies.isNew(policy) ? ["NEW"] : ["OLD", "NEW"]),
        hash: (algorithm, bytes) => state.analysis!.project.host.hash(algorithm, bytes),
        outside: refuse,
        warn() {},
      });
      runs.push(writes);
      state.work++;
    } while (choices.next());
  } catch (error) {
    if (error instanceof CMakeError || error instanceof Unsupported) return false;
    throw error;
  }
  for (const name of new Set(runs.flatMap((writes) => [...writes.keys()]))) {
    const results = runs.map((writes) =>
      writes.has(name) ? writes.get(name) : variables.get(name),
    );
    const content = results.reduce(join);
    // Nobody passes `-DARG_NAME`, so a keyword that was not given has no value.
    if (id === "cmake_parse_arguments")
      variables.bind(variables.named(name), variables.make(content, step, false));
    else variables.set(name, content, step);
  }
  return true;
}

/** Goes through every combination of the choices that a run makes, by replaying it. */
class Choices {
  private readonly made: { index: number; size: number }[] = [];
  private at = 0;

  among<T>(options: readonly T[]): T {
    if (options.length === 1) return options[0];
    return options[(this.made[this.at++] ??= { index: 0, size: options.length }).index];
  }

  next(): boolean {
    const { made } = this;
    this.at = 0;
    while (made.length > 0 && ++made.at(-1)!.index === made.at(-1)!.size) made.pop();
    return made.length > 0;
  }
}
