import { LANGUAGE_COMMANDS } from "../commands/language.js";

const COMMAND_LINE = "(<command:command-line>*)+";

/** What `FetchContent` passes on to `ExternalProject`. */
const CONTENT = `PREFIX= TMP_DIR= STAMP_DIR= LOG_DIR@3.14= DOWNLOAD_DIR= SOURCE_DIR= BINARY_DIR=
  INSTALL_DIR= DOWNLOAD_COMMAND|UPDATE_COMMAND|PATCH_COMMAND|COMMAND${COMMAND_LINE}
  URL...+ URL_HASH= URL_MD5= DOWNLOAD_NAME= DOWNLOAD_EXTRACT_TIMESTAMP@3.24=
  DOWNLOAD_NO_PROGRESS@3.1= TIMEOUT= INACTIVITY_TIMEOUT@3.19= HTTP_USERNAME@3.7= HTTP_PASSWORD@3.7=
  HTTP_HEADER@3.7...+ TLS_VERSION@3.30= TLS_VERIFY= TLS_CAINFO= NETRC@3.11= NETRC_FILE@3.11=
  GIT_REPOSITORY= GIT_TAG= GIT_REMOTE_NAME@3.5= GIT_SUBMODULES...+ GIT_SUBMODULES_RECURSE@3.17=
  GIT_SHALLOW@3.6= GIT_PROGRESS@3.8= GIT_CONFIG@3.8...+ GIT_REMOTE_UPDATE_STRATEGY@3.18=
  SVN_REPOSITORY= SVN_REVISION... SVN_USERNAME= SVN_PASSWORD= SVN_TRUST_CERT= HG_REPOSITORY= HG_TAG=
  CVS_REPOSITORY= CVS_MODULE= CVS_TAG... UPDATE_DISCONNECTED@3.2=
  CONFIGURE_COMMAND|BUILD_COMMAND|INSTALL_COMMAND|TEST_COMMAND|CMAKE_COMMAND${COMMAND_LINE}
  CMAKE_GENERATOR= CMAKE_GENERATOR_PLATFORM@3.1= CMAKE_GENERATOR_TOOLSET=
  CMAKE_GENERATOR_INSTANCE@3.11= CMAKE_ARGS...+ CMAKE_CACHE_ARGS...+ CMAKE_CACHE_DEFAULT_ARGS@3.2...+
  CONFIGURE_HANDLED_BY_BUILD@3.20= CONFIGURE_ENVIRONMENT_MODIFICATION@4.2...+
  BUILD_IN_SOURCE= BUILD_ALWAYS@3.1= BUILD_BYPRODUCTS@3.2...+ BUILD_JOB_SERVER_AWARE@3.28=
  BUILD_ENVIRONMENT_MODIFICATION@4.2...+ INSTALL_BYPRODUCTS@3.26...+ INSTALL_JOB_SERVER_AWARE@4.0=
  INSTALL_ENVIRONMENT_MODIFICATION@4.2...+ TEST_BEFORE_INSTALL= TEST_AFTER_INSTALL=
  TEST_EXCLUDE_FROM_MAIN@3.2= TEST_ENVIRONMENT_MODIFICATION@4.2...+
  LOG_DOWNLOAD|LOG_UPDATE|LOG_PATCH@3.14|LOG_CONFIGURE|LOG_BUILD|LOG_INSTALL|LOG_TEST=
  LOG_MERGED_STDOUTERR@3.14= LOG_OUTPUT_ON_FAILURE@3.14= USES_TERMINAL_DOWNLOAD@3.4=
  USES_TERMINAL_UPDATE@3.4= USES_TERMINAL_PATCH@3.23= USES_TERMINAL_CONFIGURE@3.4=
  USES_TERMINAL_BUILD@3.4= USES_TERMINAL_INSTALL@3.4= USES_TERMINAL_TEST@3.4=
  DEPENDS...+ STEP_TARGETS...+ INDEPENDENT_STEP_TARGETS@3.1...+ LIST_SEPARATOR=`;

/** `EXCLUDE_FROM_ALL ON` is common, from `ExternalProject`, and its value does no harm. */
const FETCHED = `${CONTENT} DOWNLOAD_NO_EXTRACT@3.18= SOURCE_SUBDIR@3.18= SUBBUILD_DIR= QUIET
  EXCLUDE_FROM_ALL@3.28(<value>?) SYSTEM@3.25(<value>?)`;

const PKG_CONFIG = `<output-prefix> / REQUIRED QUIET NO_CMAKE_PATH@3.1 NO_CMAKE_ENVIRONMENT_PATH@3.1
  IMPORTED_TARGET@3.6 GLOBAL@3.13 <module>+`;

const APPLE_SELECTION = "<file> / INSTALL_DESTINATION=! INSTALL_PREFIX= ERROR_VARIABLE(<output>)";
const VERSION_FILE = `<file> / VERSION= ARCH_INDEPENDENT@3.14
  COMPATIBILITY(<mode=AnyNewerVersion|SameMajorVersion|SameMinorVersion@3.11|ExactVersion
    |SamePatchVersion@4.4|SameFullVersion@4.4|SemanticVersion@4.4>)!`;

