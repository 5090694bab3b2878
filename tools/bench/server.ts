// The language server, while the top file of OpenCV is edited.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Position } from "vscode-languageserver/node";
import { fetchTrees } from "../corpus/trees.js";
import { Client } from "../editors/client.js";
import { cmakelint, timeOf } from "./measure.js";
import type { Bench, Result, Rows } from "./row.js";

export const SERVER_ROWS: Rows = {
  "server-requests": (bench) => withEditor(bench, requests),
  "server-syntax": (bench) => withEditor(bench, syntaxError),
  "server-findings": (bench) => withEditor(bench, findings),
  "server-memory": (bench) => withEditor(bench, memory),
};

const FILE = "CMakeLists.txt";
const SAMPLES = 100;
/** Longer than the server's pause before an analysis, and far shorter than the analysis. */
const UNTIL_ANALYSIS_MS = 80;
/** While memory is measured, one edit in this many is analysed to the end. The rest are cancelled. */
const FULL_EVERY = 10;

interface Editor {
  readonly client: Client;
  readonly root: string;
  readonly uri: string;
  /** Replaces a line that is added at the end of the file. Each call gives a new text. */
  edit(call?: string): void;
}

async function withEditor(
  bench: Bench,
  use: (editor: Editor, bench: Bench) => Promise<Result[]>,
): Promise<Result[]> {
  const root = (await fetchTrees(["opencv"])).get("opencv")!;
  const env = { PATH: process.env.PATH, HOME: bench.scratch };
  const client = new Client([bench.current, "--lsp"], env);
  try {
    await client.initialize();
    const uri = client.open(join(root, FILE));
    await client.diagnostics(uri);
    const line = client.document(uri).lineCount - 1;
    const range = { start: { line, character: 0 }, end: { line: line + 1, character: 0 } };
    let count = 0;
    const edit = (call = `message(STATUS ${++count})`): void =>
      client.change(uri, { range, text: `${call}\n` });
    return await use({ client, root, uri, edit }, bench);
  } finally {
    client.process.kill();
  }
}

/** Each request is the first after an edit, and so finds none of the tables that an edit drops. */
async function requests({ client, uri, edit }: Editor, { sized }: Bench): Promise<Result[]> {
  const document = client.document(uri);
  const placesOf = (pattern: RegExp): Position[] =>
    [...document.getText().matchAll(pattern)].map(({ 0: text, index }) =>
      document.positionAt(index + text.length),
    );
  // In a variable reference, in a command's name, and at the start of its arguments.
  const groups = [/\$\{\w{3}/g, /^ *[a-z]\w{2}/gm, /^ *\w+\(/gm].map(placesOf);
  const samples = sized(SAMPLES);
  const results = [];
  for (const method of ["hover", "completion", "definition", "formatting"]) {
    const times = [];
    let answered = 0;
    for (let sample = 0; sample < samples; sample++) {
      const places = groups[sample % groups.length];
      const position = places[Math.floor((sample / samples) * places.length)];
      edit();
      await setTimeout(UNTIL_ANALYSIS_MS);
      const start = performance.now();
      const answer = await client.ask<{ items?: unknown[] } | null>(method, uri, { position });
      times.push(performance.now() - start);
      if (answer && Object.keys(answer.items ?? answer).length > 0) answered++;
    }
    results.push({
      figures: `${method}: ${spread(times)}, ${answered} of ${samples} not empty`,
      limit: { text: "50 ms", met: answered > 0 && percentile(times, 95) <= 50 },
    });
  }
  return results;
}

async function syntaxError(editor: Editor, { sized }: Bench): Promise<Result[]> {
  const times = [];
  for (let sample = 0; sample < sized(SAMPLES); sample++) {
    editor.edit();
    await setTimeout(UNTIL_ANALYSIS_MS);
    times.push(await timeOfEdit(editor, "message(STATUS"));
  }
  return [{ figures: spread(times), limit: { text: "100 ms", met: percentile(times, 95) <= 100 } }];
}

async function findings(editor: Editor, { current, runs, scratch }: Bench): Promise<Result[]> {
  const [edits, commands]: number[][] = [[], []];
  for (let run = 0; run < runs; run++) {
    edits.push(await timeOfEdit(editor));
    commands.push(timeOf(cmakelint(current, editor.root, "--no-cache", FILE), scratch));
  }
  const [server, command] = [percentile(edits, 50), percentile(commands, 50)];
  const limit = { text: `the command's ${command.toFixed(0)} ms`, met: server < command };
  return [{ figures: `${server.toFixed(0)} ms after an edit`, limit }];
}

/** It reads `/proc`, so it needs Linux. */
async function memory({ client, uri, edit }: Editor, { sized }: Bench): Promise<Result[]> {
  let done = 0;
  const megabytesAfter = async (total: number): Promise<number> => {
    while (done < total) {
      edit();
      const position = { line: client.document(uri).lineCount - 1, character: 0 };
      await client.ask("completion", uri, { position });
      const isFull = ++done % FULL_EVERY === 0 || done === total;
      await (isFull ? client.diagnostics(uri) : setTimeout(UNTIL_ANALYSIS_MS));
    }
    const status = readFileSync(`/proc/${client.process.pid}/status`, "utf8");
    return Number(/VmRSS:\s*(\d+)/.exec(status)![1]) / 1024;
  };
  const [early, late] = [await megabytesAfter(10), await megabytesAfter(sized(1000))];
  const figures = `${early.toFixed(0)} MB after 10 edits, ${late.toFixed(0)} MB after ${done}`;
  return [{ figures, limit: { text: "1.5 times", met: late <= 1.5 * early } }];
}

/** Until the diagnostics of the new text arrive. `broken` is a call with a syntax error. */
async function timeOfEdit({ client, uri, edit }: Editor, broken?: string): Promise<number> {
  const start = performance.now();
  edit(broken);
  const diagnostics = await client.diagnostics(uri);
  if (diagnostics.some(({ code }) => code === "syntax-error") !== (broken !== undefined))
    throw new Error(`Unexpected diagnostics: ${JSON.stringify(diagnostics[0])}`);
  return performance.now() - start;
}

function spread(times: readonly number[]): string {
  const [median, high] = [50, 95].map((percent) => percentile(times, percent).toFixed(0));
  return `median ${median} ms, 95th percentile ${high} ms`;
}

function percentile(times: readonly number[], percent: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil((times.length * percent) / 100) - 1];
}
