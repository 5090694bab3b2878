import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";
import { when, whenEach } from "../helpers/conditions.js";

const { accepts, reports } = ruleTester("invalid-condition");

/** The condition, and what the fix makes of it. */
function fixesCondition(condition, fixed, message) {
  reports(condition, when(condition), { message, unsafeFixed: when(fixed) });
}

accepts(
  "valid conditions",
  whenEach("", "NOT(a)AND(b)", "NOT (NOT a)", "DEFINED ENV{X}", 'a STREQUAL "=="'),
);
accepts("signs as operands", whenEach("a STREQUAL ==", "a MATCHES !b", "a STREQUAL !b", '"!a"'));
accepts(
  "a condition that comes by expansion",
  whenEach("${ARGN}", "${not} a", "a ${op} b", "a ${rest}", "@NOT@ a"),
);
accepts(
  "variables named like operators",
  whenEach("TARGET", "NOT COMMAND", "TEST AND a", "and OR not"),
);
accepts(
  "a comparison of truth values",
  whenEach("(a AND b) EQUAL 1", "(a) EQUAL (b)", "x EQUAL (a OR b)"),
);
accepts("a quoted operator, which depends on a policy", when('a "STREQUAL" b'));
accepts(
  "a variable that may hold a generator expression",
  whenEach('x STREQUAL "$<CONFIG>"', '"${x}" STREQUAL "$<CONFIG>"'),
);

fixesCondition('kind «NOT STREQUAL» "a"', 'NOT kind STREQUAL "a"', "CMake stops with an error");
fixesCondition(
  "a AND ${x} «NOT MATCHES» b",
  "a AND NOT ${x} MATCHES b",
  "between `${x}` and `MATCHES`",
);
fixesCondition("X «NOT DEFINED»", "NOT DEFINED X", "`NOT` cannot stand between");
fixesCondition('${a} «==» "b"', '${a} STREQUAL "b"', "`==` is not an operator");
fixesCondition("a «==» 8", "a EQUAL 8", "`==`");
fixesCondition("a «>=» 3.10", "a VERSION_GREATER_EQUAL 3.10", "`>=`");
fixesCondition("a «!=» b", "NOT a STREQUAL b", "`!=`");
fixesCondition("a «&&» b", "a AND b", "`&&`");
fixesCondition("«not» a", "NOT a", "`not`");
fixesCondition("«!» a", "NOT a", "`!`");
fixesCondition("«defined» a OR b", "DEFINED a OR b", "`defined`");
fixesCondition("a «STREQAL» b", "a STREQUAL b", "`STREQAL`");
fixesCondition("«EXIST» ${a}", "EXISTS ${a}", "`EXIST`");
fixesCondition("a «IN» b", "a IN_LIST b", "`IN`");
fixesCondition("a AND «!B»", "a AND NOT B", "`!` does not negate");
fixesCondition("«ENV{CI}»", "DEFINED ENV{CI}", "always false");
fixesCondition('«ENV{CC}» STREQUAL "gcc"', '"$ENV{CC}" STREQUAL "gcc"', "its own text is compared");

reports("a double negation", when("«NOT NOT a»"), { message: "twice in a row" });
reports(
  "a missing operand",
  whenEach("«a AND»", "«STREQUAL b»", "«a OR OR b»", "«${a} STREQUAL»"),
  { message: "`AND` lacks an operand" },
);
reports("a missing operator", when("«a STREQUAL Visual Studio»"), {
  message: "No operator joins `a STREQUAL Visual` and `Studio`",
});
reports("an error that a later group hides", when("(«a b») OR (c)"), {
  message: "takes the group for false",
});
reports("a lone keyword", whenEach("«NOT»", "a AND «DEFINED»", "«MATCHES b»"));
reports("a sign inside a word", whenEach("«a==b»", "«${a}=1»", "«A||B»"), {
  message: "is one name",
});
reports(
  "a group as an operand",
  whenEach("DEFINED«(X)»", "x STREQUAL «(A OR B)»", "x EQUAL «(4 OR 8)»", "x MATCHES «(a|b)»"),
  {
    help: ["Drop the parentheses", "Repeat `STREQUAL`", "Repeat `EQUAL`", "Quote the regular"],
  },
);
reports("a generator expression", whenEach("«$<CONFIG:Debug>»", '«"$<CONFIG>"» STREQUAL "Debug"'));
reports("in elseif and while", "if(a)\nelseif(«a b»)\nendif()\nwhile(«a b»)\nendwhile()\n");
reports(
  "and empties the closers that repeat the condition",
  "foreach(a b)\nif(«!X»)\nelse(!X)\nendif(!X)\nendforeach()\n",
  {
    unsafeFixed: "foreach(a b)\nif(NOT X)\nelse()\nendif()\nendforeach()\n",
  },
);

reports(
  "a `!` once, and not as a misspelled name too",
  'option(USE_ASAN "" ON)\n' + when("«!USE_ASAN»"),
  {
    with: ["misspelled-variable"],
    unsafeFixed: 'option(USE_ASAN "" ON)\n' + when("NOT USE_ASAN"),
  },
);

accepts(
  "a variable that is named like an operator",
  "get_property(EXISTS GLOBAL PROPERTY seen SET)\nif(EXISTS)\nendif()\n",
);

fixesCondition("${v} «VERSION_EQUAL10.1»", "${v} VERSION_EQUAL 10.1", "one word");

test.run();
