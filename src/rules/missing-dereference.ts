import { defineRule } from "./rule.js";
import { replace, unsafeFix } from "./shared/edits.js";
import { didYouMean } from "./shared/spelling.js";
import { quote } from "./shared/text.js";
import { forgottenNames } from "./variables/forgotten-names.js";

export const missingDereference = defineRule({
  name: "missing-dereference",
  summary: "The bare name of a variable where a command takes a value",
  severity: "warning",
  preset: "recommended",
  fix: "unsafe",
  supersedes: ["dead-branch", "constant-condition", "unused-variable", "lost-assignment"],
  create: (context) => ({
    command(command) {
      for (const at of forgottenNames(command, context)) {
        const name = context.source.text.slice(at.start, at.end);
        context.report({
          at,
          message: `${quote(command.id)} takes ${quote(name)} as plain text here, not as the variable of that name`,
          help: didYouMean(`\${${name}}`),
          fix: unsafeFix(replace(at, `\${${name}}`)),
        });
      }
    },
  }),
});
