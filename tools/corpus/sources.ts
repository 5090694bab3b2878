import { memo } from "../../src/common/memo.js";
import type { Config } from "../../src/config/resolver.js";
import type { Source } from "../../src/parse/source.js";
import { Directories } from "../../src/project/directories.js";
import { discover } from "../../src/project/discover.js";
import { openProject } from "../../src/project/project.js";
import { projectSignatures } from "../../src/symbols/project-signatures.js";
import type { Signatures } from "../../src/spec/signature.js";

export interface CorpusFile {
  readonly source: Source;
  /** Those of the file's project. */
  readonly signatures: Signatures;
  /** The same, with the commands that a configuration declares. */
  readonly signaturesWith: (config: Config) => Signatures;
}

/** The files that a run over the directory takes for CMake code. */
export async function filesIn(directory: string): Promise<CorpusFile[]> {
  const directories = new Directories();
  const { projects } = await discover([directory], directories);
  return [...projects].flatMap(([root, paths]) => {
    const project = openProject(root, directories);
    const signatures = projectSignatures(() => project.sources);
    const signaturesWith = memo(({ commands }: Config) =>
      projectSignatures(() => project.sources, commands),
    );
    const sources = paths.flatMap((path) => project.load(path) ?? []);
    return sources.map((source) => ({ source, signatures, signaturesWith }));
  });
}
