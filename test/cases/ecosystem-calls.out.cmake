ament_target_dependencies(wheel_odometry_node
  PUBLIC rclcpp nav_msgs geometry_msgs tf2_ros sensor_msgs
)
ament_export_dependencies(
  rclcpp
  nav_msgs
  geometry_msgs
  tf2_ros
  sensor_msgs
  diagnostic_updater
)
ament_export_dependencies(
  rclcpp
  nav_msgs
)
ament_add_gtest(test_wheel_odometry_limits test_wheel_odometry_limits.cpp
  TIMEOUT 120
  ENV A=1
)
rosidl_generate_interfaces(${PROJECT_NAME}
  "msg/Tick.msg"
  "msg/Wheel.msg"
  "srv/Reset.srv"
  DEPENDENCIES std_msgs
)
qt_add_qml_module(gauge
  URI Demo.Gauge
  VERSION 1.0
  QML_FILES Main.qml Dial.qml Needle.qml
  SOURCES dial.cpp dial.h
)
qt_add_executable(gauge WIN32 MACOSX_BUNDLE
  main.cpp
  dial.cpp
  dial.h
  needle.cpp
  needle.h
  theme.cpp
)
qt_add_resources(gauge "icons"
  PREFIX "/"
  FILES icons/open.svg icons/save.svg icons/quit.svg icons/about.svg
)
ecm_add_test(dialtest.cpp ../src/dial.cpp
  TEST_NAME dialtest
  LINK_LIBRARIES Qt6::Test Qt6::Widgets
)
ecm_add_qml_module(gauge
  URI "org.demo.gauge"
  GENERATE_PLUGIN_SOURCE
  DEPENDENCIES QtQuick QtQuick.Controls
)
ecm_generate_headers(Gauge_HEADERS
  HEADER_NAMES Dial LCD Needle RGB Theme
  REQUIRED_HEADERS Gauge_HEADERS
)
ecm_install_icons(
  ICONS 16-apps-gauge.png 32-apps-gauge.png 48-apps-gauge.png
  DESTINATION ${KDE_INSTALL_ICONDIR}
)
idf_component_register(
  SRCS "main.c" "sensor.c" "uplink.c"
  INCLUDE_DIRS "."
  PRIV_REQUIRES nvs_flash driver
)
CPMAddPackage(
  NAME tinyjson
  GITHUB_REPOSITORY demo/tinyjson
  VERSION 1.2.3
  OPTIONS "TJ_TESTS OFF" "TJ_DOCS OFF"
)
CPMAddPackage(
  NAME ZLIB
  GITHUB_REPOSITORY demo/zlib
  VERSION 1.2.3
  EXCLUDE_FROM_ALL YES
  SYSTEM YES
)
CPMAddPackage(
  NAME GSL
  GITHUB_REPOSITORY demo/gsl
  OPTIONS "A OFF"
    "B OFF"
)
cpmaddpackage("gh:demo/tinyjson@1.2.3")
pybind11_add_module(_gauge MODULE NO_EXTRAS
  src/bindings.cpp
  src/dial_bindings.cpp
  src/theme_bindings.cpp
)
zephyr_library_sources_ifdef(CONFIG_DEMO_SENSOR_TRIGGER
  demo_sensor_trigger.c
  demo_sensor_irq.c
)
vcpkg_check_features(
  OUT_FEATURE_OPTIONS FEATURE_OPTIONS
  FEATURES
    tools BUILD_TOOLS
    ssl WITH_SSL
    zlib WITH_ZLIB
)
vcpkg_from_github(
  OUT_SOURCE_PATH SOURCE_PATH
  REPO demo/tinyjson
  REF v1.2.3
  SHA512 0
  HEAD_REF main
)
