import { appendTo } from "../../common/lists.js";
import { contentOf } from "../../parse/references.js";
import type { Span } from "../../parse/tree.js";
import type { Build } from "../../semantic/build/build.js";
import { isBuiltByRecipe } from "../../semantic/conventions/recipes.js";
import {
  buildOnlyReads,
  emptyCheckedPaths,
  hiddenConfigs,
  strayVersionFiles,
  wrongNamespaces,
} from "../../semantic/packages/config-files.js";
import { installedCodeOf } from "../../semantic/packages/configs.js";
import {
  type MissingLookup,
  missingLookups,
  needlessLookups,
  strayLookups,
} from "../../semantic/packages/dependencies.js";
import { unguardedTarget } from "../../semantic/packages/modules.js";
import { placeOf } from "../../semantic/packages/spelling.js";
import { packageOfConfig, versionFilesOf } from "../../spec/install.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, describeWitness, fromBuilds, relatedEvent } from "../shared/builds.js";
import { foldRepeats, placed } from "../shared/repeats.js";
import { didYouMean, listOf, quote, quoteSpan } from "../shared/text.js";

export const brokenPackageConfig = defineRule({
  name: "broken-package-config",
  summary: "An installed package that `find_package` cannot find or load",
  severity: "warning",
  preset: "recommended",
  kinds: [
    "missing-dependency",
    "wrong-dependency",
    "optional-dependency",
    "version-file",
    "location",
    "empty-path",
    "namespace",
    "build-variable",
    "unguarded-target",
  ],
  ownCodeOnly: true,
  create: fromBuilds((build) =>
    isBuiltByRecipe(build.model, build.top)
      ? []
      : foldRepeats([...dependencyProblems(build), ...fileProblems(build), ...codeProblems(build)]),
  ),
});

function* dependencyProblems(build: Build): Generator<BuildProblem> {
  const byPlace = new Map<Span, MissingLookup[]>();
  for (const missing of missingLookups(build)) appendTo(byPlace, missing.at, missing);
  for (const all of byPlace.values()) {
    const [{ source, at, target, linked, isExportFile }] = all;
    const calls = listOf(
      all.map(({ packageName }) => quote(`find_dependency(${packageName})`)),
      "and",
    );
    yield {
      source,
      at,
      kind: "missing-dependency",
      message: `${quote(target)} links ${quote(linked.text)}, which the installed package never looks up, so a project that uses it fails`,
      help: isExportFile
        ? `Export to another file, and include that from a configuration file that calls ${calls}.`
        : `Call ${calls} above this line.`,
      related: all.map((each) => relatedEvent(each.linked.event, "linked here")),
    };
  }
  for (const { source, at, name, found, meant } of strayLookups(build))
    yield {
      source,
      at,
      kind: "wrong-dependency",
      message: `The installed package looks up ${quote(name)}, but the build uses ${quote(meant)}`,
      help: didYouMean(meant),
      related: [relatedEvent(found, "the build looks here")],
    };
  for (const { source, at, name, found, witness } of needlessLookups(build))
    yield {
      source,
      at,
      kind: "optional-dependency",
      message: `The installed package always needs ${quote(name)}, though the build can do without it${witness ? describeWitness(witness) : ""}`,
      help: "Look it up only if the build used it, with `if(@VARIABLE@)`.",
      related: [relatedEvent(found, "the build looks here")],
    };
}

function* fileProblems(build: Build): Generator<BuildProblem> {
  for (const { event, name, config } of strayVersionFiles(build))
    yield {
      ...placed(placeOf(event, 0)),
      kind: "version-file",
      message: `\`find_package\` does not read ${quote(name)} beside ${quote(config.fileName)}, so any request for a version fails`,
      help: `Name it ${quote(versionFilesOf(config.fileName)[Number(config.fileName.endsWith("-config.cmake"))])}.`,
    };
  for (const { config, place, directory } of hiddenConfigs(build))
    yield {
      ...placed(place),
      kind: "location",
      message: `${quote(`find_package(${config.packageName})`)} does not look in ${quote(directory)}, where ${quote(config.fileName)} is installed`,
      help: `Install it to ${quote(`\${CMAKE_INSTALL_LIBDIR}/cmake/${config.packageName}`)}.`,
    };
}

function* codeProblems(build: Build): Generator<BuildProblem> {
  for (const { source, at, name } of emptyCheckedPaths(build))
    yield {
      source,
      at,
      kind: "empty-path",
      message: `${quote(name)} is empty by default, so \`set_and_check\` stops whoever loads the package`,
      help: name.startsWith("PACKAGE_")
        ? `List ${quote(name.slice("PACKAGE_".length))} after \`PATH_VARS\`.`
        : "Use `set` for a path that may be empty.",
    };
  for (const { source, at, meant } of wrongNamespaces(build))
    yield {
      source,
      at,
      kind: "namespace",
      message: `The targets are exported as ${quote(`${meant}…`)}, so ${quoteSpan(source, at)} names none`,
      help: "Spell the namespace as `install(EXPORT)` does.",
    };
  for (const { read, write } of buildOnlyReads(build))
    yield {
      source: read.scope.source,
      at: read,
      kind: "build-variable",
      message: `This module is installed, but only the project's own build sets ${quote(read.name)}`,
      help: "Set it in the package's configuration file too, or name an exported target.",
      related: [{ source: write.scope.source, at: write, message: "set here" }],
    };
  for (const { source, file } of build.shared(installedCodeOf)) {
    const isLoaded = file.name.startsWith("Find") || packageOfConfig(file.name) !== undefined;
    const [name] = (isLoaded && unguardedTarget(source)?.args) || [];
    if (!name) continue;
    yield {
      source,
      at: name,
      kind: "unguarded-target",
      message: `${quote(contentOf(name))} is created each time that this file is loaded, so a second \`find_package\` fails`,
      help: `Put it inside ${quote(`if(NOT TARGET ${contentOf(name)})`)}.`,
    };
  }
}
