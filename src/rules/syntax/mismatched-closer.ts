import { CONDITION_KEYWORDS } from "../../parse/condition.js";
import { argumentText } from "../../parse/print.js";
import type { Block, Command } from "../../parse/tree.js";
import { defineRule, type Problem } from "../rule.js";
import {
  closerFix,
  closersWithArguments,
  dropArguments,
  repeatsOpener,
} from "../shared/closers.js";
import { unsafeFix } from "../shared/edits.js";
import { quote, quoteCall, spanOf } from "../shared/text.js";

export const mismatchedCloser = defineRule({
  name: "mismatched-closer",
  summary: "`else(…)` or `end…(…)` whose arguments differ from those of its opening command",
  severity: "error",
  preset: "recommended",
  fix: "safe or unsafe",
  create: (context) => ({
    block(block) {
      const opener = block.clauses[0].head;
      for (const command of closersWithArguments(block)) {
        if (repeatsOpener(command, block)) continue;
        context.report({
          at: spanOf(command.args[0], command.args.at(-1)!),
          related: [{ source: context.source, at: opener, message: "the block opens here" }],
          fix: closerFix(context.source, command),
          ...(command.id === "else" ? describeElse(command, block) : describeEnd(command, opener)),
        });
      }
    },
  }),
});

type Description = Pick<Problem, "message" | "severity" | "help" | "fix">;

function describeEnd(command: Command, opener: Command): Description {
  // Only `endif` and `endwhile` are compared as written: a reference in the others may be empty.
  const warns = opener.id === "if" || opener.id === "while" || !command.args[0].text.includes("${");
  return {
    message: `${quoteCall(command)} does not match ${quoteCall(opener)}, which it closes${warns ? ", so CMake warns" : ""}`,
    severity: "warning",
    help: `Check that the blocks nest as meant, then write \`${command.id}()\`.`,
  };
}

function describeElse(command: Command, { clauses }: Block): Description {
  const message = `CMake ignores the condition in ${quoteCall(command)}: the branch runs whenever no earlier one does`;
  const tested = new Set(clauses.slice(0, -1).flatMap(({ head }) => namesIn(head)));
  // Dropping a new condition keeps what the build does, but loses the only trace of a bug.
  if (namesIn(command).every((name) => tested.has(name))) {
    return { message, severity: "warning", help: "Write `else()`." };
  }
  return {
    message: `${message}, unlike an \`elseif\``,
    help: `Did you mean ${quote(`elseif(${argumentText(command)})`)}? If not, write \`else()\`.`,
    fix: unsafeFix(dropArguments(command)),
  };
}

function namesIn({ args }: Command): string[] {
  return args.flatMap(({ text }) =>
    CONDITION_KEYWORDS.has(text) ? [] : (text.match(/\w+/g) ?? []),
  );
}
