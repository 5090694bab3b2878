const GENERATED = "<update> / <file>*";
const CUDA_SOURCES = "STATIC SHARED MODULE OPTIONS...+ <source file>*";
const CUDA_COMPILE = `<output> / ${CUDA_SOURCES}`;
const PYTHON_LIBRARY = `since 3.12; <new-target> <type=STATIC|SHARED|MODULE>? / USE_SABI@3.26=
  WITH_SOABI@3.17 <source file>*`;
const MODULE_RESULTS = "OUTPUT_VARIABLE(<output>) RESULT_VARIABLE(<output>)";
const GTEST = "EXTRA_ARGS(<argument:command-line>*) WORKING_DIRECTORY= TEST_PREFIX= TEST_SUFFIX=";
const JAR_DESTINATION = "<target> / <destination>? DESTINATION@3.4= COMPONENT@3.4=";

/** Commands that drive a code generator, a test framework or another tool. */
export const TOOL_COMMANDS: Readonly<Record<string, string>> = {
  add_flex_bison_dependency: "<scanner> <parser>",
  add_jar: `<new-target> / SOURCES...+ RESOURCES@3.21(NAMESPACE(<namespace> <resource>*)+)
    INCLUDE_JARS... INCLUDE_MODULES@4.3... ENTRY_POINT= VERSION= MANIFEST= OUTPUT_NAME= OUTPUT_DIR=
    GENERATE_NATIVE_HEADERS@3.11(<new-target> DESTINATION(<directory>? INSTALL@3.20= BUILD@3.20=))
    <source file>*`,
  android_add_test_data: `<test> / FILES... FILES_DEST= LIBS... LIBS_DEST= DEVICE_OBJECT_STORE=
    DEVICE_TEST_DIR= NO_LINK_REGEX(<regex>*)`,
  bison_target: `<name> / <input file> <output file> DEFINES_FILE@3.4= VERBOSE(<file>?)
    REPORT_FILE@3.7= OPTIONS@4.0(<option:command-line>*) COMPILE_FLAGS=`,
  create_javadoc: `<name> / PACKAGES... FILES... SOURCEPATH... CLASSPATH... INSTALLPATH= DOCTITLE=
    WINDOWTITLE= AUTHOR= USE= VERSION=`,
  create_javah: `TARGET(<new-target>) GENERATED_FILES(<output>) CLASSES...! CLASSPATH... DEPENDS...
    OUTPUT_NAME= OUTPUT_DIR=`,
  ctest_coverage_collect_gcov: `TARBALL=! TARBALL_COMPRESSION@3.18= SOURCE= BUILD= GCOV_COMMAND=
    GCOV_OPTIONS(<option:command-line>*) GLOB@3.6 DELETE@3.6 QUIET`,
  cuda_add_cublas_to_target: "<target>",
  cuda_add_cufft_to_target: "<target>",
  cuda_add_executable: `<new-target> / WIN32 MACOSX_BUNDLE EXCLUDE_FROM_ALL OPTIONS...+
    <source file>*`,
  cuda_add_library: `<new-target> <type=STATIC|SHARED|MODULE>? / EXCLUDE_FROM_ALL OPTIONS...+
    <source file>*`,
  cuda_build_clean_target: "",
  cuda_compile: CUDA_COMPILE,
  cuda_compile_cubin: CUDA_COMPILE,
  cuda_compile_fatbin: CUDA_COMPILE,
  cuda_compile_ptx: CUDA_COMPILE,
  cuda_compute_separable_compilation_object_file_name: "<output> / <target name> <objects>+",
  cuda_include_directories: "<directory>*",
  cuda_link_separable_compilation_objects: "<output file> / <target name> <options> <objects>+",
  cuda_select_nvcc_arch_flags: "<output> / <architecture>*",
  cuda_wrap_srcs: `<target name> <format> <output> / ${CUDA_SOURCES}`,
  cxxtest_add_test: "<new-target> / <generated file> <header>*",
  doxygen_add_docs: `<new-target> / ALL@3.12 USE_STAMP_FILE@3.16 WORKING_DIRECTORY= COMMENT=
    CONFIG_FILE@3.27= <file or directory>*`,
  ecos_add_executable: "<new-target> / <source file>*",
  ecos_add_include_directories: "",
  ecos_adjust_directory: GENERATED,
  ecos_use_arm_elf_tools: "",
  ecos_use_i386_elf_tools: "",
  ecos_use_ppc_eabi_tools: "",
  env_module: `<argument>* COMMAND(<command:command-line>+) ${MODULE_RESULTS}`,
  env_module_avail: "<module prefix>? <output>",
  env_module_list: "<output>",
  env_module_swap: `<old module> <new module> / ${MODULE_RESULTS}`,
  export_jars: "TARGETS(<target>*)! NAMESPACE@3.9= FILE=!",
  find_jar: "<cached-output> / <name>* NAMES... PATHS... VERSIONS... DOC=",
  flex_target: `<name> / <input file> <output file> DEFINES_FILE@3.5=
    OPTIONS@4.0(<option:command-line>*) COMPILE_FLAGS=`,
  gettext_create_translations: "<template file> / ALL <translation file>*",
  gettext_process_po_files: "<language> / ALL INSTALL_DESTINATION= PO_FILES...",
  gettext_process_pot_file: "<template file> / ALL INSTALL_DESTINATION= LANGUAGES...",
  // FindGTest had the second form long before the GoogleTest module took the command over.
  gtest_add_tests: `since 2.8;
    @3.9: TARGET(<target>)! SOURCES... ${GTEST} SKIP_DEPENDENCY TEST_LIST(<output>);
    <executable> / <arguments> <source file>+`,
  gtest_discover_tests: `since 3.10; <target> / ${GTEST} TEST_FILTER@3.22... NO_PRETTY_TYPES
    NO_PRETTY_VALUES PROPERTIES(<property:pairs>*)+ TEST_LIST= DISCOVERY_TIMEOUT@3.10.3=
    XML_OUTPUT_DIR@3.18= DISCOVERY_MODE@3.18(<mode=POST_BUILD|PRE_TEST>)
    DISCOVERY_EXTRA_ARGS@3.31(<argument:command-line>*)`,
  Hg_WC_INFO: "<directory> <output-prefix>",
  install_jar: JAR_DESTINATION,
  install_jar_exports: "TARGETS(<target>*)! NAMESPACE@3.9= FILE=! DESTINATION=! COMPONENT=",
  install_jni_symlink: JAR_DESTINATION,
  kde3_add_dcop_skels: GENERATED,
  kde3_add_dcop_stubs: GENERATED,
  kde3_add_executable: "<new-target> / <source file>*",
  kde3_add_kcfg_files: GENERATED,
  kde3_add_kdeinit_executable: "<new-target> / <source file>*",
  kde3_add_kpart: "<new-target> / WITH_PREFIX <source file>*",
  kde3_add_moc_files: GENERATED,
  kde3_add_ui_files: GENERATED,
  kde3_automoc: "<source file>*",
  kde3_install_libtool_file: "<target>",
  matlab_add_mex: `NAME(<new-target>)! EXECUTABLE@3.7 MODULE@3.7 SHARED SRC... OUTPUT_NAME=
    DOCUMENTATION= LINK_TO... R2017b@3.14 R2018a@3.14 EXCLUDE_FROM_ALL
    NO_IMPLICIT_LINK_TO_MATLAB_LIBRARIES@3.24 <argument>*`,
  matlab_add_unit_test: `NAME=! UNITTEST_FILE= CUSTOM_TEST_COMMAND= UNITTEST_PRECOMMAND= TIMEOUT=
    ADDITIONAL_PATH... MATLAB_ADDITIONAL_STARTUP_OPTIONS... TEST_ARGS... NO_UNITTEST_FRAMEWORK
    WORKING_DIRECTORY= <argument>*`,
  matlab_extract_all_installed_versions_from_registry: "<win64>? <output> REGISTRY_VIEW@3.30=",
  matlab_get_all_valid_matlab_roots_from_registry: "<versions> <output> REGISTRY_VIEW@3.30=",
  matlab_get_mex_suffix: "<root directory> <output>",
  matlab_get_release_name_from_version: "<version> <output>",
  matlab_get_version_from_matlab_run: "<program> <output>",
  matlab_get_version_from_release_name: "<release> <output>",
  protobuf_generate: `TARGET= LANGUAGE= OUT_VAR(<output>) EXPORT_MACRO= PROTOC_OUT_DIR= PLUGIN=
    PLUGIN_OPTIONS= DEPENDENCIES... PROTOS... IMPORT_DIRS... APPEND_PATH GENERATE_EXTENSIONS...
    PROTOC_OPTIONS... PROTOC_EXE= DESCRIPTORS <argument>*`,
  protobuf_generate_cpp: `<output> <output> / DESCRIPTORS@3.10(<output>) EXPORT_MACRO@3.9=
    <proto file>*`,
  protobuf_generate_python: "<output> / <proto file>*",
  python_add_module: "<new-target> / <source file>*",
  python_write_modules_header: "<file>",
  Python_add_library: PYTHON_LIBRARY,
  Python2_add_library: PYTHON_LIBRARY,
  Python3_add_library: PYTHON_LIBRARY,
  qt4_add_dbus_adaptor: `<update> / <xml file> <parent header> <parent class> <base name>?
    <class name>?`,
  qt4_add_dbus_interface: "<update> / <interface file> <base name>",
  qt4_add_dbus_interfaces: GENERATED,
  qt4_add_resources: `${GENERATED} OPTIONS...`,
  qt4_add_translation: GENERATED,
  qt4_automoc: "<source file>* TARGET=",
  qt4_create_translation: `${GENERATED} OPTIONS...`,
  qt4_generate_dbus_interface: "<header> / <interface>? OPTIONS...",
  qt4_generate_moc: "<input file> <output file> TARGET=",
  qt4_use_modules: "<target> <scope=LINK_PUBLIC|LINK_PRIVATE>? / <module>*",
  qt4_wrap_cpp: `${GENERATED} TARGET= OPTIONS...`,
  qt4_wrap_ui: `${GENERATED} OPTIONS...`,
  squish_add_test: `<name> / <argument>* AUT= SUITE= TEST= PRE_COMMAND= POST_COMMAND=
    SETTINGSGROUP=`,
  squish_v3_add_test: "<name> / <application> <test case> <environment> <wrapper>",
  Subversion_WC_INFO: "<directory> <output-prefix> IGNORE_SVN_FAILURE@3.13",
  Subversion_WC_LOG: "<directory> <output-prefix>",
  swig_add_library: `<new-target> / TYPE= LANGUAGE=! NO_PROXY@3.12 DEBUG_POSTFIX@4.2= OUTPUT_DIR@3.12=
    OUTFILE_DIR@3.12= SOURCES...!`,
  swig_add_module: "deprecated 3.13; <new-target> <language> / <source file>*",
  swig_link_libraries: "<name> / <library:libraries>*",
  wxwidgets_add_resources: `${GENERATED} OPTIONS...`,
  xctest_add_bundle: "<new-target> <target> / <source file>*",
  xctest_add_test: "<name> <target>",
};
