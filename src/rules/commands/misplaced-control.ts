import { type Command, isDefinition, isLoop } from "../../parse/tree.js";
import { isForNewerCMake } from "../../semantic/conventions/newer-cmake.js";
import { compareVersions } from "../../spec/version.js";
import { type Context, defineRule, each } from "../rule.js";
import { nameSpan, quote, spanOf } from "../shared/text.js";

export const misplacedControl = defineRule({
  name: "misplaced-control",
  summary: "`break()` or `continue()` with no loop to act on, and definitions that cannot work",
  severity: "error",
  preset: "recommended",
  kinds: ["loop", "parameter"],
  supersedes: ["unreachable-code"],
  create: (context) => ({
    commands: {
      ...each(["break", "continue"], (command) => checkJump(context, command)),
      ...each(["function", "macro"], (command) => checkDefinition(context, command)),
      return: (command) => checkReturn(context, command),
    },
  }),
});

const FLOW_CONTROL =
  /^(?:(?:end)?(?:if|while|foreach|function|macro|block)|else|elseif|break|continue|return)$/i;

function checkJump(context: Context, command: Command): void {
  const { id, args } = command;
  const owner = context.blocks.findLast((block) => isLoop(block) || isDefinition(block));
  const at = nameSpan(command);
  if (owner?.type === "macro" && id === "continue") {
    // Unlike `break()` and `return()`, it did not always reach the caller.
    if (compareVersions(context.flow.oldestCMake(command)?.version ?? "0", "4.4") >= 0) return;
    context.report({
      kind: "loop",
      at,
      message: "`continue()` in a macro does nothing before CMake 4.4: the caller's loop goes on",
      help: "Let the macro set a variable, and call `continue()` in the loop itself.",
    });
  } else if (!owner || owner.type === "function") {
    context.report({
      kind: "loop",
      at,
      message: `\`${id}()\` is not inside a loop${owner ? " of its function" : ""}, so CMake stops here`,
      help: "To leave a function or a file, use `return()`.",
    });
  } else if (typeof context.words(command)[0] === "string" && !isForNewerCMake(context, command)) {
    context.report({
      at: spanOf(args[0], args[args.length - 1]),
      message: `\`${id}()\` takes no arguments, so CMake stops at ${quote(args[0].text)}`,
    });
  }
}

function checkReturn(context: Context, command: Command): void {
  const { args } = command;
  if (args.length === 0 || args[0].text === "PROPAGATE") return;
  if (args.length > 1 && args[0].text.startsWith("$")) return;
  if (/^[A-Z_]+$/.test(args[0].text) && isForNewerCMake(context, command)) return;
  context.report({
    severity: context.flow.policy(command, 140)?.includes("NEW") ? undefined : "warning",
    at: spanOf(args[0], args[args.length - 1]),
    message: `\`return()\` passes no value back, so CMake ignores or rejects ${quote(args[0].text)}`,
    help: "Set a variable with `PARENT_SCOPE`, or name it after `PROPAGATE`.",
  });
}

function checkDefinition(context: Context, command: Command): void {
  const [name, ...parameters] = context.words(command);
  if (typeof name === "string" && FLOW_CONTROL.test(name)) {
    context.report({
      at: command.args[0],
      message: `${quote(name)} is part of CMake's language and cannot be redefined, so CMake stops here`,
    });
  }
  const seen = new Set<string>();
  parameters.forEach((parameter, index) => {
    if (typeof parameter !== "string" || /^_*(?:unused|ignored?|dummy|)$|^[()]$/i.test(parameter))
      return;
    if (seen.has(parameter)) {
      const lost = command.id === "function" ? "earlier" : "later";
      context.report({
        kind: "parameter",
        severity: "warning",
        at: command.args[index + 1],
        message: `${quote(parameter)} is already a parameter, so the ${lost} argument is lost`,
        help: "Give each parameter a name of its own.",
      });
    }
    seen.add(parameter);
  });
}
