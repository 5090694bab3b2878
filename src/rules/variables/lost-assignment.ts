import type { Model } from "../../semantic/model.js";
import { findDroppedItems } from "../../semantic/variables/dropped-items.js";
import { findOverwrites } from "../../semantic/variables/overwrites.js";
import { findStaleReads } from "../../semantic/variables/stale-reads.js";
import { findExportsAtTop } from "../../semantic/variables/top-exports.js";
import { findUnexported } from "../../semantic/variables/unexported.js";
import type { Use } from "../../symbols/use.js";
import { defineRule } from "../rule.js";
import { insert, unsafeFix } from "../shared/edits.js";
import { quote } from "../shared/text.js";
import { fromProject, relatedUse, type UseProblem } from "./problems.js";

export const lostAssignment = defineRule({
  name: "lost-assignment",
  summary: "A result that is set without `PARENT_SCOPE`, or a value that is overwritten unread",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["scope", "stale", "overwritten", "no-parent"],
  supersedes: ["unused-variable", "unused-setting"],
  create: fromProject(findProblems),
});

function* findProblems(context: Model): Generator<UseProblem> {
  const table = context.variables;
  const replaced = new Set<Use>();
  for (const scope of table.scopes) {
    for (const { write, wanted } of findUnexported(scope, table)) {
      const { id, args } = write.command;
      const where = scope.definition ? "function" : "directory";
      yield {
        at: write,
        kind: "scope",
        message: `${quote(write.name)} is set only inside this ${where}, so the value is lost when it ends`,
        help: `Hand it over with ${quote(`set(${write.name} … PARENT_SCOPE)`)}.`,
        related: relatedUse(wanted, wanted?.kind === "export" ? "handed over here" : "read here"),
        fix: id === "set" ? unsafeFix(insert(args.at(-1)!.end, " PARENT_SCOPE")) : undefined,
      };
    }
    for (const { write, read } of findStaleReads(scope, table)) {
      yield {
        at: read,
        kind: "stale",
        message: `${quote(read.name)} still has its old value here: \`PARENT_SCOPE\` set it only in the parent`,
        help: "Set it in this scope too.",
        related: relatedUse(write, "set in the parent here"),
      };
    }
    for (const { write, overwrite } of findOverwrites(scope)) {
      replaced.add(overwrite);
      // Copies into a name that nothing reads only keep CMake from warning of an unused input.
      const isCopy = write.command.args[1]?.text.includes("${");
      if (isCopy && !table.reads.has(write.name) && !table.isProvided(write.name)) continue;
      yield {
        at: overwrite,
        kind: "overwritten",
        message: `This replaces the value of ${quote(write.name)} before anything has read it`,
        help: "Append to the variable if both values are meant, or remove the first.",
        related: relatedUse(write, "the value that is lost"),
      };
    }
  }
  for (const { write, overwrite } of findDroppedItems(context)) {
    if (replaced.has(overwrite)) continue;
    yield {
      at: overwrite,
      kind: "overwritten",
      message: `This replaces the list ${quote(write.name)}, so what was added to it before is lost`,
      help: "Append to the variable, or move this above the line that adds to it.",
      related: relatedUse(write, "the value that is lost"),
    };
  }
  for (const write of findExportsAtTop(context)) {
    yield {
      at: write,
      kind: "no-parent",
      message: `The top directory has no parent scope, so CMake warns and does not set ${quote(write.name)}`,
      help: "Remove `PARENT_SCOPE`, or run this only where the project is not at the top level.",
    };
  }
}
