const HASHES =
  "MD5|SHA1|SHA224|SHA256|SHA384|SHA512|SHA3_224@3.8|SHA3_256@3.8|SHA3_384@3.8|SHA3_512@3.8";
const PERMISSION = `<permission=OWNER_READ|OWNER_WRITE|OWNER_EXECUTE|GROUP_READ|GROUP_WRITE
  |GROUP_EXECUTE|WORLD_READ|WORLD_WRITE|WORLD_EXECUTE|SETUID|SETGID>*`;
const NEWLINE_STYLE = "<style=UNIX|DOS|WIN32|LF|CRLF>";
const RESULT = "OUTPUT_VARIABLE(<output>)";
const TRANSFER = `INACTIVITY_TIMEOUT= LOG(<output>) SHOW_PROGRESS STATUS(<output>) TIMEOUT=
  USERPWD@3.7= HTTPHEADER@3.7=+ NETRC@3.11= NETRC_FILE@3.11= TLS_VERSION@3.30= TLS_VERIFY=
  TLS_CAINFO=`;

/** What `file(COPY)` and `install(DIRECTORY)` have in common. */
export const COPY_OPTIONS = `FILE_PERMISSIONS|DIRECTORY_PERMISSIONS(${PERMISSION})
  USE_SOURCE_PERMISSIONS FILES_MATCHING PATTERN(<pattern> EXCLUDE PERMISSIONS(${PERMISSION}))+
  REGEX(<regex> EXCLUDE PERMISSIONS(${PERMISSION}))+`;
export const PERMISSIONS = `PERMISSIONS(${PERMISSION})`;
export const DEPENDENCY_FILTERS = `DIRECTORIES... POST_INCLUDE_FILES@3.21... POST_EXCLUDE_FILES@3.21...
  PRE_INCLUDE_REGEXES|PRE_EXCLUDE_REGEXES|POST_INCLUDE_REGEXES|POST_EXCLUDE_REGEXES(<regex>*)`;

