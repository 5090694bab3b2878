import type { Rule } from "../rule.js";
import { extraDereference } from "./extra-dereference.js";
import { ignoredArgument } from "./ignored-argument.js";
import { lostAssignment } from "./lost-assignment.js";
import { malformedReference } from "./malformed-reference.js";
import { mismatchedVariable } from "./mismatched-variable.js";
import { missingDereference } from "./missing-dereference.js";
import { misspelledVariable } from "./misspelled-variable.js";
import { strayCharacter } from "./stray-character.js";
import { templateMistake } from "./template-mistake.js";
import { undeclaredKeyword } from "./undeclared-keyword.js";
import { undefinedVariable } from "./undefined-variable.js";
import { unsetVariable } from "./unset-variable.js";
import { unusedSetting } from "./unused-setting.js";
import { unusedVariable } from "./unused-variable.js";
import { usedBeforeDefined } from "./used-before-defined.js";

export const VARIABLE_RULES: readonly Rule[] = [
  misspelledVariable,
  undeclaredKeyword,
  unsetVariable,
  undefinedVariable,
  unusedSetting,
  unusedVariable,
  ignoredArgument,
  templateMistake,
  malformedReference,
  strayCharacter,
  missingDereference,
  extraDereference,
  mismatchedVariable,
  lostAssignment,
  usedBeforeDefined,
];
