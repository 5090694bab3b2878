import { relative } from "node:path";
import { countBefore } from "../../src/common/lists.js";
import type { FileResult } from "../../src/lint/finding.js";
import { defaultSettings } from "../../src/lint/presets.js";
import type { Source } from "../../src/parse/source.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { Directories } from "../../src/project/directories.js";
import { discover } from "../../src/project/discover.js";
import { openProject } from "../../src/project/project.js";
import type { Model } from "../../src/semantic/model.js";
import { Workspace } from "../../src/workspace/workspace.js";
import type { Corpus, Outcome } from "./check.js";

/** Gives a text with the same commands and arguments. */
type Rewrite = (source: Source, model: Model) => string;

const SETTINGS = defaultSettings();

/**
 * Rewrites every file in memory, and fails for each recommended finding that comes or goes. It looks
 * at the clones if there are any, and otherwise at the corpus.
 */
export async function sameFindings({ trees, clones }: Corpus, rewrite: Rewrite): Promise<Outcome> {
  const failures: string[] = [];
  const counts = { rewritten: 0, findings: 0 };
  for (const [name, directory] of clones.size > 0 ? clones : trees) {
    const directories = new Directories();
    for (const [root, paths] of (await discover([directory], directories)).projects) {
      const workspace = new Workspace(openProject(root, directories));
      const before = findingsIn(workspace, paths);
      const model = workspace.model(SETTINGS);
      for (const source of model.project.sources.filter(({ tree }) => tree.errors.length === 0)) {
        const text = rewrite(source, model);
        if (text === source.text) continue;
        workspace.edit(source.withText(text));
        counts.rewritten++;
      }
      const after = findingsIn(workspace, paths);
      counts.findings += before.size;
      for (const [verb, these, others] of [
        ["goes", before, after],
        ["comes", after, before],
      ] as const)
        for (const [key, { path, text }] of these)
          if (!others.has(key))
            failures.push(`${verb}: ${name}/${relative(directory, path)}${text}`);
    }
  }
  if (counts.rewritten === 0) failures.push("no file was rewritten");
  return {
    figures: [`${counts.rewritten} files rewritten, ${counts.findings} findings compared`],
    failures,
  };
}

interface Described {
  readonly path: string;
  readonly text: string;
}

/** By a key that layout does not change. It leaves out the message, which quotes text and lines. */
function findingsIn(workspace: Workspace, paths: readonly string[]): Map<string, Described> {
  const sources = paths.flatMap((path) => workspace.project.load(path) ?? []);
  const jobs = sources.map((source) => ({ source, settings: SETTINGS }));
  return new Map(workspace.lint(jobs, { layout: false }).flatMap(describe));
}

function describe({ source, findings, failure }: FileResult): [string, Described][] {
  if (failure) throw failure;
  const { path } = source;
  const starts: number[] = [];
  forEachCommand(source.tree.body, (command) => {
    for (const { start } of [command, ...command.args]) starts.push(start);
  });
  return findings.map(({ at, rule, kind, severity, message }) => {
    const token = countBefore(starts, (start) => start <= at.start);
    const text = `:${source.position(at.start).line} ${rule}: ${message}`;
    return [JSON.stringify([path, token, rule, kind, severity]), { path, text }];
  });
}
