import type { ConfigFlags } from "../config/flags.js";
import { type OutputFormat, reporters } from "../report/index.js";
import { choiceOption, type Flags, listOption, valueOption } from "./command.js";
import { layoutOptions, readLayoutFlags } from "./layout-flags.js";

const FIXING = "Fixing:";
const CONFIGURATION = "Configuration:";
const INPUT = "Input:";
const OUTPUT = "Output (by default, the formatted text):";
const REPORT = "Report:";

export const configOptions = {
  config: listOption("Use this configuration file, and search for none", CONFIGURATION),
  "no-config": {
    type: "boolean",
    conflicts: "config",
    describe: "Use no configuration file",
    group: CONFIGURATION,
  },
  "no-js-config": {
    type: "boolean",
    describe: "Refuse a configuration in JavaScript, and so run no code",
    group: CONFIGURATION,
  },
  exclude: listOption("Leave out the files that match this pattern", CONFIGURATION),
  foreign: { ...listOption("What `translateFlags` makes of other tools' settings"), hidden: true },
} as const;

export const ruleOptions = {
  preset: valueOption(
    "Start from this set of rules: recommended, strict, cmake-lint or none",
    CONFIGURATION,
  ),
  rule: listOption("NAME=LEVEL: set a rule to off, warning or error", CONFIGURATION),
} as const;

const inputOptions = {
  "stdin-filename": valueOption("Where the text on standard input (the PATH -) lives", INPUT),
  "changed-since": valueOption("Take only the files that changed since this git commit", INPUT),
  staged: {
    type: "boolean",
    conflicts: "changed-since",
    describe: "Take only the files that are staged in git",
    group: INPUT,
  },
  "list-files": { type: "boolean", describe: "Only name the files that it takes", group: INPUT },
  "no-cache": { type: "boolean", describe: "Neither use nor keep earlier results", group: INPUT },
} as const;

const colorOptions = {
  color: { type: "boolean", describe: "Use colour, even if not on a terminal", group: REPORT },
  "no-color": { type: "boolean", describe: "Use no colour", group: REPORT },
} as const;

const reportOptions = {
  "output-format": choiceOption(
    "The form of the report; pretty by default",
    Object.keys(reporters) as OutputFormat[],
    REPORT,
  ),
  "output-file": valueOption("Write the report to this file", REPORT),
  "fail-on": choiceOption(
    "The lowest level that gives status 1; warning by default",
    ["warning", "error", "never"],
    REPORT,
  ),
  baseline: valueOption("Report only the findings that are not in this file", REPORT),
  "no-baseline": {
    type: "boolean",
    conflicts: "baseline",
    describe: "Also report what the configuration's baseline excuses",
    group: REPORT,
  },
  "write-baseline": {
    ...valueOption("Record the present findings in this file", REPORT),
    conflicts: ["baseline", "changed-since", "staged"],
  },
  quiet: { type: "boolean", alias: "q", describe: "Report only errors", group: REPORT },
  "show-all": {
    type: "boolean",
    describe: "On a terminal too, list every finding, in the order of the files",
    group: REPORT,
  },
  statistics: { type: "boolean", describe: "Count the findings of each rule", group: REPORT },
  ...colorOptions,
} as const;

export const checkOptions = {
  fix: {
    type: "boolean",
    describe: "Rewrite files with the safe fixes, and report what is left",
    group: FIXING,
  },
  // Hook configurations that were written for cmake-format or gersemi pass it.
  "in-place": { type: "boolean", alias: "i", hidden: true },
  "unsafe-fixes": {
    type: "boolean",
    describe: "With --fix or --diff: also apply the fixes that may change the build",
    group: FIXING,
  },
  diff: { type: "boolean", describe: "Print what --fix would do, as a patch", group: FIXING },
  ...configOptions,
  ...ruleOptions,
  ...layoutOptions({ hidden: true }),
  ...inputOptions,
  ...reportOptions,
} as const;

export const formatOptions = {
  "in-place": {
    type: "boolean",
    alias: ["i", "write"],
    describe: "Rewrite the files",
    group: OUTPUT,
  },
  check: {
    type: "boolean",
    describe: "Name the files whose layout differs, and give status 1",
    group: OUTPUT,
  },
  diff: {
    type: "boolean",
    describe: "Print the changes as a patch, and give status 1",
    group: OUTPUT,
  },
  "output-file": { ...valueOption("Write the text of one file to this file", OUTPUT), alias: "o" },
  lines: listOption("A-B: format only the commands on these lines of one file", OUTPUT),
  ...layoutOptions({ hidden: false }),
  ...configOptions,
  ...inputOptions,
  ...colorOptions,
} as const;

export type CheckFlags = Flags<typeof checkOptions>;
export type FormatFlags = Flags<typeof formatOptions>;
export type ConfiguringFlags = Partial<Flags<typeof configOptions & typeof ruleOptions>>;

export function toConfigFlags(flags: ConfiguringFlags): ConfigFlags {
  const { config, preset, rule, exclude, foreign } = flags;
  const format = readLayoutFlags(flags);
  const files = {
    config: flags["no-config"] ? (false as const) : config,
    dataOnly: flags["no-js-config"],
  };
  return { ...files, preset, rule, exclude, format, foreign };
}
