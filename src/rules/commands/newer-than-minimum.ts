import { memo, memoIn } from "../../common/memo.js";
import type { Source } from "../../parse/source.js";
import type { Argument, Command } from "../../parse/tree.js";
import { isThirdParty } from "../../semantic/files/third-party.js";
import type { OldestCMake } from "../../semantic/flow.js";
import type { Model } from "../../semantic/model.js";
import {
  findModuleSince,
  importSince,
  type TargetFeature,
  targetFeaturesOf,
} from "../../semantic/settings/features.js";
import { olderMinimum } from "../../semantic/settings/minimum.js";
import { builtinVariable } from "../../spec/variables.js";
import { compareVersions } from "../../spec/version.js";
import type { CallSite } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { isPresenceTest } from "../../symbols/use.js";
import { type Context, defineRule } from "../rule.js";
import { MAX_FILES } from "../shared/repeats.js";
import { quote } from "../shared/text.js";
import { type Feature, featuresOf, generatorFeatures } from "./features.js";

export const newerThanMinimum = defineRule({
  name: "newer-than-minimum",
  summary: "A command, keyword, operator or policy that the required minimum of CMake lacks",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  create: (context) => ({
    end() {
      for (const [cause, use] of context.shared(usesOf)(context.source)) {
        const files = firstFilesWith(context, cause, use.command.id);
        if (files.length <= MAX_FILES) report(context, use, false);
        else if (files[0] === context.source) report(context, use, true);
      }
    },
  }),
});

/** A feature that a promised version of CMake lacks. */
interface EarlyUse extends Feature {
  readonly command: Command;
  readonly oldest: OldestCMake;
}

/** Raising the minimum fixes them all, so a file has only the first use for each cause. */
function usesOf(model: Model): (source: Source) => ReadonlyMap<string, EarlyUse> {
  return memo((source: Source) => {
    const uses = new Map<string, EarlyUse>();
    let newestModule = "0";
    for (const site of source.tree.errors.length > 0 ? [] : symbolsOf(source).sites) {
      const { command } = site;
      for (const features of featuresIn(model, command)) {
        const newest = features.reduce((a, b) => (compareVersions(b.since, a.since) > 0 ? b : a));
        const oldest = olderMinimum(model, site, newest.since);
        if (!oldest || (newest.isStandard && isOptional(site))) continue;
        // The finding on `include(FetchContent)` stands for the module's commands.
        const isOfModule = model.signatures(command.id)?.origin === "module";
        if (isOfModule && compareVersions(newest.since, newestModule) <= 0) continue;
        if (command.id === "include") newestModule = newest.since;
        // `CHECK_START` and `CHECK_PASS` come together, as do the properties for fixtures.
        const isFamily = command.id === "message" || command.id === "set_tests_properties";
        // A test of the version is there for the old ones, so raising the minimum is not its fix.
        const place = testsVersion(command) ? ` ${source.path}:${command.start}` : "";
        const name = newest.family ?? newest.name;
        const cause = `${isFamily ? command.id + newest.since : name} ${oldest.version}${place}`;
        if (!uses.has(cause)) uses.set(cause, { ...newest, command, oldest });
      }
    }
    return uses;
  });
}

/** Under a condition that does more than look whether the standard is set already. */
function isOptional({ enclosing }: CallSite): boolean {
  if (enclosing?.block.type !== "if") return false;
  return !enclosing.block.clauses[0].head.args.some(({ text }) => text.includes("_STANDARD"));
}

function testsVersion({ id, args }: Command): boolean {
  return id.endsWith("if") && args.some(({ text }) => /\bCMAKE_VERSION\b/.test(text));
}

