import { forEachCommand } from "../../parse/walk.js";
import { compareVersions } from "../../spec/version.js";
import { ANY_ARGUMENT, expandArguments } from "../expand.js";
import { CMakeError } from "../machine.js";
import { directoryOf } from "../scripting/paths.js";
import { type Step, type Word, wordOf } from "../state/program.js";
import type { Definition, Flow, Pastes, State } from "../state/state.js";
import { isOpen, prefixOf, shapeOf, SOURCE, suffixOf, TEXT, unknown } from "../values/content.js";
import { type Text, textOf } from "../values/text.js";
import { oldestVersion } from "../version.js";
import { knownTexts, listOfWords } from "../words.js";
import { withPolicyLevel } from "./block.js";
import { pathOf } from "./files.js";
import { either, enclose } from "./flow.js";

const FLOW_COMMANDS =
  /^(?:break|continue|else|elseif|return|(?:end)?(?:block|foreach|function|if|macro|while))$/;
const MAX_DEFINITIONS = 4;
const MAX_FOLLOWED_RECURSION = 8;

/** `function` and `macro`. */
export function define(step: Step, state: State): Flow {
  const { definitions, script, survey } = state;
  const [first, ...parameters] = expandArguments(step, state);
  if (script && !first) throw new CMakeError(`${step.command.id} needs a name`);
  const name = first?.text ?? "";
  const { pastes } = state.frame;
  const definition = { step, name, parameters, pastes, policies: state.policies.current };
  survey?.defined(definition);
  if (isOpen(name)) survey!.sawUnseenCode();
  for (const spelling of shapeOf(name).known) {
    const id = spelling!.toLowerCase();
    const earlier = definitions.get(id) ?? [];
    if (script) {
      if (FLOW_COMMANDS.test(id)) throw new CMakeError(`the command ${id} cannot be redefined`);
      if (definitions.has(id)) definitions.set(`_${id}`, earlier);
      definitions.set(id, [definition]);
    } else {
      const known = pastes.length === 0 && earlier.some((each) => each.step === step);
      if (!known && earlier.length <= MAX_DEFINITIONS)
        definitions.set(id, [...earlier, definition]);
    }
  }
  return "next";
}

/** Calls a command that may have any of these definitions. */
export function callAny(
  definitions: readonly Definition[],
  words: readonly Word[],
  state: State,
): Flow {
  if (definitions.length === 1) return call(definitions[0], words, state);
  if (definitions.length <= MAX_DEFINITIONS)
    return either(state, ...definitions.map((definition) => () => call(definition, words, state)));
  for (const definition of definitions) state.survey!.missedCall(definition);
  state.variables.forgetAll();
  return "next";
}

function call(definition: Definition, words: readonly Word[], state: State): Flow {
  const { survey } = state;
  const { name, parameters } = definition;
  if (survey) {
    const running = state.timesRunning(definition.step);
    const recursion = running > 0 && knownTexts(words) ? MAX_FOLLOWED_RECURSION : 1;
    if (running >= recursion || !survey.affordsCall()) return skip(definition, state);
  }
  if (words.length < parameters.length && !survey)
    throw new CMakeError(
      `${name as string} needs ${parameters.length} arguments, and got ${words.length}`,
    );
  return runBody(definition, words, false, state);
}

const ANY_ARGUMENTS: readonly Word[] = [{ ...wordOf(ANY_ARGUMENT), spread: true }];

/** Runs a body as any other project might call it. */
export function callFromAnywhere(definition: Definition, state: State): void {
  state.inFrame({ loop: "own" }, () => runBody(definition, ANY_ARGUMENTS, true, state));
}

