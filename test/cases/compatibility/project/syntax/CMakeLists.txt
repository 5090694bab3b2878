cmake_minimum_required(VERSION 3.16)
project(demo C CXX)
set(header "${PROJECT_BINARY_DIR}"/config.h)
add_compile_definitions(GREETING="good day" HEADER=${header})
if(WIN32)
  message(STATUS "C:\Programs")
else(APPLE)
  message(STATUS "$env{HOME}")
endif(APPLE)
if(UNIX)
  include_directories("{PROJECT_SOURCE_DIR}/include")
endif(UNIX)
option(DEMO_MANUAL, "Build the manual" ON)
# cmakelint-disable-next-line dead-branch
message(STATUS one)
message(STATUS two) # cmakelint-disable-line dead-brunch
# cmakelint-disable-this
message(FATAL "a compiler is required")
MESSAGE( STATUS "This message is rather too long for a line of eighty columns, by far")
