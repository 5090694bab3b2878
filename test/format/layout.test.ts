import { test } from "uvu";
import { dedent, formats, keeps } from "../helpers/format.js";

/** The layout comes from one long line under both `listWrap` values, and then stays. */
function canonical(text: string, setup = {}) {
  const oneLine = dedent(text).trim().replace(/\n */g, " ");
  for (const listWrap of ["preserve", "auto"] as const) {
    formats(oneLine, text, { ...setup, listWrap });
  }
}

test("blocks are indented, with no blank line at their start or end", () => {
  formats(
    `

    IF (a)

    foreach( x  IN LISTS y )
    while(b)
    f()


    g()
    endwhile()

    endforeach()
        elseif(c)
    block()
    # why
    endblock()

    else()
    endif()

    `,
    `
    if(a)
      foreach(x IN LISTS y)
        while(b)
          f()

          g()
        endwhile()
      endforeach()
    elseif(c)
      block()
        # why
      endblock()
    else()
    endif()
    `,
  );
});

test("the subject stays on the opening line, and a list goes one item a line", () => {
  canonical(`
    add_library(demo STATIC
      src/first_of_the_sources.cpp
      src/second_of_the_sources.cpp
      src/third.cpp
    )
  `);
  formats(
    "list(\n  APPEND\n  flags\n  -Wall -Wextra -g)",
    "list(APPEND flags\n  -Wall\n  -Wextra\n  -g\n)",
  );
});

test("a reference to the variable that is set stays with it", () => {
  canonical(`
    set(sources \${sources}
      src/first_of_the_sources.cpp
      src/second_of_the_sources.cpp
    )
  `);
});

test("each keyword starts a line, and its values follow if they fit", () => {
  canonical(`
    target_link_libraries(demo
      PUBLIC fmt::fmt Threads::Threads
      PRIVATE
        OpenSSL::SSL
        optimized a_library_with_a_long_name
        debug a_library_with_a_long_name_d
        -framework Cocoa
    )
  `);
  canonical(`
    set(DEMO_BACKEND "portable"
      CACHE STRING "The backend that is built: portable, avx2 or neon"
    )
  `);
});

test("sections nest", () => {
  canonical(`
    install(TARGETS demo tool
      EXPORT demo-targets
      LIBRARY DESTINATION \${CMAKE_INSTALL_LIBDIR} COMPONENT runtime
      FILE_SET HEADERS
        DESTINATION \${CMAKE_INSTALL_INCLUDEDIR}/demo/version-2
        COMPONENT development
    )
  `);
});

test("the only keyword stays on the opening line, with the flags before it", () => {
  canonical(`
    set_target_properties(demo PROPERTIES
      CXX_STANDARD 20
      \${common_properties}
      INTERFACE_LINK_LIBRARIES
        "a_first_library;a_second_library;a_third_library;a_fourth"
    )
  `);
  canonical(`
    find_package(Qt6 6.5 REQUIRED COMPONENTS
      Concurrent
      Network
      OpenGLWidgets
      PrintSupport
    )
  `);
  keeps("target_sources(demo\n  PRIVATE\n    a.c\n)");
  keeps('set(A "" CACHE STRING\n  "Help"\n)');
  keeps("set_property(TARGET demo PROPERTY\n  CXX_STANDARD 20\n)");
});

test("a sub-command that was written like a keyword stays one while its list is expanded", () => {
  keeps("install(\n  FILES\n    a.h\n    b.h\n  DESTINATION include\n)");
  formats(
    "install(\n FILES a.h\n DESTINATION include)",
    "install(FILES a.h\n  DESTINATION include\n)",
  );
});

test("a command line is filled, and a flag stays with its value", () => {
  canonical(`
    add_custom_command(
      OUTPUT \${out}
      COMMAND \${Python3_EXECUTABLE} \${CMAKE_CURRENT_SOURCE_DIR}/tools/gen.py
        --input \${schema} --output \${out}
      VERBATIM
    )
  `);
  canonical(`
    add_custom_command(TARGET demo POST_BUILD
      COMMAND \${CMAKE_COMMAND} -E copy $<TARGET_FILE:demo> bin
    )
  `);
});

test("a long condition breaks before AND and OR, inside its parentheses", () => {
  const condition = `
    if(CMAKE_CXX_COMPILER_ID MATCHES "Clang"
       AND (DEMO_SANITIZE OR DEMO_FUZZ)
       AND NOT (CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 16
                OR DEMO_FORCE_THE_OLD_RUNTIME))
    endif()
  `;
  const oneLine = dedent(condition).replace(/\n +/g, " ");
  formats(oneLine, condition);
  formats(oneLine, condition, { listWrap: "auto" });
  formats("if( NOT(a)AND( b ) )\nendif()", "if(NOT (a) AND (b))\nendif()");
});

