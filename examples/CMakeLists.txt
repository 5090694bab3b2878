# A small project with bugs in it, on purpose. CMake configures it without a word.
cmake_minimum_required(VERSION 3.16)
project(thermometer VERSION 1.2.0 LANGUAGES C)

option(THERMOMETER_LOGGING "Log each reading" ON)

include(cmake/Warnings.cmake)
include(cmake/Platform.cmake)

IF(THERMOMETER_LOGING)
    ADD_COMPILE_DEFINITIONS( WITH_LOGGING )
ENDIF(THERMOMETER_LOGING)

if(CMAKE_VERSION VERSION_LESS 3.12)
  message(STATUS "Object libraries are not available")
endif()

add_subdirectory(src)
