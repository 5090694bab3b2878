import fc from "fast-check";

/** A generated file with what a parser must find in it, known from how it was put together. */
export interface Program {
  readonly text: string;
  /** In order: each command's lower-case name with `(`, each argument and each comment. */
  readonly tokens: readonly string[];
}

const WORDS = [
  ...["a", "demo", "src/alpha.cpp", "a/rather/long/path/to/some/source_file.cpp", "x".repeat(90)],
  ...["${v}", "${list_of_things}", "a;b", "a\\ ", "\\(", "a$", "$(MAKE)", 'k="a  b"'],
  ...["-D", "--flag", "-framework", "optimized", ">", "$<$<CONFIG:Debug>:-g", "-O0>", "$<A:$<B:"],
  ...['""', '"two  words"', '"a # b)"', '"\n text \n"', '"a\\\n b"', "[[a b]]", "[=[\n]] \n]=]"],
  ...["日本語", "é", "\udce9", "a\fb", "a[[b", "@VAR@"],
];
const KEYWORDS = [
  ...["PUBLIC", "PRIVATE", "STATIC", "PROPERTIES", "PROPERTY", "APPEND", "TARGET", "TARGETS"],
  ...["FILES", "FILE_SET", "LIBRARY", "DESTINATION", "COMMAND", "OUTPUT", "VERBATIM", "NAME"],
  ...["CACHE", "STRING", "FORCE", "PARENT_SCOPE", "REQUIRED", "COMPONENTS", "ENV", "STATUS"],
  ...["AND", "OR", "NOT", "STREQUAL"],
];
const CALLS = [
  ...["set v", "SET", "list APPEND", "string REGEX REPLACE", "message", "option", "add_library"],
  ...["target_link_libraries demo", "target_sources", "set_target_properties demo PROPERTIES"],
  ...["set_property TARGET", "install TARGETS", "install FILES", "add_custom_command", "add_test"],
  ...["add_custom_command TARGET", "add_custom_target", "execute_process COMMAND", "find_package"],
  ...["configure_file", "fetchcontent_declare", "unknown", "Mixed_Case", "with_keywords", "plain"],
];
const LINE_COMMENTS = ["#", "# note", '#) "', "# [[ x", "##[[", "# a\rb(", "# end\\"];
const BRACKET_COMMENTS = ["#[[c]]", "#[=[ ]] ) ]=]", "#[[ two \n  lines ]]"];

/** What the signatures of `with_keywords` and `plain` come from. */
export const DEFINITIONS = `function(with_keywords name)
  cmake_parse_arguments(arg "VERBATIM" "NAME;OUTPUT" "FILES;COMMAND;PROPERTIES" \${ARGN})
endfunction()
macro(plain a b)
endmacro()
`;

const of = fc.constantFrom;
const weighted = <T>(...choices: [number, fc.Arbitrary<T>][]): fc.Arbitrary<T> =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const space = (text: string): Program => ({ text, tokens: [] });
const token = (text: string): Program => ({ text, tokens: [text] });
const join = (parts: readonly Program[]): Program => ({
  text: parts.map(({ text }) => text).join(""),
  tokens: parts.flatMap(({ tokens }) => tokens),
});
const sequence = (...parts: fc.Arbitrary<Program>[]): fc.Arbitrary<Program> =>
  fc.tuple(...parts).map(join);
const repeat = (part: fc.Arbitrary<Program>, maxLength: number): fc.Arbitrary<Program> =>
  fc.array(part, { maxLength, size: "max" }).map(join);

const nothing = of(space(""));
const blanks = of(" ", " ", "   ", "\t", " \r ").map(space);
const lineEnd = of("\n", "\n", "\n  ", "\n    ", " \n\t", "\r\n", "\n\n", "\n \n\n  ").map(space);
const lineComment = of(...LINE_COMMENTS).map(token);
const bracketComment = of(...BRACKET_COMMENTS).map(token);

/** Some calls are on one line, some are spread out, and some are full of comments. */
function argumentsWith(breaks: number, comments: number): fc.Arbitrary<Program> {
  const whitespace = weighted([6, blanks], [breaks, lineEnd]);
  const comment = fc.oneof(sequence(lineComment, lineEnd), sequence(bracketComment, whitespace));
  const gap = weighted(
    [10, whitespace],
    [comments, sequence(whitespace, comment)],
    [comments, sequence(whitespace, comment, comment)],
  );
  const word = weighted([3, of(...WORDS)], [2, of(...KEYWORDS)]).map(token);
  const inParens = (item: fc.Arbitrary<Program>): fc.Arbitrary<Program> =>
    sequence(
      of(token("(")),
      repeat(sequence(gap, item), 3),
      fc.oneof(nothing, gap),
      of(token(")")),
    );
  const item = weighted([12, word], [1, inParens(weighted([4, word], [1, inParens(word)]))]);
  return sequence(repeat(sequence(gap, item), 9), fc.oneof(nothing, gap));
}

const anyArguments = fc.oneof(argumentsWith(0, 0), argumentsWith(4, 0), argumentsWith(4, 1));
const afterCommand = weighted(
  [5, lineEnd],
  [1, sequence(blanks, lineComment, lineEnd)],
  [1, sequence(bracketComment, lineEnd)],
);

function call(...starts: string[]): fc.Arbitrary<Program> {
  const opening = fc.tuple(of(...starts), of("", "", " ")).map(([start, gap]) => {
    const [name, ...words] = start.split(" ");
    return {
      text: `${name}${gap}(${words.join(" ")}`,
      tokens: [`${name.toLowerCase()}(`, ...words],
    };
  });
  return sequence(opening, anyArguments, of(space(")")), afterCommand);
}

function statements(depth: number): fc.Arbitrary<Program> {
  const simple = weighted(
    [4, call(...CALLS)],
    [1, sequence(fc.oneof(lineComment, bracketComment), lineEnd)],
  );
  if (depth === 0) return repeat(simple, 2);
  const body = statements(depth - 1);
  const block = fc.oneof(
    sequence(call("if"), body, call("ENDIF")),
    sequence(call("IF"), body, call("elseif"), body, call("else"), body, call("endif")),
    ...["while", "foreach", "function"].map((name) =>
      sequence(call(name), body, call(`end${name}`)),
    ),
  );
  return repeat(weighted([3, simple], [1, block]), 3);
}

export const programs = sequence(fc.oneof(nothing, lineEnd), statements(2));

/** Text made of the characters that mean something to the lexer. Most of it is not valid. */
export const noise = fc
  .array(
    of(
      ...["a", "set(", "if(", "endif()", "(", ")", ")\n", " ", "\n", "\r", "\r\n", "\t", "\0"],
      ...['"', "#", "[", "]", "=", "[[", "]]", "\\", "$", "${", "}", "@", ";", "\ufeff", "\udcff"],
    ),
    { maxLength: 25, size: "max" },
  )
  .map((pieces) => pieces.join(""));
