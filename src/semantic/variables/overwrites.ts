import { type Command, isDefinition, type Statement } from "../../parse/tree.js";
import type { Scope } from "../../symbols/scope.js";
import type { Use } from "../../symbols/use.js";

export interface Overwrite {
  readonly write: Use;
  readonly overwrite: Use;
}

/** Commands that read no variable but those that their arguments name. */
const PLAIN = new Set([
  "set",
  "list",
  "math",
  "get_filename_component",
  "message",
  "option",
  "string",
]);

/** Values that a later `set` of the same run of plain commands replaces unread. */
export function findOverwrites(scope: Scope): Overwrite[] {
  const found: Overwrite[] = [];
  const opaque = new Set([...scope.calls, ...scope.computed.map(({ command }) => command)]);
  const { uses } = scope;
  const pending = new Map<string, Use>();
  let next = 0;

  function visitCommand(command: Command): void {
    while (next < uses.length && uses[next].command.start < command.start) next++;
    if (!(PLAIN.has(command.id) || isGlob(command)) || opaque.has(command)) return pending.clear();
    for (; uses[next]?.command === command; next++) {
      const use = uses[next];
      const write = pending.get(use.name);
      pending.delete(use.name);
      const replaces = use.kind === "set" && (command.id === "set" || isGlob(command));
      if (write && replaces && !isSame(write.command, command))
        found.push({ write, overwrite: use });
      if (carriesValue(use)) pending.set(use.name, use);
    }
  }

  function visit(statements: readonly Statement[]): void {
    for (const node of statements) {
      if (node.kind === "command") visitCommand(node);
      else if (node.kind === "placeholder") pending.clear();
      if (node.kind !== "block") continue;
      for (const { body } of isDefinition(node) ? [] : node.clauses) {
        pending.clear();
        visit(body);
      }
      pending.clear();
    }
  }

  visit(scope.definition?.clauses[0].body ?? scope.source.tree.body);
  return found;
}

/** Not one that starts a variable off as empty, zero or false, or that puts a saved value back. */
function carriesValue({ kind, command }: Use): boolean {
  const { id, args } = command;
  if (isGlob(command)) return kind === "set";
  if (kind === "update") return args[0].text === "APPEND" && args.length > 2;
  return (
    kind === "set" &&
    id === "set" &&
    !(args.length === 2 && (INITIAL.test(args[1].text) || SAVED.test(args[1].text)))
  );
}

const INITIAL = /^"?(?:|0|OFF|FALSE|NO|.*NOTFOUND)"?$/i;
const SAVED =
  /^"?\$\{(?:\w*_)?(?:saved?|orig(?:inal)?|old|prev(?:ious)?|backup|bak)(?:_\w*)?\}"?$/i;

function isGlob({ id, args }: Command): boolean {
  return id === "file" && /^GLOB(?:_RECURSE)?$/.test(args[0]?.text ?? "");
}

function isSame(a: Command, b: Command): boolean {
  return (
    a.args.length === b.args.length && a.args.every(({ text }, at) => text === b.args[at].text)
  );
}
