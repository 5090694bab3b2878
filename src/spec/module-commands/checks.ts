const RESULT = "<cached-output>";
const FLAG = `<flag> / ${RESULT}`;
const RUNS = `/ ${RESULT} SRC_EXT=`;
const COMPILES = `${RUNS} FAIL_REGEX(<regex>*)+ OUTPUT_VARIABLE(<output>)`;

/** The `Check…` modules and similar ones. */
export const CHECK_COMMANDS: Readonly<Record<string, string>> = {
  check_c_compiler_flag: FLAG,
  check_c_source_compiles: `<code> ${COMPILES}`,
  check_c_source_runs: `<code> ${RUNS}`,
  check_compiler_flag: `<language> ${FLAG}`,
  check_cxx_accepts_flag: FLAG,
  check_cxx_compiler_flag: FLAG,
  check_cxx_source_compiles: `<code> ${COMPILES}`,
  check_cxx_source_runs: `<code> ${RUNS}`,
  check_cxx_symbol_exists: `<symbol> / <list of headers> ${RESULT}`,
  check_fortran_compiler_flag: FLAG,
  check_fortran_function_exists: `<function> / ${RESULT}`,
  check_fortran_source_compiles: `<code> ${COMPILES}`,
  check_fortran_source_runs: `<code> ${RUNS}`,
  check_function_exists: `<function> / ${RESULT}`,
  check_include_file: `<header> / ${RESULT} <flags>?`,
  check_include_file_cxx: `<header> / ${RESULT} <flags>?`,
  check_include_files: `<list of headers> / ${RESULT} LANGUAGE@3.11=`,
  check_ipo_supported: "RESULT(<output>) OUTPUT(<output>) LANGUAGES...",
  check_language: "<language>",
  check_library_exists: `<library> <function> / <location> ${RESULT}`,
  check_linker_flag: `<language> ${FLAG}`,
  check_objc_compiler_flag: FLAG,
  check_objc_source_compiles: `<code> ${COMPILES}`,
  check_objc_source_runs: `<code> ${RUNS}`,
  check_objcxx_compiler_flag: FLAG,
  check_objcxx_source_compiles: `<code> ${COMPILES}`,
  check_objcxx_source_runs: `<code> ${RUNS}`,
  check_pie_supported: "OUTPUT_VARIABLE(<output>) LANGUAGES...",
  check_prototype_definition: `<function> / <prototype> <return value> <list of headers> ${RESULT}`,
  check_source_compiles: `<language> <code> ${COMPILES}`,
  check_source_runs: `<language> <code> ${RUNS}`,
  check_struct_has_member: `<struct> <member> / <list of headers> ${RESULT} LANGUAGE=`,
  check_symbol_exists: `<symbol> / <list of headers> ${RESULT}`,
  check_type_size: `<type> / ${RESULT} BUILTIN_TYPES_ONLY LANGUAGE= RESULT_VARIABLE@4.2(${RESULT})`,
  check_variable_exists: `<symbol> / ${RESULT}`,
  cmake_pop_check_state: "",
  cmake_push_check_state: "RESET",
  cmake_reset_check_state: "",
  test_big_endian: "<output>",
  write_compiler_detection_header: `FILE=! PREFIX=! OUTPUT_FILES_VAR(<output>) OUTPUT_DIR=
    COMPILERS... FEATURES... BARE_FEATURES@3.12... VERSION= PROLOG= EPILOG=
    ALLOW_UNKNOWN_COMPILERS@3.8 ALLOW_UNKNOWN_COMPILER_VERSIONS@3.8`,
};
