import { test } from "uvu";
import { fails, gives } from "../../helpers/machine.js";

const raw = String.raw;

const parsed = (args, name) => `cmake_parse_arguments(x F ONE MANY ${args}) set(o "\${x_${name}}")`;
const fromArgv = (value) =>
  `set(ARGC 2) set(ARGV0 K) set(ARGV1 "${value}") cmake_parse_arguments(PARSE_ARGV 0 x`;

test("cmake_parse_arguments sorts words under their keywords", () => {
  gives(parsed("a F b", "F"), "TRUE");
  gives(parsed("a", "F"), "FALSE");
  gives(parsed("ONE a ONE b c", "ONE"), "b");
  gives(parsed("MANY a F b MANY c", "MANY"), "a;c");
  gives(parsed("a ONE b c F d", "UNPARSED_ARGUMENTS"), "a;c;d");
  gives(parsed("ONE MANY", "KEYWORDS_MISSING_VALUES"), "MANY;ONE");
  gives(`set(x_ONE stale) ${parsed("a", "ONE")}`, "");
});

test("only PARSE_ARGV keeps a list together", () => {
  gives(parsed('ONE "a;b"', "ONE"), "a");
  gives(fromArgv("a;b") + ' "" K "") set(o "${x_K}")', "a;b");
  gives(fromArgv("a;b") + ' "" "" K) set(o "${x_K}")', raw`a\;b`);
  fails('cmake_parse_arguments(PARSE_ARGV 0 x "" "" "")', /inside a function/);
});

test("CMP0174 defines a keyword whose value is empty", () => {
  const script = fromArgv("") + ' "" K "") list(GET x_K 0 o)';
  fails(script, /out of range/);
  gives(`cmake_policy(SET CMP0174 OLD) ${script}`, "NOTFOUND");
});

test("separate_arguments follows the rules of each system's shell", () => {
  gives('set(o "a  b") separate_arguments(o)', "a;;b");
  gives(raw`separate_arguments(o UNIX_COMMAND [[a\ b 'c d' "" e;f \]])`, raw`a b;c d;;e\;f`);
  gives(raw`separate_arguments(o WINDOWS_COMMAND [[a\b "c d" \"e 'f]])`, raw`a\b;c d;"e;'f`);
  fails("separate_arguments(o UNIX_COMMAND a b)", /one command line/);
  fails("separate_arguments(o a)", /exactly one of/);
});

test.run();
