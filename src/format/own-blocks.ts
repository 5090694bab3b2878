import type { Statement } from "../parse/tree.js";
import type { Signatures } from "../spec/signature.js";

/** Follows, within one body, the blocks that a project's own commands open and close. */
export class OwnBlocks {
  private readonly closers: string[] = [];
  private lastCalls: Map<string, number> | undefined;

  constructor(
    private readonly body: readonly Statement[],
    private readonly signatures: Signatures,
  ) {}

  get depth(): number {
    return this.closers.length;
  }

  /** Closes a block if `body[at]` ends one. */
  close(at: number): boolean {
    if (this.closers.length === 0) return false;
    const node = this.body[at];
    const closes = node.kind === "command" && node.id === this.closers.at(-1);
    if (closes) this.closers.pop();
    return closes;
  }

  /** Opens a block if `body[at]` starts one that a later command of the body can end. */
  open(at: number): boolean {
    const node = this.body[at];
    const closer = node.kind === "command" ? this.signatures(node.id)?.closer : undefined;
    if (closer === undefined) return false;
    this.lastCalls ??= new Map(
      this.body.flatMap((other, index) => (other.kind === "command" ? [[other.id, index]] : [])),
    );
    const opens = (this.lastCalls.get(closer) ?? -1) > at;
    if (opens) this.closers.push(closer);
    return opens;
  }
}
