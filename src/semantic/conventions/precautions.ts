import type { Origin, Reason } from "../../eval/facts.js";
import { literalOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Block, Command } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import { isCode, isFatalMessage } from "../../symbols/exits.js";
import { writesIn } from "../../symbols/scope-index.js";
import { scopesOf } from "../../symbols/symbols.js";

// Conditions that have only one outcome today, and that a careful author writes all the same.

/** `if(NOT DEFINED X)` around `set(X ...)` or a fatal message, for whoever takes this directory by itself. */
export function isDefault({ clauses }: Block, reasons: readonly Reason[], source: Source): boolean {
  const [reason] = reasons;
  if (reason?.kind !== "value" || reason.origins.some((origin) => origin.source === source))
    return false;
  const [{ head, body }] = clauses;
  const copes = body.some(
    (node) =>
      node.kind === "command" &&
      (isFatalMessage(node) || (node.id === "set" && node.args[0]?.text === reason.name)),
  );
  return clauses.length === 1 && head.args[0]?.text === "NOT" && copes;
}

/** A file that repeats the test under which another file includes it. */
export function isSecondGuard(reasons: readonly Reason[], source: Source): boolean {
  return reasons.some(
    (reason) =>
      (reason.kind === "condition" || reason.kind === "platform") &&
      reason.origin.source !== source,
  );
}

/** `if(previous) use(${previous})` asks whether there is a value, and so survives an edit above it. */
export function isPresenceGuard({ clauses }: Block, reasons: readonly Reason[]): boolean {
  const { head, body } = clauses.at(-1)!;
  const isFlag = (reason: Reason): boolean =>
    reason.kind === "value" &&
    reason.values.some((value) => /^(?:1|on|yes|true)$/i.test(value ?? ""));
  if (head.args.length !== 1 || reasons.some(isFlag)) return false;
  const reference = `\${${head.args[0].text}}`;
  let isUsed = false;
  forEachCommand(body, ({ args }) => {
    isUsed ||= args.some(({ text }) => text.includes(reference));
  });
  return isUsed;
}

/** A caller checks the result of a function that is written to give other results too. */
export function isResultCheck(reasons: readonly Reason[]): boolean {
  return reasons.some(
    (reason) =>
      reason.kind === "value" &&
      reason.origins.some(({ source, command }) => {
        if (!isExport(command)) return false;
        const definition = source.tree.body.find(({ end }) => end >= command.end);
        if (definition?.kind !== "block" || definition.type !== "function") return false;
        const [name, value] = command.args;
        let varies = false;
        forEachCommand([definition], (other) => {
          varies ||=
            isExport(other) &&
            other.args[0].text === name.text &&
            other.args[1].text !== value.text;
        });
        return varies;
      }),
  );
}

function isExport({ id, args }: Command): boolean {
  return id === "set" && args.length > 1 && args.at(-1)!.text === "PARENT_SCOPE";
}

/** A loop over a table allows for rows that the table does not have today. */
export function isAboutRow(reasons: readonly Reason[], blocks: readonly Block[]): boolean {
  const isRow = (name: string): boolean =>
    blocks.some(
      ({ type, clauses }) => type === "foreach" && clauses[0].head.args[0]?.text === name,
    );
  const takesField = ({ command: { id, args } }: Origin): boolean =>
    id === "list" && /^(?:GET|POP_FRONT|POP_BACK)$/.test(args[0].text) && isRow(args[1].text);
  return reasons.some((reason) => reason.kind === "value" && reason.origins.some(takesField));
}

const INSTALLED_CONFIG =
  /\/(?:lib(?:32|64)?|share)\/(?:[^/]+\/)?cmake\/[^/]+\/[^/]*(?:Config|-config|Extras?)\.cmake$/;

/** Only a generated file sets these: the targets of an export, a package's version, `@PACKAGE_INIT@`. */
const GENERATED_VARIABLES = [
  "CMAKE_IMPORT_FILE_VERSION",
  "PACKAGE_VERSION_EXACT",
  "PACKAGE_PREFIX_DIR",
];

/** What CMake fills in from a template is constant by its nature. */
export function isGenerated(source: Source): boolean {
  const [file] = scopesOf(source);
  return (
    INSTALLED_CONFIG.test(source.path) ||
    GENERATED_VARIABLES.some((name) => writesIn(file, name).length > 0)
  );
}

/** A branch that only complains, of a result that is right today or of a case that nobody has added yet. */
export function isAssertion(
  { clauses }: Block,
  index: number,
  reasons: readonly Reason[],
  source: Source,
): boolean {
  const { head, body } = clauses[index];
  const first = body.find(isCode);
  const complains =
    first?.kind === "command" &&
    first.id === "message" &&
    /ERROR$|WARNING$/.test(first.args[0]?.text ?? "");
  if (!complains) return false;
  if (head.id === "else" && index > 1) return true;
  const isChecked = (reason: Reason): boolean =>
    reason.kind === "value"
      ? !isFixedSwitch(reason) || isInTests(source)
      : reason.kind !== "minimum" && (reason.origin.source !== source || isInTests(source));
  return reasons.length > 0 && reasons.every(isChecked);
}

function isInTests({ path }: Source): boolean {
  return /\/(?:unit_?)?test(?:s|ing)?\//i.test(path);
}

/** A variable that a plain `set()` turns on or off. */
export function isFixedSwitch(reason: Reason): boolean {
  return (
    reason.kind === "value" &&
    reason.values.length === 1 &&
    /^(?:on|off|true|false)$/i.test(reason.values[0] ?? "") &&
    reason.origins.every(({ command }) => command.id === "set")
  );
}

/** A part of the project's version is spelled out, and is edited at each release. */
export function isAboutRelease(reasons: readonly Reason[]): boolean {
  return reasons.some(
    (reason) =>
      reason.kind === "value" &&
      /(?:^|_)VERSION(?:_|$)/i.test(reason.name) &&
      reason.origins.length === 1 &&
      reason.origins.every(
        ({ command: { id, args } }) =>
          id === "set" && args.length === 2 && literalOf(args[1]) !== undefined,
      ),
  );
}

/** To name the last of several cases is clearer than `else()`. */
export function isLastCase({ clauses }: Block, reasons: readonly Reason[]): boolean {
  const { head } = clauses.at(-1)!;
  if (head.id !== "elseif" || reasons.length === 0) return false;
  const compares = head.args.some(({ text }) => /EQUAL$|LESS$|GREATER$|^MATCHES$/.test(text));
  return reasons.some(
    (reason) => reason.kind !== "minimum" && (compares || reason.kind !== "value"),
  );
}
