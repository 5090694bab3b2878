// The places where a build names a target.

import type { Event } from "../../eval/build/event.js";
import { parseGeneratorExpressions } from "../../parse/generator-expression.js";
import { standardSignatures } from "../../spec/signatures.js";
import type { Build } from "../build/build.js";
import { callsAround } from "../build/together.js";
import { type Given, givenTo } from "../build/values.js";

export interface TargetUse extends Given {
  readonly name: string;
  /**
   * A `subject` must exist when the command runs, the others only in the end. A `link` or a
   * `program` without `::` may also be a file of the system.
   */
  readonly role: "subject" | "dependency" | "link" | "program" | "expression";
  /** For an expression: `TARGET_FILE`. */
  readonly operator?: string;
}

/** In the order of the events. */
export function targetUsesOf(build: Build): readonly TargetUse[] {
  const ids = build.ids.filter(
    (id) => NAMES_TARGETS.test(id) && build.model.signatures(id)?.origin === "builtin",
  );
  const defined = new Set(
    build.eventsOf("function", "macro").map(({ words }) => String(words[0]?.text).toLowerCase()),
  );
  // The analysis runs any definition that the project has, also one from a template or from a copy of
  // one of CMake's modules, which this build may not load.
  const isNamesake = (event: Event): boolean =>
    callsAround(event).some(
      ({ command: { id } }) =>
        (event.source.template && !defined.has(id)) || standardSignatures(id)?.origin === "module",
    );
  return build.eventsOf(...ids).flatMap((event) => (isNamesake(event) ? [] : usesIn(build, event)));
}

const NAMES_TARGETS =
  /^(?:target_\w+|add_(?:custom_\w+|dependencies|executable|library|test)|[gs]et_(?:property|target_propert\w+)|set_tests_properties|install|export|file)$/;
const EVALUATES = /^(?:target_|add_(?:custom_|executable|library)|set_tests_properties|install)/;
const NAME = /^[\w+][\w.+-]*(?:::[\w.+-]+)*$/;
const NEEDS_TARGET = /^TARGET_(?:OBJECTS|BUNDLE_\w+|RUNTIME_DLL\w+|(?:\w+_)?FILE(?:_\w+)?)$/;

function usesIn(build: Build, event: Event): TargetUse[] {
  const { id } = event.command;
  const first = event.words[0]?.text;
  const isNamedTest = id === "add_test" && first === "NAME";
  const evaluates =
    EVALUATES.test(id) ||
    isNamedTest ||
    (id === "set_property" && first === "TEST") ||
    (id === "file" && first === "GENERATE");
  if (id === "file" && !evaluates) return [];
  const uses: TargetUse[] = [];
  // A list inside an expression is split with the rest, so `$<$<X>:a;b;c>` has `b` by itself.
  let depth = 0;
  for (const given of givenTo(build, event, () => true)) {
    const { at, item, keyword } = given;
    // `install(TARGETS)` parses these keywords of its other forms, and ignores them.
    if (id === "install" && /^(?:TYPE|RENAME)$/.test(item.text)) break;
    const slot = build.call(event)!.slots[at]!;
    const isOutside = depth === 0;
    if (item.text.includes("$<") || depth > 0) {
      depth = Math.max(0, depth + item.text.split("$<").length - item.text.split(">").length);
      if (isOutside && depth === 0 && evaluates && keyword !== "COMMENT")
        for (const use of expressionsIn(item.text)) uses.push({ ...given, ...use });
      continue;
    }
    if (!item.isKnown || !NAME.test(item.text)) continue;
    const role =
      slot.role === "target"
        ? "subject"
        : slot.name === "dependency"
          ? "dependency"
          : slot.name === "library"
            ? "link"
            : isNamedTest && event.words[at - 1].text === "COMMAND"
              ? "program"
              : undefined;
    if (role) uses.push({ ...given, name: item.text, role });
  }
  return uses;
}

/** Only the outermost ones, since an expression around one may switch it off. */
function expressionsIn(text: string): Pick<TargetUse, "name" | "role" | "operator">[] {
  if (!text.includes("$<TARGET_")) return [];
  const { all } = parseGeneratorExpressions(text);
  return all.flatMap(({ start, end }) => {
    if (all.some((outer) => outer.start < start && outer.end >= end)) return [];
    const [, operator, name, rest] = /^\$<(\w+):([^,>]+)([,>])/.exec(text.slice(start, end)) ?? [];
    const needsTarget = operator === "TARGET_PROPERTY" ? rest === "," : NEEDS_TARGET.test(operator);
    return needsTarget && NAME.test(name) ? { name, role: "expression" as const, operator } : [];
  });
}

/** Whether a word that names no target is an error, and not the name of a library or a program. */
export function needsTarget({ role, name }: TargetUse): boolean {
  return role === "link" ? name.includes("::") : role !== "program";
}

/** Whether CMake stops if the target is missing, even if nothing else needs the command's result. */
export function isCheckedByCMake(build: Build, use: TargetUse): boolean {
  const { event, role, keyword } = use;
  if (role === "subject" || role === "dependency") return true;
  if (!needsTarget(use) || keyword === "INTERFACE" || event.words[0].text === "OUTPUT")
    return false;
  return !build.targets.named(String(event.words[0].text)).some(({ isImported }) => isImported);
}