function runBody(
  definition: Definition,
  words: readonly Word[],
  recording: boolean,
  state: State,
): Flow {
  const { step, pastes, policies } = definition;
  const { variables } = state;
  const given = bindArguments(definition, words);
  const body = (): Flow =>
    withPolicyLevel(state, () => state.run(step.body, state), policies, true);
  if (step.command.id === "macro") {
    const own = state.script ? given : harmless(given);
    const loop = state.frame.loop === "own" ? "caller" : state.frame.loop;
    return state.inFrame({ running: definition, recording, pastes: [...pastes, own], loop }, body);
  }
  return variables.inScope(() => {
    if (given.open) variables.forgetMatching("ARGV", "");
    for (const [name, text] of given.values) variables.set(name, text, step);
    for (const { text } of definition.parameters)
      if (typeof text !== "string") variables.forgetMatching(prefixOf(text), suffixOf(text));
    describeFunction(definition, state);
    const frame = {
      running: definition,
      recording,
      pastes,
      home: variables.scope,
      loop: "none" as const,
    };
    return enclose(
      state,
      () => state.inFrame(frame, body),
      () => "next",
    );
  });
}

const ANY_COUNT = unknown(SOURCE.parameter, TEXT, false);

/** In the order in which a macro pastes them. */
function bindArguments({ parameters }: Definition, words: readonly Word[]): Pastes {
  const firstSpread = words.findIndex(({ spread }) => spread);
  const open = firstSpread >= 0;
  const placed = open ? firstSpread : words.length;
  const values = new Map<string, Text>();
  for (const [index, { text }] of parameters.entries())
    if (typeof text === "string")
      values.set(text, index < placed ? words[index].text : ANY_ARGUMENT);
  const rest =
    placed < parameters.length && open ? ANY_ARGUMENT : listOfWords(words, parameters.length);
  values.set("ARGC", open ? ANY_COUNT : String(words.length));
  values.set("ARGN", textOf(rest));
  values.set("ARGV", textOf(listOfWords(words)));
  for (let index = 0; index < placed; index++) values.set(`ARGV${index}`, words[index].text);
  return { values, open };
}

/** Pasted text is evaluated again, so an analysis keeps only text that this cannot change. */
function harmless({ values, open }: Pastes): Pastes {
  const changes = (text: string | undefined): boolean => /[\\{]|\$$/.test(text!);
  const kept = new Map<string, Text>();
  for (const [name, text] of values) {
    const risky =
      typeof text === "string"
        ? changes(text)
        : text.known.some(changes) || changes(text.prefix) || changes(text.suffix);
    kept.set(name, risky ? ANY_ARGUMENT : text);
  }
  return { values: kept, open };
}

function describeFunction({ name, step }: Definition, state: State): void {
  const { variables, script } = state;
  if (!script && compareVersions(oldestVersion(state)?.version ?? "0", "3.17") < 0) return;
  const { source, command } = step;
  const path = pathOf(source, state);
  variables.set("CMAKE_CURRENT_FUNCTION", name, undefined);
  variables.setLasting("CMAKE_CURRENT_FUNCTION_LIST_DIR", directoryOf(path));
  variables.setLasting("CMAKE_CURRENT_FUNCTION_LIST_FILE", path);
  if (!script) return;
  const { line } = source.position(command.start);
  variables.set("CMAKE_CURRENT_FUNCTION_LIST_LINE", String(line), undefined);
}

/** Takes the place of a call that the budget does not allow. */
function skip(definition: Definition, state: State): Flow {
  const { step } = definition;
  state.survey!.missedCall(definition);
  if (step.command.id === "function") {
    state.variables.forgetScope();
    state.variables.forgetCache();
    return "next";
  }
  state.variables.forgetAll();
  return either(state, ...exitsOf(step).map((flow) => () => flow));
}

const exits = new WeakMap<Step, Flow[]>();

/** The ways in which a macro can end its caller's run of steps. */
function exitsOf(step: Step): Flow[] {
  if (!exits.has(step)) {
    const flows = new Set<Flow>(["next"]);
    forEachCommand(step.block!.clauses[0].body, ({ id }, blocks) => {
      const inLoop = blocks.some(({ type }) => type === "foreach" || type === "while");
      if (id === "return" || (id === "break" && !inLoop)) flows.add(id);
    });
    exits.set(step, [...flows]);
  }
  return exits.get(step)!;
}
