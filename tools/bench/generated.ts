// Projects of any size, for the rows that measure growth and hard inputs.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export type Files = Readonly<Record<string, string | Uint8Array>>;

const HEADER = "cmake_minimum_required(VERSION 3.20)\nproject(generated C)\n";

export function manyFiles(count: number): Files {
  const parts = Array.from({ length: count }, (_, n): [string, string] => [
    `part${n}/CMakeLists.txt`,
    `set(SOURCES ../a.c)\nif(WIN32)\n  list(APPEND SOURCES ../b.c)\nendif()\n` +
      `add_library(part${n} \${SOURCES})\ntarget_compile_definitions(part${n} PRIVATE PART=${n})\n`,
  ]);
  return {
    ...project(times(count, (n) => `add_subdirectory(part${n})\n`)),
    ...Object.fromEntries(parts),
  };
}

export function manyCommands(count: number): Files {
  return project(
    times(count / 2, (n) => `set(NAME_${n} value${n})\nmessage(STATUS "\${NAME_${n}}")\n`),
  );
}

export function manyArguments(count: number): Files {
  return project(`set(SOURCES\n${times(count, (n) => `  file${n}.c\n`)})\n`);
}

export function manyLegacyArguments(count: number): Files {
  return project(`add_compile_options(\n${times(count, (n) => `  -DA${n}="b c"\n`)})\n`);
}

/** Each option sets a variable of its own, and changes two that all of them share. */
export function manyOptions(count: number): Files {
  const feature = (n: number): string =>
    `option(WITH_${n} "Feature ${n}" OFF)\nif(WITH_${n})\n  set(LAST feature${n})\n` +
    `  set(HAVE_${n} 1)\n  list(APPEND FEATURES feature${n})\nendif()\n`;
  return project(`${times(count, feature)}message(STATUS "\${LAST} \${FEATURES}")\n`);
}

/** A chain of libraries, which are all installed and exported. */
export function manyTargets(count: number): Files {
  const library = (n: number): string =>
    `add_library(lib${n} a.c)\nadd_library(generated::lib${n} ALIAS lib${n})\n` +
    (n > 0 ? `target_link_libraries(lib${n} PUBLIC generated::lib${n - 1})\n` : "") +
    `install(TARGETS lib${n} EXPORT all)\n`;
  return project(`${times(count, library)}install(EXPORT all DESTINATION lib/cmake)\n`);
}

/** One library in ten links the one before it, which breaks the build if that one's option is off. */
export function guardedTargets(count: number): Files {
  const library = (n: number): string =>
    `option(WITH_${n} "Library ${n}" ON)\nif(WITH_${n})\n` +
    `  add_library(lib${n} a.c)\n  add_library(generated::lib${n} ALIAS lib${n})\n` +
    (n % 10 === 9 ? `  target_link_libraries(lib${n} PUBLIC generated::lib${n - 1})\n` : "") +
    `  target_link_libraries(app PRIVATE generated::lib${n})\nendif()\n`;
  return project(`add_executable(app b.c)\n${times(count, library)}`);
}

/** One ring through all the libraries, and many shorter ones across it. */
export function cyclicLinks(count: number): Files {
  return project(
    times(count, (n) => `add_library(lib${n} ${n % 2 ? "STATIC" : "SHARED"} a.c)\n`) +
      times(
        count,
        (n) => `target_link_libraries(lib${n} PUBLIC lib${(n + 1) % count} lib${n >> 1})\n`,
      ),
  );
}

export function manyFunctions(count: number): Files {
  const defineAndCall = (n: number): string =>
    `function(get_${n} out)\n  set(\${out} ${n} PARENT_SCOPE)\nendfunction()\nget_${n}(result)\n`;
  return project(`${times(count, defineAndCall)}message(STATUS "\${result}")\n`);
}

export function times(count: number, line: (n: number) => string): string {
  return Array.from({ length: count }, (_, n) => line(n)).join("");
}

/** Gives the new directory in `scratch` that holds the files. */
export function writeFiles(files: Files, scratch: string): string {
  const root = mkdtempSync(join(scratch, "input-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

function project(code: string): Files {
  return { "CMakeLists.txt": HEADER + code, "a.c": "", "b.c": "" };
}
