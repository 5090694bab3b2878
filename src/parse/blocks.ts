import { MAX_NESTING } from "./limits.js";
import { nestedTooDeeply } from "./syntax-errors.js";
import type { Block, BlockType, Clause, Command, ParseError, Statement } from "./tree.js";

const TYPES: readonly BlockType[] = ["if", "foreach", "while", "function", "macro", "block"];

const ROLES = new Map<string, { role: "open" | "continue" | "close"; type: BlockType }>([
  ...TYPES.map((type) => [type, { role: "open", type }] as const),
  ...TYPES.map((type) => [`end${type}`, { role: "close", type }] as const),
  ["elseif", { role: "continue", type: "if" }],
  ["else", { role: "continue", type: "if" }],
]);

/** Whether the command opens, continues or closes a block. */
export function isBlockCommand(id: string): boolean {
  return ROLES.has(id);
}

interface OpenBlock {
  readonly type: BlockType;
  readonly clauses: Clause[];
  readonly parent: Statement[];
}

/** Nests the statements that it is given, in source order, into blocks. */
export class BlockBuilder {
  readonly errors: ParseError[] = [];
  private readonly open: OpenBlock[] = [];
  private body: Statement[] = [];

  add(statement: Statement): void {
    const part = statement.kind === "command" ? ROLES.get(statement.id) : undefined;
    if (!part || statement.kind !== "command") this.body.push(statement);
    else if (part.role === "open") this.openBlock(part.type, statement);
    else if (!this.unwindTo(part.type)) this.addStray(part.type, statement);
    else if (part.role === "close") this.closeBlock(statement);
    else this.continueBlock(statement);
  }

  finish(): Statement[] {
    while (this.open.length > 0) this.abandonBlock();
    return this.body;
  }

  private openBlock(type: BlockType, head: Command): void {
    if (this.open.length === MAX_NESTING) {
      this.errors.push(nestedTooDeeply("Blocks", head));
      this.body.push(head);
      return;
    }
    const parent = this.body;
    this.body = [];
    this.open.push({ type, clauses: [{ head, body: this.body }], parent });
  }

  private continueBlock(head: Command): void {
    const { clauses } = this.open.at(-1)!;
    if (clauses.at(-1)!.head.id === "else") {
      this.report(head, "follows the `else()` of its `if()`", "Is an `endif()` missing before it?");
    }
    this.body = [];
    clauses.push({ head, body: this.body });
  }

  private closeBlock(closer: Command | undefined): Block {
    const { type, clauses, parent } = this.open.pop()!;
    const { end } = closer ?? this.body.at(-1) ?? clauses.at(-1)!.head;
    const block: Block = {
      kind: "block",
      type,
      clauses,
      closer,
      start: clauses[0].head.start,
      end,
    };
    this.body = parent;
    parent.push(block);
    return block;
  }

  private unwindTo(type: BlockType): boolean {
    const index = this.open.findLastIndex((block) => block.type === type);
    if (index < 0) return false;
    while (this.open.length > index + 1) this.abandonBlock();
    return true;
  }

  private abandonBlock(): void {
    const block = this.closeBlock(undefined);
    this.report(blame(block), "is never closed", `Add the missing \`end${block.type}()\`.`);
  }

  private addStray(type: BlockType, command: Command): void {
    const innermost = this.open.at(-1);
    const opener = innermost?.clauses[0].head;
    // `endmacro()` under `function()` is one typo, not a stray closer and an open block.
    if (opener && command.id.startsWith("end") && indentation(opener) === indentation(command)) {
      this.report(command, `cannot close \`${opener.name}()\``, `Write \`end${opener.id}()\`.`);
      this.closeBlock(command);
    } else {
      this.report(command, `has no \`${type}()\` before it`);
      this.body.push(command);
    }
  }

  private report({ name, start }: Command, problem: string, help?: string): void {
    const error = { message: `\`${name}()\` ${problem}`, start, end: start + name.length };
    this.errors.push(help ? { ...error, help } : error);
  }
}

/** An inner block that lacks its closer takes that of the outer one. The indentation tells. */
function blame(block: Block): Command {
  const opener = block.clauses[0].head;
  for (const inner of block.clauses.flatMap((clause) => clause.body)) {
    if (inner.kind !== "block" || inner.type !== block.type || !inner.closer) continue;
    const column = indentation(inner.closer);
    if (column === indentation(opener) && column < indentation(inner.clauses[0].head)) {
      return blame(inner);
    }
  }
  return opener;
}

function indentation({ before }: Command): number {
  return before.length - before.lastIndexOf("\n") - 1;
}
