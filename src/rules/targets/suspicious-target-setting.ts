import {
  copiedSettings,
  missingImportLibraries,
  privateInstallInterfaces,
} from "../../semantic/targets/settings.js";
import { defineRule } from "../rule.js";
import { fromBuilds, relatedEvent } from "../shared/builds.js";
import { didYouMean, quote } from "../shared/text.js";
import { wordPlace } from "./places.js";

export const suspiciousTargetSetting = defineRule({
  name: "suspicious-target-setting",
  summary: "A setting that goes to the wrong target, or that does not reach those who need it",
  severity: "warning",
  preset: "recommended",
  kinds: ["wrong-target", "private-install", "import-library"],
  create: fromBuilds(function* (build) {
    for (const { event, original, meant } of copiedSettings(build))
      yield {
        kind: "wrong-target",
        ...wordPlace(build, event, 0),
        message: `${quote(event.command.args[0].text)} has this setting already, and ${quote(meant)} does not get it`,
        help: didYouMean(meant),
        related: [relatedEvent(original, "it is set here")],
      };
    for (const { event, at } of privateInstallInterfaces(build))
      yield {
        kind: "private-install",
        ...wordPlace(build, event, at),
        message:
          "`$<INSTALL_INTERFACE>` has no effect under `PRIVATE`, so users of the installed library do not get this directory",
        help: "Put it under `PUBLIC` or `INTERFACE`.",
      };
    for (const { target, event, at } of missingImportLibraries(build))
      yield {
        kind: "import-library",
        ...wordPlace(build, event, at),
        message: `${quote(target.name)} is \`SHARED\` and has no \`IMPORTED_IMPLIB\`, so it cannot be linked on Windows`,
        help: "Import it as `UNKNOWN`, or set `IMPORTED_IMPLIB` too.",
        related: [relatedEvent(target.event, "it is imported here")],
      };
  }),
});
