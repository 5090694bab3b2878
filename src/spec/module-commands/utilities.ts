const FORCED_COMPILER = "<compiler> <compiler id>";

/** The other commands of the standard modules. */
export const UTILITY_COMMANDS: Readonly<Record<string, string>> = {
  add_compiler_export_flags: "<output>?",
  add_file_dependencies: "<source file> / <dependency>*",
  cmake_add_fortran_subdirectory: `<directory> / PROJECT= ARCHIVE_DIR= RUNTIME_DIR= LIBRARIES...
    LINK_LIBRARIES(LINK_LIBS(<library> <dependency>*)+) CMAKE_COMMAND_LINE... NO_EXTERNAL_INSTALL`,
  cmake_dependent_option: "<output> / <help text> <default> <condition> <value otherwise>",
  cmake_expand_imported_targets: "<output> / LIBRARIES... CONFIGURATION=",
  cmake_force_c_compiler: FORCED_COMPILER,
  cmake_force_cxx_compiler: FORCED_COMPILER,
  cmake_force_fortran_compiler: FORCED_COMPILER,
  cmake_print_properties: `TARGETS... SOURCES... DIRECTORIES... TESTS... CACHE_ENTRIES...
    PROPERTIES(<property>*)!`,
  cmake_print_variables: "<input>*",
  csharp_get_dependentupon_name: "<output> <file>",
  csharp_get_filename_key_base: "<output> <key>",
  csharp_get_filename_keys: "<output> / <file>*",
  csharp_set_designer_cs_properties: "<file>*",
  csharp_set_windows_forms_properties: "<file>*",
  csharp_set_xaml_cs_properties: "<file>*",
  DetermineVSServicePack: "<cached-output>",
  FortranCInterface_HEADER: "<file> / MACRO_NAMESPACE= SYMBOL_NAMESPACE= SYMBOLS...",
  FortranCInterface_VERIFY: "CXX QUIET",
  generate_export_header: `<target> / BASE_NAME= EXPORT_FILE_NAME= EXPORT_MACRO_NAME=
    NO_EXPORT_MACRO_NAME= DEPRECATED_MACRO_NAME= DEFINE_NO_DEPRECATED NO_DEPRECATED_MACRO_NAME=
    STATIC_DEFINE= PREFIX_NAME= CUSTOM_CONTENT_FROM_VARIABLE@3.7(<input>) INCLUDE_GUARD_NAME@3.11=`,
  GNUInstallDirs_get_absolute_install_dir: "<output> <input> <directory type>?",
  macro_add_file_dependencies: "<source file> / <dependency>*",
  ProcessorCount: "<output>",
};
