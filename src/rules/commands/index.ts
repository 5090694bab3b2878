import type { Rule } from "../rule.js";
import { badPath } from "./bad-path.js";
import { invalidArguments } from "./invalid-arguments.js";
import { invalidGeneratorExpression } from "./invalid-generator-expression.js";
import { invalidMessageMode } from "./invalid-message-mode.js";
import { invalidRegex } from "./invalid-regex.js";
import { listAsString } from "./list-as-string.js";
import { literalQuotes } from "./literal-quotes.js";
import { misplacedControl } from "./misplaced-control.js";
import { newerThanMinimum } from "./newer-than-minimum.js";
import { reusedCheckResult } from "./reused-check-result.js";
import { unknownCommand } from "./unknown-command.js";
import { vanishingArgument } from "./vanishing-argument.js";

export const COMMAND_RULES: readonly Rule[] = [
  invalidArguments,
  invalidMessageMode,
  unknownCommand,
  newerThanMinimum,
  vanishingArgument,
  listAsString,
  literalQuotes,
  reusedCheckResult,
  misplacedControl,
  badPath,
  invalidRegex,
  invalidGeneratorExpression,
];
