import { DIAGNOSTIC_ACTIONS, DIAGNOSTIC_CATEGORIES } from "../diagnostics.js";

const CATEGORY = `<category=${[...DIAGNOSTIC_CATEGORIES.keys()].join("|")}>`;
const CACHE_TYPE = "<type=BOOL|FILEPATH|PATH|STRING|INTERNAL|STATIC|UNINITIALIZED>";
const REGISTRY_VIEW = "<view=64|32|64_32|32_64|HOST|TARGET|BOTH>";

const FIND_OPTIONS = `NAMES... HINTS...+ PATHS...+ PATH_SUFFIXES...+
  REGISTRY_VIEW@3.24(${REGISTRY_VIEW}) NO_DEFAULT_PATH NO_PACKAGE_ROOT_PATH@3.12 NO_CMAKE_PATH
  NO_CMAKE_ENVIRONMENT_PATH NO_SYSTEM_ENVIRONMENT_PATH NO_CMAKE_SYSTEM_PATH
  NO_CMAKE_INSTALL_PREFIX@3.24 CMAKE_FIND_ROOT_PATH_BOTH ONLY_CMAKE_FIND_ROOT_PATH
  NO_CMAKE_FIND_ROOT_PATH`;
const FIND = `<cached-output> / ${FIND_OPTIONS} NAMES_PER_DIR VALIDATOR@3.25= DOC= NO_CACHE@3.21
  REQUIRED@3.18 OPTIONAL@4.1 NO_SYSTEM_PATH <name or path>*`;

const GET_PROPERTY = "PROPERTY(<property>)! SET DEFINED BRIEF_DOCS FULL_DOCS";
const SET_PROPERTY = "APPEND APPEND_STRING PROPERTY(<property> <value>*)!";
const PKG_CONFIG = `<package> <version>? / REQUIRED EXACT QUIET STRICTNESS= ENV_MODE= PC_LIBDIR...
  PC_PATH... DISABLE_UNINSTALLED= PC_SYSROOT_DIR= TOP_BUILD_DIR=`;

