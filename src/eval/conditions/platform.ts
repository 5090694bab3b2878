import type { Variable } from "../state/scope.js";
import type { State } from "../state/state.js";
import { mayPass } from "../values/narrow.js";
import { EQUAL, IS_TRUE, negated, type Test } from "../values/test.js";
import type { Value } from "../values/value.js";

const SYSTEM = "CMAKE_SYSTEM_NAME";
const DESCRIBES_HOST = /^(?:APPLE|UNIX|WIN32|CMAKE_HOST_\w+)$/;

/** What the first of each row implies. `=Name` is a value of `CMAKE_SYSTEM_NAME`. */
const IMPLICATIONS = `
APPLE UNIX !WIN32
IOS APPLE UNIX !WIN32
ANDROID UNIX !WIN32 !APPLE
LINUX UNIX !WIN32 !APPLE
BSD UNIX !WIN32
CYGWIN UNIX !APPLE
MSVC WIN32 !APPLE
MINGW WIN32 !APPLE
=Linux UNIX !WIN32 !APPLE
=Android UNIX !WIN32 !APPLE
=FreeBSD UNIX !WIN32 !APPLE
=Darwin APPLE UNIX !WIN32
=iOS APPLE UNIX !WIN32
=Windows WIN32 !APPLE
CMAKE_HOST_APPLE CMAKE_HOST_UNIX !CMAKE_HOST_WIN32`;

interface Claim {
  readonly name: string;
  readonly test: Test;
}

/** For each variable, the pairs of claims that cannot both hold. Its own is the first. */
const EXCLUSIONS = new Map<string, [Claim, Claim][]>();
for (const row of IMPLICATIONS.trim().split("\n")) {
  const [premise, ...consequences] = row.split(" ").map(claimOf);
  for (const { name, test } of consequences) {
    const denial = { name, test: negated(test) };
    for (const [own, other] of [
      [premise, denial],
      [denial, premise],
    ])
      EXCLUSIONS.set(own.name, [...(EXCLUSIONS.get(own.name) ?? []), [own, other]]);
  }
}

function claimOf(word: string): Claim {
  if (word.startsWith("="))
    return { name: SYSTEM, test: { family: "text", operand: word.slice(1), outcomes: EQUAL } };
  return word.startsWith("!")
    ? { name: word.slice(1), test: negated(IS_TRUE) }
    : { name: word, test: IS_TRUE };
}

/** The variables that the first `project()` sets anew, and nothing else changes. */
export const PLATFORM_VARIABLES: readonly string[] = [...EXCLUSIONS.keys()];

export function isPlatformVariable({ name }: Variable): boolean {
  return EXCLUSIONS.has(name);
}

/** Another platform variable, if what is known of it cannot hold with this one's value. */
export function platformConflict(
  variable: Variable,
  value: Value,
  state: State,
): Variable | undefined {
  const surely = ({ content, origins }: Value, { name, test }: Claim): boolean =>
    origins.length === 0 &&
    !state.analysis!.catalog.clears(name) &&
    // Until then the user may have named the target, as by `-DANDROID=ON`, on any host.
    (!state.analysis!.beforeProject || DESCRIBES_HOST.test(name)) &&
    !mayPass(content, negated(test), name);
  for (const [own, claim] of EXCLUSIONS.get(variable.name) ?? []) {
    const other = state.variables.named(claim.name);
    if (surely(value, own) && surely(state.variables.read(other), claim)) return other;
  }
  return undefined;
}
