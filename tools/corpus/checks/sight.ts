import { defaultSettings } from "../../../src/lint/presets.js";
import type { Source } from "../../../src/parse/source.js";
import { Directories } from "../../../src/project/directories.js";
import { discover } from "../../../src/project/discover.js";
import { openProject } from "../../../src/project/project.js";
import { isDirectoryFile } from "../../../src/symbols/file-kinds.js";
import { Workspace } from "../../../src/workspace/workspace.js";
import type { Corpus, Outcome } from "../check.js";

const MIN_MEAN = 0.85;
const MIN_IN_ECOSYSTEM = 0.7;
/** The projects of `tools/data/projects.tsv` that are written for ROS, KDE, vcpkg and ESP-IDF. */
const IN_ECOSYSTEM = /^(?:ros2|moveit|KDE|espressif)\+|\+vcpkg$/;

/**
 * A variable that is set on the first line of a `CMakeLists.txt` is still known on its last. It looks
 * at the clones if there are any, and otherwise at the corpus.
 */
export default async function sight({ trees, clones, quick }: Corpus): Promise<Outcome> {
  if (quick) return { figures: [], failures: [], skipped: "its limit is for the whole corpus" };
  const figures: string[] = [];
  const failures: string[] = [];
  const shares: number[] = [];
  for (const [name, directory] of clones.size > 0 ? clones : trees) {
    const { found, planted } = await plantIn(directory);
    if (planted === 0) continue;
    const share = found / planted;
    shares.push(share);
    figures.push(`${name}: ${found} of ${planted} files, ${percent(share)}`);
    if (IN_ECOSYSTEM.test(name) && share < MIN_IN_ECOSYSTEM) failures.push(figures.at(-1)!);
  }
  const mean = shares.reduce((sum, share) => sum + share, 0) / shares.length;
  figures.unshift(`mean of ${shares.length} projects: ${percent(mean)}`);
  if (!(mean >= MIN_MEAN)) failures.push(figures[0]);
  return { figures, failures };
}

/** Each file gets a variable of its own, so one run of a project does for all its files. */
async function plantIn(directory: string): Promise<{ found: number; planted: number }> {
  const directories = new Directories();
  const { projects } = await discover([directory], directories);
  const settings = {
    ...defaultSettings("none"),
    rules: { "dead-branch": { level: "warning" } },
  } as const;
  const counts = { found: 0, planted: 0 };
  for (const [root, paths] of projects) {
    const project = openProject(root, directories);
    const lists = paths.filter(isDirectoryFile).flatMap((path) => project.load(path) ?? []);
    const sources = lists.filter(({ tree }) => tree.errors.length === 0).map(plant);
    const results = new Workspace(project, sources).lint(
      sources.map((source) => ({ source, settings })),
      { layout: false },
    );
    counts.planted += sources.length;
    counts.found += results.filter(({ findings }) =>
      findings.some(({ message }) => message.startsWith("`if(my_planted_")),
    ).length;
  }
  return counts;
}

function plant(source: Source, index: number): Source {
  const name = `my_planted_${index}`;
  const text = source.text.replace(/^\ufeff/, "");
  return source.withText(
    `set(${name} OFF)\n${text}\nif(${name})\n  add_compile_options(-g)\nendif()\n`,
  );
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
