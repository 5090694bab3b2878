import { CMakeError, type Machine } from "../machine.js";
import { dispatch, type Subcommands } from "./subcommands.js";

const SUBCOMMANDS: Subcommands = { EXPR: [2, 4, expr] };

/** The higher, the tighter. A unary operator has a `u` before it. */
const PRECEDENCE: Readonly<Record<string, number>> = {
  "(": 0,
  "|": 1,
  "^": 2,
  "&": 3,
  "<<": 4,
  ">>": 4,
  "+": 5,
  "-": 5,
  "*": 6,
  "/": 6,
  "%": 6,
  "u+": 7,
  "u-": 7,
  "u~": 7,
};

const TOKEN = /(0[xX][\da-fA-F]+|\d+)|(<<|>>|[-+*/%|&^~()])|[^ \t\n]/g;

export function math(args: readonly string[], machine: Machine): void {
  dispatch("math", SUBCOMMANDS, args, machine);
}

function expr([output, expression, option, format]: readonly string[], machine: Machine): void {
  const isFormat = option === "OUTPUT_FORMAT" && (format === "DECIMAL" || format === "HEXADECIMAL");
  if (option !== undefined && !isFormat)
    throw new CMakeError("math EXPR takes only OUTPUT_FORMAT, with DECIMAL or HEXADECIMAL");
  const value = calculate(expression, machine);
  const hex = format === "HEXADECIMAL";
  machine.set(output, hex ? `0x${BigInt.asUintN(64, value).toString(16)}` : String(value));
}

/** Uses two stacks in place of recursion, so that no depth of parentheses can overflow. */
function calculate(expression: string, machine: Machine): bigint {
  const values: bigint[] = [];
  const operators: string[] = [];
  const fail = (problem: string): never => {
    throw new CMakeError(`math cannot evaluate "${expression}": ${problem}`);
  };
  const reduce = (least: number): void => {
    while (operators.length > 0 && PRECEDENCE[operators.at(-1)!] >= least) {
      const operator = operators.pop()!;
      const right = values.pop()!;
      const left = operator.startsWith("u") ? 0n : values.pop()!;
      if (operator === "/" || operator === "%") {
        if (right === 0n) fail("it divides by zero");
        if (right === -1n && left === -(2n ** 63n)) fail("the division overflows");
      }
      values.push(BigInt.asIntN(64, apply(operator, left, right)));
    }
  };

  let wantsOperand = true;
  let stray: string | undefined;
  for (const [token, number, operator] of expression.matchAll(TOKEN)) {
    if (!number && !operator) {
      stray ??= token;
    } else if (wantsOperand) {
      if (number) values.push(literal(number) ?? fail(`${number} does not fit in 64 bits`));
      else if (token === "(") operators.push(token);
      else operators.push("+-~".includes(token) ? `u${token}` : fail(`${token} is unexpected`));
      wantsOperand = !number;
    } else if (token === ")") {
      reduce(1);
      if (operators.pop() !== "(") fail("a ) has no ( before it");
    } else {
      reduce((operator && PRECEDENCE[operator]) || fail(`${token} is unexpected`));
      operators.push(token);
      wantsOperand = true;
    }
  }
  if (wantsOperand) fail("a number is missing at its end");
  reduce(1);
  if (operators.length > 0) fail("a ( is never closed");
  // CMake skips what it does not know: `1 + a2` is 3.
  if (stray) machine.warn(`math ignores the character "${stray}" in "${expression}"`);
  return values[0];
}

function literal(digits: string): bigint | undefined {
  if (Number(digits) > 2 ** 63) return undefined;
  const value = BigInt(digits);
  return value < 2n ** 63n ? value : undefined;
}

function apply(operator: string, left: bigint, right: bigint): bigint {
  switch (operator) {
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "&":
      return left & right;
    // The processor takes the distance modulo 64.
    case "<<":
      return left << (right & 63n);
    case ">>":
      return left >> (right & 63n);
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "%":
      return left % right;
    case "u~":
      return ~right;
    default:
      return operator.endsWith("-") ? left - right : left + right;
  }
}
