import { defineRule, each } from "../rule.js";
import { nameSpan, quote } from "../shared/text.js";

const PER_TARGET = new Map([
  ["add_compile_definitions", "target_compile_definitions"],
  ["add_compile_options", "target_compile_options"],
  ["add_definitions", "target_compile_definitions"],
  ["add_link_options", "target_link_options"],
  ["include_directories", "target_include_directories"],
  ["link_directories", "target_link_directories"],
  ["link_libraries", "target_link_libraries"],
]);

export const directoryWideCommand = defineRule({
  name: "directory-wide-command",
  summary: "`include_directories` and similar, which set flags for a whole directory",
  severity: "warning",
  preset: "strict",
  options: {
    allow: { type: "strings", default: [], description: "Commands that are not reported" },
  },
  create: (context) => ({
    commands: each(PER_TARGET.keys(), (command) => {
      if (context.options.allow.some((name) => name.toLowerCase() === command.id)) return;
      context.report({
        at: nameSpan(command),
        message: `${quote(command.id)} affects the targets of this directory and below, and none of their users`,
        help: `Use \`${PER_TARGET.get(command.id)}\` on the targets that need it.`,
      });
    }),
  }),
});
