import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Bench, cmakelint, describe, execute, measure } from "./measure.js";

type Files = Readonly<Record<string, string | Uint8Array>>;

const MAX_GROWTH = 12;
const MAX_SECONDS = 10;
const HEADER = "cmake_minimum_required(VERSION 3.20)\nproject(generated C)\n";

const times = (count: number, line: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => line(n)).join("");
const top = (code: string): Files => ({ "CMakeLists.txt": HEADER + code });

const commands = (count: number): Files =>
  top(times(count / 2, (n) => `set(NAME_${n} value${n})\nmessage(STATUS "\${NAME_${n}}")\n`));
const args = (count: number): Files =>
  top(`set(SOURCES\n${times(count, (n) => `  file${n}.c\n`)})\n`);

const branches = (count: number): Files =>
  top(
    times(
      count,
      (n) =>
        `option(WITH_${n} "Feature ${n}" OFF)\nif(WITH_${n})\n  set(LAST feature${n})\n` +
        `  set(HAVE_${n} 1)\n  list(APPEND FEATURES feature${n})\nendif()\n`,
    ) + 'message(STATUS "${LAST} ${FEATURES}")\n',
  );

const files = (count: number): Files => ({
  ...top(times(count, (n) => `add_subdirectory(part${n})\n`)),
  ...Object.fromEntries(
    Array.from({ length: count }, (_, n) => [
      `part${n}/CMakeLists.txt`,
      `set(SOURCES a.c b.c)\nif(WIN32)\n  list(APPEND SOURCES windows.c)\nendif()\n` +
        `add_library(part${n} \${SOURCES})\ntarget_compile_definitions(part${n} PRIVATE PART=${n})\n`,
    ]),
  ),
});

/** The smaller size is one at which the start of the process is not most of the time. */
const SCALED: readonly [name: string, size: number, make: (size: number) => Files][] = [
  ["files", 1000, files],
  ["commands", 20_000, commands],
  ["arguments", 50_000, args],
  ["option() branches", 2000, branches],
];

/** Each is a script too, so that `eval` can take it. */
const HOSTILE: Readonly<Record<string, () => string | Uint8Array>> = {
  "500,000 arguments": () => `set(A ${times(500_000, (n) => `a${n} `)})\n`,
  "200,000 commands": () => times(200_000, (n) => `set(A${n} ${n})\n`),
  "20,000 nested blocks": () => "if(A)\n".repeat(20_000) + "endif()\n".repeat(20_000),
  "50,000 nested parentheses": () => `if(${"(".repeat(50_000)}A${")".repeat(50_000)})\nendif()\n`,
  "50,000 nested references": () => `set(A ${"${".repeat(50_000)}B${"}".repeat(50_000)})\n`,
  "foreach(i RANGE 2000000000)": () => "foreach(i RANGE 2000000000)\n  set(A ${i})\nendforeach()\n",
  "a regex that backtracks": () =>
    `if("${"a".repeat(60)}" MATCHES "^(a+)+b$")\n  message(STATUS yes)\nendif()\n`,
  "a binary file": () =>
    Uint8Array.from({ length: 8 << 20 }, (_, n) => Math.imul(n, n + 0x9e3779b1) >>> 24),
};

export function benchScaling(bench: Bench): void {
  for (const [name, size, make] of SCALED) {
    const programs = [size, size * 10].map((count) =>
      cmakelint(write(make(count), bench), "--no-cache"),
    );
    const [small, large] = measure(programs, bench);
    const [time, memory] = [large.time / small.time, large.megabytes / small.megabytes];
    bench.row(`${size} ${name}`, describe(small));
    bench.row(
      `${size * 10} ${name}`,
      `${describe(large)} time ×${time.toFixed(1)}, memory ×${memory.toFixed(1)}`,
      {
        text: `×${MAX_GROWTH}`,
        met: time <= MAX_GROWTH && memory <= MAX_GROWTH,
      },
    );
  }
}

export function benchHostile(bench: Bench): void {
  for (const [name, make] of Object.entries(HOSTILE)) {
    for (const mode of [[], ["--diff"], ["eval"]]) {
      const directory = write({ "CMakeLists.txt": make() }, bench);
      const {
        argv: [node, ...rest],
        cwd,
      } = cmakelint(directory, ...mode, "CMakeLists.txt");
      const program = { argv: [node, "--max-old-space-size=1024", ...rest], cwd };
      const { time, status, stderr } = execute(program, bench.scratch, MAX_SECONDS * 3000);
      const crashed = status === null || status > 2 || /internal error/i.test(stderr);
      const outcome = crashed ? "crashed or was stopped" : status === 2 ? "refused" : "a result";
      bench.row(`${name}: ${mode[0] ?? "check"}`, `${time.toFixed(0).padStart(6)} ms ${outcome}`, {
        text: `${MAX_SECONDS} s`,
        met: !crashed && time <= MAX_SECONDS * 1000,
      });
    }
  }
}

function write(tree: Files, { scratch }: Bench): string {
  const root = mkdtempSync(join(scratch, "input-"));
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}
