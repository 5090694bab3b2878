/** Names that meet, so that one call reads what another wrote, and some that objects inherit. */
export const NAMES = [
  ...["A", "A", "B", "list", "ARGN", "ARGV0", "CMAKE_MATCH_1", "CMAKE_CXX_FLAGS", "CMAKE_VERSION"],
  ...["CMAKE_BUILD_TYPE", "CMAKE_MODULE_PATH", "CMAKE_SYSTEM_NAME", "WIN32", "ENV{E}", "CACHE{A}"],
  ...["constructor", "__proto__", "toString"],
];

/** Arguments at the edges of what commands accept. */
export const WORDS = [
  ...NAMES,
  ...["${A}", '"${A}"', "${B}", '"${B}/x"', "${${A}}", "${ARGN}", "${ARGV1}", "$ENV{E}", "${}"],
  ...["${CMAKE_CURRENT_LIST_FILE}", "${CMAKE_SOURCE_DIR}/..", "${constructor}", "$CACHE{A}", "@A@"],
  ...['""', '";"', '"a;;b"', '"a\\;b"', '"[a;b"', "[[]]", "[=[a]]b]=]", '" "', '"a b"', '"\\n"'],
  ...["0", "1", "-1", "2", "64", "65", "0x10", "1e9", "2147483648", "-9223372036854775808", "1.5"],
  ...["3.5", "3.28...4.1", "...", "CMP0054", "CMP9999", "ON", "OFF", "x-NOTFOUND", "NEW", "OLD"],
  ...['"^(a*)*$"', '"("', '"[z-a]"', '".*"', '"(a)|b"', '"\\\\1"', '"\\\\"', '"\\d"', '"1 / 0"'],
  ...['"1 << 64"', '[[{"a":[1,null]}]]', "{}", "/", ".", "..", "//a/", "C:/a", "~", "*", "a.c"],
  ...[
    "part.cmake",
    "sub",
    "demo",
    "a::b",
    "-Wall",
    "-DA=1",
    "-std=c++11",
    "-lm",
    "%Y%",
    "é",
    "\udce9",
  ],
  ...[
    "$<",
    "$<1:a>",
    "$<$<CONFIG:Debug>:a",
    "$<constructor:a>",
    "$<IF:,>",
    ">",
    '"${A"',
    "$A",
    "{A}",
  ],
  ...["NOT", "AND", "OR", "STREQUAL", "MATCHES", "DEFINED", "IN_LIST", "VERSION_LESS", "EQUAL"],
  ...["EXISTS", "TARGET", "COMMAND", "POLICY", "PARENT_SCOPE", "CACHE", "PUBLIC", "()", "(A)"],
];
