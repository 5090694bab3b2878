import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { createResolver } from "../../../src/config/resolver.js";
import { isFormatted } from "../../../src/format/format.js";
import { encode } from "../../../src/parse/encoding.js";
import { runBuild } from "../../compare/builds.js";
import { buildCommit, RELEASED } from "../../package/commit.js";
import type { Check } from "../check.js";
import { filesIn } from "../sources.js";

const CONFIGURATIONS: Record<string, readonly [file: string, text: string]> = {
  default: [".cmakelintrc", "version: 1\n"],
  "cmake-format": [".cmake-format.yaml", "line_width: 80\n"],
  "cmake-format-dangling": [
    ".cmake-format.yaml",
    "line_width: 100\ntab_size: 4\ndangle_parens: true\n",
  ],
  gersemi: [".gersemirc", "line_length: 80\n"],
  "gersemi-wide": [".gersemirc", "line_length: 120\nindent: 2\n"],
};

/** What the released build has formatted stays as it is, in the corpus and in any clones. */
const check: Check = async ({ trees, clones, scratch }) => {
  const released = buildCommit(RELEASED);
  const failures: string[] = [];
  let files = 0;
  for (const [name, directory] of [...trees, ...clones]) {
    const originals = await filesIn(directory);
    for (const [label, [file, text]] of Object.entries(CONFIGURATIONS)) {
      const copy = join(scratch, label, name);
      mkdirSync(join(copy, ".git"), { recursive: true });
      writeFileSync(join(copy, file), text);
      for (const { source } of originals) {
        const path = join(copy, relative(directory, source.path));
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, encode(source.text));
      }
      await runBuild(released, ["format", "--in-place", "--no-cache", "."], copy);

      const resolver = createResolver();
      for (const { source, signatures } of await filesIn(copy)) {
        const { format } = await resolver.resolve(source.path);
        files++;
        if (!isFormatted(source, format, signatures))
          failures.push(`${relative(scratch, source.path)} would change`);
      }
    }
  }
  const count = Object.keys(CONFIGURATIONS).length;
  return { figures: [`${files / count} files, under each of ${count} configurations`], failures };
};
export default check;
