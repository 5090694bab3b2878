import { contentOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import { defineRule } from "../rule.js";
import { quote } from "../shared/text.js";

export const manualArgumentParsing = defineRule({
  name: "manual-argument-parsing",
  summary: "A loop over `ARGN` that looks for keywords, as `cmake_parse_arguments` would",
  severity: "warning",
  preset: "strict",
  options: {
    maxConditionals: {
      type: "integer",
      default: 2,
      minimum: 0,
      description: "How many keywords a loop may test for",
    },
  },
  create: (context) => ({
    block({ type, clauses: [{ head, body }] }) {
      if (type !== "foreach" || !head.args.slice(1).some(({ text }) => /\bARG[NV]\b/.test(text))) {
        return;
      }
      const item = contentOf(head.args[0]);
      let tests = 0;
      forEachCommand(body, (command) => {
        if (testsForKeyword(command, item)) tests++;
      });
      if (tests <= context.options.maxConditionals) return;
      context.report({
        at: head,
        message: `This loop parses arguments by hand, with ${tests} tests of ${quote(item)}`,
        help: "Use `cmake_parse_arguments`.",
      });
    },
  }),
});

function testsForKeyword({ id, args }: Command, item: string): boolean {
  if (id !== "if" && id !== "elseif") return false;
  const isItem = (text: string): boolean => text === item || text.includes(`\${${item}}`);
  return args.some(
    ({ text }, at) =>
      (text === "STREQUAL" || text === "MATCHES") &&
      [args[at - 1], args[at + 1]].some((operand) => operand && isItem(contentOf(operand))),
  );
}
