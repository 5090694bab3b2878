import { memo } from "../../common/memo.js";
import { contentOf, literalOf } from "../../parse/references.js";
import { type Block, type Command, isDefinition, isLoop } from "../../parse/tree.js";
import { isFalseConstant } from "../../parse/truth.js";
import { forEachCommand } from "../../parse/walk.js";
import {
  type Check,
  checkAt,
  checksOf,
  isCleared,
  questionOf,
  resultIndex,
} from "../../semantic/commands/checks.js";
import {
  clausesAround,
  covers,
  definitionOf,
  isSteady,
  nearestBefore,
  sitesBetween,
} from "../../symbols/call-sites.js";
import { isJump } from "../../symbols/exits.js";
import { writesIn } from "../../symbols/scope-index.js";
import type { CallSite, EnclosingClause } from "../../symbols/scope.js";
import { siteOf } from "../../symbols/symbols.js";
import { type Context, defineRule } from "../rule.js";
import { quote } from "../shared/text.js";

export const reusedCheckResult = defineRule({
  name: "reused-check-result",
  summary: "Two different checks with one cached result variable, so that the second never runs",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  create: (context) => ({
    command(command) {
      const at = resultIndex(context, command);
      if (at < 0) return;
      const name = contentOf(command.args[at]);
      if (checkPreset(context, command, at) || isCleared(context, name)) return;
      if (!checkEarlier(context, command, at)) checkRepeats(context, command, at);
    },
  }),
});

const MAX_OTHERS = 32;
const HELP = "Give each check a result variable of its own.";

/** `set(HAVE_X OFF)` as a default: a check does not run for a variable that is defined. */
function checkPreset(context: Context, command: Command, at: number): boolean {
  const name = contentOf(command.args[at]);
  const here = siteOf(context.source, command)!;
  const write = writesIn(here.scope, name).findLast((use) => use.command.start < command.start);
  const [, value, more] = write?.command.id === "set" ? write.command.args : [];
  const text = value && !more ? literalOf(value) : undefined;
  if (text === undefined || !isFalseConstant(text) || text.endsWith("NOTFOUND")) return false;
  if (
    /^(?:check_type_size|check_ipo_supported|check_pie_supported|check_language|test_big_endian)$/.test(
      command.id,
    )
  )
    return false;
  const setter = siteOf(context.source, write!.command)!;
  const isNamedSince = sitesBetween(setter, here)?.some(
    (site) =>
      !site.command.id.endsWith("if") && site.command.args.some((each) => each.text === name),
  );
  if (
    !covers(setter, here) ||
    isNamedSince !== false ||
    context.commands
      .definitionsOf(command.id)
      .some((scope) => context.commands.mayRun(scope, "unset"))
  )
    return false;
  context.report({
    at: command.args[at],
    message: `${quote(name)} is already set to ${text === "" ? "an empty text" : quote(text)}, so this ${command.id.startsWith("find_") ? "search" : "check"} never runs`,
    help: "Remove the `set()`, or move it to the branch in which nothing is checked.",
    related: [{ source: context.source, at: write!.command, message: "set here" }],
  });
  return true;
}

function checkEarlier(context: Context, command: Command, at: number): boolean {
  const checks = context.shared(checksOf).get(contentOf(command.args[at])) ?? [];
  const here = checks.length > 1 ? siteOf(context.source, command) : undefined;
  if (!here) return false;
  const later = checkAt(context, here, at);
  const elsewhere = checks.slice(0, MAX_OTHERS).filter(({ source }) => source !== here.source);
  const earlier = [...nearestBefore(checks, here), ...elsewhere].find((check) =>
    answersFor(context, check, later),
  );
  if (!earlier) return false;
  context.report({
    at: command.args[at],
    message: `${quote(command.args[at].text)} already holds the cached result of another check, so this one does not run`,
    help: HELP,
    related: [{ source: earlier.source, at: earlier.command, message: "it is cached here" }],
  });
  return true;
}

function answersFor(context: Context, earlier: Check, later: Check): boolean {
  const isLocal = earlier.source === later.source;
  const between = sitesBetween(earlier, later) ?? [];
  const name = contentOf(later.command.args[later.result]);
  if (!isSteady(name, earlier, later)) return false;
  if (later.command.id.startsWith("find_")) {
    // A search that failed is made again, so a second one is a fallback unless the result was used.
    const isSameBlock = isLocal && earlier.enclosing === later.enclosing;
    return (
      isSameBlock &&
      between.some((site) => isUsedOnTheWay(name, site, later)) &&
      !looksForSame(context, earlier, later)
    );
  }
  // In one file, two calls of one command that differ at all are meant to differ.
  const isVariant =
    isLocal && earlier.command.id === later.command.id && textOf(earlier) !== textOf(later);
  if (!isVariant && questionOf(earlier) === questionOf(later))
    return isRetry(earlier, later, name, between);
  if (isLocal) return covers(earlier, later) || covers(later, earlier);
  const [first, second] = [earlier, later].map(({ command }) => context.flow.order(command));
  if (first === undefined || second === undefined || first > second) return false;
  return !earlier.enclosing && context.flow.variable(later.command, name)?.mayBeUnset === false;
}

