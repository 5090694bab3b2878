import type { Rule } from "../rule.js";
import { clobberedSetting } from "./clobbered-setting.js";
import { ineffectiveDefault } from "./ineffective-default.js";
import { setTooLate } from "./set-too-late.js";

export const SETTING_RULES: readonly Rule[] = [setTooLate, ineffectiveDefault, clobberedSetting];
