import { LAST_POLICY, POLICIES } from "./generated/policies.js";
import { optional, rowOf } from "./name-table.js";

export { LAST_POLICY };

const rows: (string[] | undefined)[] = [];

/** The CMake version that brought a policy. By number: 54 is CMP0054. */
export function policyVersion(id: number): string | undefined {
  return policyRow(id)?.[0];
}

/** The CMake version from which the policy can no longer be OLD. */
export function oldRemovedIn(id: number): string | undefined {
  return optional(policyRow(id)?.[1]);
}

function policyRow(id: number): string[] | undefined {
  return id <= LAST_POLICY ? (rows[id] ??= rowOf(POLICIES, String(id))) : undefined;
}
