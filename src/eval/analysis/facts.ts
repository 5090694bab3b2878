import { literalOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { compareVersions } from "../../spec/version.js";
import type { Facts, Possibilities, Uncertainty } from "../facts.js";
import { statesOf } from "../state/policies.js";
import type { Step } from "../state/program.js";
import {
  EMPTY,
  mayBe,
  mayBeList,
  NONE,
  prefixOf,
  shapeOf,
  SOURCE,
  suffixOf,
  UNSET,
} from "../values/content.js";
import { concreteText } from "../values/root.js";
import { Value } from "../values/value.js";
import { toByteString } from "../../parse/encoding.js";
import type { Note } from "./notes.js";
import type { ProjectSurvey } from "./survey.js";

const nothing = (): undefined => undefined;

export const NO_FACTS: Facts = {
  branch: nothing,
  mayRun: () => true,
  argument: nothing,
  variable: nothing,
  policy: nothing,
  oldestCMake: nothing,
  defined: nothing,
  order: nothing,
};

/** Answers the rules' questions from the notes of a finished analysis. */
export function factsOf({ state, notes, project }: ProjectSurvey): Facts {
  const steps = new Map<Command, Step>();
  for (const step of state.program.steps) steps.set(step.command, step);
  const noteOf = (command: Command): Note | undefined => {
    const step = steps.get(command);
    return step && notes.of(step);
  };

  function possibilitiesOf({ content, origins }: Value): Possibilities {
    const { known, kinds, sources } = shapeOf(content);
    const text = (value: string): string => concreteText(value, project.root);
    return {
      known: known.map((value) => value && text(value)),
      uncertain:
        kinds === 0
          ? NONE
          : UNCERTAINTIES.filter((name) => (sources || SOURCE.computed) & SOURCE[name]),
      mayBeUnset: mayBe(content, UNSET),
      mayBeEmpty: mayBe(content, UNSET | EMPTY),
      mayBeList: mayBeList(content),
      prefix: text(prefixOf(content)),
      suffix: text(suffixOf(content)),
      origins,
    };
  }

  return {
    branch: (head) => noteOf(head)?.branch,
    mayRun: (command) => !steps.has(command) || noteOf(command)?.policies !== undefined,
    argument(command, argument) {
      const note = noteOf(command);
      if (!note?.policies) return undefined;
      const value = note.args?.[indexOf(command, argument.start)];
      if (value) return possibilitiesOf(new Value(value.text, value.origins, 0, false));
      const literal = literalOf(argument);
      return literal === undefined
        ? undefined
        : possibilitiesOf(new Value(toByteString(literal), NONE, 0, false));
    },
    variable(command, name) {
      const value = noteOf(command)?.variables?.get(state.variables.named(toByteString(name)));
      return value && possibilitiesOf(value);
    },
    policy(command, id) {
      const policies = noteOf(command)?.policies;
      return policies && statesOf(policies[id]);
    },
    oldestCMake(command) {
      // A body that is only called behind a test of the version needs no test of its own.
      const { oldest, oldestCaller } = noteOf(command) ?? {};
      return oldest && oldestCaller && compareVersions(oldestCaller.version, oldest.version) > 0
        ? oldestCaller
        : oldest;
    },
    defined: (command) => noteOf(command)?.defined,
    order: (command) => noteOf(command)?.order,
  };
}

const UNCERTAINTIES = Object.keys(SOURCE) as Uncertainty[];

function indexOf({ args }: Command, start: number): number {
  let low = 0;
  for (let high = args.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (args[middle].start < start) low = middle + 1;
    else high = middle;
  }
  return low;
}