/** Fetching, finding and providing packages. */
export const DEPENDENCY_COMMANDS: Readonly<Record<string, string>> = {
  add_feature_info: "<name> / <condition> <description>",
  cmake_find_frameworks: "<framework>",
  configure_package_config_file: `<input file:input-path> <output file> INSTALL_DESTINATION=!
    PATH_VARS(<input>*) NO_SET_AND_CHECK_MACRO NO_CHECK_REQUIRED_COMPONENTS_MACRO INSTALL_PREFIX@3.1=`,
  ExternalData_Add_Target: "<new-target> / SHOW_PROGRESS@3.20=",
  ExternalData_Add_Test: `<data target> / NAME= COMMAND(<command:command-line>+) CONFIGURATIONS...
    WORKING_DIRECTORY= COMMAND_EXPAND_LISTS@3.16 <argument>*`,
  ExternalData_Expand_Arguments: "<data target> <output> / <argument>*",
  ExternalProject_Add: `<new-target> / ${CONTENT} DOWNLOAD_NO_EXTRACT@3.6= SOURCE_SUBDIR@3.7=
    EXCLUDE_FROM_ALL@3.1=`,
  ExternalProject_Add_Step: `<target> <step> / COMMAND${COMMAND_LINE} COMMENT... DEPENDEES...+
    DEPENDERS...+ DEPENDS...+ INDEPENDENT@3.19= BYPRODUCTS@3.2...+ ALWAYS= JOB_SERVER_AWARE@3.28=
    EXCLUDE_FROM_MAIN@3.1= WORKING_DIRECTORY= LOG= USES_TERMINAL@3.4=
    ENVIRONMENT_MODIFICATION@4.2...+`,
  ExternalProject_Add_StepDependencies: "<target> <step> / <dependency>*",
  ExternalProject_Add_StepTargets: "<target> / NO_DEPENDS <step>*",
  ExternalProject_Get_Property: "<target> / <property name:output>*",
  feature_summary: `WHAT...! FILENAME= APPEND VAR(<output>) INCLUDE_QUIET_PACKAGES
    FATAL_ON_MISSING_REQUIRED_PACKAGES DESCRIPTION= DEFAULT_DESCRIPTION@3.9 QUIET_ON_EMPTY@3.8`,
  FetchContent_Declare: `<name> / ${FETCHED} OVERRIDE_FIND_PACKAGE@3.24(<value>?)
    FIND_PACKAGE_ARGS@3.24(<argument:command-line>*)`,
  FetchContent_GetProperties: "<name> / SOURCE_DIR|BINARY_DIR|POPULATED(<output>)",
  FetchContent_MakeAvailable: "<name>*",
  FetchContent_Populate: `<name> / ${FETCHED}`,
  FetchContent_SetPopulated: "<name> / SOURCE_DIR= BINARY_DIR=",
  find_dependency: LANGUAGE_COMMANDS.find_package,
  find_package_check_version: `<version> <output> / HANDLE_VERSION_RANGE
    NO_AUTHOR_WARNING_VERSION_RANGE RESULT_MESSAGE_VARIABLE(<output>)`,
  find_package_handle_standard_args: `<package> <failure message>? / <input>*
    REQUIRED_VARS(<input>*)+ VERSION_VAR(<input>?) FOUND_VAR(<output>) HANDLE_VERSION_RANGE@3.19
    HANDLE_COMPONENTS CONFIG_MODE NAME_MISMATCHED@3.17 REASON_FAILURE_MESSAGE@3.16= FAIL_MESSAGE=`,
  find_package_message: "<package> / <message> <details>",
  generate_apple_architecture_selection_file: `${APPLE_SELECTION} SINGLE_ARCHITECTURES...
    SINGLE_ARCHITECTURE_INCLUDE_FILES... UNIVERSAL_ARCHITECTURES... UNIVERSAL_INCLUDE_FILE=`,
  generate_apple_platform_selection_file: `${APPLE_SELECTION} MACOS_INCLUDE_FILE= IOS_INCLUDE_FILE=
    IOS_SIMULATOR_INCLUDE_FILE= IOS_CATALYST_INCLUDE_FILE@3.31= TVOS_INCLUDE_FILE=
    TVOS_SIMULATOR_INCLUDE_FILE= WATCHOS_INCLUDE_FILE= WATCHOS_SIMULATOR_INCLUDE_FILE=
    VISIONOS_INCLUDE_FILE= VISIONOS_SIMULATOR_INCLUDE_FILE=`,
  pkg_check_modules: PKG_CONFIG,
  pkg_get_variable: "<output> / <module> <name> DEFINE_VARIABLES@3.28...",
  pkg_search_module: PKG_CONFIG,
  pkgconfig: "<package> / <output> <output> <output> <output>",
  print_disabled_features: "",
  print_enabled_features: "",
  select_library_configurations: "<output-prefix>",
  set_feature_info: "<name> / <description> <url>? <purpose>?",
  set_package_info: "<package> / <description> <url>? <purpose>?",
  set_package_properties: "<package> / PROPERTIES(URL= DESCRIPTION= TYPE= PURPOSE=)!",
  write_basic_config_version_file: VERSION_FILE,
  write_basic_package_version_file: VERSION_FILE,
};
