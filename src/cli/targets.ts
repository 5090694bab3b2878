import { dirname } from "node:path";
import { type Config, createResolver, type Resolver } from "../config/resolver.js";
import type { Project } from "../eval/host.js";
import { Source } from "../parse/source.js";
import { toSource } from "../project/classify.js";
import { Directories } from "../project/directories.js";
import { discover, type Discovery } from "../project/discover.js";
import { absolutePath, comparePaths, displayPath } from "../project/paths.js";
import { openProject, realPathOf } from "../project/project.js";
import { readStream, readText } from "../project/read.js";
import { printable } from "../report/text.js";
import { withSources } from "../workspace/overlay.js";
import { tuneEngine } from "./engine.js";
import { type Exit, UsageError } from "./exit.js";
import type { Failures } from "./failures.js";
import { describeSkipped, explainNothing } from "./left-out.js";
import { type CheckFlags, type FormatFlags, toConfigFlags } from "./options.js";
import { complain, printSource } from "./output.js";

export interface Selection {
  readonly batches: readonly Batch[];
  /** Its text, if standard input is what was asked for. It is in no batch if it is left out. */
  readonly stdin: string | undefined;
  /** A sentence on what a walk left out. */
  readonly skipped?: string;
}

/** The files of one project that a run was asked about. */
export interface Batch {
  readonly root: string;
  readonly files: readonly { readonly path: string; readonly config: Config }[];
  /** Each call starts afresh, so that a run holds one project in memory at a time. */
  open(): Project;
}

export interface Target {
  readonly source: Source;
  readonly config: Config;
}

/** Reads every configuration that applies, so that a broken one stops the run before any write. */
export async function select(
  paths: readonly string[],
  flags: Partial<CheckFlags | FormatFlags>,
  failures: Failures,
): Promise<Selection> {
  const { "stdin-filename": stdinFilename, "changed-since": ref } = flags;
  const changedOnly = flags.staged || ref !== undefined;
  const resolver = createResolver(toConfigFlags(flags), complain);
  const resolve = (path: string): Promise<Config> => resolver.resolve(path);
  if (paths.includes("-") || stdinFilename !== undefined) {
    if (paths.length > 1 || (paths[0] ?? "-") !== "-")
      throw new UsageError("standard input (- or --stdin-filename) cannot be mixed with paths");
    if (changedOnly) throw new UsageError("standard input has no changes that git knows of");
    return selectStdin(stdinFilename, resolve);
  }

  // `cmakelint --fix "$UNSET"` must not stand for the whole working directory.
  if (paths.includes("")) throw new UsageError("a path cannot be empty");
  const directories = new Directories();
  let found = await discover(
    (paths.length > 0 ? paths : ["."]).map((path) => absolutePath(path)),
    directories,
    async (path) => (await resolve(path)).excluded,
  );
  if (changedOnly) found = (await import("./changed-only.js")).changedOnly(found, directories, ref);
  const { projects, skipped, barren, notices, errors } = found;
  for (const error of errors) failures.add(error);
  notices.forEach(complain);
  for (const path of barren) complain(explainNothing(path, skipped));
  const batches = await batchesOf(projects, resolver, directories);
  return { batches, stdin: undefined, skipped: describeSkipped(found) };
}

export async function batchesOf(
  projects: Discovery["projects"],
  resolver: Resolver,
  directories: Directories,
): Promise<Batch[]> {
  tuneEngine([...projects.values()].flat().length);
  const batches: Batch[] = [];
  for (const [root, members] of projects) {
    const files = [];
    for (const path of members) files.push({ path, config: await resolver.resolve(path) });
    batches.push({ root, files, open: () => openProject(root, directories) });
  }
  return batches;
}

/** For `--list-files`. */
export function listFiles({ batches }: Selection, failures: Failures): Exit {
  const names = batches
    .flatMap((batch) => loadTargets(batch.open(), batch.files, failures).map(nameOf))
    .sort(comparePaths);
  printSource(names.map((name) => `${printable(name)}\n`).join(""));
  return failures.status(false);
}

function nameOf({ source }: Target): string {
  return displayPath(source.path);
}

/** Reads the files. Templates for another language, such as `config.h.cmake`, are left out. */
export function loadTargets(project: Project, files: Batch["files"], failures: Failures): Target[] {
  return files.flatMap(({ path, config }) => {
    const source = failures.guard(path, () => load(project, path));
    return source ? { source, config } : [];
  });
}

function load(project: Project, path: string): Source | undefined {
  const source = project.load(path);
  // `project.load` does not say why; reading again throws the reason, if it was a failure.
  if (!source) readText(path);
  return source;
}

async function selectStdin(
  filename: string | undefined,
  resolve: (path: string) => Promise<Config>,
): Promise<Selection> {
  const path = realPathOf(filename ?? "<stdin>");
  const config = await resolve(path);
  const text = await readStream(process.stdin, path);
  const source = toSource(path, text) ?? (filename ? undefined : new Source(path, text));
  if (!source || (filename && config.excluded)) return { batches: [], stdin: text };

  const directories = new Directories();
  const { root } = directories.get(dirname(path));
  const open = (): Project => withSources(openProject(root, directories), [source]);
  return { batches: [{ root, files: [{ path, config }], open }], stdin: text };
}
