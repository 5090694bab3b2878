import { defineRule } from "../rule.js";
import { insert, safeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export const unseparatedArgument = defineRule({
  name: "unseparated-argument",
  summary: 'Arguments that touch, as in `"a"b`, and look like one',
  severity: "warning",
  preset: "recommended",
  fix: "safe",
  create: (context) => ({
    command({ args }) {
      for (let at = 1; at < args.length; at++) {
        const [previous, argument] = [args[at - 1], args[at]];
        if (previous.end < argument.start || previous.text === "(") continue;
        if (argument.kind === "paren") continue;
        // The value may be empty or start with a blank.
        if (context.source.template && /^@\w+@/.test(argument.text)) continue;
        context.report({
          at: argument,
          message: `${quote(argument.text)} touches ${quote(previous.text)}, but CMake reads two arguments and warns`,
          help:
            previous.kind === "paren"
              ? "Put a space between them."
              : 'Put a space between them. If they are meant as one, quote the whole and write inner quotes as `\\"`.',
          fix: safeFix(insert(argument.start, " ")),
        });
      }
    },
  }),
});
