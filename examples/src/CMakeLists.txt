add_executable(thermometer main.c)
target_compile_options(thermometer PRIVATE ${WARNING_FLAGS})
target_compile_definitions(thermometer PRIVATE "BACKEND=\"${SENSOR_BACKEND}\"" "VERSION=\"${PROJECT_VERSION}\"")

install(TARGETS thermometer RUNTIME DESTINATION bin)

option(THERMOMETER_CALIBRATOR "Build the calibration tool" ON)
if(THERMOMETER_CALIBRATOR)
  add_executable(calibrate main.c)
endif()
install(TARGETS calibrate RUNTIME DESTINATION bin)
