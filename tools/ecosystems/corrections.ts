// What the definitions do not show. Signatures are in the notation of `src/spec/notation.ts`, and
// names in the patterns of `EcosystemCommand`, with blanks between them.
import type { Ecosystem } from "../../src/spec/ecosystems/types.js";

export interface Correction {
  /** Replaces the inferred signature. */
  readonly signature?: string;
  /** Replaces the inferred arguments before the keywords. */
  readonly slots?: string;
  /** Adds keywords, or replaces the inferred ones of the same names. */
  readonly keywords?: string;
  /** Added to what is found. */
  readonly writes?: string;
  readonly reads?: string;
  /** Replaces the writes that are found. */
  readonly onlyWrites?: string;
  /** Replaces what is found. Each is `name` or `name=kind`. */
  readonly targets?: string;
  readonly loadsCode?: boolean;
}

/** A key names one or more commands. One that no file defines is added. */
export type Corrections = Readonly<Record<string, Correction>>;

const TARGET = "<target:value>";
const SCOPES = "PUBLIC|PRIVATE|INTERFACE";
/** A list in which the first item is no more the subject than the others. */
const ONLY_ITEMS = { signature: "<item>*" };
/** ROS reads `package.xml` into variables that are named after the project. */
const PACKAGE_XML = "*_VERSION *_MAINTAINER *_DEPENDS *_DEPRECATED *_GROUPS";
const GTEST_TARGETS = "gtest=library gtest_main=library gmock=library gmock_main=library";
const FETCH_KEYWORDS = `URL_HASH|URL_MD5|DOWNLOAD_NAME|DOWNLOAD_NO_EXTRACT|DOWNLOAD_NO_PROGRESS=
  DOWNLOAD_EXTRACT_TIMESTAMP|GIT_PROGRESS|GIT_SUBMODULES_RECURSE|UPDATE_DISCONNECTED|BINARY_DIR=
  SVN_REPOSITORY|HG_REPOSITORY|HG_TAG= GIT_SUBMODULES|GIT_CONFIG|CMAKE_ARGS...
  PATCH_COMMAND|UPDATE_COMMAND(<word:command-line>*)`;
const TEST_PROPERTIES = "PROPERTIES(<property:value:pairs>*)";

/** Up to `count` of the words stay on the opening line, as `STATIC` does in `add_library`. */
function targetWithFlags(words: string, count: number): string {
  return `${TARGET} ${`<option=${words}>? `.repeat(count)}/`;
}

