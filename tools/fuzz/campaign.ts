import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { encode } from "../../src/parse/encoding.js";
import { seeded } from "../random.js";
import { type Case, drawCase, loadSeeds } from "./cases.js";
import { PROPERTIES } from "./properties.js";

export interface Campaign {
  readonly minutes: number;
  readonly seed: string;
  /** The number of the first case. A case depends only on the seed, its number and the corpus. */
  readonly first: number;
  readonly trees: readonly string[];
  /** Where the smallest input of each fault is saved. */
  readonly out: string;
}

const HANG_SECONDS = 30;
const HANG = `still running after ${HANG_SECONDS} s`;
const SHRINK_SECONDS = 10;

/** Returns the number of different faults. */
export async function runCampaign({ minutes, seed, first, trees, out }: Campaign): Promise<number> {
  const seeds = await loadSeeds(trees);
  const end = Date.now() + minutes * 60_000;
  const counts = new Map<string, number>();
  const faults = new Set<string>();
  let number = first;
  for (; Date.now() < end; number++) {
    const input = drawCase(seeds, seeded(`${seed} ${number} case`));
    counts.set(input.kind, (counts.get(input.kind) ?? 0) + 1);
    for (const name of Object.keys(PROPERTIES)) {
      const fault = faultOf(name, input);
      if (fault === undefined || faults.has(name + gist(fault))) continue;
      faults.add(name + gist(fault));
      const directory = join(out, `${seed}-${number}-${name}`);
      const small = fault === HANG ? input : shrink(input, name, gist(fault));
      save(small, (small !== input && faultOf(name, small)) || fault, directory);
      console.log(`case ${number}, ${name}: ${fault.split("\n")[0]}\n  ${directory}`);
    }
  }
  const kinds = [...counts].map(([kind, count]) => `${count} ${kind}`).join(", ");
  console.log(`${number - first} cases in ${minutes} min (${kinds}): ${faults.size} faults`);
  return faults.size;
}

// Only a script's timeout can interrupt synchronous code.
const watched = new Script("globalThis.fuzzedCheck()");

function faultOf(name: string, input: Case): string | undefined {
  Object.assign(globalThis, { fuzzedCheck: () => PROPERTIES[name](input) });
  try {
    watched.runInThisContext({ timeout: HANG_SECONDS * 1000, displayErrors: false });
    return undefined;
  } catch (error) {
    const { code, stack } = error as NodeJS.ErrnoException;
    return code === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? HANG : String(stack ?? error);
  }
}

/** What two reports of one fault share: the message without its details, and the function. */
function gist(fault: string): string {
  return fault
    .split("\n", 2)
    .join()
    .replace(/\d+|"[^"]*"|`[^`]*`/g, "");
}

/** Drops runs of lines, and then of words, for as long as the fault stays. */
function shrink(input: Case, name: string, wanted: string): Case {
  const end = Date.now() + SHRINK_SECONDS * 1000;
  for (const boundary of [/(?<=\n)/, /(?=[\s)])/]) {
    for (const path of Object.keys(input.files)) {
      let parts = input.files[path].split(boundary);
      for (let size = parts.length; size > 0; size = size > 4 ? size >> 1 : size - 1) {
        for (let at = parts.length - size; at >= 0 && Date.now() < end; at -= size > 4 ? size : 1) {
          const rest = parts.toSpliced(at, size);
          const smaller = { ...input, files: { ...input.files, [path]: rest.join("") } };
          if (gist(faultOf(name, smaller) ?? "") === wanted) [parts, input] = [rest, smaller];
        }
      }
    }
  }
  return input;
}

function save({ files, ...setup }: Case, fault: string, directory: string): void {
  const all = { ...files, "fault.txt": `${JSON.stringify(setup)}\n${fault}\n` };
  for (const [path, text] of Object.entries(all)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), encode(text));
  }
}
