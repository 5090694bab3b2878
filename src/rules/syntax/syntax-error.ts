import { defineRule } from "../rule.js";

export const syntaxError = defineRule({
  name: "syntax-error",
  summary: "Text that CMake's parser refuses",
  severity: "error",
  preset: "recommended",
  create: (context) => ({
    end() {
      for (const error of context.source.tree.errors) {
        context.report({ at: error, message: error.message, help: error.help });
      }
    },
  }),
});
