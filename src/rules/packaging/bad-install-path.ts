import type { Build } from "../../semantic/build/build.js";
import { isBuiltByRecipe } from "../../semantic/conventions/recipes.js";
import {
  absoluteDestinations,
  fixedIncludeDirectories,
  fixedLibraryDirectories,
  missingDestinations,
  relativeRunPaths,
} from "../../semantic/packages/destinations.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, relatedEvent } from "../shared/builds.js";
import { fromBuildsFolded, placed } from "../shared/repeats.js";
import { nameSpan, quote } from "../shared/text.js";

export const badInstallPath = defineRule({
  name: "bad-install-path",
  summary: "An install path that is absolute, missing, or right for one layout only",
  severity: "warning",
  preset: "recommended",
  kinds: ["absolute", "missing", "fixed-lib", "fixed-include", "relative-rpath"],
  ownCodeOnly: true,
  create: fromBuildsFolded(findProblems),
});

function* findProblems(build: Build): Generator<BuildProblem> {
  if (isBuiltByRecipe(build.model, build.top)) return;
  for (const { place, start } of absoluteDestinations(build))
    yield {
      ...placed(place),
      kind: "absolute",
      message: `This destination starts with ${quote(start)}, so \`cmake --install --prefix\` and CPack cannot move it`,
      help: "Give a path relative to the prefix, such as `${CMAKE_INSTALL_LIBDIR}`.",
    };
  for (const { event, target, artifact, minimum } of missingDestinations(build))
    yield {
      source: event.source,
      at: nameSpan(event.command),
      kind: "missing",
      message: `${quote(target)} has no \`${artifact} DESTINATION\`, so CMake ${minimum} ${artifact === "RUNTIME" ? "does not install its DLL" : `stops here if it is a ${artifact === "ARCHIVE" ? "static" : "shared"} library`}`,
      help: "Add that destination, or require CMake 3.14, which has a default for it.",
    };
  for (const { place, variable, other } of fixedLibraryDirectories(build))
    yield {
      ...placed(place),
      kind: "fixed-lib",
      message: `This goes to \`lib\`, while the project's other files go to ${quote(variable)}, which is \`lib64\` on some systems`,
      help: `Use ${quote(`\${${variable}}`)} here too.`,
      related: [relatedEvent(other, "the variable is used here")],
    };
  for (const { place, variable, other } of fixedIncludeDirectories(build))
    yield {
      ...placed(place),
      kind: "fixed-include",
      message: `The installed target looks for its headers in \`include\`, but they go where ${quote(variable)} says`,
      help: `Use ${quote(`\${${variable}}`)} here too.`,
      related: [relatedEvent(other, "the headers are installed here")],
    };
  for (const place of relativeRunPaths(build))
    yield {
      ...placed(place),
      kind: "relative-rpath",
      message: `The run path ${quote(place.text)} is relative, so the loader looks below the user's current directory`,
      help: "Start it with `$ORIGIN` (`@loader_path` on macOS), or give an absolute path.",
    };
}
