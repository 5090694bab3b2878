import { contentOf } from "../../parse/references.js";
import { includedFindModules, mismatchedName } from "../../semantic/packages/modules.js";
import { defineRule } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";

export const packageNameMismatch = defineRule({
  name: "package-name-mismatch",
  summary: "A find module or package configuration that reports its result under another name",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["result", "included"],
  create: (context) => ({
    end() {
      const mismatch = mismatchedName(context, context.source);
      if (mismatch) {
        const { argument, packageName } = mismatch;
        context.report({
          at: argument,
          kind: "result",
          message: `The package is ${quote(packageName)}, not ${quote(contentOf(argument))}, so CMake warns, and \`REQUIRED\`, \`QUIET\` and the version are ignored`,
          help: `Pass ${quote(packageName)}.`,
          fix: unsafeFix(replace(argument, packageName)),
        });
      }
      for (const argument of includedFindModules(context, context.source))
        context.report({
          at: argument,
          kind: "included",
          message: `${quote(contentOf(argument))} runs under this module's package name, so CMake warns of a mismatch`,
          help: `Call ${quote(`find_package(${contentOf(argument).slice("Find".length)} QUIET)`)}.`,
        });
    },
  }),
});
