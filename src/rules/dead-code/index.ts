import type { Rule } from "../rule.js";
import { constantCondition } from "./constant-condition.js";
import { deadBranch } from "./dead-branch.js";
import { unreachableCode } from "./unreachable-code.js";

export const DEAD_CODE_RULES: readonly Rule[] = [deadBranch, constantCondition, unreachableCode];
