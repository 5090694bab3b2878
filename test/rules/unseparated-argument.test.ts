import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unseparated-argument");

accepts("arguments that are apart", 'message("a" b\n"c")\n');
accepts("parentheses that touch their contents", "if(NOT(a) AND ((b)))\nendif()\n");
accepts("a legacy argument, which is one token", 'add_definitions(-DA="b c"d)\n');
accepts("a comment that touches", 'message("a"# note\nb)\n');

reports("text after a quote", 'message("a"«b»)\n', {
  message: '`b` touches `"a"`, but CMake reads two arguments',
  fixed: 'message("a" b)\n',
});
reports("inner quotes that are not escaped", 'message("say "«hi""»)\n', {
  help: '`\\"`',
  fixed: 'message("say " hi"")\n',
});
reports("a word after a parenthesis", "if((a)«OR» b)\nendif()\n", {
  fixed: "if((a) OR b)\nendif()\n",
});
reports("quotes that cannot be part of a legacy argument", 'set(x k=«"a#b"»)\n', {
  fixed: 'set(x k= "a#b")\n',
});
reports(
  "in each file of a project",
  { "CMakeLists.txt": "include(a.cmake)\n", "a.cmake": 'message("a"«"b"»«"c"»)\n' },
  { fixed: { "a.cmake": 'message("a" "b" "c")\n' } },
);

accepts("a placeholder of a template", { "a.cmake.in": 'set(dirs "a"@MORE_DIRS@)\n' });
reports(
  "a word in a template",
  { "a.cmake.in": 'set(dirs "a"«b»)\n' },
  { fixed: { "a.cmake.in": 'set(dirs "a" b)\n' } },
);
reports(
  "a placeholder that may hold quotes",
  { "a.cmake.in": 'f("@A@"«b»)\n' },
  {
    unsafeFixed: { "a.cmake.in": 'f("@A@" b)\n' },
  },
);

test.run();
