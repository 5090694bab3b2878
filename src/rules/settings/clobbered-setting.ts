import { fileNameOf } from "../../parse/paths.js";
import type { Build } from "../../semantic/build/build.js";
import { placeOf } from "../../semantic/packages/spelling.js";
import {
  replacedFlags,
  replacedModulePaths,
  replacedProperties,
} from "../../semantic/settings/overwrites.js";
import { isAccumulating } from "../../spec/settings.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, relatedEvent } from "../shared/builds.js";
import { fromBuildsFolded, placed } from "../shared/repeats.js";
import { quote } from "../shared/text.js";

export const clobberedSetting = defineRule({
  name: "clobbered-setting",
  summary: "Flags, the module path or a property that is replaced where it should be extended",
  severity: "warning",
  preset: "recommended",
  kinds: ["flags", "module-path", "property"],
  supersedes: ["lost-assignment"],
  ownCodeOnly: true,
  create: fromBuildsFolded(findProblems),
});

function* findProblems(build: Build): Generator<BuildProblem> {
  for (const { event, name } of [...replacedFlags(build)].sort(
    (a, b) => a.event.order - b.event.order,
  ))
    yield {
      ...placed(placeOf(event, 0)),
      kind: "flags",
      message: `This replaces ${quote(name)}, so the flags of the user and of the toolchain are lost`,
      help: `Add to it with ${quote(`string(APPEND ${name} " …")`)}.`,
    };
  for (const { event, name, earlier } of replacedModulePaths(build))
    yield {
      ...placed(placeOf(event, 0)),
      kind: "module-path",
      message: `This replaces ${quote(name)}, so the modules that were on it are no longer found`,
      help: `Add to it with ${quote(`list(APPEND ${name} …)`)}.`,
      related: [relatedEvent(earlier!, "the directory that is lost")],
    };
  for (const replaced of replacedProperties(build))
    yield {
      ...placed(replaced),
      kind: "property",
      message: `This replaces the ${quote(replaced.name)} that ${quote(fileNameOf(replaced.subject))} was given before`,
      help: isAccumulating(replaced.name)
        ? `Add to it with ${quote(`set_property(… ${replaced.name.includes("FLAGS") ? "APPEND_STRING" : "APPEND"} PROPERTY …)`)}.`
        : "Remove one of the two, or correct the name if another one is meant.",
      related: [relatedEvent(replaced.earlier, "the value that is lost")],
    };
}
