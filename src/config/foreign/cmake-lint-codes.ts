const NAME_KINDS = ["function", "macro", "cache", "internal", "local", "directory", "parameter"];

/** What each of cmake-lint's codes stands for here: `RULE` or `RULE/KIND`. */
export const CODES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    // cmake-lint knows C0102 and R0914, but never reports them.
    C0102: [],
    C0103: NAME_KINDS.map((kind) => `naming/${kind}`),
    C0111: ["missing-docstring/missing"],
    C0112: ["missing-docstring/empty"],
    C0113: ["missing-build-comment"],
    C0114: ["hidden-subcommand"],
    C0201: ["manual-argument-parsing"],
    C0202: ["naming/case-clash"],
    C0301: ["line-too-long"],
    C0303: ["format"],
    C0304: ["format"],
    C0305: ["format"],
    C0306: ["format"],
    C0307: ["format"],
    C0321: ["syntax-error"],
    C0327: ["format"],
    E0011: ["unused-suppression/malformed"],
    E0012: ["unused-suppression/unknown-rule"],
    E0103: ["misplaced-control/loop"],
    E0108: ["misplaced-control/parameter"],
    E0109: ["naming/parameter-form"],
    E1120: ["invalid-arguments/missing"],
    E1121: ["invalid-arguments/extra"],
    E1122: ["invalid-arguments/repeated"],
    E1125: ["invalid-arguments/missing-keyword"],
    E1126: ["invalid-arguments/subcommand"],
    R0911: ["too-complex/returns"],
    R0912: ["too-complex/branches"],
    R0913: ["too-complex/arguments"],
    R0914: [],
    R0915: ["too-complex/statements"],
    W0101: ["unreachable-code"],
    W0104: ["deprecated-command"],
    W0105: ["reserved-name/case"],
    W0106: ["malformed-reference"],
  }),
);

/** These are each a small part of `format` or `syntax-error`, which check a file as a whole. */
export function isLayoutCode(code: string): boolean {
  return code.startsWith("C03") && code !== "C0301";
}

export function codeOf(rule: string, kind: string | undefined): string | undefined {
  for (const [code, selectors] of CODES) {
    const matches = selectors.includes(rule) || selectors.includes(`${rule}/${kind}`);
    if (matches && !isLayoutCode(code)) return code;
  }
  return undefined;
}
