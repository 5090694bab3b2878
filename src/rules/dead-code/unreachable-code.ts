import type { Block, Command, Statement } from "../../parse/tree.js";
import { isCode, isFatalMessage, isJump } from "../../symbols/exits.js";
import { defineRule } from "../rule.js";
import { quoteCall } from "../shared/text.js";

export const unreachableCode = defineRule({
  name: "unreachable-code",
  summary: "Commands after return(), break(), continue() or a fatal message",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  create: (context) => ({
    body(statements) {
      const index = statements.findIndex(leaves);
      if (index < 0) return;
      const rest = statements.slice(index + 1).filter(isCode);
      // A `return()` or an `unset()` after a fatal message is a habit, and loses nothing.
      if (rest.every((node) => isJump(node) || (node.kind === "command" && node.id === "unset")))
        return;
      const exit = statements[index] as Command | Block;
      const [first, last] = [headOf(exit), headOf(rest[0])];
      if (context.flow.mayRun(last) || !context.flow.mayRun(first)) return;
      const more = rest.length > 1 ? ", nor does the code after it" : "";
      const cause =
        exit.kind === "block"
          ? `every branch of ${quoteCall(first)} leaves`
          : isFatalMessage(exit)
            ? "`message(FATAL_ERROR)` stops CMake"
            : `\`${first.id}()\` leaves`;
      context.report({
        at: last,
        message: `${quoteCall(last)} never runs${more}: ${cause} before it`,
        help: isFatalMessage(exit)
          ? "Move it before the message, or use `SEND_ERROR`, after which CMake goes on."
          : "Move it up, or remove it.",
        related: [{ source: context.source, at: first, message: "no path goes on from here" }],
      });
    },
  }),
});

function leaves(node: Statement): boolean {
  if (node.kind !== "block") return isJump(node) || isFatalMessage(node);
  return (
    node.clauses.at(-1)!.head.id === "else" && node.clauses.every(({ body }) => body.some(leaves))
  );
}

function headOf(node: Command | Block): Command {
  return node.kind === "block" ? node.clauses[0].head : node;
}
