import { defineRule } from "../rule.js";

export const unusedSuppression = defineRule({
  name: "unused-suppression",
  summary: "A suppression comment that hides nothing or names no rule",
  severity: "warning",
  preset: "recommended",
  fix: "safe or unsafe",
  kinds: ["unused", "unknown-rule", "malformed"],
  // Its findings depend on those of all other rules, so src/lint/unused-suppressions.ts makes them.
  create: () => ({}),
});