/** Those of the call itself, and those of each argument. No group is empty. */
function featuresIn(model: Model, command: Command): Feature[][] {
  const call = model.call(command);
  // A newer CMake may have a command of the name that the project gave its own.
  const isOwn = model.commands.definitionsOf(command.id).length > 0;
  const groups = call && !isOwn ? [featuresOf(command, call, model.words(command))] : [];
  const [first] = command.args;
  if (command.id === "find_package" && first)
    groups.push(
      featureAt(
        first,
        `The module ${quote(`Find${first.text}`)}`,
        findModuleSince(model, first.text),
      ),
    );
  const { feature, at } = model.shared(targetFeaturesOf).get(command) ?? {};
  if (feature) groups.push([{ at: command.args[at!], ...TARGET_FEATURES[feature] }]);
  for (const argument of command.args) {
    if (argument.text.includes("$<") && command.id !== "message")
      groups.push(generatorFeatures(argument));
    if (command.id === "target_link_libraries" && argument.text.includes("::"))
      groups.push(
        featureAt(
          argument,
          `The target ${quote(argument.text)}`,
          importSince(model, argument.text),
          "imports",
        ),
      );
    if (NEW_VARIABLE.test(argument.text)) groups.push(variableRead(model, command, argument));
  }
  return groups.filter(({ length }) => length > 0);
}

function featureAt(
  at: Argument,
  name: string,
  since: string | undefined,
  family?: string,
): Feature[] {
  return since ? [{ at, name, since, family }] : [];
}

const TARGET_FEATURES: Readonly<Record<TargetFeature, Omit<Feature, "at">>> = {
  "changes-imported": { name: "A `target_` command for an imported target", since: "3.11" },
  "aliases-global-import": { name: "An alias of an imported target", since: "3.11" },
  "links-object-library": { name: "Giving libraries to an `OBJECT` library", since: "3.12" },
  "links-elsewhere": { name: "Giving libraries to a target of another directory", since: "3.13" },
  "installs-elsewhere": { name: "Installing a target of another directory", since: "3.13" },
  "aliases-local-import": {
    name: "An alias of an imported target that is not `GLOBAL`",
    since: "3.18",
  },
};

/** Enough of the project's files with the same cause to tell whether it is the project's habit. */
function firstFilesWith(model: Model, cause: string, id: string): Source[] {
  const files: Source[] = [];
  for (const source of model.shared(callersOf)(id)) {
    if (model.shared(usesOf)(source).has(cause)) files.push(source);
    if (files.length > MAX_FILES) break;
  }
  return files;
}

function callersOf(model: Model): (id: string) => Source[] {
  return memoIn(new Map<string, Source[]>(), (id) =>
    [...new Set(model.commands.callsOf(id).map(({ source }) => source))].filter(
      (source) => !isThirdParty(source, model),
    ),
  );
}

/** Older versions leave these unset, and code goes wrong in silence. */
const NEW_VARIABLE =
  /(?<=^|\$\{)(?:PROJECT_IS_TOP_LEVEL|(?:CMAKE_HOST_)?(?:LINUX|BSD)|CMAKE_PROJECT_VERSION(?:_[A-Z]+)?|CMAKE_CURRENT_FUNCTION(?:_LIST_(?:DIR|FILE|LINE))?)(?=$|\})/;

function variableRead({ variables }: Model, { id, args }: Command, argument: Argument): Feature[] {
  const [name] = NEW_VARIABLE.exec(argument.text)!;
  if (name === argument.text && id !== "if" && id !== "elseif") return [];
  const isCompared = /EQUAL|MATCHES|IN_LIST/.test(args[args.indexOf(argument) - 1]?.text ?? "");
  const hasFallback =
    variables.writes.has(name) ||
    variables.mayBeComputed(name) ||
    variables.reads.get(name)?.some(isPresenceTest);
  if (isCompared || hasFallback) return [];
  return [{ at: argument, name: `\`${name}\``, since: builtinVariable(name)!.since! }];
}

function report(context: Context, { at, name, since, oldest }: EarlyUse, isHabit: boolean): void {
  const { version, origin } = oldest;
  const isPolicy = /^`CMP\d{4}`$/.test(name);
  const guard = isPolicy
    ? `if(POLICY ${name.slice(1, -1)})`
    : `if(NOT CMAKE_VERSION VERSION_LESS ${since})`;
  context.report({
    at,
    message: `${name} needs CMake ${since}, but this may run under ${version}, which lacks it`,
    help: `Raise the required minimum to ${since}, or guard it with \`${guard}\`.${isHabit ? ` At least ${MAX_FILES} more files use it too.` : ""}`,
    related: origin && [
      { source: origin.source, at: origin.command, message: `${version} is allowed here` },
    ],
  });
}
