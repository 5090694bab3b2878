import { accidentalDereference } from "./accidental-dereference.js";
import { badPath } from "./bad-path.js";
import { cmp0054Quoting } from "./cmp0054-quoting.js";
import { constantCondition } from "./constant-condition.js";
import { deadBranch } from "./dead-branch.js";
import { deprecatedCommand } from "./deprecated-command.js";
import { directoryWideCommand } from "./directory-wide-command.js";
import { extraDereference } from "./extra-dereference.js";
import { format } from "./format.js";
import { globbedSources } from "./globbed-sources.js";
import { hiddenSubcommand } from "./hidden-subcommand.js";
import { invalidArguments } from "./invalid-arguments.js";
import { invalidCondition } from "./invalid-condition.js";
import { invalidEscape } from "./invalid-escape.js";
import { invalidGeneratorExpression } from "./invalid-generator-expression.js";
import { invalidMessageMode } from "./invalid-message-mode.js";
import { invalidRegex } from "./invalid-regex.js";
import { invalidTarget } from "./invalid-target.js";
import { legacyUnquotedArgument } from "./legacy-unquoted-argument.js";
import { lineTooLong } from "./line-too-long.js";
import { strayWhitespace } from "./stray-whitespace.js";
import { listAsString } from "./list-as-string.js";
import { lostAssignment } from "./lost-assignment.js";
import { macroArgumentAsVariable } from "./macro-argument-as-variable.js";
import { malformedReference } from "./malformed-reference.js";
import { manualArgumentParsing } from "./manual-argument-parsing.js";
import { mismatchedCloser } from "./mismatched-closer.js";
import { mismatchedVariable } from "./mismatched-variable.js";
import { misplacedControl } from "./misplaced-control.js";
import { missingBuildComment } from "./missing-build-comment.js";
import { missingDereference } from "./missing-dereference.js";
import { missingDocstring } from "./missing-docstring.js";
import { missingLinkScope } from "./missing-link-scope.js";
import { misspelledVariable } from "./misspelled-variable.js";
import { mixedAndOr } from "./mixed-and-or.js";
import { naming } from "./naming.js";
import { newerThanMinimum } from "./newer-than-minimum.js";
import { redundantCloserArguments } from "./redundant-closer-arguments.js";
import { reservedName } from "./reserved-name.js";
import { returnInMacro } from "./return-in-macro.js";
import { reusedCheckResult } from "./reused-check-result.js";
import type { Rule } from "./rule.js";
import { strayCharacter } from "./stray-character.js";
import { syntaxError } from "./syntax-error.js";
import { tooComplex } from "./too-complex.js";
import { undeclaredKeyword } from "./undeclared-keyword.js";
import { undefinedVariable } from "./undefined-variable.js";
import { unknownCommand } from "./unknown-command.js";
import { unquotedConditionReference } from "./unquoted-condition-reference.js";
import { unreachableCode } from "./unreachable-code.js";
import { unseparatedArgument } from "./unseparated-argument.js";
import { unsetIsNotEmpty } from "./unset-is-not-empty.js";
import { unusedSuppression } from "./unused-suppression.js";
import { unusedVariable } from "./unused-variable.js";
import { usedBeforeDefined } from "./used-before-defined.js";
import { vanishingArgument } from "./vanishing-argument.js";
import { wrongComparison } from "./wrong-comparison.js";

/** Every rule, under the heading that lists of rules give it. */
export const RULE_GROUPS: Readonly<Record<string, readonly Rule[]>> = {
  "Syntax and legacy": [
    syntaxError,
    format,
    unseparatedArgument,
    invalidEscape,
    legacyUnquotedArgument,
    mismatchedCloser,
    redundantCloserArguments,
    deprecatedCommand,
    unusedSuppression,
  ],
  Conditions: [
    cmp0054Quoting,
    unquotedConditionReference,
    accidentalDereference,
    unsetIsNotEmpty,
    invalidCondition,
    wrongComparison,
    mixedAndOr,
    macroArgumentAsVariable,
  ],
  "Dead code": [deadBranch, constantCondition, unreachableCode],
  Variables: [
    misspelledVariable,
    undeclaredKeyword,
    undefinedVariable,
    unusedVariable,
    malformedReference,
    strayCharacter,
    missingDereference,
    extraDereference,
    mismatchedVariable,
    lostAssignment,
    usedBeforeDefined,
  ],
  Commands: [
    invalidArguments,
    invalidMessageMode,
    unknownCommand,
    newerThanMinimum,
    vanishingArgument,
    listAsString,
    reusedCheckResult,
    misplacedControl,
    badPath,
    invalidTarget,
    invalidRegex,
    invalidGeneratorExpression,
  ],
  "Style and modern CMake": [
    directoryWideCommand,
    missingLinkScope,
    globbedSources,
    returnInMacro,
    reservedName,
    naming,
    missingDocstring,
    lineTooLong,
    strayWhitespace,
    tooComplex,
    manualArgumentParsing,
    missingBuildComment,
    hiddenSubcommand,
  ],
};

/** By name. */
export const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.values(RULE_GROUPS).flatMap((rules) => rules.map((rule) => [rule.name, rule])),
);
