import { appendTo } from "../../common/lists.js";
import type { Build } from "../../semantic/build/build.js";
import type { Event } from "../../semantic/flow.js";
import {
  emptyExports,
  exportedTreePaths,
  type ExportFault,
  unexportedLinks,
  unusedExports,
} from "../../semantic/packages/exports.js";
import { indexAfter } from "../../semantic/packages/installs.js";
import { placeOf } from "../../semantic/packages/spelling.js";
import { defineRule } from "../rule.js";
import {
  type BuildProblem,
  describeWitness,
  fromBuilds,
  relatedEvent,
  reproduction,
} from "../shared/builds.js";
import { foldRepeats, placed } from "../shared/repeats.js";
import { didYouMean, quote } from "../shared/text.js";

export const invalidExport = defineRule({
  name: "invalid-export",
  summary: "An export set that is empty or unused, or whose targets cannot be exported as they are",
  severity: "warning",
  preset: "recommended",
  kinds: ["unknown", "empty", "unused", "dependency", "tree-path"],
  create: fromBuilds(findProblems),
});

function* findProblems(build: Build): Generator<BuildProblem> {
  yield* setProblems(build);
  const missing = new Map<Event, ExportFault[]>();
  for (const fault of unexportedLinks(build)) appendTo(missing, fault.install.event, fault);
  for (const [event, faults] of missing) {
    const [{ target, item, witness }] = faults;
    yield {
      ...placed(placeOf(event, 1)),
      kind: "dependency",
      message: `${quote(target.name)} links ${quote(item.text)}, which is in no export set, so CMake stops${describeWitness(witness)}`,
      help: "Install it with `EXPORT` too, or link it inside `$<BUILD_INTERFACE:…>`.",
      related: faults.map((fault) => relatedEvent(fault.requirement.event, "linked here")),
      reproduce: reproduction(witness),
    };
  }
  yield* foldRepeats(interfaceProblems(build));
}

function* setProblems(build: Build): Generator<BuildProblem> {
  let unused = unusedExports(build);
  for (const { event, set, witness } of emptyExports(build)) {
    const place = placed(placeOf(event, 1));
    if (witness) {
      yield {
        ...place,
        kind: "empty",
        message: `The export set ${quote(set.name)} has no target${describeWitness(witness)}, so CMake stops`,
        help: "Install it under the same conditions as its targets, or refuse these options with a message.",
        related: [relatedEvent(set.members[0].event, "a target is added here")],
        reproduce: reproduction(witness),
      };
      continue;
    }
    const meant = unused.length === 1 ? unused[0].name : undefined;
    unused = unused.filter(({ name }) => name !== meant);
    yield {
      ...place,
      kind: "unknown",
      message: `No \`install(TARGETS)\` adds to the export set ${quote(set.name)}, so CMake stops`,
      help: didYouMean(meant) ?? "Name it after `EXPORT` where the targets are installed.",
    };
  }
  for (const { name, members } of unused) {
    const [{ event }] = members;
    yield {
      ...placed(placeOf(event, indexAfter(event, "EXPORT")!)),
      kind: "unused",
      message: `The export set ${quote(name)} is never installed, so the package lacks its targets`,
      help: "Use the name of the set that `install(EXPORT)` installs, or remove `EXPORT`.",
    };
  }
}

function* interfaceProblems(build: Build): Generator<BuildProblem> {
  for (const { target, requirement, install, witness } of exportedTreePaths(build))
    yield {
      ...placed(placeOf(requirement.event, requirement.at)),
      kind: "tree-path",
      message: `${quote(target.name)} is exported with a path into the source or build tree, so CMake stops${describeWitness(witness)}`,
      help: "Put the path inside `$<BUILD_INTERFACE:…>`, or make it `PRIVATE`.",
      related: [relatedEvent(install.event, "exported here")],
      reproduce: reproduction(witness),
    };
}
