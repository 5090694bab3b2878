import { COPY_OPTIONS, DEPENDENCY_FILTERS, PERMISSIONS } from "./data.js";

const SCOPES = "PUBLIC|PRIVATE|INTERFACE";
const COMMAND = "COMMAND(<command:command-line>*)+";
const CUSTOM = `${COMMAND} DEPENDS...+ BYPRODUCTS@3.2... WORKING_DIRECTORY= COMMENT= JOB_POOL@3.15=
  JOB_SERVER_AWARE@3.28= VERBATIM USES_TERMINAL@3.2 COMMAND_EXPAND_LISTS@3.8`;
const CUSTOM_COMMAND = `${CUSTOM} MAIN_DEPENDENCY= IMPLICIT_DEPENDS(<language and file:pairs>*)
  DEPFILE@3.7= APPEND CODEGEN@3.31 DEPENDS_EXPLICIT_ONLY@3.27`;

const INSTALL = `DESTINATION= ${PERMISSIONS} CONFIGURATIONS... COMPONENT= EXCLUDE_FROM_ALL@3.6`;
const ARTIFACT = `${INSTALL} OPTIONAL NAMELINK_COMPONENT@3.12= NAMELINK_ONLY NAMELINK_SKIP`;
const INSTALL_TYPE = `TYPE@3.14(<type=BIN|SBIN|LIB|INCLUDE|SYSCONF|SHAREDSTATE|LOCALSTATE|RUNSTATE
  |DATA|INFO|LOCALE|MAN|DOC|LIBEXEC@3.31>)`;
const INSTALL_CODE = "SCRIPT=+ CODE=+ COMPONENT= ALL_COMPONENTS@3.21 EXCLUDE_FROM_ALL@3.6";
const EXPORT = "NAMESPACE= FILE= EXPORT_LINK_INTERFACE_LIBRARIES CXX_MODULES_DIRECTORY@3.28=";
const METADATA = "PROJECT= NO_PROJECT_METADATA LICENSE= DESCRIPTION= HOMEPAGE_URL= VERSION=";
const SBOM = `EXPORT= EXPORTS@4.4... ${METADATA} FORMAT= PACKAGE_URL=`;
const PACKAGE_INFO = `EXPORT=! ${METADATA} APPENDIX= LOWER_CASE_FILE COMPAT_VERSION= VERSION_SCHEMA=
  DEFAULT_TARGETS... DEFAULT_CONFIGURATIONS... DEFAULT_LICENSE= CXX_MODULES_DIRECTORY=`;

const TRY = `SOURCES... SOURCES_TYPE@3.28=+ SOURCE_FROM_CONTENT@3.25(<name> <content>)+
  SOURCE_FROM_VAR@3.25(<name> <input>)+ SOURCE_FROM_FILE@3.25(<name> <path>)+ LOG_DESCRIPTION@3.26=
  NO_CACHE@3.25 NO_LOG@3.26 CMAKE_FLAGS...+ COMPILE_DEFINITIONS...+ LINK_OPTIONS@3.14...
  LINK_LIBRARIES(<library:libraries>*) LINKER_LANGUAGE@3.29= COPY_FILE=
  OUTPUT_VARIABLE|COPY_FILE_ERROR(<output>)
  C_STANDARD@3.8|CXX_STANDARD@3.8|CUDA_STANDARD|HIP_STANDARD|OBJC_STANDARD|OBJCXX_STANDARD=
  C_STANDARD_REQUIRED@3.8|CXX_STANDARD_REQUIRED@3.8|CUDA_STANDARD_REQUIRED|HIP_STANDARD_REQUIRED=
  OBJC_STANDARD_REQUIRED|OBJCXX_STANDARD_REQUIRED=
  C_EXTENSIONS@3.8|CXX_EXTENSIONS@3.8|CUDA_EXTENSIONS|HIP_EXTENSIONS|OBJC_EXTENSIONS=
  OBJCXX_EXTENSIONS= __CMAKE_INTERNAL=`;

