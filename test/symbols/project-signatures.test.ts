import { test } from "uvu";
import * as assert from "uvu/assert";
import { Source } from "../../src/parse/source.js";
import { matchCall } from "../../src/spec/match.js";
import { projectSignatures } from "../../src/symbols/project-signatures.js";

const sourcesOf = (...texts) => texts.map((text, at) => new Source(`/p/${at}.cmake`, text));
const signatureOf = (...texts) => projectSignatures(() => sourcesOf(...texts))("f");
const parametersOf = ({ forms }) => forms[0].slots.slice(0, -1).map(({ name }) => name);
const rolesOf = (signature, call) => matchCall(signature, call.split(" ")).roles.join(" ");

/** `A` for an option, `A=` for one value, `A...` for many. */
function keywordsOf({ forms }) {
  return [...forms[0].keywords.values()]
    .map(({ keyword, slots: [slot] }) => keyword + (!slot ? "" : slot.max === 1 ? "=" : "..."))
    .join(" ");
}

const inFunction = (body, parameters = "") =>
  signatureOf(`function(f ${parameters})\n${body}\nendfunction()`);

test("a definition gives its spelling and its parameters", () => {
  const signature = projectSignatures(() => sourcesOf("MACRO (\n# c\n My_Add a b)\nendmacro()"))(
    "my_add",
  );
  assert.is(signature.name, "My_Add");
  assert.is(signature.origin, "project");
  assert.equal(parametersOf(signature), ["a", "b"]);
});

test("a definition in a comment or a string defines nothing", () => {
  assert.is(signatureOf('# function(f)\nset(x "macro(f)")'), undefined);
});

test("keywords come from both forms of cmake_parse_arguments", () => {
  for (const call of ['P "A;B" "C" "D" ${ARGN}', 'PARSE_ARGV 0 P "A;B" C [[D]]'])
    assert.is(keywordsOf(inFunction(`cmake_parse_arguments(${call})`)), "A B C= D...");
});

test("keyword lists may be held in variables, of the function or of the file", () => {
  const signature = signatureOf(`
    set(shared S CACHE INTERNAL "doc")
    function(f)
      set(flags OLD)
      set(flags A)
      if(x)
        set(flags B)
      endif()
      list(APPEND one C \${unknown} X_\${unknown})
      set(args \${ARGN})
      cmake_parse_arguments(P "\${flags}" "\${one}" "\${shared};D" \${args})
    endfunction()`);
  assert.is(keywordsOf(signature), "A B C= S... D...");
});

test("a parse of other values, or in a nested definition, gives no keywords", () => {
  assert.is(keywordsOf(inFunction('cmake_parse_arguments(P A "" "" ${other})')), "");
  const nested = 'macro(g)\ncmake_parse_arguments(P A "" "" ${ARGN})\nendmacro()';
  assert.is(keywordsOf(inFunction(nested)), "");
});

test("a parameter that the parse covers may be a keyword", () => {
  const parameters = (call) => parametersOf(inFunction(`cmake_parse_arguments(${call})`, "a b"));
  assert.equal(parameters('P A "" "" ${ARGN}'), ["a", "b"]);
  assert.equal(parameters('P A "" "" ${ARGV}'), []);
  assert.equal(parameters('PARSE_ARGV 1 P A "" ""'), ["a"]);
});

test("a wrapper takes the keywords of the command that it passes its arguments to", () => {
  const signature = signatureOf(
    'function(f)\ncmake_parse_arguments(P A "" "" ${ARGN})\ng(${P_UNPARSED_ARGUMENTS})\nendfunction()',
    'function(g)\ncmake_parse_arguments(P "" B "" ${ARGN})\nf(${ARGN})\nendfunction()',
  );
  assert.is(keywordsOf(signature), "A B=");
});

test("an argument that names a variable of the caller has that role", () => {
  const signature = inFunction(
    `cmake_parse_arguments(P "" "OUT;IN" "" \${ARGN})
     set(\${a} 1 PARENT_SCOPE)
     set(\${b} \${\${b}} 1 PARENT_SCOPE)
     set(\${c} local)
     set(\${P_OUT} 1 PARENT_SCOPE)`,
    "a b c",
  );
  assert.is(
    rolesOf(signature, "x y z OUT v IN w"),
    "output update value keyword output keyword value",
  );
  const macro = signatureOf("macro(f a b)\nstring(TOUPPER ${a} ${b})\nendmacro()");
  assert.is(rolesOf(macro, "x y"), "value output");
});

test("two definitions give one signature that fits both, in any order of the files", () => {
  const sources = sourcesOf(
    'function(F a b)\ncmake_parse_arguments(P A K "" ${ARGN})\nendfunction()',
    'function(f c)\ncmake_parse_arguments(P "B;K" "" "" ${ARGN})\nendfunction()',
  );
  const signature = projectSignatures(() => sources)("f");
  assert.equal(signature, projectSignatures(() => sources.toReversed())("f"));
  assert.is(signature.name, "F");
  assert.equal(parametersOf(signature), ["c"]);
  assert.is(keywordsOf(signature), "A K= B");
});

test("a declared command beats a defined one, and a built-in command beats both", () => {
  const declaration = { positional: 1, options: ["A"], oneValue: ["B"], multiValue: ["C"] };
  const signatures = projectSignatures(() => sourcesOf("macro(f)\nendmacro()"), {
    F: declaration,
    set: declaration,
  });
  assert.is(signatures("f").origin, "configuration");
  assert.is(keywordsOf(signatures("f")), "A B= C...");
  assert.is(rolesOf(signatures("f"), "A A"), "value keyword");
  assert.is(signatures("set").origin, "builtin");
  assert.is(signatures("constructor"), undefined);
});

test("a project's command hides a module's, but a copy of the module keeps its forms", () => {
  const text = "macro(CHECK_FUNCTION_EXISTS a b)\nendmacro()";
  const find = (path) =>
    projectSignatures(() => [new Source(path, text)])("check_function_exists")!;
  assert.is(rolesOf(find("/p/Own.cmake"), "f R"), "value value");
  assert.is(rolesOf(find("/p/CheckFunctionExists.cmake"), "f R"), "value cached-output");
  assert.equal(find("/p/CheckFunctionExists.cmake").modules, []);
  assert.is(projectSignatures(() => [])("check_function_exists")?.origin, "module");
});

test("a built-in command reads no file, and another parses only those that define it", () => {
  assert.ok(projectSignatures(() => assert.unreachable())("set"));
  const [defining, calling] = sourcesOf("macro(f)\nendmacro()", "f()\nmacro(g)\nendmacro()");
  Object.defineProperty(calling, "tree", { get: () => assert.unreachable() });
  assert.ok(projectSignatures(() => [defining, calling])("f"));
});

test("a list that doubles on each line does not fill the memory", () => {
  const doubling = "set(k ${k} ${k})\n".repeat(60);
  const signature = inFunction(
    `set(k A)\n${doubling}cmake_parse_arguments(P "\${k}" B "" \${ARGN})`,
  );
  assert.is(keywordsOf(signature), "B=");
});

test("a long chain of wrappers is followed only so far", () => {
  const chain = Array.from(
    { length: 100 },
    (_, at) =>
      `function(f${at || ""})\ncmake_parse_arguments(P K${at} "" "" \${ARGN})\nf${at + 1}(\${ARGN})\nendfunction()`,
  );
  const keywords = keywordsOf(signatureOf(chain.join("\n")));
  assert.match(keywords, "K10");
  assert.not.match(keywords, "K99");
});

test.run();
