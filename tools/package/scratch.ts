import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "./bundle.js";

export const SCRATCH = mkdtempSync(join(tmpdir(), "cmakelint-install-"));
process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** As a user's shell has it: `npm run` would lend the checkout's programs and settings. */
const ENVIRONMENT = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_(registry|cache|userconfig|globalconfig)$)|^GIT_/.test(name),
    ),
  ),
  PATH: process.env.PATH?.split(":")
    .filter((entry) => !entry.includes("node_modules"))
    .join(":"),
  XDG_CACHE_HOME: join(SCRATCH, "cache"),
  PRE_COMMIT_HOME: join(SCRATCH, "pre-commit"),
  NO_COLOR: "1",
};

export interface RunOptions {
  /** The exit status that is expected; 0 by default. */
  readonly status?: number;
  readonly env?: Readonly<Record<string, string>>;
}

/** Gives all that the program printed, and throws unless it ends as expected. */
export function run(
  cwd: string,
  [command, ...args]: readonly string[],
  options: RunOptions = {},
): string {
  const env = { ...ENVIRONMENT, ...options.env };
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  if (error) throw new Error(`Cannot run ${command}: ${error.message}`);
  if (status !== (options.status ?? 0))
    throw new Error(`${command} ${args.join(" ")} ended with ${status}:\n${stdout}${stderr}`);
  return stdout + stderr;
}

export function writeFiles(name: string, files: Readonly<Record<string, string>>): string {
  const directory = join(SCRATCH, name);
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
  return directory;
}

export function initRepository(directory: string): void {
  run(directory, ["git", "init", "--quiet"]);
  run(directory, ["git", "config", "user.name", "cmakelint check"]);
  run(directory, ["git", "config", "user.email", "check@example.invalid"]);
  run(directory, ["git", "config", "commit.gpgsign", "false"]);
}

/** A repository with the checkout's files as they are now, committed or not, and nothing built. */
export function snapshot(): string {
  const directory = join(SCRATCH, "cmakelint");
  const listed = run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const name of listed.split("\0").filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, name), join(directory, name));
  initRepository(directory);
  run(directory, ["git", "add", "--all"]);
  run(directory, ["git", "commit", "--quiet", "--message", "Snapshot"]);
  return directory;
}
