// The targets that CMake's own modules create, in the notation of `EcosystemCommand`.

import type { CreatedTarget } from "./ecosystems/types.js";
import { standardModule } from "./modules.js";

const BY_COMMAND: readonly (readonly [RegExp, readonly CreatedTarget[]])[] = [
  [
    /^(?:cuda|python[23]?|swig)_add_(?:library|module)$/,
    [{ name: "$1", kind: "library" }, { name: "$1_*" }],
  ],
  [/^cuda_add_executable$/, [{ name: "$1", kind: "executable" }]],
  [
    /^externalproject_add(?:_step|_steptargets)?$/,
    [
      { name: "$1", kind: "custom" },
      { name: "$1-*", kind: "custom" },
    ],
  ],
  [
    /^(?:add_jar|doxygen_add_docs|externaldata_add_target|android_add_test_data)$/,
    [{ name: "$1", kind: "custom" }],
  ],
  [/^(?:matlab_add_mex|java_add_\w+)$/, [{ name: "$(NAME)", kind: "library" }]],
  [
    /^(?:create_java(?:doc|h)|gettext_\w+|cmake_add_fortran_subdirectory|cxxtest_add_test|qt4_\w+)$/,
    [{ name: "*" }],
  ],
];

const DASHBOARDS = ["Experimental*", "Nightly*", "Continuous*"].map((name) => ({
  name,
  kind: "custom" as const,
}));

export function moduleTargets(id: string): readonly CreatedTarget[] {
  return BY_COMMAND.find(([pattern]) => pattern.test(id))?.[1] ?? [];
}

/** By the name that `include()` takes. */
export function includedTargets(module: string): readonly CreatedTarget[] {
  if (module === "CTest" || module === "CTestTargets" || module === "Dart") return DASHBOARDS;
  return /^Find(?!Package)/.test(module) && standardModule(module) ? [{ name: "*::*" }] : [];
}
