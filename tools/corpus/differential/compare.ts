import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../../../src/eval/evaluate.js";
import { Source } from "../../../src/parse/source.js";
import { nodeHost } from "../../../src/project/host.js";

/** Pieces of CMake code that print with `message(STATUS)`, and what they all need before them. */
export interface Suite {
  readonly prelude: string;
  readonly cases: readonly string[];
  /** For cases that leave something behind, such as a function or a cache entry. */
  readonly oneProcessEach?: boolean;
}

export interface Comparison {
  /** How many cases ended in an error in real CMake. */
  readonly errors: number;
  readonly disagreements: readonly string[];
}

interface Result {
  readonly stdout: string;
  /** Without warnings and errors, whose wording is our own. */
  readonly stderr: string;
  /** The exit status, or else what stopped the run. */
  readonly status: number | string;
}

const BATCH_SIZE = 400;
const SEPARATOR = "=== next case ===";
const DIAGNOSTIC =
  /^CMake (?:\w+ )?(?:Warning|Error).*\n(?:(?: .*|Call Stack.*|This \w+ is for.*|.*suppress it\.)?\n)*/gm;
const ENVIRONMENT = { HOME: "/home/user", TZ: "UTC", PATH: process.env.PATH };

/**
 * Runs each case in our interpreter and in the program `cmake`. An error ends a process, so a
 * batch runs up to the next case in which we found one; after a surprise it resumes with the next.
 */
export function compare(suite: Suite, cmake: string, directory: string): Comparison {
  const { prelude, cases } = suite;
  const path = join(directory, "cases.cmake");
  const wrap = (code: string): string =>
    suite.oneProcessEach
      ? `${code}\n`
      : `block()\n${code}\nendblock()\nmessage(STATUS "${SEPARATOR}")\n`;
  const ours = cases.map((code) => runOurs(path, prelude + wrap(code), directory)[0]);
  const theirs: Result[] = [];
  while (theirs.length < cases.length) {
    const batch = ours.slice(
      theirs.length,
      theirs.length + (suite.oneProcessEach ? 1 : BATCH_SIZE),
    );
    const size = batch.findIndex(({ status }) => status !== 0) + 1 || batch.length;
    const script =
      prelude +
      cases
        .slice(theirs.length, theirs.length + size)
        .map(wrap)
        .join("");
    theirs.push(...runTheirs(cmake, path, script, directory).slice(0, size));
  }
  const show = (result: Result): string => JSON.stringify(result);
  return {
    errors: theirs.filter(({ status }) => status !== 0).length,
    disagreements: cases.flatMap((code, at) =>
      show(ours[at]) === show(theirs[at])
        ? []
        : `${code}\n  CMake: ${show(theirs[at])}\n  ours:  ${show(ours[at])}`,
    ),
  };
}

function runOurs(path: string, script: string, workingDirectory: string): Result[] {
  const streams = { stdout: "", stderr: "" };
  const { status, unsupported } = evaluate(new Source(path, script), {
    host: nodeHost,
    environment: ENVIRONMENT,
    workingDirectory,
    write: (stream, bytes) => (streams[stream] += Buffer.from(bytes).toString("latin1")),
  });
  return resultsOf(streams.stdout, streams.stderr, unsupported ?? status);
}

function runTheirs(cmake: string, path: string, script: string, cwd: string): Result[] {
  writeFileSync(path, script);
  const { stdout, stderr, status, signal, error } = spawnSync(cmake, ["-P", path], {
    cwd,
    env: ENVIRONMENT,
    encoding: "latin1",
    maxBuffer: 2 ** 26,
    timeout: 60_000,
  });
  // A run that had to be ended is a result too, so that its case gets shown.
  if (error && !signal) throw error;
  // The regex library prints its complaints to stdout, past CMake's diagnostics.
  return resultsOf(stdout.replace(/^RegularExpression::.*\n/gm, ""), stderr, status ?? signal!);
}

/** What is left of stderr, and the status, belong to the last case that began. */
function resultsOf(stdout: string, stderr: string, status: Result["status"]): Result[] {
  const outputs = stdout.split(`-- ${SEPARATOR}\n`);
  const last = outputs.pop()!;
  return [
    ...outputs.map((output) => ({ stdout: output, stderr: "", status: 0 })),
    { stdout: last, stderr: stderr.replace(DIAGNOSTIC, ""), status },
  ];
}
