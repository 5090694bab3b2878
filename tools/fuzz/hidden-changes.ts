// Projects in which text that has a fix meets what no analysis sees. Real CMake runs them, so they
// hold no command that starts a process, uses the network or writes a file.
import { pick, type Random } from "../random.js";

/** What `configure_file` puts in for each placeholder. */
export const SUBSTITUTIONS: Readonly<Record<string, string>> = {
  NOTHING: "",
  WORDS: "a b",
  LIST: "a;b",
  HASH: "#",
  QUOTES: 'a" b"c',
  NEW_LINE: "\nshow(line)",
  NEW_CALL: ")\nshow(call",
};

/** These stand outside the project, so the linter never reads them. */
export const INSTALLED_MODULES: Readonly<Record<string, string>> = {
  "FindGrow.cmake": "list(APPEND v package)\nlist(APPEND PROJECT_SOURCE_DIR package)\n",
  "CMakeParseArguments.cmake": "show(module)\n",
};

const VARIABLES = ["v", "v", "v", "w", "PROJECT_SOURCE_DIR"];
const SUPPRESSION = "# cmakelint-disable-line dead-branch";

/** `show` prints its arguments, and `grow` and `tell` are for `variable_watch`. */
export function hiddenChanges(random: Random): Record<string, string> {
  const lines = (draw: (random: Random) => string): string =>
    Array.from({ length: 1 + random(4) }, () => `${draw(random)}\n`).join("");
  const start = "cmake_minimum_required(VERSION 3.19)\nset(v 1)\nset(w 2)\n";
  if (random(3) > 0) return { "CMakeLists.txt": start + lines(statement) + lines(statement) };
  // The template cannot show `l` itself: `configure_file` would replace the reference.
  return {
    "CMakeLists.txt": `${start}include("\${CMAKE_BINARY_DIR}/part.cmake")\nshow(\${l})\n`,
    "part.cmake.in": lines(templateStatement),
  };
}

function statement(random: Random): string {
  const name = pick(VARIABLES, random);
  const word = argument(`\${${name}}`, random);
  return pick(
    [
      `show(${word})`,
      `show(${word} ${argument("text", random)})`,
      `cmake_language(DEFER CALL show ${word})\nlist(APPEND ${name} later)`,
      `list(APPEND ${name} more)`,
      `set(${name} again)`,
      `find_package(Grow)\nshow(${word})`,
      `variable_watch(trigger grow)\nset(v 1)\nset(trigger 1)\nshow(${word})`,
      `variable_watch(${name} tell)`,
      "include(CMakeParseArguments)",
      `foreach(i 1 2)\nshow(${word})\nendforeach(${pick(["i", `i \${${name}}`, `\${${name}}`], random)})`,
      `if(${name})\nshow(yes)\nelse(\${${name}})\nshow(no)\nendif(${name})`,
      `macro(m v)\nshow(${word})\nendmacro(m)\nm("a;b")`,
      `show(a${pick(["", " ", "\\ "], random)}${SUPPRESSION}\n b)`,
    ],
    random,
  );
}

function templateStatement(random: Random): string {
  const hole = (...names: string[]): string => {
    const name = pick(names, random);
    return random(4) > 0 ? `@${name}@` : `\${${name}}`;
  };
  const value = hole("NOTHING", "WORDS", "LIST");
  return pick(
    [
      `show(${argument(value, random)})`,
      `show("${hole("WORDS", "QUOTES")}"b)`,
      `set(l\nfirst\n@${pick(["HASH", "NOTHING"], random)}@ ${argument("text", random)} second\nlast\n)`,
      `if(v)\nshow(yes)\nendif(v ${hole("NOTHING", "NEW_CALL")})`,
      `show(a) ${SUPPRESSION} -- ${hole("WORDS", "NEW_LINE")}`,
    ],
    random,
  );
}

function argument(inside: string, random: Random): string {
  return pick([`k="${inside}"`, `k="${inside}"`, `$(M)${inside}`, `"a"x${inside}`, inside], random);
}
