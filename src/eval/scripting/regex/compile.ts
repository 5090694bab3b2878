import { type Alternatives, type Atom, parseRegex, type Piece } from "../../../parse/regex.js";
import { CMakeError, Unsupported } from "../../machine.js";

export const Op = {
  /** Consumes the byte `a`. */
  byte: 0,
  /** Consumes a byte of `sets[a]`. */
  set: 1,
  any: 2,
  begin: 3,
  end: 4,
  /** Notes the position in capture slot `a`. */
  save: 5,
  jump: 6,
  /** Tries the next instruction, then `a`. `b` numbers the forks. */
  fork: 7,
  match: 8,
} as const;

export interface Instruction {
  readonly op: (typeof Op)[keyof typeof Op];
  a: number;
  readonly b: number;
}

export interface Regex {
  readonly pattern: string;
  readonly groups: number;
  readonly code: readonly Instruction[];
  readonly sets: readonly Uint8Array[];
  readonly forks: number;
}

interface Program extends Regex {
  readonly code: Instruction[];
  readonly sets: Uint8Array[];
  forks: number;
}

/** CMake refuses a compiled program of this many bytes, so no longer pattern can be valid. */
const MAX_PATTERN_LENGTH = 65_535;
const CACHE_SIZE = 500;
const cache = new Map<string, Regex>();

/** The pattern is a byte string. Throws `CMakeError` if CMake would not compile it. */
export function compileRegex(pattern: string): Regex {
  const cached = cache.get(pattern);
  if (cached) return cached;
  if (pattern.length > MAX_PATTERN_LENGTH)
    throw new Unsupported(`a regular expression is longer than ${MAX_PATTERN_LENGTH} bytes`);
  const tree = parseRegex(pattern);
  if ("problem" in tree)
    throw new CMakeError(`the regular expression "${pattern}" does not compile: ${tree.problem}`);
  const program: Program = { pattern, groups: tree.groups, code: [], sets: [], forks: 0 };
  emitAlternatives(program, tree.body);
  emit(program, Op.match);
  if (cache.size === CACHE_SIZE) cache.clear();
  cache.set(pattern, program);
  return program;
}

function emit(program: Program, op: Instruction["op"], a = 0): Instruction {
  const instruction = { op, a, b: op === Op.fork ? program.forks++ : 0 };
  program.code.push(instruction);
  return instruction;
}

function emitAlternatives(program: Program, branches: Alternatives): void {
  const exits: Instruction[] = [];
  branches.forEach((branch, index) => {
    const fork = index + 1 < branches.length ? emit(program, Op.fork) : undefined;
    for (const piece of branch) emitPiece(program, piece);
    if (!fork) return;
    exits.push(emit(program, Op.jump));
    fork.a = program.code.length;
  });
  for (const exit of exits) exit.a = program.code.length;
}

function emitPiece(program: Program, { atom, quantifier }: Piece): void {
  const start = program.code.length;
  const skip = quantifier === "*" || quantifier === "?" ? emit(program, Op.fork) : undefined;
  emitAtom(program, atom);
  const leave = quantifier === "+" ? emit(program, Op.fork) : skip;
  if (quantifier === "*" || quantifier === "+") emit(program, Op.jump, start);
  if (leave) leave.a = program.code.length;
}

function emitAtom(program: Program, atom: Atom): void {
  if (atom.kind === "literal") {
    emit(program, Op.byte, atom.character.charCodeAt(0));
  } else if (atom.kind === "class") {
    const set = new Uint8Array(256).fill(atom.negated ? 1 : 0);
    for (const { low, high } of atom.ranges) set.fill(atom.negated ? 0 : 1, low, high + 1);
    emit(program, Op.set, program.sets.push(set) - 1);
  } else if (atom.kind === "group") {
    emit(program, Op.save, atom.index * 2);
    emitAlternatives(program, atom.body);
    emit(program, Op.save, atom.index * 2 + 1);
  } else {
    emit(program, Op[atom.kind]);
  }
}
