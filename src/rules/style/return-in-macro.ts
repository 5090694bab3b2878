import { defineRule } from "../rule.js";
import { describeDefinition, enclosingDefinition } from "../shared/definitions.js";

export const returnInMacro = defineRule({
  name: "return-in-macro",
  summary: "`return()` in a macro, where it leaves the caller",
  severity: "warning",
  preset: "strict",
  create: (context) => ({
    commands: {
      return(command) {
        const definition = enclosingDefinition(context.blocks);
        if (definition?.type !== "macro") return;
        context.report({
          at: command,
          message: `\`return()\` in the ${describeDefinition(definition)} leaves the function or file that called it`,
          help: "Make it a function, or put the rest of the macro in an `else()`.",
        });
      },
    },
  }),
});
