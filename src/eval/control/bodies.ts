import { directoryOf } from "../../parse/paths.js";
import { compareVersions } from "../../spec/version.js";
import { type Event, type ListHistory, listHistory } from "../build/event.js";
import { ANY_ARGUMENT } from "../expand.js";
import { ARGN_COUNT } from "../scripting/parse-arguments.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Definition, Pastes } from "../state/definition.js";
import { type Flow, NO_LOOPS, type State } from "../state/state.js";
import { mayBeList, NONE, prefixOf, SOURCE, suffixOf, TEXT, unknown } from "../values/content.js";
import { type Text, textOf } from "../values/text.js";
import { FORGOTTEN, type Value } from "../values/value.js";
import { CMAKE_VERSION, oldestVersion } from "../version.js";
import { listOfWords } from "../words.js";
import { withPolicyLevel } from "./block.js";
import { pathOf } from "./files.js";
import { either, enclose, runAbsorbing } from "./flow.js";

const ANY_ARGUMENTS: readonly Word[] = [{ ...wordOf(ANY_ARGUMENT), spread: true }];

/** Runs a body as any other project might call it. */
export function callFromAnywhere(definition: Definition, recording: boolean, state: State): Flow {
  return state.inFrame({ inLoop: true }, () =>
    runBody(definition, ANY_ARGUMENTS, recording, state),
  );
}

export function runBody(
  definition: Definition,
  words: readonly Word[],
  recording: boolean,
  state: State,
): Flow {
  const { step, pastes, policies } = definition;
  const { variables } = state;
  const given = bindArguments(definition, words, state.recorder?.current);
  const finish = (flow: Flow): Flow => (flow === "continue" ? continueFromMacro(state) : flow);
  const body = (): Flow =>
    withPolicyLevel(state, () => runAbsorbing(step.body, finish, state), policies, true);
  if (step.command.id === "macro") {
    const own = state.script ? given : harmless(given);
    return state.inFrame({ running: definition, recording, pastes: [...pastes, own] }, body);
  }
  return variables.inScope(() => {
    if (given.open) variables.forgetMatching("ARGV", "");
    for (const [name, text] of given.values) variables.set(name, text, step);
    for (const [name, history] of given.histories ?? NONE) {
      if (!given.values.has(name)) variables.set(name, FORGOTTEN.content, step);
      variables.describe(name, history);
    }
    for (const { text } of definition.parameters)
      if (typeof text !== "string") variables.forgetMatching(prefixOf(text), suffixOf(text));
    describeFunction(definition, words, state);
    const frame = {
      running: definition,
      recording,
      pastes,
      home: variables.scope,
      inLoop: false,
      leaveLoops: NO_LOOPS,
    };
    return enclose(
      state,
      () => state.inFrame(frame, body),
      () => "next",
    );
  });
}

/** `continue()` in a macro reaches the caller's loop only since CMake 4.4, and no policy says so. */
function continueFromMacro(state: State): Flow {
  if (compareVersions(runningVersion(state), "4.4") >= 0) return "continue";
  return either(
    state,
    () => "continue",
    () => "next",
  );
}

/** In an analysis, the oldest that it may be. */
function runningVersion(state: State): string {
  return state.script ? CMAKE_VERSION : (oldestVersion(state)?.version ?? "0");
}

const ANY_COUNT = unknown(SOURCE.parameter, TEXT, false);

/** In the order in which a macro pastes them. */
function bindArguments(
  { parameters, step }: Definition,
  words: readonly Word[],
  event: Event | undefined,
): Pastes {
  const firstSpread = words.findIndex(({ spread }) => spread);
  const open = firstSpread >= 0;
  const placed = open ? firstSpread : words.length;
  const values = new Map<string, Text>();
  // Of two values for one name, a macro pastes the first, and a function keeps the last.
  const give = (name: string, text: Text): void => {
    if (step.command.id !== "macro" || !values.has(name)) values.set(name, text);
  };
  for (const [index, { text }] of parameters.entries())
    if (typeof text === "string") give(text, index < placed ? words[index].text : ANY_ARGUMENT);
  const rest =
    placed < parameters.length && open ? ANY_ARGUMENT : listOfWords(words, parameters.length);
  if (!values.has("ARGC")) values.set("ARGC", open ? ANY_COUNT : String(words.length));
  give("ARGN", textOf(rest));
  give("ARGV", textOf(listOfWords(words)));
  for (let index = 0; index < placed; index++)
    if (!values.has(`ARGV${index}`)) values.set(`ARGV${index}`, words[index].text);
  return { values, open, event, histories: event && historiesOf(parameters, words, placed) };
}

/** Pasted text is evaluated again, so an analysis keeps only text that this cannot change. */
function harmless({ values, open, histories, event }: Pastes): Pastes {
  const changes = (text: string | undefined): boolean => /[\\{]|\$$/.test(text!);
  const isRisky = (text: Text): boolean =>
    typeof text === "string"
      ? changes(text)
      : text.known.some(changes) || changes(text.prefix) || changes(text.suffix);
  const kept = new Map<string, Text>();
  for (const [name, text] of values) kept.set(name, isRisky(text) ? ANY_ARGUMENT : text);
  const harmlessOnes =
    histories && [...histories].filter(([, { words }]) => !words.some(({ text }) => isRisky(text)));
  return { values: kept, open, histories: harmlessOnes && new Map(harmlessOnes), event };
}

function describeFunction(
  { name, step, parameters }: Definition,
  words: readonly Word[],
  state: State,
): void {
  const { variables, script } = state;
  const version = runningVersion(state);
  if (compareVersions(version, "4.4") >= 0) {
    const open = words.some(({ spread }) => spread) || parameters.some(({ spread }) => spread);
    variables.set(ARGN_COUNT, open ? ANY_COUNT : String(words.length - parameters.length), step);
  }
  if (compareVersions(version, "3.17") < 0) return;
  const { source, command } = step;
  const path = pathOf(source, state);
  variables.set("CMAKE_CURRENT_FUNCTION", name, undefined);
  variables.setLasting("CMAKE_CURRENT_FUNCTION_LIST_DIR", directoryOf(path));
  variables.setLasting("CMAKE_CURRENT_FUNCTION_LIST_FILE", path);
  if (!script) return;
  const { line } = source.position(command.start);
  variables.set("CMAKE_CURRENT_FUNCTION_LIST_LINE", String(line), undefined);
}

/** `placed` is how many words come before the first that may be a list. */
function historiesOf(
  parameters: readonly Word[],
  words: readonly Word[],
  placed: number,
): Map<string, ListHistory> {
  const histories = new Map<string, ListHistory>([["ARGV", listHistory(words)]]);
  if (placed >= parameters.length)
    histories.set("ARGN", listHistory(words.slice(parameters.length)));
  for (const [at, word] of words.entries()) {
    if (word.spread && !isLikelyOneWord(word)) break;
    const name = at < parameters.length ? parameters[at].text : at >= placed && `ARGV${at}`;
    if (typeof name === "string")
      histories.set(name, at < placed ? listHistory([word]) : { kind: "element", words: [word] });
  }
  return histories;
}

/** Its references give the variable of a loop, or a piece of a text or a path. */
function isLikelyOneWord({ parts }: Word): boolean {
  const isOne = ({ history, event }: Value): boolean =>
    history
      ? history.kind === "element"
      : /^(?:string|get_filename_component|cmake_path|math)$/.test(event?.command.id ?? "");
  return !!parts?.every(
    (part) =>
      typeof part === "string" || !mayBeList(part.value.content) || isOne(part.value.original),
  );
}
