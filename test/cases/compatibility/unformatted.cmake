CMAKE_MINIMUM_REQUIRED( VERSION 3.20 )
Project(Orchard VERSION 2.4.1 DESCRIPTION "Keeps count of the trees in an orchard" LANGUAGES C CXX)


# A comment   keeps its  blanks.
include(FetchContent)
fetchcontent_declare(ladder URL https://example.org/ladder-1.0.tar.gz URL_HASH MD5=00112233445566778899aabbccddeeff)
option(ORCHARD_TOOLS "Build the tools" ON)   # for the curious
set(sources
    apple.c
    pear.c # the second

    plum.c)
set(ORCHARD_SEASON autumn CACHE STRING "The season for which the harvest is computed" FORCE)
add_library(orchard STATIC ${sources})
target_link_libraries(orchard PUBLIC Threads::Threads ladder::ladder PRIVATE ZLIB::ZLIB basket wheelbarrow)
target_compile_options(orchard PRIVATE $<$<CONFIG:Debug>:-O0>)
set_target_properties(orchard PROPERTIES OUTPUT_NAME orchard-2 VERSION ${PROJECT_VERSION} SOVERSION 2)

function(orchard_add_tree name)
cmake_parse_arguments(arg "EVERGREEN" "HEIGHT" "FRUITS;NEIGHBOURS" ${ARGN})
foreach(fruit IN LISTS arg_FRUITS)
IF (arg_EVERGREEN AND NOT fruit STREQUAL "cone" AND (arg_HEIGHT GREATER 10 OR ORCHARD_SEASON STREQUAL "winter"))
message(STATUS "${name}: ${fruit}")
ELSEIF(NOT fruit)
break()
else()
continue()
ENDIF()
endforeach()
endfunction()
orchard_add_tree(walnut HEIGHT 25 FRUITS walnut green_walnut black_walnut NEIGHBOURS hazel chestnut)

add_custom_command(OUTPUT harvest.c COMMAND count --season ${ORCHARD_SEASON} -o harvest.c DEPENDS count VERBATIM)
install(TARGETS orchard EXPORT OrchardTargets RUNTIME DESTINATION bin LIBRARY DESTINATION lib ARCHIVE DESTINATION lib)
file(WRITE notes.txt [[
  Brackets   stay
as they are.]])
message(STATUS "Two
  lines")

# fmt: off
set(rows  1 0
          0 1)
# fmt: on
# cmake-format: off
set(kept   as   it   is)
# cmake-format: on
