import { matchesPattern } from "./patterns.js";
import type { Ecosystem } from "./types.js";

/**
 * The variables that each ecosystem provides or reads, and whose names no other project would
 * choose. Ordinary words, such as vcpkg's `PORT` and Zephyr's `BOARD`, come with a provider only.
 */
const OWN_VARIABLES: Readonly<Record<Ecosystem, string>> = {
  ament: "AMENT_* ament_* rosidl_* ROSIDL_*",
  catch2: "CATCH_* Catch2_* PARSE_CATCH_TESTS_* OptionalCatchTestLauncher",
  catkin: "CATKIN_* catkin_* *_EXPORTED_TARGETS",
  conan: "CONAN_*",
  corrosion: "CORROSION_* Rust_*",
  cpm: "CPM_*",
  doctest: "DOCTEST_*",
  ecm: "ECM_* KDE_* KF_* KF5_* KF6_*",
  "esp-idf": `IDF_* ESP_PLATFORM EXTRA_COMPONENT_DIRS EXCLUDE_COMPONENTS SDKCONFIG SDKCONFIG_DEFAULTS
    COMPONENT_ADD_INCLUDEDIRS COMPONENT_PRIV_INCLUDEDIRS COMPONENT_PRIV_REQUIRES COMPONENT_SRCDIRS
    COMPONENT_LIB PROJECT_VER`,
  juce: "JUCE_*",
  llvm: "LLVM_*",
  nanobind: "NB_DIR NB_SUFFIX NB_SUFFIX_S NB_ABI NB_FREE_THREADED nanobind_*",
  pico: "PICO_* PICOTOOL_*",
  pybind11: "PYBIND11_* pybind11_*",
  qt: "QT_* Qt5* Qt6* QML_IMPORT_PATH QML_DESIGNER_IMPORT_PATH",
  rapids: "RAPIDS_* rapids-cmake-*",
  vcpkg: `VCPKG_* X_VCPKG_* CURRENT_BUILDTREES_DIR CURRENT_HOST_INSTALLED_DIR CURRENT_INSTALLED_DIR
    CURRENT_PACKAGES_DIR CURRENT_PORT_DIR`,
  zephyr: "ZEPHYR_* EXTRA_ZEPHYR_MODULES DTC_OVERLAY_FILE EXTRA_DTC_OVERLAY_FILE EXTRA_CONF_FILE",
};

let patterns: readonly string[] | undefined;

/** Whether an ecosystem provides or reads the variable, so that it is neither a typo nor unused. */
export function isEcosystemVariable(name: string): boolean {
  patterns ??= Object.values(OWN_VARIABLES).join(" ").split(/\s+/);
  return patterns.some((pattern) => matchesPattern(pattern, name));
}
