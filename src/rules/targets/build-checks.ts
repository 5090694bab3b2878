// The checks of `invalid-target` that ask a build.

import { fileNameOf } from "../../parse/paths.js";
import type { Build } from "../../semantic/build/build.js";
import { findMeeting } from "../../semantic/build/together.js";
import { isInBuildTree } from "../../semantic/files/paths.js";
import { dependencyCycles } from "../../semantic/targets/cycles.js";
import {
  duplicateTargets,
  lateScopes,
  type Misuse,
  type MisusedTarget,
  misusedTargets,
  mixedLinks,
  ownScopeAt,
  repeatedElements,
} from "../../semantic/targets/misuses.js";
import { filesOutsideBase } from "../../semantic/targets/settings.js";
import type { Target, TargetKind } from "../../semantic/targets/table.js";
import { isCheckedByCMake } from "../../semantic/targets/uses.js";
import { isReservedTargetName } from "../../spec/module-targets.js";
import type { Related } from "../rule.js";
import { type BuildProblem, relatedEvent } from "../shared/builds.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { listOf, quote } from "../shared/text.js";
import { namePlace, stops, usePlace, wordPlace, writtenPlace } from "./places.js";

export function* findInBuild(build: Build): Iterable<BuildProblem> {
  for (const { target, earlier, witness } of duplicateTargets(build))
    yield {
      kind: "duplicate",
      ...namePlace(build, target.event, 0, earlier.event),
      ...stops(`${quote(target.name)} is already a target`, witness),
      related: createdAt(earlier),
    };
  for (const { item, earlier, witness } of repeatedElements(build))
    yield {
      kind: "duplicate",
      ...writtenPlace({ item }),
      ...stops(
        `${quote(item.text)} is in the list already and a loop makes a target of each`,
        witness,
      ),
      related: [{ ...writtenPlace({ item: earlier }), message: "the first one" }],
    };
  for (const target of build.targets.all) yield* nameProblem(build, target);
  for (const misused of misusedTargets(build)) yield misuseProblem(build, misused);
  for (const { use, earlier, earlierStyle, witness } of mixedLinks(build))
    yield {
      kind: "mixed-link",
      ...wordPlace(build, use.event, 1),
      ...stops(`${quote(use.name)} is linked both with and without a scope`, witness),
      help: "Use `PRIVATE`, `PUBLIC` or `INTERFACE` in every call for the target.",
      related: [relatedEvent(earlier, `this call is ${earlierStyle}`)],
    };
  for (const event of lateScopes(build))
    yield {
      kind: "mixed-link",
      ...wordPlace(build, event, 1),
      message:
        "These libraries stand before the first scope, so CMake stops here unless there are none",
      help: "Put `PRIVATE`, `PUBLIC` or `INTERFACE` right after the target.",
    };
  for (const { names, use, witness } of dependencyCycles(build))
    yield {
      kind: "cycle",
      ...usePlace(build, use),
      ...stops(
        `${listOf(
          names.map((name) => quote(name)),
          "and",
        )} need each other`,
        witness,
      ),
      help: "Only static libraries may form a cycle.",
    };
  for (const file of filesOutsideBase(build))
    yield {
      kind: "file-set",
      ...wordPlace(build, file.event, file.at),
      message: `${quote(fileNameOf(file.item.text))} lies under no base directory of its file set, so CMake stops${isInBuildTree(file.item.text) ? " unless the build directory does" : ""}`,
      help: "Add its directory to `BASE_DIRS`.",
    };
}

function nameProblem(build: Build, target: Target): BuildProblem[] {
  const { name, event, isCertain, isImported, aliasOf } = target;
  if (!isCertain || isImported || aliasOf !== undefined) return [];
  const isReserved = isReservedTargetName(name);
  const meeting = (isReserved || name.includes("::")) && findMeeting(build, [event]);
  if (!meeting) return [];
  const cause = isReserved
    ? "is one of CMake's own targets"
    : "has `::` and is neither imported nor an alias";
  return [
    {
      kind: "reserved",
      ...wordPlace(build, event, 0),
      ...stops(`${quote(name)} ${cause}`, meeting.witness),
    },
  ];
}

function misuseProblem(build: Build, misused: MisusedTarget): BuildProblem {
  const { misuse, use, target, witness } = misused;
  const name = quote(use.name);
  const related = createdAt(target);
  if (misuse === "needs-interface") {
    const at = ownScopeAt(build, use.event)!;
    const place = wordPlace(build, use.event, at);
    const word = build.argument(use.event, at)?.text ?? "";
    const kind = target.kind === "interface" ? "INTERFACE" : "IMPORTED";
    return {
      kind: "scope",
      ...place,
      ...stops(`${name} is an \`${kind}\` target and does not take ${quote(word)}`, witness),
      help: "Use `INTERFACE`.",
      fix: /^(?:PUBLIC|PRIVATE)$/.test(word)
        ? unsafeFix(replace(place.at, "INTERFACE"))
        : undefined,
      related,
    };
  }
  const place = usePlace(build, use);
  const isAlias =
    misuse === "changes-alias" || (misuse === "wrong-alias" && target.aliasOf !== undefined);
  if (isAlias)
    return {
      kind: "alias",
      ...place,
      ...stops(`${name} is an alias, which this command does not take`, witness),
      help: `Name the target itself: ${quote(target.event.command.args.at(-1)!.text)}.`,
      related,
    };
  const problem = stops(`${name} ${describeMisuse(misuse, target)}`, witness);
  return {
    kind: misuse === "links-itself" ? "cycle" : "type",
    ...place,
    ...problem,
    reproduce:
      use.role === "expression" && !isCheckedByCMake(build, use) ? undefined : problem.reproduce,
    related,
  };
}

const KINDS: Partial<Record<TargetKind, string>> = {
  executable: "an executable",
  module: "a `MODULE` library",
  object: "an `OBJECT` library",
  interface: "an `INTERFACE` library",
  custom: "a custom target",
};

function describeMisuse(
  misuse: Exclude<Misuse, "needs-interface" | "changes-alias">,
  target: Target,
): string {
  const kind = KINDS[target.kind] ?? "a library";
  switch (misuse) {
    case "not-compiled":
      return `is ${kind}, which is not compiled or linked`;
    case "not-built-here":
      return "is imported, and not built by this project";
    case "other-directory":
      return "is created in another directory, and only that one can add a build step to it";
    case "no-build-step":
      return `is ${kind}, which has no build step`;
    case "no-file":
      return `is ${kind}, which has no file of its own`;
    case "not-linkable":
      return `is ${kind}, which cannot be linked`;
    case "wrong-alias":
      return `is ${kind}, and this command makes an alias of another type`;
    case "links-itself":
      return "links to itself";
  }
}

function createdAt({ event }: Target): Related[] {
  return [relatedEvent(event, "it is created here")];
}
