import { bytesToByteString } from "../../parse/encoding.js";
import { CMakeError, type Machine, type WritableFiles } from "../machine.js";
import { checkLength, leadingInteger } from "./text.js";

const ALPHABET = "qwertyuiopasdfghjklzxcvbnmQWERTYUIOPASDFGHJKLZXCVBNM0123456789";

/** Only the first call of a run seeds the generator. Each run has its own files. */
const generators = new WeakMap<WritableFiles, () => number>();

export function stringRandom(args: readonly string[], machine: Machine): void {
  if (args.length === 2) throw new CMakeError("string RANDOM needs a value after each option");
  const { files } = machine.outside();
  let length = 5;
  let alphabet = ALPHABET;
  let seed: number | undefined;
  for (let at = 0; at < args.length - 2; at++) {
    if (args[at] === "LENGTH") length = leadingInteger(args[++at]);
    else if (args[at] === "ALPHABET") alphabet = args[++at] || ALPHABET;
    else if (args[at] === "RANDOM_SEED") seed = leadingInteger(args[++at]);
  }
  if (length < 1) throw new CMakeError("string RANDOM needs a LENGTH of at least 1");
  checkLength(length);
  const random = generators.get(files) ?? (seed === undefined ? Math.random : glibcRandom(seed));
  generators.set(files, random);
  const bytes = new Uint8Array(length).map(() => alphabet.charCodeAt(random() * alphabet.length));
  machine.set(args.at(-1)!, bytesToByteString(bytes));
}

/** The additive generator behind `rand()` on Linux, so that a seed gives what CMake gives there. */
function glibcRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  const state = new Int32Array(31);
  state[0] = seed || 1;
  for (let at = 1; at < 31; at++)
    state[at] = (((16807 * state[at - 1]) % modulus) + modulus) % modulus;
  let step = 0;
  const next = (): number => {
    const front = (step + 3) % 31;
    state[front] += state[step++ % 31];
    return (state[front] >>> 1) / 2 ** 31;
  };
  while (step < 310) next();
  return next;
}
