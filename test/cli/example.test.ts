import { test } from "uvu";
import * as assert from "uvu/assert";
import { cmakelint } from "../helpers/cli.js";

test("each bug in the example project is found, and nothing else", () => {
  const { findings } = JSON.parse(cmakelint("examples", ["lint", "--output-format=json"]).stdout);
  assert.equal(
    findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`),
    [
      "CMakeLists.txt:10 misspelled-variable",
      "CMakeLists.txt:12 redundant-closer-arguments",
      "CMakeLists.txt:14 dead-branch",
      "cmake/Platform.cmake:5 dead-branch",
      "cmake/Platform.cmake:8 invalid-message-mode",
      "cmake/Warnings.cmake:5 lost-assignment",
      "src/CMakeLists.txt:11 missing-target",
    ],
  );
  assert.equal(findings.at(-1).reproduce, ["-DTHERMOMETER_CALIBRATOR=OFF"]);
});

test.run();
