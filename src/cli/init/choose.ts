import { dirname } from "node:path";
import type { InitChoices, InitPlan } from "../../config/init.js";
import { createResolver } from "../../config/resolver.js";
import { createSearch } from "../../config/search.js";
import type { Directories } from "../../project/directories.js";
import { discover } from "../../project/discover.js";
import { childPath, comparePaths, isWithin, withSlashes } from "../../project/paths.js";
import { vendoredFolder } from "../../project/vendored.js";
import { batchesOf } from "../targets.js";
import { fitLayout } from "./fit-layout.js";
import { sampleOf } from "./sample.js";

/** Looks at the files in `directory`, as they would be configured by the plan alone. */
export async function chooseSettings(
  directory: string,
  { inherited, converted }: InitPlan,
  directories: Directories,
): Promise<InitChoices> {
  const resolver = createResolver({ config: inherited, search: false });
  const isExcluded = async (path: string): Promise<boolean> =>
    (await resolver.resolve(path)).excluded;
  const { projects } = await discover([directory], directories, isExcluded);

  const folderOf = (path: string): string | undefined =>
    vendoredFolder(path, directory, directories);
  const folders = [...projects.values()].flat().map(folderOf);
  const excluded = folders.every(Boolean)
    ? []
    : [...new Set(folders)].filter((folder) => folder !== undefined).sort(comparePaths);
  // The project goes on with the layout that it chose for the other tool.
  if (converted.length > 0) return { excluded, format: {} };

  const search = createSearch();
  const isGoverned = (path: string): boolean => {
    const [nearest = ""] = search(dirname(path)).own;
    return (
      !isWithin(directory, withSlashes(nearest)) &&
      !excluded.some((folder) => isWithin(folder, path))
    );
  };
  const governed = [...projects].map(([root, paths]) => [root, paths.filter(isGoverned)] as const);
  const batches = await batchesOf(new Map(governed), resolver, directories);
  const { explicitFormat } = await resolver.resolve(childPath(directory, "CMakeLists.txt"));
  return { excluded, format: fitLayout(sampleOf(batches), explicitFormat) };
}
