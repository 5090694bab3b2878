import type { Source } from "../../parse/source.js";
import {
  doubledPrefixes,
  gitWithoutDirectory,
  joinedAbsolutePaths,
  pathsAsPatterns,
} from "../../semantic/files/fragile.js";
import { guardsOf } from "../../symbols/call-sites.js";
import { defineRule } from "../rule.js";
import { fromBuilds } from "../shared/builds.js";
import { quote } from "../shared/text.js";
import { wordPlace } from "./places.js";

const buildProblems = fromBuilds(function* (build) {
  for (const { event, at, name } of joinedAbsolutePaths(build))
    yield {
      kind: "joined",
      ...wordPlace(build, event, at),
      message: `${quote(name)} is an absolute path, so the whole of it is repeated below this directory`,
      help: "Use the path by itself, or only its file name.",
    };
  for (const { event, at } of doubledPrefixes(build))
    yield {
      kind: "joined",
      ...wordPlace(build, event, at),
      message:
        "The path after `CMAKE_INSTALL_PREFIX` starts with that prefix already, so it is there twice",
      help: "Use the path by itself.",
    };
  const files = new Set<Source>();
  for (const { event, at } of pathsAsPatterns(build))
    if (files.size < files.add(event.source).size)
      yield {
        kind: "regex",
        ...wordPlace(build, event, at),
        message:
          "This regular expression holds a directory's path, so it fails in one such as `c++`",
        help: "Compare it as text, with `STREQUAL`, `string(FIND)`, `string(REPLACE)` or `file(RELATIVE_PATH)`.",
      };
  files.clear();
  for (const { event, at } of gitWithoutDirectory(build))
    if (files.size < files.add(event.source).size)
      yield {
        kind: "git",
        ...wordPlace(build, event, at),
        message: `${quote(`git ${String(event.words[at].text)}`)} has no \`WORKING_DIRECTORY\`, so it finds the repository only if CMake runs inside it`,
        help: "Add `WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}`.",
      };
});

export const fragilePath = defineRule({
  name: "fragile-path",
  summary: "A path that works only for some places of the source, build or install directory",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  kinds: ["joined", "install-prefix", "regex", "git"],
  create(context) {
    let isReported = false;
    return {
      ...buildProblems(context),
      argument(argument, command) {
        const [, directory] = (!isReported && BEHIND_PREFIX.exec(argument.text)) || [];
        if (!directory || /^(?:install|message|if|elseif)$/.test(command.id)) return;
        const tests = guardsOf(context.blocks, command).flatMap(({ args }) => args);
        if (tests.some(({ text }) => text === "IS_ABSOLUTE")) return;
        if (context.variables.writes.has(`CMAKE_INSTALL_${directory}`)) return;
        isReported = true;
        context.report({
          kind: "install-prefix",
          at: argument,
          message: `\`CMAKE_INSTALL_${directory}\` may be absolute, and is then wrong behind the prefix`,
          help: `Use \`CMAKE_INSTALL_FULL_${directory}\`.`,
        });
      },
    };
  },
});

const BEHIND_PREFIX = /\$\{CMAKE_INSTALL_PREFIX\}\/\$\{CMAKE_INSTALL_(?!FULL_)([A-Z]+DIR)\}/;
