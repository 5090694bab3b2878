import type { Rule } from "../rule.js";
import { conditionalCommand } from "./conditional-command.js";
import { duplicateName } from "./duplicate-name.js";
import { fragilePath } from "./fragile-path.js";
import { invalidTarget } from "./invalid-target.js";
import { missingTarget } from "./missing-target.js";
import { suspiciousTargetSetting } from "./suspicious-target-setting.js";
import { topLevelDirectory } from "./top-level-directory.js";

export const TARGET_RULES: readonly Rule[] = [
  invalidTarget,
  missingTarget,
  conditionalCommand,
  duplicateName,
  suspiciousTargetSetting,
  topLevelDirectory,
  fragilePath,
];
