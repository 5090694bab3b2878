import { countBefore } from "../../common/lists.js";
import { toByteString } from "../../parse/encoding.js";
import type { Command } from "../../parse/tree.js";
import { compareVersions } from "../../spec/version.js";
import type { BuildRecord } from "../build/event.js";
import type { Facts, Possibilities, Uncertainty } from "../facts.js";
import { compileOperand, isWord, type Operand, type Piece, type Word } from "../state/arguments.js";
import { statesOf } from "../state/policies.js";
import type { Variable } from "../state/scope.js";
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
import { concat, type Text } from "../values/text.js";
import { FROM_OUTSIDE, passing, type Value } from "../values/value.js";
import type { ProjectAnalysis } from "./context.js";
import type { Note } from "./notes.js";

const nothing = (): undefined => undefined;

export const NO_FACTS: Facts = {
  builds: [],
  branch: nothing,
  mayRun: () => true,
  argument: nothing,
  variable: nothing,
  policy: nothing,
  oldestCMake: nothing,
  oldestInProject: nothing,
  defined: nothing,
  order: nothing,
};

/** Answers the rules' questions from the notes of a finished analysis. */
export function factsOf(
  { state, notes, project }: ProjectAnalysis,
  builds: readonly BuildRecord[],
): Facts {
  const { program } = state;
  const noteOf = (command: Command): Note | undefined => {
    const step = program.stepOf(command);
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
    builds,
    branch: (head) => noteOf(head)?.branch,
    mayRun: (command) => !program.stepOf(command) || noteOf(command)?.policies !== undefined,
    argument(command, argument) {
      const step = program.stepOf(command);
      if (!step || !notes.of(step)?.policies) return undefined;
      const index = countBefore(command.args, ({ start }) => start < argument.start);
      const value = argumentValue(step.operands?.[index] ?? compileOperand(argument, true));
      return value && possibilitiesOf(value);
    },
    variable(command, name) {
      const step = program.stepOf(command);
      const variable = state.variables.named(toByteString(name));
      let value: Value | undefined;
      for (let read = step && notes.of(step)?.reads; read && !value; read = read.earlier)
        if (read.variable === variable) value = read.value;
      for (const operand of value ? NONE : (step?.operands ?? NONE))
        if (operand && !isWord(operand)) value ??= referenceValue(operand.pieces, variable);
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
    oldestInProject: (command) => noteOf(command)?.boundedCaller ?? noteOf(command)?.bounded,
    defined: (command) => noteOf(command)?.defined,
    order: (command) => noteOf(command)?.order,
  };
}

const UNCERTAINTIES = Object.keys(SOURCE) as Uncertainty[];

/** Put together from what each of its references has given. */
function argumentValue(operand: Word | Operand): Value | undefined {
  if (isWord(operand)) return passing(operand.text);
  if (operand.error) return undefined;
  let text: Text = "";
  let origins: Value["origins"] = NONE;
  for (const piece of operand.pieces) {
    const value = typeof piece === "string" ? passing(piece) : piece ? piece.seen : FROM_OUTSIDE;
    if (!value) return undefined;
    text = concat(text, value.text);
    if (operand.pieces.length === 1) origins = value.origins;
  }
  return passing(text, origins);
}

function referenceValue(pieces: readonly Piece[], variable: Variable): Value | undefined {
  for (const piece of pieces) {
    if (!piece || typeof piece === "string") continue;
    const value = piece.variable === variable ? piece.seen : referenceValue(piece.pieces, variable);
    if (value) return value;
  }
  return undefined;
}
