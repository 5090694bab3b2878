import type { Origin, Reason } from "../../eval/facts.js";
import type { Source } from "../../parse/source.js";
import type { Block, Command } from "../../parse/tree.js";
import { forEachCommand } from "../../parse/walk.js";
import { isCode } from "../../symbols/exits.js";

// Conditions that have only one outcome today, and that a careful author writes all the same.

/** The `else` that complains of a case that someone adds later, and does not handle. */
export function isAssertion({ clauses }: Block, index: number): boolean {
  const { head, body } = clauses[index];
  const first = body.find(isCode);
  const complains = first?.kind === "command" && first.id === "message";
  return (
    index > 1 &&
    head.id === "else" &&
    complains &&
    /ERROR$|WARNING$/.test(first.args[0]?.text ?? "")
  );
}

/** `if(NOT DEFINED X) set(X ...)`, for a parent project that adds this directory by itself. */
export function isDefault({ clauses }: Block, reasons: readonly Reason[], source: Source): boolean {
  const [reason] = reasons;
  if (reason?.kind !== "value" || reason.origins.some((origin) => origin.source === source))
    return false;
  const [{ head, body }] = clauses;
  const sets = body.some(
    (node) => node.kind === "command" && node.id === "set" && node.args[0]?.text === reason.name,
  );
  return clauses.length === 1 && head.args[0]?.text === "NOT" && sets;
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

/** To name the last of several cases is clearer than `else()`. A plain negation is not. */
export function isLastCase({ clauses }: Block, reasons: readonly Reason[]): boolean {
  const { head } = clauses.at(-1)!;
  if (head.id !== "elseif" || reasons.length === 0) return false;
  const compares = head.args.some(({ text }) => /EQUAL$|LESS$|GREATER$|^MATCHES$/.test(text));
  const isOwn = (reason: Reason): boolean =>
    reason.kind === "minimum" ||
    (reason.kind === "value"
      ? !compares
      : !compares && clauses.some((clause) => clause.head === reason.origin.command));
  return !reasons.every(isOwn);
}

const GENERATED =
  /^\ufeff?(?:\s*#.*\n){0,3}?\s*#+ *(?:Generated (?:by )?CMake|Expanded from @PACKAGE_INIT@|This is a basic version file for the Config-mode)/;

const INSTALLED_CONFIG =
  /\/(?:lib(?:32|64)?|share)\/(?:[^/]+\/)?cmake\/[^/]+\/[^/]*(?:Config|-config|Extras?)\.cmake$/;

/** What CMake fills in from a template is constant by its nature. */
export function isGenerated({ path, text }: Source): boolean {
  return INSTALLED_CONFIG.test(path) || GENERATED.test(text.slice(0, 600));
}
