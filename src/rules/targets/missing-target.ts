import { nearest } from "../../common/spelling.js";
import type { Build } from "../../semantic/build/build.js";
import type { Given } from "../../semantic/build/values.js";
import {
  type Absence,
  absentTargets,
  absentTests,
  blindTests,
} from "../../semantic/targets/absent.js";
import { testTableOf } from "../../semantic/targets/tests.js";
import { isCheckedByCMake, needsTarget, type TargetUse } from "../../semantic/targets/uses.js";
import { defineRule } from "../rule.js";
import { type BuildProblem, describeWitness, fromBuilds, relatedEvent } from "../shared/builds.js";
import { didYouMean, quote } from "../shared/text.js";
import { type Place, receiverOf, stops, usePlace, wordPlace, writtenPlace } from "./places.js";

export const missingTarget = defineRule({
  name: "missing-target",
  summary: "A target or test that does not exist where it is used, always or with some options",
  severity: "warning",
  preset: "recommended",
  kinds: ["unknown", "conditional", "not-visible", "test"],
  create: fromBuilds(function* (build) {
    const targets = build.shared(absentTargets).filter(({ cause }) => cause !== "later");
    for (const absence of firstOfEach(withFewestOptions(targets)))
      yield targetProblem(build, absence);
    for (const absence of firstOfEach(absentTests(build))) yield testProblem(build, absence);
    for (const { test, at, creator } of blindTests(build))
      yield {
        kind: "not-visible",
        ...wordPlace(build, test, at),
        message: `${quote(String(test.words[at].text))} is imported in another directory, so this test does not see it`,
        help: IMPORT_HERE,
        related: [relatedEvent(creator, "it is imported here")],
      };
  }),
});

const IMPORT_HERE = "Find the package in this directory too, or in one above both.";

/** Where one option takes a target away, it is no news that it does so along with others too. */
function withFewestOptions(absences: readonly Absence<TargetUse>[]): Absence<TargetUse>[] {
  const fewest = new Map<string, readonly string[]>();
  for (const { use, witness } of absences)
    if (witness?.isEverywhere && witness.flags.length < (fewest.get(use.name)?.length ?? Infinity))
      fewest.set(use.name, witness.flags);
  return absences.filter(({ use, cause, witness }) => {
    const least = cause === "conditional" ? fewest.get(use.name) : undefined;
    if (!least || least.length >= witness!.flags.length) return true;
    return !least.every((flag) => witness!.flags.includes(flag));
  });
}

/** One option that breaks many uses is one cause: for each name, and for each file. */
function firstOfEach<Use extends Given & { name?: string }>(
  absences: readonly Absence<Use>[],
): Absence<Use>[] {
  const seen = new Set<string>();
  return absences.filter(({ use, cause, witness }) => {
    const when = cause === "conditional" ? describeWitness(witness!) : use.event.source.path;
    const keys = [`${use.name ?? use.item.text} ${when}`];
    if (cause === "conditional") keys.push(`${use.event.source.path} ${when}`);
    const isNew = keys.every((key) => !seen.has(key));
    for (const key of keys) seen.add(key);
    return isNew;
  });
}

function targetProblem(build: Build, absence: Absence<TargetUse>): BuildProblem {
  const { use, cause, creator, witness } = absence;
  const name = quote(use.name);
  const own = build.targets.named(use.name);
  // A variable that holds the target's name for its creation too is not at fault.
  const isShared = own.some(({ written }) => written.argument === use.item.argument);
  const place = isShared ? usePlace(build, use) : writtenPlace(use);
  const fails = (reason: string): Pick<BuildProblem, "message" | "reproduce"> =>
    isCheckedByCMake(build, use)
      ? stops(reason, witness)
      : { message: `${reason}, so ${outcomeOf(use)}${witness ? describeWitness(witness) : ""}` };
  const related = relatedTo(absence, place);
  if (cause === "conditional")
    return {
      kind: "conditional",
      ...place,
      ...fails(`The target ${name} is not always created`),
      help: `Use it under the same condition, or under ${quote(`if(TARGET ${use.name})`)}.`,
      related,
    };
  if (creator)
    return {
      kind: "not-visible",
      ...place,
      ...fails(`${name} is imported in another directory only`),
      help: IMPORT_HERE,
      related,
    };
  const names = build.targets.all.map((target) => target.name);
  return {
    kind: "unknown",
    ...place,
    ...fails(`Nothing creates or imports the target ${name}`),
    help: didYouMean(nearest(use.name, names)),
    related,
  };
}

function outcomeOf(use: TargetUse): string {
  if (needsTarget(use)) return "what needs it fails";
  return use.role === "link" ? "the linker looks for it on the system" : "the test cannot run";
}

function testProblem(build: Build, absence: Absence<Given>): BuildProblem {
  const { use, cause, witness } = absence;
  const name = use.item.text;
  const place = usePlace(build, use);
  const reasons = {
    unknown: "is never added",
    later: "is not added yet",
    elsewhere: "belongs to another directory",
    conditional: "is not always added",
  };
  const names = (): string[] => build.shared(testTableOf).all.map(({ item }) => item.text);
  return {
    kind: "test",
    ...place,
    ...stops(`The test ${quote(name)} ${reasons[cause]}`, witness),
    help:
      cause === "unknown"
        ? didYouMean(nearest(name, names()))
        : "Set its properties right after its `add_test()`.",
    related: relatedTo(absence, place),
  };
}

function relatedTo({ use, creator }: Absence<Given>, place: Place): BuildProblem["related"] {
  return [
    ...(creator ? [relatedEvent(creator, "it comes from here")] : []),
    ...receiverOf(use, place),
  ];
}
