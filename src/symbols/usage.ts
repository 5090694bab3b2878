// Reads from a function or macro how it is meant to be called.

import { memo } from "../common/memo.js";
import type { Argument } from "../parse/tree.js";
import { matchCall, wordsOf } from "../spec/match.js";
import type { Role } from "../spec/signature.js";
import { standardSignatures } from "../spec/signatures.js";
import type { Scope } from "./scope.js";

export interface Usage {
  /** Those that come before any keyword. */
  readonly parameters: readonly { readonly name: string; readonly role: Role }[];
  /** `max` is the number of values that the keyword takes. */
  readonly keywords: readonly {
    readonly name: string;
    readonly max: number;
    readonly role: Role;
  }[];
  /** The commands, other than built-in ones, to which it passes the rest of its arguments. */
  readonly forwardsTo: readonly string[];
}

export const usageOf = memo((scope: Scope): Usage => {
  const sets = scope.keywordSets.filter(({ from }) => from !== undefined);
  // A reference among the parameters may stand for any number of them.
  const computed = scope.parameters.indexOf("");
  const positional = Math.min(computed < 0 ? Infinity : computed, ...sets.map(({ from }) => from!));
  const named = scope.parameters.slice(0, positional);
  const held = sets.flatMap(({ prefix, oneValue }) =>
    oneValue.map(({ name }) => `${prefix}_${name}`),
  );
  const roleOf = rolesIn(scope, new Set([...named, ...held]));
  const forwards = scope.sites.filter(
    ({ command: { id, args } }) =>
      args.some(isRest) && standardSignatures(id)?.origin !== "builtin",
  );
  return {
    parameters: named.map((name) => ({ name, role: roleOf(name) })),
    keywords: sets.flatMap(({ prefix, options, oneValue, multiValue }) => [
      ...options.map(({ name }) => ({ name, max: 0, role: "value" as const })),
      ...oneValue.map(({ name }) => ({ name, max: 1, role: roleOf(`${prefix}_${name}`) })),
      ...multiValue.map(({ name }) => ({ name, max: Infinity, role: "value" as const })),
    ]),
    forwardsTo: [...new Set(forwards.map(({ command }) => command.id))],
  };
});

/** Tells which of `names` hold the name of a variable that the definition sets for its caller. */
function rolesIn({ sites, kind }: Scope, names: ReadonlySet<string>): (name: string) => Role {
  const firstWrites = new Map<string, { role: Role; end: number }>();
  const exported = new Set<string>();
  for (const { command } of sites) {
    const { id, args, end } = command;
    const signature = args.some((each) => names.has(referredName(each))) && standardSignatures(id);
    if (!signature) continue;
    const reachesCaller =
      kind === "macro" || id === "return" || args.at(-1)?.text === "PARENT_SCOPE";
    matchCall(signature, wordsOf(command)).roles.forEach((role, at) => {
      if (role !== "output" && role !== "update") return;
      const name = referredName(args[at]);
      if (!firstWrites.has(name)) firstWrites.set(name, { role, end });
      if (reachesCaller) exported.add(name);
    });
  }
  return (name) => {
    if (!exported.has(name)) return "value";
    const { role, end } = firstWrites.get(name)!;
    const readsFirst = sites.some(
      ({ command }) =>
        command.end <= end && command.args.some(({ text }) => text.includes(`\${\${${name}}}`)),
    );
    return readsFirst ? "update" : role;
  };
}

function isRest({ text }: Argument): boolean {
  return /^\$\{(?:ARG[NV]|\w+_UNPARSED_ARGUMENTS)\}$/.test(text);
}

/** The `x` of `${x}` or `"${x}"`, and otherwise empty. */
function referredName({ text }: Argument): string {
  return /^"?\$\{([^{}]+)\}"?$/.exec(text)?.[1] ?? "";
}
