import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const FILES = {
  "CMakeLists.txt": `cmake_minimum_required(VERSION 3.20)
project(thermometer C)

include(cmake/Sensors.cmake)

#[[ Each backend has one source file,
    which add_sensor() finds by its name. ]]
add_sensor(probe BACKEND \${BACKEND})
file(WRITE notes.txt [=[ no \${reference}, no ) and no # here ]=])

if(BACKEND STREQUAL "serail")
  target_compile_definitions(probe PRIVATE BAUD=9600)
endif()

if(WIN32)
      MESSAGE(STATUS "Windows needs a driver")
endif(WIN32)
`,
  "cmake/Sensors.cmake": `if(WIN32)
  set(BACKEND usb)
else()
  set(BACKEND serial)
endif()

# Builds the library for one sensor.
function(add_sensor name)
  cmake_parse_arguments(arg "" "BACKEND" "" \${ARGN})
  add_library(\${name} STATIC src/\${arg_BACKEND}.c)
endfunction()
`,
  "src/serial.c": "",
  "src/usb.c": "",
};

/** The project that the checks with real editors open. It has a dead branch, a fix and a bad layout. */
export function writeSample(directory: string): string {
  const root = join(directory, "thermometer");
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}
