CMAKE_MINIMUM_REQUIRED (VERSION 3.20)
PROJECT (Orchard
  VERSION 2.4.1
  DESCRIPTION "Keeps count of the trees in an orchard"
  LANGUAGES C CXX
)

# A comment   keeps its  blanks.
INCLUDE (FetchContent)
FETCHCONTENT_DECLARE (ladder
  URL https://example.org/ladder-1.0.tar.gz
  URL_HASH MD5=00112233445566778899aabbccddeeff
)
OPTION (ORCHARD_TOOLS "Build the tools" ON) # for the curious
SET (sources
  apple.c
  pear.c # the second

  plum.c
)
SET (ORCHARD_SEASON autumn
  CACHE STRING "The season for which the harvest is computed" FORCE
)
ADD_LIBRARY (orchard STATIC ${sources})
TARGET_LINK_LIBRARIES (orchard
  PUBLIC Threads::Threads ladder::ladder
  PRIVATE ZLIB::ZLIB basket wheelbarrow
)
TARGET_COMPILE_OPTIONS (orchard PRIVATE $<$<CONFIG:Debug>:-O0>)
SET_TARGET_PROPERTIES (orchard PROPERTIES
  OUTPUT_NAME orchard-2
  VERSION ${PROJECT_VERSION}
  SOVERSION 2
)

FUNCTION (orchard_add_tree name)
  CMAKE_PARSE_ARGUMENTS (arg "EVERGREEN" "HEIGHT" "FRUITS;NEIGHBOURS" ${ARGN})
  FOREACH (fruit IN LISTS arg_FRUITS)
    IF (arg_EVERGREEN
        AND NOT fruit STREQUAL "cone"
        AND (arg_HEIGHT GREATER 10 OR ORCHARD_SEASON STREQUAL "winter"))
      MESSAGE (STATUS "${name}: ${fruit}")
    ELSEIF (NOT fruit)
      BREAK ()
    ELSE ()
      CONTINUE ()
    ENDIF ()
  ENDFOREACH ()
ENDFUNCTION ()
ORCHARD_ADD_TREE (walnut
  HEIGHT 25
  FRUITS walnut green_walnut black_walnut
  NEIGHBOURS hazel chestnut
)

ADD_CUSTOM_COMMAND (
  OUTPUT harvest.c
  COMMAND count --season ${ORCHARD_SEASON} -o harvest.c
  DEPENDS count
  VERBATIM
)
INSTALL (TARGETS orchard
  EXPORT OrchardTargets
  RUNTIME DESTINATION bin
  LIBRARY DESTINATION lib
  ARCHIVE DESTINATION lib
)
FILE (WRITE notes.txt [[
  Brackets   stay
as they are.]])
MESSAGE (STATUS "Two
  lines")

# fmt: off
set(rows  1 0
          0 1)
# fmt: on
# cmake-format: off
set(kept   as   it   is)
# cmake-format: on
