/** What to use in place of a deprecated command. */
export const COMMAND_SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ["add_compiler_export_flags", "the `CXX_VISIBILITY_PRESET` property"],
  ["build_name", "`CMAKE_SYSTEM` and `CMAKE_CXX_COMPILER`"],
  ["exec_program", "`execute_process`"],
  ["export_library_dependencies", "`install(EXPORT)` or `export`"],
  ["install_files", "`install(FILES)`"],
  ["install_programs", "`install(PROGRAMS)`"],
  ["install_targets", "`install(TARGETS)`"],
  ["load_command", "a `function` or `macro`"],
  ["make_directory", "`file(MAKE_DIRECTORY)`"],
  ["print_disabled_features", "`feature_summary`"],
  ["print_enabled_features", "`feature_summary`"],
  ["protobuf_generate_cpp", "`protobuf_generate`"],
  ["protobuf_generate_python", "`protobuf_generate`"],
  ["qt4_automoc", "the `AUTOMOC` property"],
  ["qt4_use_modules", "`target_link_libraries`"],
  ["qt_wrap_cpp", "the `AUTOMOC` property"],
  ["qt_wrap_ui", "the `AUTOUIC` property"],
  ["remove", "`list(REMOVE_ITEM)`"],
  ["set_feature_info", "`add_feature_info`"],
  ["set_package_info", "`set_package_properties`"],
  ["subdirs", "`add_subdirectory`"],
  ["swig_link_libraries", "`target_link_libraries`"],
  ["variable_requires", "`if`"],
  ["write_file", "`file(WRITE)` or `file(APPEND)`"],
]);

/** What to use in place of a deprecated module. */
export const MODULE_SUCCESSORS: ReadonlyMap<string, string> = new Map([
  ["AddFileDependencies", "the `OBJECT_DEPENDS` property"],
  ["CMakeDetermineVSServicePack", "`CMAKE_CXX_COMPILER_VERSION`"],
  ["CMakeExpandImportedTargets", "the imported targets themselves"],
  ["CMakeFindFrameworks", "`find_library`"],
  ["CMakeForceCompiler", "`CMAKE_TRY_COMPILE_TARGET_TYPE`"],
  ["CMakeParseArguments", "`cmake_parse_arguments` without it: the command is built in"],
  ["Dart", "`include(CTest)`"],
  ["FindCUDA", "`enable_language(CUDA)` and `find_package(CUDAToolkit)`"],
  ["FindDart", "`include(CTest)`"],
  ["FindPythonInterp", "`find_package(Python3 COMPONENTS Interpreter)`"],
  ["FindPythonLibs", "`find_package(Python3 COMPONENTS Development)`"],
  ["FindUnixCommands", "`cmake -E`"],
  ["FindwxWindows", "`find_package(wxWidgets)`"],
  ["GetPrerequisites", "`file(GET_RUNTIME_DEPENDENCIES)`"],
  ["MacroAddFileDependencies", "the `OBJECT_DEPENDS` property"],
  ["TestBigEndian", "`CMAKE_C_BYTE_ORDER`"],
  ["TestCXXAcceptsFlag", "`CheckCXXCompilerFlag`"],
  ["UsePkgConfig", "`find_package(PkgConfig)`"],
  ["Use_wxWindows", "`find_package(wxWidgets)`"],
  ["WriteBasicConfigVersionFile", "`CMakePackageConfigHelpers`"],
]);

/**
 * The policy under which a module no longer exists. Not `FindBoost` or `FindQt`: without them,
 * the same `find_package` call finds the package's own configuration file.
 */
export const REMOVED_MODULES: ReadonlyMap<string, number> = new Map([
  ["CMakeDetermineVSServicePack", 196],
  ["CMakeFindFrameworks", 173],
  ["Dart", 145],
  ["Documentation", 106],
  ["FindCABLE", 191],
  ["FindCUDA", 146],
  ["FindDart", 145],
  ["FindGCCXML", 188],
  ["FindPythonInterp", 148],
  ["FindPythonLibs", 148],
  ["WriteCompilerDetectionHeader", 120],
]);
