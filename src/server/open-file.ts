import type { TextDocument } from "vscode-languageserver-textdocument";
import { Source } from "../parse/source.js";
import { toSource } from "../project/classify.js";
import { repaired } from "../semantic/navigation/half-typed.js";
import type { FileState, Problem } from "./analysis/messages.js";
import type { Placement } from "./placement.js";
import { showAs } from "./positions.js";

let lastId = 0;

/** One version of an open document, under one configuration. */
export class OpenFile {
  readonly uri: string;
  readonly version: number;
  readonly source: Source;
  /** What navigation reads: see `repaired`. */
  readonly repaired: Source;
  /** False for a file that is excluded, or is a template for another language. */
  readonly isOurs: boolean;
  readonly state: FileState;
  private problems: readonly Problem[] | undefined;
  private readonly waiting: ((problems: readonly Problem[]) => void)[] = [];

  constructor(
    document: TextDocument,
    readonly placement: Placement,
  ) {
    const { path, config, configProblem } = placement;
    const text = document.getText();
    const code = toSource(path, text);
    this.uri = document.uri;
    this.version = document.version;
    this.source = showAs(code ?? new Source(path, text, true), text);
    this.repaired = showAs(repaired(this.source), text);
    this.isOurs = code !== undefined && !config.excluded;
    const isChecked = this.isOurs && !configProblem && this.source.tree.errors.length === 0;
    this.state = {
      ...placement,
      id: ++lastId,
      text,
      template: this.source.template,
      isCode: code !== undefined,
      isChecked,
    };
  }

  /** The latest that are known for this version. If there are none yet, it waits for the first. */
  async whenChecked(): Promise<readonly Problem[]> {
    return this.problems ?? new Promise((resolve) => this.waiting.push(resolve));
  }

  settle(problems: readonly Problem[]): void {
    this.problems = problems;
    for (const resolve of this.waiting.splice(0)) resolve(problems);
  }
}
