import type { Rule } from "../rule.js";
import { deprecatedCommand } from "./deprecated-command.js";
import { invalidEscape } from "./invalid-escape.js";
import { legacyUnquotedArgument } from "./legacy-unquoted-argument.js";
import { mismatchedCloser } from "./mismatched-closer.js";
import { redundantCloserArguments } from "./redundant-closer-arguments.js";
import { syntaxError } from "./syntax-error.js";
import { unseparatedArgument } from "./unseparated-argument.js";
import { unusedSuppression } from "./unused-suppression.js";

export const SYNTAX_RULES: readonly Rule[] = [
  syntaxError,
  unseparatedArgument,
  invalidEscape,
  legacyUnquotedArgument,
  mismatchedCloser,
  redundantCloserArguments,
  deprecatedCommand,
  unusedSuppression,
];
