import type { Command } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import { leavesOtherCommands, type FormatOptions } from "./options.js";

export function spellingOf(
  { name, id }: Command,
  options: FormatOptions,
  signatures: Signatures,
): string {
  const { commandCase, commandCaseOverrides: overrides } = options;
  switch (Object.hasOwn(overrides, id) ? overrides[id] : commandCase) {
    case "unchanged":
      return name;
    case "lower":
      return id;
    case "upper":
      return name.toUpperCase();
    case "canonical": {
      const signature = signatures(id);
      // A formatted project does not change because the tables of the ecosystems grow.
      const isKnown = signature !== undefined && signature.origin !== "ecosystem";
      if (!isKnown && leavesOtherCommands(options)) return name;
      const spelling = isKnown ? signature.name : name;
      return spelling === id || spelling === spelling.toUpperCase() ? id : spelling;
    }
  }
}