/** The commands that describe a build. `cmake -P` refuses them. */
export const PROJECT_COMMANDS: Readonly<Record<string, string>> = {
  add_compile_definitions: "since 3.12; <definition>*",
  add_compile_options: "<option>*",
  add_custom_command: `OUTPUT...! ${CUSTOM_COMMAND};
    TARGET(<target> PRE_BUILD PRE_LINK POST_BUILD)! PRE_BUILD PRE_LINK POST_BUILD ${CUSTOM_COMMAND}
      SOURCE= OUTPUTS...`,
  add_custom_target: `<new-target> <=ALL>? / <command:command-line>* ${CUSTOM} SOURCES...`,
  add_definitions: "<definition>*",
  add_dependencies: "<target> / <dependency>*",
  add_executable: `<new-target> <=ALIAS> / <target>;
    <new-target> <=IMPORTED> <=GLOBAL>? /;
    <new-target> <option=WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL>?
      <option=WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL>? <option=WIN32|MACOSX_BUNDLE|EXCLUDE_FROM_ALL>? /
      <source file>*`,
  add_library: `<new-target> <=ALIAS> / <target>;
    <new-target> <=EXCLUDE_FROM_ALL|IMPORTED>? <type=STATIC|SHARED|MODULE|OBJECT|INTERFACE|UNKNOWN>?
      <=EXCLUDE_FROM_ALL|IMPORTED|SYMBOLIC@4.2>? <=GLOBAL>? / <source file>*`,
  add_link_options: "since 3.13; <option>*",
  add_subdirectory: `<source directory:input-path> / EXCLUDE_FROM_ALL SYSTEM@3.25
    <binary directory>?`,
  add_test: `NAME: <name> / COMMAND(<command:command-line>+)! CONFIGURATIONS... WORKING_DIRECTORY=
      COMMAND_EXPAND_LISTS@3.16 BUILD_DEPENDS@4.4...;
    <name> / <command:command-line>+`,
  aux_source_directory: "<directory> <update>",
  build_command: `<output> / CONFIGURATION= PARALLEL_LEVEL@3.21= TARGET= PROJECT_NAME=
    <make command>?`,
  cmake_file_api: `since 3.27;
    QUERY: API_VERSION=! CODEMODEL... CACHE... CMAKEFILES... TOOLCHAINS...`,
  cmake_instrumentation: `since 4.3; API_VERSION=! DATA_VERSION=! HOOKS... OPTIONS...
    CALLBACK(<command:command-line>+)+ CUSTOM_CONTENT(<name> <type> <content>)+`,
  create_test_sourcelist: "<output> <driver> / EXTRA_INCLUDE=+ FUNCTION= <test>*",
  define_property: `GLOBAL|DIRECTORY|TARGET|SOURCE|TEST|VARIABLE|CACHED_VARIABLE:
    PROPERTY(<property>)! INHERITED BRIEF_DOCS... FULL_DOCS... INITIALIZE_FROM_VARIABLE@3.23(<input>)`,
  discover_tests: `since 4.4; COMMAND(<command:command-line>+)! COMMAND_EXPAND_LISTS CONFIGURATIONS...
    DISCOVERY_ARGS(<argument:command-line>*)! DISCOVERY_MATCH(<regex>)!
    DISCOVERY_PROPERTIES|TEST_PROPERTIES(<property:pairs>*) TEST_NAME=!
    TEST_ARGS(<argument:command-line>*)!`,
  enable_language: "OPTIONAL <language>+",
  enable_testing: "",
  export: `
    EXPORT: <export name> / ${EXPORT} EXPORT_PACKAGE_DEPENDENCIES;
    PACKAGE: <package>;
    PACKAGE_INFO@4.3: <package> / ${PACKAGE_INFO};
    SBOM@4.3: <name> / ${SBOM};
    SETUP@3.29: <export name> / PACKAGE_DEPENDENCY(<package> ENABLED= EXTRA_ARGS...)+
      TARGET(<target> XCFRAMEWORK_LOCATION=)+;
    TARGETS: <target>* / ${EXPORT} APPEND ANDROID_MK@3.7=;
    TARGETS(<target>*)! ${EXPORT} APPEND ANDROID_MK@3.7=`,
  fltk_wrap_ui: "<library:output-prefix> / <source file>+",
  get_source_file_property: `<output> <source file> / DIRECTORY@3.18= TARGET_DIRECTORY@3.18(<target>)
    <property>`,
  get_target_property: "<output> / <target> <property>",
  get_test_property: "<test> <property> / DIRECTORY@3.28= <output>",
  include_directories: "<order=AFTER|BEFORE|SYSTEM>? <=SYSTEM|AFTER|BEFORE>? / <directory>*",
  include_external_msproject: "<new-target> <location> / TYPE= GUID= PLATFORM= <dependency>*",
  include_regular_expression: "<regex> <regex>?",
  install: `
    TARGETS: <target>* / EXPORT= RUNTIME_DEPENDENCIES@3.21(${DEPENDENCY_FILTERS})
      RUNTIME_DEPENDENCY_SET@3.21= ${ARTIFACT}
      ARCHIVE|LIBRARY|RUNTIME|OBJECTS@3.9|FRAMEWORK|BUNDLE|PRIVATE_HEADER|PUBLIC_HEADER(${ARTIFACT})+
      RESOURCE|CXX_MODULES_BMI@3.28(${ARTIFACT})+ FILE_SET@3.23(<file set> ${ARTIFACT})+
      INCLUDES(DESTINATION...);
    IMPORTED_RUNTIME_ARTIFACTS@3.21: <target>* / RUNTIME_DEPENDENCY_SET= ${ARTIFACT}
      LIBRARY|RUNTIME|FRAMEWORK|BUNDLE(${ARTIFACT})+;
    FILES|PROGRAMS: <file>* / ${INSTALL_TYPE} ${INSTALL} RENAME= OPTIONAL;
    DIRECTORY: <directory>* / ${INSTALL_TYPE} ${INSTALL} ${COPY_OPTIONS} OPTIONAL MESSAGE_NEVER@3.1;
    SCRIPT|CODE: <script> / ${INSTALL_CODE};
    SCRIPT CODE: <script> / ${INSTALL_CODE};
    EXPORT|EXPORT_ANDROID_MK@3.7: <export name> / ${INSTALL} ${EXPORT} EXPORT_PACKAGE_DEPENDENCIES;
    PACKAGE_INFO@4.3: <package> / ${PACKAGE_INFO} ${INSTALL};
    RUNTIME_DEPENDENCY_SET@3.21: <set name> / ${ARTIFACT} LIBRARY|RUNTIME|FRAMEWORK(${ARTIFACT})+
      ${DEPENDENCY_FILTERS};
    SBOM@4.3: <name> / ${SBOM} ${INSTALL}`,
  link_directories: "<order=AFTER@3.13|BEFORE@3.13>? / <directory>*",
  link_libraries: "<library:libraries>*",
  project: `<name> / VERSION= COMPAT_VERSION@4.3= SPDX_LICENSE@4.3= DESCRIPTION@3.9=
    HOMEPAGE_URL@3.12= LANGUAGES... <language>*`,
  remove_definitions: "<definition>*",
  set_source_files_properties: `<source file>* / DIRECTORY@3.18... TARGET_DIRECTORY@3.18(<target>*)
    PROPERTIES(<property:pairs>*)`,
  set_target_properties: "<target>* / PROPERTIES(<property:pairs>*)!",
  set_tests_properties: "<test>* / DIRECTORY@3.28= PROPERTIES(<property:pairs>*)!",
  source_group: `TREE@3.8: <root directory> / PREFIX= FILES...;
    <name> / <regex>? FILES... REGULAR_EXPRESSION(<regex>) TREE@3.8= PREFIX@3.8=`,
  target_compile_definitions: `<target> / ${SCOPES}...+`,
  target_compile_features: `since 3.1; <target> / ${SCOPES}...+`,
  target_compile_options: `<target> <=BEFORE>? / ${SCOPES}...+`,
  target_include_directories: `<target> <=SYSTEM>? <order=AFTER@3.20|BEFORE>? / ${SCOPES}...+`,
  target_link_directories: `since 3.13; <target> <=BEFORE>? / ${SCOPES}...+`,
  target_link_libraries: `<target> / <library:libraries>*
    ${SCOPES}|LINK_PUBLIC|LINK_PRIVATE|LINK_INTERFACE_LIBRARIES(<library:libraries>*)+`,
  target_link_options: `since 3.13; <target> <=BEFORE>? / ${SCOPES}...+`,
  target_precompile_headers: `since 3.16; <target> / ${SCOPES}...+ REUSE_FROM=`,
  target_sources: `since 3.1; <target> / ${SCOPES}(<source file>*
    FILE_SET@3.23(<file set> TYPE(<type=HEADERS|CXX_MODULES@3.28|SOURCES@4.4>) BASE_DIRS...
      FILES...)+)+`,
  try_compile: `<result variable:output> / <directory or source>* ${TRY} PROJECT@3.25= SOURCE_DIR@3.25=
    BINARY_DIR@3.25= TARGET@3.25=`,
  try_run: `<run result variable:output> <compile result variable:output> / <directory or source>*
    ${TRY} COMPILE_OUTPUT_VARIABLE|RUN_OUTPUT_VARIABLE(<output>)
    RUN_OUTPUT_STDOUT_VARIABLE@3.25|RUN_OUTPUT_STDERR_VARIABLE@3.25(<output>)
    WORKING_DIRECTORY@3.20= ARGS(<argument:command-line>*)`,
};
