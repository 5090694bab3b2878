import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { evaluate } from "../../src/eval/evaluate.js";
import { decode } from "../../src/parse/encoding.js";
import { Source } from "../../src/parse/source.js";
import { nodeHost } from "../../src/project/host.js";

for (const set of ["conformance", "conformance-3.25"]) {
  const directory = join(import.meta.dirname, "../cases", set);
  for (const file of readdirSync(directory).filter((name) => name.endsWith(".out"))) {
    const path = join(directory, file.replace(/\.out$/, ".cmake"));
    test(`${set}/${file} is what the script prints`, () => {
      const written = { stdout: "", stderr: "" };
      const { status, unsupported } = evaluate(new Source(path, decode(readFileSync(path))), {
        host: nodeHost,
        workingDirectory: directory,
        write: (stream, bytes) => (written[stream] += Buffer.from(bytes).toString("latin1")),
      });
      assert.fixture(
        `${written.stdout}exit=${status}\n`,
        readFileSync(join(directory, file), "latin1"),
        unsupported ?? written.stderr,
      );
    });
  }
}

test.run();
