import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unsorted-list");
const MARK = "# cmakelint: sort";

accepts("a list with no mark", "set(v\n  b # sort of second\n  a\n)\n");
accepts("case and quotes", `set(v ${MARK}\n  a\n  "B"\n  c\n)\n`);
accepts("cmake-format's order", 'set(v # cmake-format: sort\n  "b"\n  a\n)\n');
accepts("a mark that trails another command", `set(u) ${MARK}\nset(v b a)\n`);
accepts("a command line", `${MARK}\nexecute_process(COMMAND git commit -a)\n`);
accepts("a placeholder", { "a.cmake.in": `set(v ${MARK}\n  b\n  @IF_A@ a\n)\n` });

reports("the first item out of order", `set(v ${MARK}\n  b\n  «a»\n  d c\n)\n`, {
  message: "`a` belongs before `b`",
  fixed: `set(v ${MARK}\n  a\n  b\n  c d\n)\n`,
});
reports("items with comments", `set(v ${MARK}\n  c\n  # on b\n  «b» # too\n  a\n  # last\n)\n`, {
  fixed: `set(v ${MARK}\n  a\n  # on b\n  b # too\n  c\n  # last\n)\n`,
});
reports("a comment that comes last", `set(v #[[cmakelint: sort]] b # on b\n «a» PARENT_SCOPE)\n`, {
  fixed: `set(v #[[cmakelint: sort]]\n a\n b # on b\n  PARENT_SCOPE)\n`,
});
reports(
  "every list after a mark before the keywords",
  `target_sources(z ${MARK}\n  PUBLIC d «c»\n  PRIVATE b «a»\n)\n`,
  { fixed: `target_sources(z ${MARK}\n  PUBLIC c d\n  PRIVATE a b\n)\n` },
);
reports(
  "only the list after a keyword's mark",
  `target_sources(z PUBLIC ${MARK}\n  d «c»\n  PRIVATE b a\n)\n`,
  { fixed: `target_sources(z PUBLIC ${MARK}\n  c d\n  PRIVATE b a\n)\n` },
);
reports("a call below a mark", `${MARK}\nadd_library(z STATIC b «a»)\nset(v b a)\n`, {
  fixed: `${MARK}\nadd_library(z STATIC a b)\nset(v b a)\n`,
});
reports("an unknown command", `${MARK}\nadd_thing(z b «a» DEPS d «c»)\n`, {
  fixed: `${MARK}\nadd_thing(z a b DEPS c d)\n`,
});
reports("pairs", `${MARK}\nset_target_properties(z PROPERTIES B 1 «A 2»)\n`, {
  fixed: `${MARK}\nset_target_properties(z PROPERTIES A 2 B 1)\n`,
});
reports("words that belong together", `${MARK}\nset(v b «-framework Z» $<$<A>:-y -x>)\n`, {
  fixed: `${MARK}\nset(v $<$<A>:-y -x> -framework Z b)\n`,
});
reports("groups", `set(v ${MARK}\n  d\n  «c»\n\n  # tests\n  b\n  «a»\n)\n`, {
  fixed: `set(v ${MARK}\n  c\n  d\n\n  # tests\n  a\n  b\n)\n`,
});
reports("cmake-format's tag", "add_library(z #[[cmf:sortable]] b «a»)\n", {
  fixed: "add_library(z #[[cmf:sortable]] a b)\n",
});

test.run();
