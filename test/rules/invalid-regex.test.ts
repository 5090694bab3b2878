import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-regex");
const raw = String.raw;
const match = (pattern) => `string(REGEX MATCH ${pattern} m "\${s}")\n`;
const replace = (pattern, by) => `string(REGEX REPLACE ${pattern} ${by} m "\${s}")\n`;
const condition = (pattern) => `if(s MATCHES ${pattern})\nendif()\n`;

accepts("CMake's own dialect", match(raw`"^([0-9]+)\\.[^ \t\n]*(a|bc)?\\(\\\\d$"`));
accepts("a backslash as a member of a class", match(raw`"[\\/][/\\\\n][^\\]"`));
accepts("ranges that are meant", match('"[ -~][a-fA-F0-9_-][+-.][]a]"'));
accepts("braces that are text", match(raw`"{2}a\\{2}b{x}[$]{a}"`));
accepts("a plain replacement", 'string(REPLACE "*" "\\\\d" m "${s}")\n');
accepts("a reference that may close a group", match('"^(${a}"') + match('"${a}*[${b}-${c}]"'));
accepts("a template's placeholder", { "a.cmake.in": match('"(@REST@"') });
accepts("a repeated group whose capture is unused", replace('"([0-9])+(.*)"', raw`"\\2"`));
accepts(
  "a capture that belongs to a later match",
  match('"([0-9])+"') + condition('"(a)"') + "message(${CMAKE_MATCH_1})\n",
);
accepts("a single backslash that does little harm", match(raw`"[0-9]+\.[0-9]\+\.h\$"`));
accepts("the escapes that an unquoted pattern needs", match(raw`\(a\ b\)+`));
accepts("anchors on separate alternatives", condition('"^lib|[.]so$"') + replace('"^a|b$"', '""'));
accepts(
  "a list of patterns for a test",
  'set_tests_properties(t PROPERTIES PASS_REGULAR_EXPRESSION "a;(b")\n',
);
accepts("the escapes of a replacement", replace('"(a)"', raw`"\\0\\1\\n\\\\."`));

reports("a glob", condition('"«*».cpp"'), { message: "nothing to repeat", help: "`.*`" });
reports("a plus sign", condition("g«++»"), { help: "`[+]`" });
reports("plus signs with one backslash", condition(raw`"g«\+\+»"`), { help: "two backslashes" });
reports("a lazy repeat", match('"a.«*?»b"'), { help: "no lazy repeats" });
reports("a group that does not capture", match('"(«?»:a)${b}"'), { help: "plain group" });
reports("an unclosed group", 'list(FILTER l INCLUDE REGEX "«(»a")\n');
reports("Perl's classes, once", match(raw`"«\\d»+\\.\\w\\S"`), {
  message: "`\\\\d` matches only the character `d`",
  help: "`[0-9]`",
  unsafeFixed: match(raw`"[0-9]+\\.[A-Za-z0-9_][^ \t\r\n]"`),
});
reports("a class in an unquoted pattern", match(raw`a«\\s»`), {
  unsafeFixed: match(raw`a[\ \t\r\n]`),
});
reports("a class in brackets", match(raw`[[a«\d»b]]`), {});
reports("a word boundary", raw`file(STRINGS f lines REGEX "«\\b»x")` + "\n");
reports("a doubled backslash in a class", match(raw`"[^ «\\n»]"`), {
  unsafeFixed: match(raw`"[^ \n]"`),
});
reports("a pattern after a continuation", match('"a\\\nb«{2,3}»"'), { message: "counted" });
reports("a POSIX class", match('"[«[:digit:]».]+"'), { unsafeFixed: match('"[0-9.]+"') });
reports("an accidental range", match('"[a-z.«+-~»]"'), { message: "all 84 characters" });
reports("a hyphen after a range", match('"[0-«9-_»]"'), { help: "last in the class" });
reports("an escaped bracket in a class", match(raw`"[\\[«\\]»]"`));
reports("words in a class", condition('"«[GNU|Clang]»"'), {
  unsafeFixed: condition('"(GNU|Clang)"'),
});
reports("a repeat outside a group that is used", replace('"r«([0-9])+»"', raw`"\\1"`), {
  unsafeFixed: replace('"r([0-9]+)"', raw`"\\1"`),
});
reports("the same through CMAKE_MATCH_1", match('"«(.)*»"') + "message(${CMAKE_MATCH_1})\n", {
  unsafeFixed: match('"(.*)"') + "message(${CMAKE_MATCH_1})\n",
});
reports("a letter as an alternative", condition('".*«H|h»eimdal.*"'), {
  unsafeFixed: condition('".*[Hh]eimdal.*"'),
});
reports("anchors on the outer alternatives", condition('"«^x86|amd64$»"'), {
  unsafeFixed: condition('"^(x86|amd64)$"'),
});
reports("an empty alternative", condition('"«GNU||Clang»"'), { message: "matches any text" });
reports("a lost backslash before a lone dot", replace(raw`"«\.»[^.]*$"`, '""'), {
  unsafeFixed: replace(raw`"\\.[^.]*$"`, '""'),
});
reports("a lost backslash before a bracket", condition(raw`"«\[»OK\]"`), {
  unsafeFixed: condition(raw`"\\[OK\]"`),
});
reports("every dot on request", match(raw`"1«\.»2"`), {
  options: { everyDot: true },
  unsafeFixed: match(raw`"1\\.2"`),
});
reports(
  "a test's pattern",
  'set_tests_properties(t PROPERTIES FAIL_REGULAR_EXPRESSION "a«{2}»")\n',
);
reports("an unknown escape in a replacement", replace("a", raw`"«\\.»"`));
reports("a group that does not exist", replace('"(a)"', raw`"\\1«\\2»"`));
reports("another dialect's group", 'list(TRANSFORM l REPLACE "(a)" "«$1»")\n');

reports("a pattern in a variable", 'set(re "\\\\d+")\n' + match('«"v${re}"»'), {
  message: "can be `v\\d+`",
});
reports("a known value that breaks a pattern", "set(cxx g++)\n" + condition('«"^${cxx}$"»'));

test.run();
