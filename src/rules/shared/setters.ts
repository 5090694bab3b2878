import type { Possibilities } from "../../semantic/flow.js";
import type { Use } from "../../symbols/use.js";
import type { Related } from "../rule.js";

/** The commands that gave a value, as the second places of a finding. */
export function settersOf({ origins }: Possibilities): Related[] {
  return origins.map(({ source, command }) => ({ source, at: command, message: "set here" }));
}

export function setHere(write: Use | undefined): Related[] | undefined {
  return write && [{ source: write.scope.source, at: write, message: "set here" }];
}
