import { distance } from "../../common/spelling.js";
import { literalOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import {
  findIgnoredArguments,
  findInheritedArguments,
  soleDefinition,
} from "../../semantic/variables/arguments.js";
import { readsIn } from "../../symbols/scope-index.js";
import { headOf } from "../../symbols/symbols.js";
import { type Context, defineRule } from "../rule.js";
import { fromBuilds, relatedEvent } from "../shared/builds.js";
import { didYouMean, quote } from "../shared/text.js";
import { fromProject } from "./problems.js";

export const ignoredArgument = defineRule({
  name: "ignored-argument",
  summary: "An argument that the project's function or macro never sees, or takes for another",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  kinds: ["surplus", "list", "unparsed", "constant", "inherited"],
  create(context) {
    const visitors = [ofCalls(context), ofDefinitions(context)];
    return {
      command: (command) => checkConstants(command, context),
      end: () => visitors.forEach(({ end }) => end!()),
    };
  },
});

const ofCalls = fromBuilds(function* (build) {
  const reported = new Set<string>();
  for (const { event, definition, at, isUnparsed } of findIgnoredArguments(build)) {
    const argument = build.argument(event, at);
    // Many calls with the same word too many have one cause.
    const key = `${definition.id} ${argument?.text}`;
    if (!argument || reported.has(key)) continue;
    reported.add(key);
    const name = quote(definition.name!);
    const count = definition.parameters.length;
    const isList = at < count || (at > 0 && build.argument(event, at - 1) === argument);
    const { source, command } = headOf(definition);
    const place = {
      source: event.source,
      at: argument,
      related: [{ source, at: command, message: "defined here" }],
    };
    if (isUnparsed)
      yield {
        ...place,
        kind: "unparsed",
        message: `${quote(argument.text)} follows no keyword, so ${name} ignores it`,
        help: "Put its keyword before it, or remove it.",
      };
    else if (isList && count > 0)
      yield {
        ...place,
        kind: "list",
        message: `${quote(argument.text)} is a list, and ${name} sees only its first element`,
        help: `Put it in quotes: \`"${argument.text}"\`.`,
      };
    else
      yield {
        ...place,
        kind: "surplus",
        message: `${name} takes ${count} argument${count === 1 ? "" : "s"} and never reads \`ARGN\`, so it ignores ${quote(argument.text)}`,
        help: "Remove it, or make the definition read it.",
      };
  }
});

const ofDefinitions = fromProject(function* (model) {
  for (const { read, outer } of findInheritedArguments(model))
    yield {
      at: read,
      kind: "inherited",
      message: `Where a call leaves it out, ${quote(read.name)} holds an argument of the calling function ${quote(outer.command.name)}`,
      help: "Test `ARGC` first.",
      related: [relatedEvent(outer, "its argument shows through")],
    };
});

/** `flase`, for a parameter that is only tested. */
function checkConstants(command: Command, context: Context): void {
  const definition = soleDefinition(command.id, context);
  for (const [at, parameter] of definition?.parameters.entries() ?? []) {
    const argument = command.args[at];
    const word = argument && literalOf(argument)?.toUpperCase();
    const meant = word && ["TRUE", "FALSE"].find((constant) => distance(word, constant, 1) === 1);
    if (!meant || context.variables.isName(argument.text)) continue;
    const reads = readsIn(definition!, parameter);
    if (reads.length === 0 || !reads.every(({ command }) => /^(?:else)?if$/.test(command.id)))
      continue;
    context.report({
      at: argument,
      kind: "constant",
      message: `${quote(command.name)} tests ${quote(parameter)} for truth, and ${quote(argument.text)} is no constant`,
      help: didYouMean(meant),
    });
  }
}
