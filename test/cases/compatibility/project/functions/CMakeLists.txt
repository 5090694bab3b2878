cmake_minimum_required(VERSION 3.16)
project(demo C CXX)
macro(add_tool name kind)
  if(kind STREQUAL "gui")
    message(STATUS "${name}")
  endif()
  if(NOT WIN32)
    return()
  endif()
endmacro()

#
function(add_part)
  cmake_parse_arguments(arg "" "FOLDER;NAME" "SOURCES;NAME" ${ARGN})
  if(arg_FOLDER STREQUAL "")
    message(STATUS "${arg_NAME} ${arg_SOURCE} ${arg_SOURCES}")
  endif()
endfunction()

# Gives the port.
function(default_port result)
  set(${result} 8080)
endfunction()

# Gives the host.
function(default_host)
  set(host_name localhost PARENT_SCOPE)
  message(STATUS "${host_name}")
  return()
  message(STATUS never)
endfunction()

# Has no loop.
function(skip_part part part)
  if(NOT EXISTS "${PROJECT_SOURCE_DIR}/${part}")
    continue()
  endif()
endfunction()

add_part(NAME one)
default_port(port)
default_host()
message(STATUS "${port} ${host_name}")
add_tool(viewer gui)
