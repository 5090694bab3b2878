import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { INSTALLED_MODULES, SUBSTITUTIONS } from "./hidden-changes.js";

const SETTINGS = Object.entries(SUBSTITUTIONS).map(([name, text]) => `set(${name} [[\n${text}]])`);

const PARENT_PROJECT = `cmake_minimum_required(VERSION 3.19)
project(parent NONE)
function(show)
  set(line "shown \${ARGC}:")
  foreach(word IN LISTS ARGV)
    string(APPEND line " <\${word}>")
  endforeach()
  message(STATUS "\${line}")
endfunction()
macro(grow)
  list(APPEND v watched)
endmacro()
function(tell name access)
  show("\${name}" "\${access}")
endfunction()
${SETTINGS.join("\n")}
if(EXISTS "\${CMAKE_SOURCE_DIR}/case/part.cmake.in")
  configure_file(case/part.cmake.in part.cmake)
endif()
set(CMAKE_MODULE_PATH "\${CMAKE_SOURCE_DIR}/modules")
add_subdirectory(case)
`;

/**
 * What a project from `hiddenChanges` shows when the installed CMake configures it in a scratch
 * folder, if that succeeds. Give it nothing else: it runs whatever the files say.
 */
export function realOutputOf(files: Readonly<Record<string, string>>): string | undefined {
  const scratch = mkdtempSync(join(tmpdir(), "cmakelint-fuzz-"));
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(scratch, path)), { recursive: true });
    writeFileSync(join(scratch, path), text);
  };
  try {
    write("CMakeLists.txt", PARENT_PROJECT);
    for (const [path, text] of Object.entries(INSTALLED_MODULES)) write(`modules/${path}`, text);
    for (const [path, text] of Object.entries(files)) write(`case/${path}`, text);
    const { error, status, stdout } = spawnSync("cmake", ["-S", ".", "-B", "build"], {
      cwd: scratch,
      encoding: "utf8",
      timeout: 10_000,
    });
    if (error) throw error;
    const shown = stdout.split("\n").filter((line) => line.startsWith("-- shown "));
    return status === 0 ? shown.join("\n").replaceAll(scratch, "") : undefined;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
