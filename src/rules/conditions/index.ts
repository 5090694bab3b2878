import type { Rule } from "../rule.js";
import { accidentalDereference } from "./accidental-dereference.js";
import { cmp0054Quoting } from "./cmp0054-quoting.js";
import { invalidCondition } from "./invalid-condition.js";
import { macroArgumentAsVariable } from "./macro-argument-as-variable.js";
import { mixedAndOr } from "./mixed-and-or.js";
import { unquotedConditionReference } from "./unquoted-condition-reference.js";
import { unsetIsNotEmpty } from "./unset-is-not-empty.js";
import { wrongComparison } from "./wrong-comparison.js";

export const CONDITION_RULES: readonly Rule[] = [
  cmp0054Quoting,
  unquotedConditionReference,
  accidentalDereference,
  unsetIsNotEmpty,
  invalidCondition,
  wrongComparison,
  mixedAndOr,
  macroArgumentAsVariable,
];
