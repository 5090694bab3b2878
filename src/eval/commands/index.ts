import { SCRIPTING_COMMANDS } from "../scripting/index.js";
import { PLACEHOLDER } from "../state/program.js";
import type { Builtin } from "../state/state.js";
import { dependentOption } from "./dependent-option.js";
import { cmakeDiagnostic } from "./diagnostic.js";
import { loopExit, returnCommand } from "./exits.js";
import { addSubdirectory, include, includeGuard } from "./include.js";
import { cmakeLanguage } from "./language.js";
import { message } from "./message.js";
import { findDependency, findPackage, makeAvailable } from "./packages.js";
import { cmakeMinimumRequired, cmakePolicy } from "./policy.js";
import { enableLanguage, project } from "./project.js";
import * as properties from "./properties.js";
import { scripting } from "./scripting.js";
import { option, set, unset } from "./set.js";

const LANGUAGE: readonly (readonly [string, Builtin])[] = [
  ...[...SCRIPTING_COMMANDS].map(([id, command]) => [id, scripting(id, command)] as const),
  ["break", loopExit("break")],
  ["cmake_language", cmakeLanguage],
  ["cmake_minimum_required", cmakeMinimumRequired],
  ["cmake_policy", cmakePolicy],
  ["continue", loopExit("continue")],
  ["include", include],
  ["include_guard", includeGuard],
  ["message", message],
  ["option", option],
  ["return", returnCommand],
  ["set", set],
  ["unset", unset],
];

/** By lower-case name. Any other command stops a script. */
export const SCRIPT_COMMANDS: ReadonlyMap<string, Builtin> = new Map([
  ...LANGUAGE,
  ["cmake_diagnostic", cmakeDiagnostic],
  ["get_cmake_property", properties.getCMakeProperty],
  ["get_directory_property", properties.getDirectoryProperty],
  ["get_property", properties.getProperty],
  ["mark_as_advanced", properties.markAsAdvanced],
  ["set_directory_properties", properties.setDirectoryProperties],
  ["set_property", properties.setProperty],
]);

/** Of any other command, an analysis takes only the outputs that its signature names. */
export const ANALYSIS_COMMANDS: ReadonlyMap<string, Builtin> = new Map([
  ...LANGUAGE,
  ["add_subdirectory", addSubdirectory],
  ["cmake_dependent_option", dependentOption],
  ["enable_language", enableLanguage],
  ["fetchcontent_makeavailable", makeAvailable],
  ["fetchcontent_populate", makeAvailable],
  ["find_dependency", findDependency],
  ["find_package", findPackage],
  ["project", project],
  [
    PLACEHOLDER,
    (_words, _step, { analysis, variables }) => {
      analysis!.sawUnseenCode();
      variables.forgetAll();
    },
  ],
]);
