import { countBefore } from "../common/lists.js";
import { type Block, type Command, isComment, type Statement } from "../parse/tree.js";
import type { Visitor } from "../rules/rule.js";

/**
 * Calls all the visitors in one walk, and returns the commands in source order. It keeps the
 * enclosing blocks in `blocks`.
 */
export function walk(
  statements: readonly Statement[],
  visitors: readonly Visitor[],
  blocks: Block[],
): Command[] {
  const byCommand = handlersByCommand(visitors);
  const onCommand = handlers(visitors, "command");
  const onArgument = handlers(visitors, "argument");
  const onBlock = handlers(visitors, "block");
  const onBlockEnd = handlers(visitors, "blockEnd");
  const onBody = handlers(visitors, "body");
  const onComment = handlers(visitors, "comment");
  const commands: Command[] = [];

  function visitBody(body: readonly Statement[]): void {
    for (const visit of onBody) visit(body);
    for (const node of body) {
      if (node.kind === "command") visitCommand(node);
      else if (node.kind === "block") visitBlock(node);
      else if (isComment(node)) for (const visit of onComment) visit(node, undefined);
    }
  }

  function visitBlock(block: Block): void {
    for (const visit of onBlock) visit(block);
    for (const { head, body } of block.clauses) {
      visitCommand(head);
      blocks.push(block);
      visitBody(body);
      blocks.pop();
    }
    if (block.closer) visitCommand(block.closer);
    for (const visit of onBlockEnd) visit(block);
  }

  function visitCommand(command: Command): void {
    commands.push(command);
    // Until V8 has optimised this, `for…of` would allocate at each of these calls.
    const own = byCommand(command.id);
    for (let at = 0; at < onCommand.length; at++) onCommand[at](command);
    for (let at = 0; at < own.length; at++) own[at](command);
    for (let index = 0; index < command.items.length; index++) {
      const item = command.items[index];
      if (isComment(item)) for (const visit of onComment) visit(item, command);
      else for (let at = 0; at < onArgument.length; at++) onArgument[at](item, command);
    }
  }

  visitBody(statements);
  for (const end of handlers(visitors, "end")) end();
  return commands;
}

function handlers<Event extends keyof Visitor>(
  visitors: readonly Visitor[],
  event: Event,
): NonNullable<Visitor[Event]>[] {
  return visitors.map((visitor) => visitor[event]).filter((handler) => handler !== undefined);
}

function handlersByCommand(
  visitors: readonly Visitor[],
): (id: string) => readonly ((command: Command) => void)[] {
  const tables = handlers(visitors, "commands");
  const found = new Map<string, ((command: Command) => void)[]>();
  return (id) => {
    let list = found.get(id);
    if (!list) {
      list = tables.filter((table) => Object.hasOwn(table, id)).map((table) => table[id]);
      found.set(id, list);
    }
    return list;
  };
}

/** The command of a walk that holds the offset, or else the next one after it. */
export function commandFrom(commands: readonly Command[], offset: number): Command | undefined {
  return commands[countBefore(commands, ({ end }) => end <= offset)];
}

export function commandAt(commands: readonly Command[], offset: number): Command | undefined {
  const command = commandFrom(commands, offset);
  return command && command.start <= offset ? command : undefined;
}