/** The commands that work on lists, strings, paths and files. */
export const DATA_COMMANDS: Readonly<Record<string, string>> = {
  cmake_path: `since 3.20;
    GET: <path variable:input>
      <component=ROOT_NAME|ROOT_DIRECTORY|ROOT_PATH|FILENAME|EXTENSION|STEM|RELATIVE_PART|PARENT_PATH>
      / LAST_ONLY <output>;
    HAS_ROOT_NAME|HAS_ROOT_DIRECTORY|HAS_ROOT_PATH|HAS_FILENAME|HAS_EXTENSION|HAS_STEM:
      <path variable:input> / <output>;
    HAS_RELATIVE_PART|HAS_PARENT_PATH|IS_ABSOLUTE|IS_RELATIVE|HASH: <path variable:input> / <output>;
    IS_PREFIX: <path variable:input> / NORMALIZE <path> <output>;
    COMPARE: <path> <operator=EQUAL|NOT_EQUAL> <path> <output>;
    SET: <output> / NORMALIZE <path>;
    APPEND|APPEND_STRING: <path variable:update> / ${RESULT} <path>*;
    REMOVE_FILENAME|NORMAL_PATH: <path variable:update> / ${RESULT};
    REPLACE_FILENAME: <path variable:update> / ${RESULT} <file name>?;
    REMOVE_EXTENSION: <path variable:update> / LAST_ONLY ${RESULT};
    REPLACE_EXTENSION: <path variable:update> / LAST_ONLY ${RESULT} <extension>?;
    RELATIVE_PATH: <path variable:update> / BASE_DIRECTORY= ${RESULT};
    ABSOLUTE_PATH: <path variable:update> / BASE_DIRECTORY= NORMALIZE ${RESULT};
    NATIVE_PATH: <path variable:input> / NORMALIZE <output>;
    CONVERT: <path> / <conversion=TO_CMAKE_PATH_LIST|TO_NATIVE_PATH_LIST> <output> NORMALIZE`,
  file: `
    READ: <file:input-path> <output> / OFFSET= LIMIT= HEX;
    STRINGS: <file:input-path> <output> / LENGTH_MAXIMUM= LENGTH_MINIMUM= LIMIT_COUNT= LIMIT_INPUT=
      LIMIT_OUTPUT= NEWLINE_CONSUME NO_HEX_CONVERSION REGEX(<regex>) ENCODING@3.1=;
    ${HASHES}|SIZE@3.14: <file:input-path> / <output>;
    READ_SYMLINK@3.14: <file:input-path> / <output> RESULT@4.4(<output>);
    TIMESTAMP: <file> <output> / UTC <format>?;
    WRITE|APPEND: <file> / <content>*;
    TOUCH@3.12|TOUCH_NOCREATE@3.12|REMOVE|REMOVE_RECURSE: <file>*;
    GENERATE: OUTPUT=! INPUT= CONTENT= CONDITION= TARGET@3.19= NO_SOURCE_PERMISSIONS@3.20
      USE_SOURCE_PERMISSIONS@3.20 FILE_PERMISSIONS@3.20(${PERMISSION})
      NEWLINE_STYLE@3.20(${NEWLINE_STYLE});
    CONFIGURE@3.18: OUTPUT=! CONTENT=! ESCAPE_QUOTES @ONLY NEWLINE_STYLE(${NEWLINE_STYLE});
    GLOB|GLOB_RECURSE: <output> / FOLLOW_SYMLINKS LIST_DIRECTORIES@3.3= RELATIVE=
      CONFIGURE_DEPENDS@3.12 <pattern>*;
    MAKE_DIRECTORY: <directory>* RESULT@3.31(<output>);
    RENAME: <old name> <new name> RESULT@3.21(<output>) NO_REPLACE@3.21;
    COPY_FILE@3.21: <file:input-path> <destination> RESULT(<output>) ONLY_IF_DIFFERENT
      INPUT_MAY_BE_RECENT@3.26;
    COPY: <file:input-path>* / DESTINATION=! NO_SOURCE_PERMISSIONS FOLLOW_SYMLINK_CHAIN@3.15
      ${PERMISSIONS} ${COPY_OPTIONS} FILES...;
    INSTALL: <file>* / DESTINATION=! NO_SOURCE_PERMISSIONS FOLLOW_SYMLINK_CHAIN@3.15
      ${PERMISSIONS} ${COPY_OPTIONS} FILES... TYPE= RENAME= OPTIONAL MESSAGE_ALWAYS MESSAGE_LAZY
      MESSAGE_NEVER DIR_PERMISSIONS(${PERMISSION}) FILES_FROM_DIR=;
    CREATE_LINK@3.14: <original> <link> RESULT(<output>) COPY_ON_ERROR SYMBOLIC;
    CHMOD@3.19|CHMOD_RECURSE@3.19: <path>* /
      PERMISSIONS|FILE_PERMISSIONS|DIRECTORY_PERMISSIONS(${PERMISSION});
    REAL_PATH@3.19: <path> <output> / BASE_DIRECTORY= EXPAND_TILDE@3.21;
    RELATIVE_PATH: <output> / <directory> <file>;
    TO_CMAKE_PATH|TO_NATIVE_PATH: <path> <output>;
    DOWNLOAD: <url> / ${TRANSFER} EXPECTED_HASH= EXPECTED_MD5= RANGE_START@3.24= RANGE_END@3.24=
      <file>?;
    UPLOAD: <file> <url> / ${TRANSFER};
    LOCK@3.2: <path> / DIRECTORY RELEASE GUARD(<scope=FUNCTION|FILE|PROCESS>)
      RESULT_VARIABLE(<output>) TIMEOUT=;
    ARCHIVE_CREATE@3.18: OUTPUT=! PATHS...! FORMAT= COMPRESSION= COMPRESSION_LEVEL@3.19= MTIME=
      THREADS@4.3= WORKING_DIRECTORY@3.31= ENCODING@4.4= VERBOSE;
    ARCHIVE_EXTRACT@3.18: INPUT=! DESTINATION= PATTERNS... LIST_ONLY VERBOSE TOUCH@3.24
      ENCODING@4.4=;
    GET_RUNTIME_DEPENDENCIES@3.16: RESOLVED_DEPENDENCIES_VAR|UNRESOLVED_DEPENDENCIES_VAR(<output>)
      CONFLICTING_DEPENDENCIES_PREFIX|RPATH_PREFIX(<output-prefix>) EXECUTABLES... LIBRARIES...
      MODULES... BUNDLE_EXECUTABLE= POST_EXCLUDE_FILES_STRICT... ${DEPENDENCY_FILTERS};
    DIFFERENT: <output> / FILES(<file> <file>);
    READ_ELF: <file> / RPATH|RUNPATH|CAPTURE_ERROR(<output>);
    READ_MACHO: <file> / ARCHITECTURES|CAPTURE_ERROR(<output>);
    RPATH_CHANGE|RPATH_SET|RPATH_CHECK|RPATH_REMOVE: FILE= RPATH= OLD_RPATH= NEW_RPATH=
      INSTALL_REMOVE_ENVIRONMENT_RPATH`,
  list: `
    APPEND|PREPEND@3.15: <list:update> / <element>*;
    LENGTH: <list:input> / <output>;
    GET: <list:input> / <index>+ <output>;
    JOIN@3.12: <list:input> / <glue> <output>;
    SUBLIST@3.12: <list:input> / <start> <length> <output>;
    FIND: <list:input> / <value> <output>;
    FILTER@3.6: <list:update> <mode=INCLUDE|EXCLUDE> / REGEX(<regex>)!;
    FILTER@3.6: <list:update> <mode=INCLUDE|EXCLUDE> / PREDICATE@4.4(<function>)!;
    INSERT: <list:update> <index> / <element>+;
    POP_BACK@3.15|POP_FRONT@3.15: <list:update> / <output>*;
    REMOVE_ITEM: <list:update> / <value>*;
    REMOVE_AT: <list:update> / <index>+;
    REMOVE_DUPLICATES|REVERSE: <list:update>;
    TRANSFORM@3.12: <list:update> / APPEND= PREPEND= TOLOWER TOUPPER STRIP GENEX_STRIP
      REPLACE(<regex> <replacement>) AT(<index>+) FOR(<start> <stop> <step>?) REGEX(<regex>)
      APPLY@4.4|PREDICATE@4.4(<function>) ${RESULT};
    SORT: <list:update> / COMPARE@3.13(<method=STRING|FILE_BASENAME|NATURAL@3.18>)
      CASE@3.13(<sensitivity=SENSITIVE|INSENSITIVE>) ORDER@3.13(<order=ASCENDING|DESCENDING>)
      COMPARATOR@4.4(<function>)`,
  string: `
    APPEND@3.4|PREPEND@3.10: <update> / <text>*;
    FIND: <string> <substring> <output> REVERSE;
    REPLACE: <text to match> <replacement:value> <output> / <input string>+;
    REGEX MATCH|MATCHALL: <regex> <output> / <input string>+;
    REGEX REPLACE: <regex> <replacement> <output> / <input string>+;
    REGEX QUOTE@4.2: <output> / <input string>+;
    CONCAT: <output> / <text>*;
    JOIN@3.12: <glue> <output> / <text>*;
    TOLOWER|TOUPPER|LENGTH|STRIP|GENEX_STRIP@3.1|HEX@3.18|MAKE_C_IDENTIFIER: <string> <output>;
    SUBSTRING: <string> <start> <length> <output>;
    REPEAT@3.15: <string> <count> <output>;
    COMPARE: <operator=LESS|GREATER|EQUAL|NOTEQUAL|LESS_EQUAL@3.7|GREATER_EQUAL@3.7> /
      <string> <string> <output>;
    ${HASHES}: <output> / <input string>;
    ASCII: <code>+ <output>;
    CONFIGURE: <string> <output> @ONLY ESCAPE_QUOTES;
    RANDOM: LENGTH= ALPHABET= RANDOM_SEED= <output>;
    TIMESTAMP: <output> / UTC <format>?;
    UUID@3.1: <output> / NAMESPACE=! NAME= TYPE(<hash=MD5|SHA1>)! UPPER;
    JSON@3.19: <output> / ERROR_VARIABLE(<output>)
      <mode=GET|GET_RAW@4.3|TYPE|MEMBER|LENGTH|REMOVE|SET|EQUAL|PARTIAL_EQUAL@4.4|STRING_ENCODE@4.3>
      <JSON text> <member or index>*`,
};