/** A use in a branch that leaves does not lead to the later command. */
function isUsedOnTheWay(name: string, site: CallSite, later: CallSite): boolean {
  const leaves = ({ block, clause }: EnclosingClause): boolean =>
    block.end <= later.command.start && clause.body.some(isJump);
  return (
    site.command.args.some(({ text }) => text.includes(`\${${name}}`)) &&
    !clausesAround(site).some(leaves)
  );
}

function textOf(check: Check): string {
  return check.asked.map(contentOf).join().replace(/\s+/g, "");
}

function looksForSame(context: Context, a: Check, b: Check): boolean {
  const names = ({ command }: Check): string[] => {
    const at = command.args.findIndex(({ text }) => text === "NAMES") + 1 || 1;
    const end = context.call(command)!.roles.indexOf("keyword", at);
    return command.args.slice(at, at === 1 ? 2 : end < 0 ? undefined : end).map(contentOf);
  };
  const first = names(a);
  return names(b).some((name) => name.includes("$") || first.includes(name));
}

/** The same check again with other `CMAKE_REQUIRED_*` settings. */
function isRetry(
  earlier: Check,
  later: Check,
  name: string,
  between: readonly CallSite[],
): boolean {
  const changesSettings = ({ command }: CallSite): boolean =>
    command.args.slice(0, 2).some(({ text }) => text.startsWith("CMAKE_REQUIRED_"));
  if (!covers(earlier, later) || !between.some(changesSettings)) return false;
  if (earlier.enclosing === later.enclosing && /_source_/.test(later.command.id)) return true;
  return clausesAround(later).some(
    ({ block, clause }) =>
      block.start > earlier.command.end &&
      block.clauses.some(
        ({ head }) =>
          head.start <= clause.head.start && head.args.some(({ text }) => text === name),
      ),
  );
}

/** One check that runs again and again with other arguments: in a loop, or in a definition. */
function checkRepeats(context: Context, command: Command, at: number): void {
  const result = command.args[at];
  if (/[$@]/.test(result.text)) return;
  const isSearch = command.id.startsWith("find_");
  const question = (
    isSearch ? command.args.slice(1, command.args[1]?.text === "NAMES" ? 3 : 2) : command.args
  )
    .map(({ text }) => text)
    .join(" ");
  const owner = context.blocks.findLastIndex(isDefinition);
  for (const block of context.blocks.slice(Math.max(0, owner)).reverse()) {
    if (block.type !== "foreach" && !isDefinition(block)) continue;
    const varying = varyingIn(context, block).find((name) => question.includes(`\${${name}}`));
    if (!varying || (isSearch && !collectedIn(block).has(result.text))) continue;
    const when = isLoop(block) ? "iteration" : "call";
    context.report({
      at: result,
      message: `${quote(result.text)} is cached in the first ${when}, so later values of ${quote(varying)} are never checked`,
      help: `${HELP} A name such as ${quote(`${result.text}_\${${varying}}`)} does that.`,
    });
    return;
  }
}

/** A loop's variable, or the parameters for which the project's calls give different arguments. */
function varyingIn(context: Context, block: Block): string[] {
  const [first, ...rest] = block.clauses[0].head.args.map(contentOf);
  if (block.type === "foreach") return rest.length === 1 && !rest[0].includes("$") ? [] : [first];
  const calls = context.commands.callsOf(first?.toLowerCase() ?? "");
  return rest.filter((_, at) =>
    calls.some((call, index) => {
      const previous = calls[index - 1];
      const differs = previous && previous.command.args[at]?.text !== call.command.args[at]?.text;
      return (
        differs &&
        definitionOf(call) !== block &&
        (covers(previous, call) || covers(call, previous))
      );
    }),
  );
}

/** The variables that a block uses each time, rather than look for the first that is found. */
const collectedIn = memo((block: Block): ReadonlySet<string> => {
  const names = new Set<string>();
  let stops = false;
  forEachCommand(block.clauses[0].body, ({ id, args }) => {
    if (id === "break" || id === "return") stops = true;
    if (id === "message") return;
    for (const { text } of args)
      text.match(/(?<=\$\{)\w+(?=\})/g)?.forEach((name) => names.add(name));
  });
  return stops ? new Set() : names;
});
