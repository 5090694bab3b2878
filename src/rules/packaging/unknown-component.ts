import { nearest } from "../../common/spelling.js";
import { contentOf } from "../../parse/references.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { unknownComponents } from "../../semantic/packages/modules.js";
import { defineRule, each } from "../rule.js";
import { didYouMean, quote } from "../shared/text.js";

export const unknownComponent = defineRule({
  name: "unknown-component",
  summary: "A component that CMake's find module for the package does not have",
  severity: "warning",
  preset: "recommended",
  create: (context) => ({
    commands: each(["find_package", "find_dependency"], (command) => {
      const [unknown] = unknownComponents(context, command);
      if (!unknown || isForNewerCMake(context, command)) return;
      const name = contentOf(unknown.argument);
      context.report({
        at: unknown.argument,
        message: `${quote(`Find${command.args[0].text}`)} has no component ${quote(name)}, so it is never found`,
        help: didYouMean(nearest(name, unknown.known, name.length > 4 ? 1 : 0)),
      });
    }),
  }),
});
