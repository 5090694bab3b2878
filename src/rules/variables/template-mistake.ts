import { fileNameOf } from "../../parse/paths.js";
import type { Build } from "../../semantic/build/build.js";
import { isOptionalPart } from "../../semantic/conventions/optional-values.js";
import { isNamedOutsideCode } from "../../semantic/variables/documents.js";
import {
  filledTemplates,
  unsetPlaceholders,
  valueAfterSwitch,
} from "../../semantic/variables/template-uses.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, fromBuilds } from "../shared/builds.js";
import { listOf, quote } from "../shared/text.js";

export const templateMistake = defineRule({
  name: "template-mistake",
  summary:
    "An input of `configure_file` with a placeholder that nothing sets, or that is malformed",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  kinds: ["unset", "switch"],
  create: fromBuilds(findProblems),
});

function* findProblems(build: Build): Generator<BuildProblem> {
  const { model } = build;
  for (const template of filledTemplates(build)) {
    const { source, command } = template.event;
    const place = { source, at: command.args[0] };
    const file = quote(fileNameOf(template.path));
    const names = unsetPlaceholders(template, model).filter(
      (name) => !isOptionalPart(name) && !isNamedOutsideCode(name, model),
    );
    if (names.length > 0)
      yield {
        ...place,
        kind: "unset",
        message: `Nothing sets ${listed(names)} for ${file}, so ${names.length > 1 ? "they come" : "it comes"} out empty`,
        help: "Set it before this call, or take it out of the template.",
      };
    const line = valueAfterSwitch(template);
    if (line)
      yield {
        ...place,
        kind: "switch",
        message: `${file} has ${quote(line)}, so the macro gets both that value and \`0\` or \`1\``,
        help: "Remove the value, or write `#cmakedefine`.",
      };
  }
}

const MAX_LISTED = 4;

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => quote(`@${name}@`));
  return listOf(names.length > MAX_LISTED ? [...shown, "others"] : shown, "and");
}
