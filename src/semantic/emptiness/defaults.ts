// CMake's own variables that an ordinary build leaves empty.
import type { Command } from "../../parse/tree.js";
import type { Use } from "../../symbols/use.js";
import { scopeOf } from "../conditions/variables.js";
import type { Possibilities } from "../flow.js";
import type { FileModel, Model } from "../model.js";
import { runsOf } from "../variables/runs.js";
import type { Emptiness } from "./empty.js";
import { isUnder } from "./guards.js";

const EMPTY_BY_DEFAULT = new RegExp(
  `^(?:BUILD_SHARED_LIBS|CMAKE_(?:${[
    "BUILD_TYPE|CONFIGURATION_TYPES|TOOLCHAIN_FILE|SYSROOT|PREFIX_PATH|COMPILER_IS_GNU(?:CC|CXX)",
    "OSX_(?:ARCHITECTURES|DEPLOYMENT_TARGET)|GENERATOR_(?:PLATFORM|TOOLSET)",
    "DEBUG_POSTFIX|EXECUTABLE_SUFFIX|\\w+_LINKER_FLAGS",
    "(?:C|CXX)_(?:FLAGS|STANDARD|SIMULATE_ID|COMPILER_TARGET)",
  ].join("|")}))$`,
);

const MULTI_CONFIG = [
  "CONFIGURATION_TYPES",
  "MULTI_CONFIG",
  "multi_config",
  "MSVC",
  "CMAKE_GENERATOR",
];

export function whenLeftToUser(
  name: string,
  { origins }: Possibilities,
  command: Command,
  model: FileModel,
): Emptiness | undefined {
  if (!EMPTY_BY_DEFAULT.test(name) || origins.length > 0) return undefined;
  // The platform gives MSVC its flags.
  if (isUnder(command, model.source, name.endsWith("_FLAGS") ? ["MSVC", "WIN32"] : MULTI_CONFIG))
    return undefined;
  if (runsOf(model).followsMissingCode(command, model.source)) return undefined;
  // A file or definition that is analysed by itself does not see the default that another gives.
  const scope = scopeOf(command, model);
  const isInTop = model.source === model.files.top && !scope.definition;
  const writes = model.variables.writes.get(name) ?? [];
  const earlier = writes.filter(
    (write) => !isInTop || write.scope !== scope || write.start < command.start,
  );
  if (earlier.some((write) => write.scope.source === model.files.top)) return undefined;
  return { when: "unless the user sets it", isRare: writes.length > 0 };
}

/** The project gives the build type a default, but only where the generator has one configuration. */
export function underSeveralConfigurations(
  name: string,
  command: Command,
  model: FileModel,
): Emptiness | undefined {
  const writes = name === "CMAKE_BUILD_TYPE" ? model.shared(skippedDefaults) : [];
  if (writes.length === 0 || isUnder(command, model.source, [name, ...MULTI_CONFIG]))
    return undefined;
  const origin = { source: writes[0].scope.source, command: writes[0].command };
  return { when: "under a generator with several configurations", origin };
}

function skippedDefaults({ variables }: Model): readonly Use[] {
  const writes =
    variables.writes.get("CMAKE_BUILD_TYPE")?.filter(({ command }) => command.id === "set") ?? [];
  return writes.every(({ command, scope }) => isUnder(command, scope.source, MULTI_CONFIG))
    ? writes
    : [];
}