test("a call is not broken when that would not make it fit", () => {
  const long = `"${"word ".repeat(18)}"`;
  keeps(`message(STATUS ${long})`);
  keeps(`option(DEMO ${long} OFF)`);
  keeps(`add_custom_target(demo\n  COMMENT ${long}\n)`);
  formats(
    `set_target_properties(a\n PROPERTIES B c D ${long})`,
    `set_target_properties(a\n  PROPERTIES\n    B c\n    D ${long}\n)`,
  );
  canonical(`message(STATUS\n  ${long}\n  ${long}\n)`);
});

test("a string that spans lines hugs its call", () => {
  keeps('check_c_source_compiles("\n#include <a.h>  \n\n\n  int a;\n" HAVE_A)');
  formats(
    'check_c_source_compiles(\n  "\nint a;\n"\n  HAVE_A\n)',
    'check_c_source_compiles("\nint a;\n" HAVE_A)',
  );
  keeps('file(WRITE out.txt\n"first\nsecond"\n)');
});

test("a generator expression with blanks in it is one item", () => {
  keeps(`
    target_compile_options(demo PRIVATE
      $<$<CONFIG:Debug>:-g -O0>
      $<$<CXX_COMPILER_ID:GNU>:
        -Wall
        -Wextra
      >
      -include config.h
    )
  `);
});

test("the width counts display columns", () => {
  const fits = (text: string, lineWidth: number) => {
    keeps(`set(a ${text} b)`, { lineWidth });
    formats(`set(a ${text} b)`, `set(a\n  ${text}\n  b\n)`, { lineWidth: lineWidth - 1 });
  };
  fits("abcdef", 15);
  fits("日本語", 15);
  fits("e\u0301te\u0301", 12);
  fits("👩‍🔬✔️", 13);
  fits("caf\udce9", 13);
});

test("`preserve` keeps a list or section expanded, and `auto` does not", () => {
  const text = "target_link_libraries(demo\n  PUBLIC a b\n  PRIVATE\n    c\n)";
  keeps(text);
  formats(text, "target_link_libraries(demo PUBLIC a b PRIVATE c)", { listWrap: "auto" });
  formats("set(a b\n)", "set(a b)");
});

test("`preserve` keeps the lines of a command line and a condition while they fit", () => {
  keeps("execute_process(\n  COMMAND git\n    log -1\n    --oneline\n)");
  keeps("if(a AND\n   b OR c)\nendif()");
  formats("if(aaaaaa AND bbbbbb OR\n c)\nendif()", "if(aaaaaa\n   AND bbbbbb\n   OR c)\nendif()", {
    lineWidth: 20,
  });
});

test("`preserve` keeps a table, but not ragged rows or ones that do not fit", () => {
  formats("set(m 1 0\n      0   1)", "set(m\n  1 0\n  0 1\n)");
  formats("set(m 1 0\n 0)", "set(m\n  1\n  0\n  0\n)");
  formats("set(m\n aaaaa bbbbb\n c d)", "set(m\n  aaaaa\n  bbbbb\n  c\n  d\n)", { lineWidth: 12 });
});

test("`preserve` keeps the rows of arguments that are not a list, and of values with their names", () => {
  keeps('option(DEMO\n  "Help" OFF\n)');
  keeps("configure_file(\n  config.h.in\n  config.h\n  @ONLY\n)");
  keeps("list(APPEND args\n  --jobs 4\n  DESTINATION lib\n  --quiet\n)");
  keeps("find_path(dir a.h\n  HINTS\n    ENV A_ROOT\n)");
});

test("`preserve` keeps the lines of an unknown command, and how they nest", () => {
  formats(
    "unknown(a   b\n        NAME c\n        FILES\n                d e\n        f)",
    "unknown(a b\n  NAME c\n  FILES\n    d e\n  f\n)",
  );
  formats("unknown(\n FILES aaaa bbbb cccc)", "unknown(\n  FILES aaaa bbbb\n    cccc\n)", {
    lineWidth: 20,
  });
});

test("the upper-case words of an unknown command count as keywords", () => {
  canonical(`
    unknown(demo
      ENABLED ON
      SOURCES src/first_of_the_sources.cpp src/second_of_the_sources.cpp
    )
  `);
  canonical(`
    run_tool(reads_compressed_input --level 9 --input testfiles/compressed.bin
      --output result.txt
    )
  `);
});

test("a project's command is laid out by the keywords that it parses", () => {
  const definitions = `function(add_thing name)
    cmake_parse_arguments(arg "" "" "SOURCES;DEFINES" \${ARGN})
  endfunction()`;
  formats(
    "add_thing(ONE SOURCES a.c\n DEFINES WITH_A WITH_B)",
    "add_thing(ONE\n  SOURCES a.c\n  DEFINES WITH_A WITH_B\n)",
    { definitions },
  );
  keeps("add_thing(one TYPE lib\n  SOURCES a.c COMPONENT dev\n)", { definitions });
});

test.run();
