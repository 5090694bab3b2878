import type { Command } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";
import type { FormatOptions } from "./options.js";

export function spellingOf(
  { name, id }: Command,
  { commandCase, commandCaseOverrides: overrides }: FormatOptions,
  signatures: Signatures,
): string {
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
      const known = signature && signature.origin !== "ecosystem" ? signature.name : name;
      return known === id || known === known.toUpperCase() ? id : known;
    }
  }
}
