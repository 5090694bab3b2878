import type { ConfigFlags } from "./config/flags.js";
import { type Config, createResolver } from "./config/resolver.js";
import { settingsOf } from "./config/settings.js";
import { evaluate as runScript } from "./eval/evaluate.js";
import type { Project } from "./eval/host.js";
import { format as layOut } from "./format/format.js";
import type { FormatOptions as Layout } from "./format/options.js";
import { verified } from "./format/verify.js";
import { decode } from "./parse/encoding.js";
import { parse as parseText } from "./parse/parse.js";
import { Source } from "./parse/source.js";
import type { Tree } from "./parse/tree.js";
import { toSource } from "./project/classify.js";
import { nodeHost } from "./project/host.js";
import { absolutePath, displayPath } from "./project/paths.js";
import { projectOf, projectOfOne, realPathOf } from "./project/project.js";
import { type JsonFinding as Finding, toJsonFinding } from "./report/json.js";
import { locate } from "./report/locate.js";
import { withSources } from "./workspace/overlay.js";
import { Workspace } from "./workspace/workspace.js";

export type { Argument, Block, Command, Comment, Statement, Tree } from "./parse/tree.js";
export type { Finding };

const UNNAMED = "<text>";

export interface FormatOptions extends Partial<Layout> {
  /** Where the text lives. With it, the configuration and the project there apply. */
  readonly filename?: string;
}

export interface LintOptions {
  /** Where the text lives. With it, the configuration and the project there apply. */
  readonly filename?: string;
  readonly preset?: "recommended" | "strict" | "cmake-lint" | "none";
  readonly rules?: Readonly<Record<string, "off" | "warning" | "error">>;
}

export interface EvaluateOptions {
  /** Where the script lives, for `CMAKE_CURRENT_LIST_DIR`. */
  readonly filename?: string;
  /** As `-DNAME=VALUE` gives them. */
  readonly definitions?: Readonly<Record<string, string>>;
  /** What `$ENV{NAME}` reads. Empty by default. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
}

export interface Evaluation {
  /** The exit status that CMake would give, or 2 with `unsupported`. */
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  /** Why the script was stopped, if it needs a process, the network or a build system. */
  readonly unsupported?: string;
}

/** The tree holds every character of the text. It never throws: see `errors`. */
export function parse(text: string, options: { readonly template?: boolean } = {}): Tree {
  return parseText(text, options);
}

/** What `cmakelint format` prints. Rejects with a `SyntaxError` if the text does not parse. */
export async function format(text: string, options: FormatOptions = {}): Promise<string> {
  const { filename, ...layout } = options;
  const { config, source, project } = await place(text, filename, { format: layout });
  if (!source || config.formatDisabled) return text;
  const [error] = source.tree.errors;
  if (error) {
    const { line, column } = source.position(error.start);
    throw new SyntaxError(`${displayPath(source.path)}:${line}:${column}: ${error.message}`);
  }
  const { signatures } = new Workspace(project).model(config);
  return verified(source, layOut(source, config.format, signatures)).text;
}

/** What `cmakelint lint` reports. A syntax error is a finding like any other. */
export async function lint(text: string, options: LintOptions = {}): Promise<Finding[]> {
  const { filename, preset, rules = {} } = options;
  const rule = Object.entries(rules).map(([name, level]) => `${name}=${level}`);
  const { config, source, project } = await place(text, filename, { preset, rule });
  if (!source) return [];
  const job = { source, settings: settingsOf(config) };
  const [{ findings, failure }] = new Workspace(project).lint([job], { layout: false });
  if (failure) throw failure;
  return findings.map((finding) => toJsonFinding(locate(finding, displayPath)));
}

/** Runs a script as `cmake -P` does. It can read files; what it writes stays in memory. */
export function evaluate(text: string, options: EvaluateOptions = {}): Evaluation {
  const { filename = UNNAMED, definitions, environment } = options;
  const written: Record<"stdout" | "stderr", Uint8Array[]> = { stdout: [], stderr: [] };
  const outcome = runScript(new Source(absolutePath(filename), text, false), {
    host: nodeHost,
    definitions,
    environment,
    workingDirectory: absolutePath(),
    write: (stream, bytes) => written[stream].push(bytes),
  });
  const [stdout, stderr] = [written.stdout, written.stderr].map((parts) =>
    decode(Buffer.concat(parts)),
  );
  return { ...outcome, stdout, stderr };
}

/** `source` is missing for a file that is excluded, or is a template for another language. */
async function place(
  text: string,
  filename: string | undefined,
  flags: ConfigFlags,
): Promise<{ config: Config; source: Source | undefined; project: Project }> {
  if (filename === undefined) {
    const source = new Source(absolutePath(UNNAMED), text);
    const config = await createResolver({ ...flags, config: false }).resolve(source.path);
    return { config, source, project: projectOfOne(source) };
  }
  const path = realPathOf(filename);
  const config = await createResolver(flags).resolve(path);
  const source = config.excluded ? undefined : toSource(path, text);
  return { config, source, project: withSources(projectOf(path), source ? [source] : []) };
}