/** Control flow, variables, properties, and the other commands that scripts may use too. */
export const LANGUAGE_COMMANDS: Readonly<Record<string, string>> = {
  block: "since 3.25; SCOPE_FOR(<scope=POLICIES|VARIABLES|DIAGNOSTICS@4.4>+) PROPAGATE(<update>*)",
  break: "",
  cmake_diagnostic: `since 4.4;
    SET|PROMOTE|DEMOTE: ${CATEGORY} <action=${DIAGNOSTIC_ACTIONS.join("|")}> <=RECURSE|NO_RECURSE>?;
    GET: ${CATEGORY} <output>;
    PUSH|POP:`,
  cmake_host_system_information: `RESULT(<output-prefix>)! QUERY...! DISTRIB_INFO@3.22!;
    RESULT(<output>)! QUERY(<key>* WINDOWS_REGISTRY@3.24(<key>))! VALUE_NAMES SUBKEYS VALUE=
      VIEW(${REGISTRY_VIEW}) SEPARATOR= ERROR_VARIABLE(<output>)`,
  cmake_language: `since 3.18;
    CALL: <command> / <argument>*;
    EVAL CODE: <code>*;
    DEFER@3.19: DIRECTORY= ID= ID_VAR(<output>) CALL(<command> <argument>*)
      GET_CALL_IDS(<output>) GET_CALL(<id> <output>) CANCEL_CALL...;
    SET_DEPENDENCY_PROVIDER@3.24: <command> /
      SUPPORTED_METHODS(<method=FIND_PACKAGE|FETCHCONTENT_MAKEAVAILABLE_SERIAL>*);
    GET_MESSAGE_LOG_LEVEL@3.25: <output>;
    GET_EXPERIMENTAL_FEATURE_ENABLED: <feature> <output>;
    EXIT@3.29: <exit code>;
    TRACE@4.2: <state> EXPAND`,
  cmake_minimum_required: "VERSION=! FATAL_ERROR",
  cmake_parse_arguments: `
    PARSE_ARGV@3.7: <index> <output-prefix> /
      <list of options> <list of one-value keywords> <list of multi-value keywords>;
    PARSE_ARGN@4.4: <output-prefix> /
      <list of options> <list of one-value keywords> <list of multi-value keywords>;
    <output-prefix> /
      <list of options> <list of one-value keywords> <list of multi-value keywords> <argument>*`,
  cmake_pkg_config: `since 3.31;
    EXTRACT: ${PKG_CONFIG} SYSTEM_INCLUDE_DIRS... SYSTEM_LIBRARY_DIRS... ALLOW_SYSTEM_INCLUDES=
      ALLOW_SYSTEM_LIBS=;
    POPULATE@4.1: ${PKG_CONFIG} PREFIX= BIND_PC_REQUIRES...;
    IMPORT@4.1: ${PKG_CONFIG} NAME= PREFIX= BIND_PC_REQUIRES...`,
  cmake_policy: `VERSION: <version>; SET: <policy> <behavior=NEW|OLD>; PUSH|POP:;
    GET: <policy> <output> PARENT_SCOPE; GET_WARNING: <policy> <output>;
    ISSUE_WARNING@4.4: <policy> / <text>* PRE...+ POST...+`,
  configure_file: `<input file:input-path> <output file> / COPYONLY ESCAPE_QUOTES @ONLY IMMEDIATE
    NO_SOURCE_PERMISSIONS@3.19 USE_SOURCE_PERMISSIONS@3.20 FILE_PERMISSIONS@3.20...
    NEWLINE_STYLE(<style=UNIX|DOS|WIN32|LF|CRLF>)`,
  continue: "since 3.2;",
  else: "<condition>*",
  elseif: "<condition>*",
  endblock: "since 3.25;",
  endforeach: "<argument>*",
  endfunction: "<argument>*",
  endif: "<condition>*",
  endmacro: "<argument>*",
  endwhile: "<condition>*",
  execute_process: `COMMAND(<command:command-line>+)!+ WORKING_DIRECTORY= TIMEOUT=
    RESULT_VARIABLE|RESULTS_VARIABLE@3.10|OUTPUT_VARIABLE|ERROR_VARIABLE(<output>)
    INPUT_FILE= OUTPUT_FILE= ERROR_FILE= OUTPUT_QUIET ERROR_QUIET
    COMMAND_ECHO@3.15(<stream=STDERR|STDOUT|NONE>) OUTPUT_STRIP_TRAILING_WHITESPACE
    ERROR_STRIP_TRAILING_WHITESPACE ENCODING@3.8= ECHO_OUTPUT_VARIABLE@3.18 ECHO_ERROR_VARIABLE@3.18
    COMMAND_ERROR_IS_FATAL@3.19(<mode=ANY|LAST|NONE@4.0>)
    ENVIRONMENT@4.4|ENVIRONMENT_MODIFICATION@4.4...+`,
  find_file: FIND,
  find_library: FIND,
  find_package: `<package> <version>? / EXACT QUIET MODULE CONFIG NO_MODULE REQUIRED OPTIONAL@4.1
    COMPONENTS...+ OPTIONAL_COMPONENTS...+ GLOBAL@3.24 NO_POLICY_SCOPE BYPASS_PROVIDER@3.24
    UNWIND_INCLUDE@4.2 CONFIGS... ${FIND_OPTIONS} NO_CMAKE_PACKAGE_REGISTRY NO_CMAKE_BUILDS_PATH
    NO_CMAKE_SYSTEM_PACKAGE_REGISTRY <component>*`,
  find_path: FIND,
  find_program: FIND,
  foreach: `
    <loop variable:output> <=RANGE> / <bound> <bound>? <step>?;
    @3.17: <loop variable:output> <loop variable:output>+ <=IN> / ZIP_LISTS(<list:input>*)!;
    @3.17: <loop variable:output-prefix> <=IN> / ZIP_LISTS(<list:input>*)!;
    <loop variable:output> <=IN> / LISTS(<list:input>*)+ ITEMS...+;
    <loop variable:output> / <item>*`,
  function: "<name> / <parameter>*",
  get_cmake_property: "<output> <property>",
  get_directory_property: "<output> / DIRECTORY= DEFINITION(<input>) <property>?",
  get_filename_component: `<output> / <path>
    <component=DIRECTORY|NAME|EXT|NAME_WE|LAST_EXT@3.14|NAME_WLE@3.14|PATH|ABSOLUTE|REALPATH|PROGRAM>
    BASE_DIR@3.4= PROGRAM_ARGS(<output>) CACHE`,
  get_property: `
    <output> <scope=GLOBAL|VARIABLE> <name>? / ${GET_PROPERTY};
    <output> <scope=TARGET> <target> / ${GET_PROPERTY};
    <output> <scope=SOURCE> <source file> / DIRECTORY@3.18= TARGET_DIRECTORY@3.18(<target>)
      ${GET_PROPERTY};
    <output> <scope=TEST> <test> / DIRECTORY@3.28= ${GET_PROPERTY};
    <output> <scope=CACHE> <cache entry:input> / ${GET_PROPERTY};
    <output> <scope=FILE_SET@4.3> <file set> / TARGET(<target>) ${GET_PROPERTY};
    <output> <scope=DIRECTORY|INSTALL@3.1> <path>? / ${GET_PROPERTY}`,
  if: "<condition>*",
  include: `<file or module:input-path> / OPTIONAL RESULT_VARIABLE(<output>) NO_POLICY_SCOPE
    NO_DIAGNOSTIC_SCOPE@4.4`,
  include_guard: "since 3.10; <scope=DIRECTORY|GLOBAL>?",
  load_cache: `<build directory> / READ_WITH_PREFIX(<output-prefix> <entry>*) EXCLUDE...
    INCLUDE_INTERNALS...`,
  macro: "<name> / <parameter>*",
  mark_as_advanced: "<mode=CLEAR|FORCE>? / <input>*",
  math: "EXPR: <output> / <expression> OUTPUT_FORMAT@3.13(<format=DECIMAL|HEXADECIMAL>)",
  message: `<mode=FATAL_ERROR|SEND_ERROR|WARNING|AUTHOR_WARNING|DEPRECATION|STATUS|NOTICE@3.15
    |VERBOSE@3.15|DEBUG@3.15|TRACE@3.15|CHECK_START@3.17|CHECK_PASS@3.17|CHECK_FAIL@3.17
    |CONFIGURE_LOG@3.26>? / <text>*`,
  option: "<variable:cached-output> / <help text> <value>?",
  return: "PROPAGATE@3.25(<update>*)",
  separate_arguments: `
    <output> <mode=UNIX_COMMAND|WINDOWS_COMMAND|NATIVE_COMMAND@3.9> / PROGRAM@3.19
      SEPARATE_ARGS@3.19 <command line>?;
    <update>`,
  set: `<variable:output> <value>* / PARENT_SCOPE$ CACHE(${CACHE_TYPE} <help text> FORCE)$;
    ^CACHE{@4.2: <variable:output> / TYPE(${CACHE_TYPE}) HELP... FORCE VALUE...!`,
  set_directory_properties: "PROPERTIES(<property:pairs>*)!",
  set_property: `
    GLOBAL: ${SET_PROPERTY};
    DIRECTORY: <directory>? / ${SET_PROPERTY};
    TARGET: <target>* / ${SET_PROPERTY};
    FILE_SET@4.3: <file set>* / TARGET(<target>)! ${SET_PROPERTY};
    SOURCE: <source file>* / DIRECTORY@3.18... TARGET_DIRECTORY@3.18(<target>*) ${SET_PROPERTY};
    INSTALL@3.1: <file>* / ${SET_PROPERTY};
    TEST: <test>* / DIRECTORY@3.28= ${SET_PROPERTY};
    CACHE: <cache entry:update>* / ${SET_PROPERTY}`,
  site_name: "<cached-output>",
  unset: "<variable:output> / CACHE PARENT_SCOPE",
  variable_watch: "<input> <command>?",
  while: "<condition>*",
};
