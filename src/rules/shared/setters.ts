import type { Possibilities } from "../../eval/facts.js";
import type { Related } from "../rule.js";

/** The commands that gave a value, as the second places of a finding. */
export function settersOf({ origins }: Possibilities): Related[] {
  return origins.map(({ source, command }) => ({ source, at: command, message: "set here" }));
}
