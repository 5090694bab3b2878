import type { Rule } from "../rule.js";
import { invalidTarget } from "./invalid-target.js";

export const TARGET_RULES: readonly Rule[] = [invalidTarget];
