import type { Project } from "../eval/host.js";
import type { FileJob } from "../lint/lint.js";
import { readStored, store } from "../project/cache-store.js";
import { digest, type Observation, observe, stillHolds } from "../project/observe.js";
import type { ReportedFinding } from "../report/report.js";

/** A digest of the code, which the bundler defines. A run from the sources keeps no results. */
declare const BUNDLE_ID: string | undefined;

/** A project with fewer characters than this is analysed about as fast as it is looked up. */
const SMALLEST_CACHED = 100_000;

type Findings = readonly ReportedFinding[];

export interface ResultCache {
  /** Lint this one, so that the cache learns what the findings depend on. */
  readonly project: Project;
  /** The findings of each job, if all are known and nothing that they depend on has changed. */
  readonly known: readonly Findings[] | undefined;
  keep(findings: readonly Findings[]): void;
}

interface Entry {
  readonly observations: readonly Observation[];
  /** By path. `key` stands for the file's text and all that was asked of it. */
  readonly files: Readonly<Record<string, { readonly key: string; readonly findings: Findings }>>;
}

export function openCache(
  project: Project,
  jobs: readonly FileJob[],
  layout: boolean,
): ResultCache | undefined {
  if (typeof BUNDLE_ID !== "string") return undefined;
  const stored = readStored(project.root, BUNDLE_ID) as Entry | undefined;
  const entry = stored?.observations.every((seen) => stillHolds(project, seen))
    ? stored
    : undefined;
  // Findings name their files from the working directory.
  const keyOf = ({ source, settings }: FileJob): string =>
    digest([source, settings, layout, process.cwd()]);
  const isKnown = entry && jobs.every((job) => entry.files[job.source.path]?.key === keyOf(job));
  const observer = observe(project);

  return {
    project: observer.project,
    known: isKnown ? jobs.map(({ source }) => entry.files[source.path].findings) : undefined,
    keep(findings) {
      if (observer.volume() < SMALLEST_CACHED) return;
      const files = { ...entry?.files };
      jobs.forEach(
        (job, at) => (files[job.source.path] = { key: keyOf(job), findings: findings[at] }),
      );
      const all = [...(entry?.observations ?? []), ...observer.observations()];
      const observations = [...new Map(all.map((seen) => [seen.join("\0"), seen])).values()];
      store(project.root, BUNDLE_ID, { observations, files } satisfies Entry);
    },
  };
}