export const CORRECTIONS: Readonly<Partial<Record<Ecosystem, Corrections>>> = {
  ament: {
    ament_target_dependencies: {
      signature: `${TARGET} <=SYSTEM>? / <package>* PUBLIC|INTERFACE(<package>*)`,
    },
    ament_auto_add_executable: {
      signature: `${targetWithFlags("WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL", 3)} DIRECTORY=
        NO_TARGET_LINK_LIBRARIES <source file>*`,
    },
    ament_auto_add_library: {
      signature: `${targetWithFlags("STATIC|SHARED|MODULE|INTERFACE|EXCLUDE_FROM_ALL", 2)} DIRECTORY=
        NO_TARGET_LINK_LIBRARIES <source file>*`,
    },
    [`ament_add_gtest ament_add_gtest_executable ament_add_gmock ament_add_gmock_executable
      ament_auto_add_gtest ament_auto_add_gmock ament_add_ros_isolated_gtest
      ament_add_ros_isolated_gmock`]: {
      targets: `$1=executable ${GTEST_TARGETS}`,
      loadsCode: false,
    },
    "ament_find_gtest ament_find_gmock": { targets: GTEST_TARGETS, loadsCode: false },
    // These load the packages that `package.xml` names.
    [`ament_auto_find_build_dependencies ament_auto_find_test_dependencies
      ament_lint_auto_find_test_dependencies`]: {
      writes: `*_TARGETS ${PACKAGE_XML}`,
      loadsCode: true,
    },
    "ament_package ament_package_xml ament_auto_package": {
      writes: `${PACKAGE_XML} *_CONFIG_EXTRAS AMENT_* _AMENT_*`,
    },
    "ament_python_install_package ament_python_install_module": { slots: "<name> /" },
    rosidl_generate_interfaces: {
      writes: `${PACKAGE_XML} rosidl_* _AMENT_*`,
      targets: "$1=custom $1_*",
    },
    rclcpp_components_register_node: { keywords: "NO_UNDEFINED_SYMBOLS" },
  },
  catch2: { catch_discover_tests: { keywords: TEST_PROPERTIES } },
  catkin: {
    catkin_install_python: { signature: "PROGRAMS... DESTINATION= OPTIONAL" },
    "catkin_package catkin_package_xml catkin_metapackage": {
      writes: `${PACKAGE_XML} *_PACKAGE_FORMAT *_URL_*`,
    },
    "catkin_add_gtest catkin_add_gmock": {
      signature: `${TARGET} / TIMEOUT|WORKING_DIRECTORY= <source file>*`,
      targets: "$1=executable run_tests* _run_tests*",
    },
    generate_messages: { writes: "*_EXPORTED_TARGETS", targets: "*_generate_messages* *_gen*" },
  },
  conan: {
    // Conan 1 writes these into `conanbuildinfo.cmake`.
    conan_basic_setup: {
      signature: "TARGETS|NO_OUTPUT_DIRS|SKIP_RPATH|KEEP_RPATHS|SKIP_STD|SKIP_FPIC",
      writes: "CONAN_* CMAKE_*",
      targets: "CONAN_PKG::*=library",
      loadsCode: true,
    },
    conan_target_link_libraries: { signature: `${TARGET} /` },
    conan_define_targets: { signature: "<value>*", targets: "CONAN_PKG::*=library" },
    "conan_cmake_run conan_load_buildinfo": { writes: "CONAN_* CMAKE_*", loadsCode: true },
  },
  corrosion: {
    corrosion_install: {
      signature: `TARGETS|PERMISSIONS|CONFIGURATIONS... EXPORT|DESTINATION=
        ARCHIVE|LIBRARY|RUNTIME|PUBLIC_HEADER(DESTINATION= PERMISSIONS|CONFIGURATIONS...)`,
    },
  },
  cpm: {
    "CPMAddPackage CPMFindPackage": {
      keywords: FETCH_KEYWORDS,
      // A package that is installed is loaded with `find_package`.
      writes: "$(NAME)_* FETCHCONTENT_*",
      loadsCode: true,
    },
    CPMDeclarePackage: {
      keywords: `NAME|VERSION|GIT_TAG|GIT_REPOSITORY|GITHUB_REPOSITORY|GITLAB_REPOSITORY|GIT_SHALLOW=
        DOWNLOAD_ONLY|EXCLUDE_FROM_ALL|SYSTEM|SOURCE_SUBDIR= URL|OPTIONS|PATCHES... ${FETCH_KEYWORDS}`,
    },
  },
  doctest: { doctest_discover_tests: { keywords: TEST_PROPERTIES } },
  ecm: {
    // What it does not take goes to `qt_add_qml_module`.
    ecm_add_qml_module: {
      keywords: `STATIC|SHARED|DESIGNER_SUPPORTED|NO_GENERATE_QMLTYPES|NO_PLUGIN_OPTIONAL|NO_CACHEGEN
        CLASS_NAME|OUTPUT_DIRECTORY|PLUGIN_TARGET|INSTALLED_PLUGIN_TARGET|RESOURCE_PREFIX=
        DEPENDENCIES|IMPORTS|OPTIONAL_IMPORTS|DEFAULT_IMPORTS|SOURCES|QML_FILES|RESOURCES...`,
      targets: "$1=library $1plugin=library $1_*",
    },
    ecm_add_test: { targets: "$(TEST_NAME)=executable *=executable" },
    ecm_add_qch: { targets: "$1=custom *_QCH=custom" },
    ecm_feature_summary: {
      signature: `FILENAME|DESCRIPTION= VAR(<output>) WHAT... APPEND|INCLUDE_QUIET_PACKAGES|QUIET_ON_EMPTY
        FATAL_ON_MISSING_REQUIRED_PACKAGES|DEFAULT_DESCRIPTION`,
      writes: "$(VAR)",
    },
    ecm_set_disabled_deprecation_versions: {
      signature: "SHOW_DEPRECATIONS|DISABLE_NEWER_WARNINGS <library:pairs>*",
    },
    // KDE Frameworks 6 takes a target here too.
    ki18n_wrap_ui: { slots: `${TARGET} /` },
  },
  "esp-idf": {
    "esp-idf:project": {
      signature: "<name> / <value>*",
      writes: "PROJECT_* $1_* CMAKE_* CONFIG_* IDF_* SDKCONFIG* BUILD_COMPONENTS",
      reads: "COMPONENTS COMPONENT_DIRS TEST_COMPONENTS TEST_EXCLUDE_COMPONENTS",
      targets: "$1.elf=executable",
      loadsCode: true,
    },
    "idf_component_register idf_component_mock register_component": {
      writes: "CONFIG_*",
      targets: "__idf_*=library idf::*=library",
      loadsCode: false,
    },
    "idf_toolchain_add_flags idf_toolchain_remove_flags": {
      signature: `COMPILE_OPTIONS|C_COMPILE_OPTIONS|CXX_COMPILE_OPTIONS|ASM_COMPILE_OPTIONS...
        LINK_OPTIONS...`,
    },
    idf_build_process: { writes: "CONFIG_*" },
  },
  nanobind: { nanobind_add_module: { targets: "$1=library nanobind*=library" } },
  pico: {
    pico_add_library: { keywords: "NOFLAG" },
    pico_sdk_init: { writes: "PICO_* CMAKE_EXECUTABLE_SUFFIX" },
    pico_mirrored_target_link_libraries: { signature: `${TARGET} / ${SCOPES}...` },
  },
  pybind11: {
    pybind11_add_module: {
      signature: `${targetWithFlags("STATIC|SHARED|MODULE|EXCLUDE_FROM_ALL|THIN_LTO|OPT_SIZE|NO_EXTRAS|WITHOUT_SOABI|SYSTEM", 4)}
        <source file>*`,
    },
  },
  qt: {
    qt6_add_executable: {
      signature: `${targetWithFlags("WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL|MANUAL_FINALIZATION", 4)}
        <source file>*`,
      targets: "$1 $1_*",
    },
    qt6_add_library: {
      signature: `${targetWithFlags("STATIC|SHARED|MODULE|INTERFACE|OBJECT|EXCLUDE_FROM_ALL|MANUAL_FINALIZATION", 3)}
        <source file>*`,
      targets: "$1=library $1_*",
    },
    qt6_add_plugin: {
      signature: `${targetWithFlags("STATIC|SHARED", 1)} MANUAL_FINALIZATION
        CLASS_NAME|PLUGIN_TYPE|OUTPUT_NAME= OUTPUT_TARGETS(<output>) <source file>*`,
      writes: "$(OUTPUT_TARGETS)",
      targets: "$1=library $1_* qt_internal_plugins=custom",
    },
    qt6_add_qml_module: {
      targets: `$1=library $1_* $1plugin* $(PLUGIN_TARGET)=library $(PLUGIN_TARGET)_* all_*=custom
        module_*=custom`,
    },
    qt6_add_resources: {
      signature: `${TARGET} <resource>* / PREFIX|LANG|BASE= BIG_RESOURCES|DISCARD_FILE_CONTENTS
        OUTPUT_TARGETS(<output>) FILES|OPTIONS...`,
      targets: "$1_*",
    },
    qt6_wrap_cpp: { slots: `${TARGET} /` },
    // CMake has commands of these names for Qt 3.
    "qt:qt_wrap_cpp qt:qt_wrap_ui": {
      signature: `${TARGET} / <file>* TARGET= OPTIONS|DEPENDS...`,
      writes: "$1",
      reads: "$1",
    },
    qt6_add_shaders: { slots: `${TARGET} <resource> /`, targets: "$1_*" },
    qt5_import_plugins: { keywords: "INCLUDE|EXCLUDE|INCLUDE_BY_TYPE|EXCLUDE_BY_TYPE..." },
    qt6_deploy_qml_imports: { keywords: "PLUGINS_FOUND(<output>)", writes: "$(PLUGINS_FOUND)" },
    // Its name until Qt 6.5.
    "qt6_generate_deploy_app_script qt6_generate_deploy_qml_app_script qt6_generate_deploy_script":
      {
        keywords: "FILENAME_VARIABLE(<output>)",
        writes: "$(FILENAME_VARIABLE)",
      },
    qt6_policy: { signature: "SET: <policy:value> <behavior>; GET: <policy:value> <output>" },
    qt6_standard_project_setup: { writes: "QT_*" },
  },
  rapids: {
    rapids_cmake_install_lib_dir: { keywords: "MODIFY_INSTALL_LIBDIR" },
    rapids_cmake_support_conda_env: { keywords: "MODIFY_PREFIX_PATH" },
    rapids_find_package: { keywords: "REQUIRED|QUIET|EXACT|CONFIG" },
    [`rapids_cpm_bs_thread_pool rapids_cpm_cccl rapids_cpm_cuco rapids_cpm_gbench rapids_cpm_gtest
      rapids_cpm_libcoro rapids_cpm_nvbench rapids_cpm_nvtx3 rapids_cpm_rapids_logger rapids_cpm_rmm`]:
      { loadsCode: true },
    rapids_cpm_find: {
      slots: "<name> <version> /",
      keywords: `CPM_ARGS(GIT_REPOSITORY|GIT_TAG|GIT_SHALLOW|SOURCE_SUBDIR|EXCLUDE_FROM_ALL|DOWNLOAD_ONLY=
        URL|OPTIONS|FIND_PACKAGE_ARGUMENTS... PATCH_COMMAND(<word:command-line>*) <value>*)`,
      writes: "$1_*",
      loadsCode: true,
    },
  },
  vcpkg: {
    vcpkg_check_features: {
      keywords: "FEATURES|INVERTED_FEATURES(<feature:pairs>*)",
      writes: "$(FEATURES) $(INVERTED_FEATURES)",
      reads: "FEATURES",
    },
    vcpkg_execute_required_process: {
      keywords: "OUTPUT_VARIABLE|ERROR_VARIABLE(<output>)",
      writes: "$(output)",
    },
    vcpkg_execute_in_download_mode: {
      writes: "$(output)",
      keywords: `COMMAND(<word:command-line>*) WORKING_DIRECTORY|TIMEOUT|INPUT_FILE|OUTPUT_FILE=
        ERROR_FILE|ENCODING= OUTPUT_QUIET|ERROR_QUIET|OUTPUT_STRIP_TRAILING_WHITESPACE
        ERROR_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL=
        RESULT_VARIABLE|RESULTS_VARIABLE|OUTPUT_VARIABLE|ERROR_VARIABLE(<output>)`,
    },
    vcpkg_extract_source_archive: { slots: "<output> /" },
    vcpkg_install_nmake: {
      keywords: `TARGET|OPTIONS|OPTIONS_DEBUG|OPTIONS_RELEASE|PRERUN_SHELL|PRERUN_SHELL_DEBUG...
        PRERUN_SHELL_RELEASE...`,
    },
    vcpkg_list: {
      signature: `SET: <output> / <item>*; LENGTH: <list> <output>;
        GET|FIND|JOIN|SUBLIST: <list> / <value>* <output>; POP_BACK|POP_FRONT: <update> / <output>*;
        APPEND|PREPEND|INSERT|REMOVE_ITEM|REMOVE_AT|REMOVE_DUPLICATES|FILTER|SORT|REVERSE|TRANSFORM:
        <update> / <item>*`,
      onlyWrites: "$(output)",
    },
    vcpkg_host_path_list: { signature: "SET|APPEND|PREPEND: <variable> / <path>*" },
  },
  zephyr: {
    "zephyr_library_sources zephyr_library_compile_definitions zephyr_library_compile_options":
      ONLY_ITEMS,
    zephyr_library_link_libraries: ONLY_ITEMS,
    "target_sources_ifdef target_sources_ifndef target_include_directories_ifdef": {
      signature: `<option> ${TARGET} / ${SCOPES}... <item>*`,
    },
    "target_compile_definitions_ifdef target_link_libraries_ifdef": {
      signature: `<option> ${TARGET} / ${SCOPES}... <item>*`,
    },
    zephyr_get: { slots: "<output> /", writes: "$1" },
    ExternalZephyrProject_Add: {
      signature: "APPLICATION|SOURCE_DIR|BOARD|BOARD_REVISION|APP_TYPE|BUILD_ONLY=",
      writes: "$(APPLICATION)_*",
      targets: "$(APPLICATION)=custom $(APPLICATION)_*",
    },
  },
};
