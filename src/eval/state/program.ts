import type { ParsedCondition } from "../../parse/condition.js";
import type { Source } from "../../parse/source.js";
import type { Block, Command, Statement } from "../../parse/tree.js";
import type { Origin } from "../facts.js";
import { NONE } from "../values/content.js";
import type { Operand, Word } from "./arguments.js";

/** A command, with what is worked out once however often it runs. */
export class Step implements Origin {
  /** By argument. An analysis leaves out the plain ones where the command has no use for them. */
  operands: (Word | Operand | undefined)[] | undefined = undefined;
  /** If every argument is plain text. */
  words: readonly Word[] | undefined = undefined;
  condition: { keywords: readonly (string | undefined)[]; parsed: ParsedCondition } | undefined =
    undefined;
  /** The statements that the head of a clause governs. */
  body: readonly Step[] = NONE;
  /** For the head of a block: itself and any `elseif` and `else`. */
  clauses: readonly Step[] = NONE;
  block: Block | undefined = undefined;
  /** For a definition: the work that its followed calls have cost. */
  spent = 0;

  constructor(
    readonly source: Source,
    readonly command: Command,
    /** Counts all the steps of a program. */
    readonly index: number,
  ) {}
}

/** The command that stands for `@PACKAGE_INIT@` and its like. No real one has this name. */
export const PLACEHOLDER = "@";

/** The steps of the files that have been loaded. */
export class Program {
  readonly steps: Step[] = [];
  private readonly byCommand = new Map<Command, Step>();
  private readonly files = new Map<Source, readonly Step[]>();

  of(source: Source): readonly Step[] {
    let body = this.files.get(source);
    if (!body) this.files.set(source, (body = this.compile(source, source.tree.body)));
    return body;
  }

  stepOf(command: Command): Step | undefined {
    return this.byCommand.get(command);
  }

  private compile(source: Source, statements: readonly Statement[]): Step[] {
    const body: Step[] = [];
    for (const node of statements) {
      if (node.kind === "command") body.push(this.step(source, node));
      else if (node.kind === "placeholder") body.push(this.step(source, standIn(node.start)));
      else if (node.kind === "block") {
        const clauses = node.clauses.map((clause) => {
          const head = this.step(source, clause.head);
          head.body = this.compile(source, clause.body);
          return head;
        });
        clauses[0].clauses = clauses;
        clauses[0].block = node;
        body.push(clauses[0]);
      }
    }
    return body;
  }

  private step(source: Source, command: Command): Step {
    const step = new Step(source, command, this.steps.length);
    this.steps.push(step);
    this.byCommand.set(command, step);
    return step;
  }
}

function standIn(start: number): Command {
  const blank = { before: "", beforeOpen: "", beforeClose: "", items: NONE, args: NONE };
  return { kind: "command", name: PLACEHOLDER, id: PLACEHOLDER, start, end: start, ...blank };
}
