import { absentCommands, absentModuleCommands } from "../../semantic/targets/absent.js";
import { defineRule } from "../rule.js";
import { fromBuilds, relatedEvent } from "../shared/builds.js";
import { nameSpan, quote } from "../shared/text.js";
import { stops } from "./places.js";

export const conditionalCommand = defineRule({
  name: "conditional-command",
  summary: "A call of a function or macro that only some options or platforms define",
  severity: "warning",
  preset: "recommended",
  create: fromBuilds((build) =>
    [...absentCommands(build), ...absentModuleCommands(build)].map(
      ({ use: { source, command }, creator, witness }) => ({
        source,
        at: nameSpan(command),
        ...stops(`${quote(command.name)} is not always defined`, witness),
        help: "Define it, or include its file, outside the condition.",
        related: [relatedEvent(creator!, "defined here")],
      }),
    ),
  ),
});
