import { commandWrites } from "../../spec/modules.js";
import { PLATFORM_VARIABLES } from "../conditions/platform.js";
import { setBuildDirectory } from "../control/files.js";
import type { Builtin } from "../state/state.js";
import { concat } from "../values/text.js";
import { FROM_CMAKE } from "../values/value.js";
import { forgetWrites } from "./effects.js";

const DESCRIPTIONS = [
  ...["VERSION", "VERSION_MAJOR", "VERSION_MINOR", "VERSION_PATCH", "VERSION_TWEAK"],
  ...["COMPAT_VERSION", "DESCRIPTION", "HOMEPAGE_URL", "SPDX_LICENSE", "IS_TOP_LEVEL"],
  ...["SOURCE_DIR", "BINARY_DIR"],
];

/** The version stays unknown: a test of it is there for the day that the version changes. */
export const project: Builtin = (words, step, state) => {
  const { variables } = state;
  const analysis = state.analysis!;
  forgetWrites(commandWrites("project"), state);
  enableLanguage(words, step, state);
  if (analysis.beforeProject) {
    for (const name of PLATFORM_VARIABLES) variables.bind(variables.named(name), FROM_CMAKE);
    // The toolchain file runs now, and may set whatever the project has not.
    variables.forgetCache();
  }
  analysis.beforeProject = false;

  const name = words[0]?.text ?? "";
  const directory = variables.get("CMAKE_CURRENT_SOURCE_DIR");
  for (const suffix of DESCRIPTIONS) {
    const described = concat(name, `_${suffix}`);
    if (typeof described === "string") variables.forget(described);
    else variables.forgetMatching("", `_${suffix}`);
  }
  variables.setLasting("PROJECT_NAME", name, step);
  for (const prefix of typeof name === "string" ? ["PROJECT", name] : ["PROJECT"]) {
    variables.setLasting(`${prefix}_SOURCE_DIR`, directory, step);
    setBuildDirectory(`${prefix}_BINARY_DIR`, state, step);
  }
};

export const enableLanguage: Builtin = (_words, _step, state) => {
  const { variables } = state;
  forgetWrites(commandWrites("enable_language"), state);
  for (const name of ["MSVC", "MINGW"]) variables.bind(variables.named(name), FROM_CMAKE);
};
