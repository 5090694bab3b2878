import type { Condition } from "../../parse/condition.js";
import { isFalseConstant, isTrueConstant } from "../../parse/truth.js";
import { builtinVariable } from "../../spec/variables.js";
import { ANY_TEXT, readVariable } from "../expand.js";
import { type Word, wordOf } from "../state/arguments.js";
import type { Step } from "../state/program.js";
import { Variable } from "../state/scope.js";
import type { State } from "../state/state.js";
import type { Formula, OpenTest } from "../state/undecided.js";
import { type Content, isOpen, NONE } from "../values/content.js";
import { mayPass } from "../values/narrow.js";
import { IS_TRUE, isNumber, leadingNumber, negated, type Test } from "../values/test.js";

/**
 * Stands in for the tests that an analysis cannot decide, such as `TARGET a`. Nothing runs between
 * the conditions of one `if` block, so there the same text gives the same answer.
 */
export class Unknowns {
  private variables: Map<string, Variable> | undefined;

  formula(text: string, subject?: OpenTest): Formula {
    let variable = this.variables?.get(text);
    if (!variable) {
      variable = new Variable("", () => false);
      if (!text.includes("CMAKE_MATCH_")) (this.variables ??= new Map()).set(text, variable);
    }
    return { kind: "atom", variable, test: IS_TRUE, unsetAs: "", reads: NONE, subject };
  }
}

/** One side of a comparison. */
export interface Side {
  readonly content: Content;
  /** Set when `content` is this variable's. */
  readonly variable: Variable | undefined;
  readonly unsetAs: string;
}

/** Reads the words of one condition, with the automatic dereferencing of `if`. */
export class Operands {
  /** By the first word of each operation. The next one that starts there has used the result. */
  readonly results: Formula[] = [];

  constructor(
    readonly words: readonly Word[],
    private readonly reads: readonly Variable[],
    readonly step: Step,
    readonly state: State,
    private readonly unknowns: Unknowns,
  ) {}

  constant(holds: boolean, other?: Variable): Formula {
    return { kind: "constant", holds, reads: other ? [...this.reads, other] : this.reads };
  }

  unknown(node: Condition): Formula {
    const { first, last } = node;
    const key = this.words.slice(first, last + 1).map(({ text, quoted, spelling }) => {
      if (typeof text !== "string") return `?${spelling}`;
      return quoted ? `"${text}` : `=${text}`;
    });
    const sides =
      node.kind === "binary"
        ? [node.left, node.right]
        : [node.kind === "unary" ? node.operand : node];
    const operator = "operator" in node ? node.operator : "";
    return this.unknowns.formula(key.join("\n"), {
      operator,
      operands: sides.map((side) => this.word(side)),
    });
  }

  /** `other` is a variable whose value is the test's operand. */
  test(node: Condition, side: Side, test: Test, other?: Variable): Formula {
    const { content, variable, unsetAs } = side;
    if (variable && !this.state.script) {
      const others = this.reads.length > 0 ? this.reads.filter((read) => read !== variable) : NONE;
      const reads = other ? [...others, other] : others;
      const subject = this.state.variables.read(variable);
      return { kind: "atom", variable, test, unsetAs, reads, subject };
    }
    const holds = mayPass(content, test, unsetAs);
    if (this.state.script || holds !== mayPass(content, negated(test), unsetAs))
      return this.constant(holds, other);
    return this.unknown(node);
  }

  /** The result of an operator is a quoted `0` or `1` to the next. */
  word(node: Condition): Word {
    if (node.kind === "word") return this.words[node.first];
    const result = this.results[node.first];
    return wordOf(result.kind === "constant" ? String(Number(result.holds)) : ANY_TEXT, true);
  }

  truth(node: Condition): Formula {
    if (node.kind !== "word") return this.results[node.first];
    const { text, quoted } = this.words[node.first];
    if (typeof text !== "string") {
      const answers = isOpen(text) ? [undefined] : text.known.map((each) => constantTruth(each!));
      const agreed = answers.every((answer) => answer === answers[0]) ? answers[0] : undefined;
      return agreed === undefined ? this.unknown(node) : this.constant(agreed);
    }
    const holds = constantTruth(text);
    if (holds !== undefined) return this.constant(holds);
    if (quoted && this.state.policies.isNew(54)) return this.constant(false);
    if (quoted && !this.state.script) return this.unknown(node);
    return this.test(node, this.variable(text), IS_TRUE);
  }

  variable(name: string): Side {
    const variable = this.state.variables.named(name);
    const { content } = readVariable(variable, this.step, this.state);
    return { content, variable, unsetAs: name };
  }

  /** A word that names a variable stands for its value. `subject` is the left of a comparison. */
  side(node: Condition, subject: boolean): Side {
    const word = this.word(node);
    const { text, quoted, variable } = word;
    const literal: Side = { content: text, variable, unsetAs: "" };
    if (quoted && this.state.policies.isNew(54)) return literal;
    if (typeof text === "string") {
      const bare = subject && !quoted && !variable && /^[A-Za-z_]/.test(text);
      if (!bare && !this.state.script && !this.mayNameVariable(text, quoted)) return literal;
      const side = this.variable(text);
      return quoted && !this.state.script ? UNKNOWN_SIDE : side;
    }
    if (variable?.name === "CMAKE_VERSION") return literal;
    const plain = !isOpen(text) && !text.known.some((each) => this.mayNameVariable(each!, quoted));
    return plain ? literal : UNKNOWN_SIDE;
  }

  /** Any word can be set with `-D`. But in `MODE STREQUAL fast`, nobody sets `fast`. */
  private mayNameVariable(text: string, quoted: boolean): boolean {
    if (!/^[\w./+-]+$/.test(text)) return false;
    const { variables, analysis } = this.state;
    if (variables.named(text).written) return true;
    if (constantTruth(text) !== undefined || /^\d/.test(text)) return false;
    if (!quoted && (text.includes("_") || !/[a-z]/.test(text))) return true;
    return analysis!.catalog.usesVariable(text) || builtinVariable(text) !== undefined;
  }
}

const UNKNOWN_SIDE: Side = { content: ANY_TEXT, variable: undefined, unsetAs: "" };

/** Constants and numbers are never taken for a variable's name in a test of truth. */
export function constantTruth(text: string): boolean | undefined {
  if (isTrueConstant(text)) return true;
  if (isFalseConstant(text)) return false;
  return /^[\s\d+.in-]/i.test(text) && isNumber(text) ? leadingNumber(text) !== 0 : undefined;
}
