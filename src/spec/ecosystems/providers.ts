import { standardModule } from "../modules.js";
import { optional, rowOf } from "../name-table.js";
import { MODULES } from "./generated.js";
import { listOf } from "./patterns.js";
import type { Ecosystem, EcosystemProvider } from "./types.js";

/** By the name that `include()` takes: `KDEInstallDirs`. */
export function ecosystemModule(name: string): EcosystemProvider | undefined {
  const row = rowOf(MODULES, name);
  if (!row) return undefined;
  const [ecosystem, variables, reads, includes, loadsCode] = row;
  return {
    ecosystem: ecosystem as Ecosystem,
    variables: listOf(variables),
    reads: listOf(reads),
    includes: listOf(includes),
    loadsCode: optional(loadsCode) !== undefined,
  };
}

/** By the name that `find_package()` takes. */
export function ecosystemPackage(name: string): EcosystemProvider | undefined {
  const provider = providerIn(PACKAGES, name);
  return (
    provider && {
      ...provider,
      variables: [`${name}_*`, "PACKAGE_PREFIX_DIR", ...provider.variables],
    }
  );
}

/** By the end of the path that `include()` takes. The start may be unknown. */
export function ecosystemEntryFile(path: string): EcosystemProvider | undefined {
  return providerIn(ENTRY_FILES, path);
}

/**
 * The ecosystem that runs a file itself, with the variables that it sets beforehand. `calls` tells
 * whether the file calls a command, by its lower-case name.
 */
export function ecosystemRunning(
  path: string,
  calls: (id: string) => boolean,
): EcosystemProvider | undefined {
  const row = RUN_FILES.find(
    ({ name, marks }) => name.test(path) && (!marks || wordsIn(marks).some(calls)),
  );
  return row && providerOf(row);
}

/** The lists have blanks between their items. */
interface Row {
  readonly name: RegExp;
  readonly ecosystem: Ecosystem;
  readonly variables: string;
  readonly reads?: string;
  readonly includes?: string;
  readonly loadsCode?: true;
  /** Commands of which the file must call one. */
  readonly marks?: string;
}

const PYTHON = "PYTHON_* Python_* Python3_* PYTHON*_FOUND Python*_FOUND";
const QT = `Qt5* Qt6* QT_* QT5_* QT6_* _Qt* _qt* __qt* Wrap* WRAP*_FOUND XKB_* PKG_XKB_* Vulkan* VULKAN_* HAVE_STDATOMIC*
  CMAKE_MODULE_PATH CMAKE_AUTOMOC_MACRO_NAMES`;
const QT_MODULES = `CMakeFindDependencyMacro FindOpenGL FindPackageHandleStandardArgs FindPkgConfig
  FindThreads GNUInstallDirs`;
const ROS_PACKAGE =
  "*_FOUND *_DIR *_INCLUDE_DIRS *_LIBRARIES *_LIBRARY_DIRS *_DEFINITIONS *_TARGETS";
const ZEPHYR = `ZEPHYR_* CONFIG_* SB_CONFIG_* APPLICATION_* APP_* ARCH ARCH_* BOARD BOARD_* SOC_* SHIELD*
  SNIPPET* CONF_FILE DTC* DTS_* KCONFIG_* KERNEL* DOTCONFIG AUTOCONF_H NORMALIZED_BOARD_* TOOLCHAIN_*
  CROSS_COMPILE COMPILER LINKER BINTOOLS SYSROOT_DIR SYSBUILD WEST WEST_* USER_CACHE_DIR PROJECT_*
  CMAKE_* ${PYTHON}`;
const IDF = "IDF_* ESP_PLATFORM CONFIG_* PYTHON SDKCONFIG* BOOTLOADER_BUILD NON_OS_BUILD";
const IDF_COMPONENT = `${IDF} COMPONENT_* PROJECT_* BUILD_DIR CMAKE_BUILD_EARLY_EXPANSION`;
const VCPKG_PORT = `VCPKG_* CURRENT_* PORT VERSION FEATURES TARGET_TRIPLET* HOST_TRIPLET TRIPLET_*
  DOWNLOADS SCRIPTS BUILDTREES_DIR PACKAGES_DIR _VCPKG_* Z_VCPKG_* _HOST_TRIPLET`;

const PACKAGES: readonly Row[] = [
  {
    name: /^(Qt[56]\w*|QT)$/,
    ecosystem: "qt",
    variables: QT,
    includes: QT_MODULES,
  },
  { name: /^ECM$/, ecosystem: "ecm", variables: "" },
  {
    name: /^KF[56]\w*$/,
    ecosystem: "ecm",
    variables: `KF5* KF6* KDOCTOOLS_* KI18N_* KAUTH_* GETTEXT_* ${QT}`,
    includes: `FeatureSummary ${QT_MODULES}`,
  },
  {
    name: /^(ament_(cmake|lint)\w*|rosidl_(cmake|default_generators))$/,
    ecosystem: "ament",
    variables: `AMENT_* _AMENT_* ament_* _ament_* rosidl_* BUILD_TESTING BUILD_SHARED_LIBS SITE
      CMAKE_TESTING_ENABLED ${PYTHON}`,
    includes: "CMakeParseArguments",
  },
  {
    name: /^catkin$/,
    ecosystem: "catkin",
    variables: `CATKIN_* BUILD_SHARED_LIBS GTEST_* GMOCK_* ${ROS_PACKAGE} *_EXPORTED_TARGETS
      *_VERSION *_PREFIX ${PYTHON} CMAKE_PREFIX_PATH CMAKE_TESTING_ENABLED LSB_* DEBIAN* UBUNTU*
      EMPY_* SETUPTOOLS_* DOXYGEN_EXECUTABLE NOSETESTS RT_LIBRARY THREADS_LIBRARY SITE`,
    includes: "CMakeParseArguments FindThreads",
    loadsCode: true,
  },
  {
    name: /^(Zephyr|ZephyrUnittest|Sysbuild)$/,
    ecosystem: "zephyr",
    variables: ZEPHYR,
    reads: `BOARD BOARD_* SOC_ROOT ARCH_ROOT DTS_* KCONFIG_ROOT SHIELD SNIPPET* CONF_FILE
      OVERLAY_CONFIG FILE_SUFFIX APPLICATION_* MODULE_EXT_ROOT TOOLCHAIN_ROOT EXTRA_* SOURCES QEMU_*`,
    includes: "CheckCCompilerFlag CheckCXXCompilerFlag",
    loadsCode: true,
  },
  {
    name: /^pybind11$/,
    ecosystem: "pybind11",
    variables: `PYBIND11_* HAS_FLTO* CMAKE_MODULE_PATH ${PYTHON}`,
  },
  { name: /^nanobind$/, ecosystem: "nanobind", variables: "NB_*" },
  { name: /^Catch2$/, ecosystem: "catch2", variables: "CMAKE_MODULE_PATH" },
  { name: /^doctest$/, ecosystem: "doctest", variables: "" },
  {
    name: /^(LLVM|Clang|MLIR|LLD)$/,
    ecosystem: "llvm",
    variables: "LLVM_* CLANG_* MLIR_* LLD_* TARGET_TRIPLE",
  },
  {
    name: /^Corrosion$/,
    ecosystem: "corrosion",
    variables: "CORROSION_* Rust_* CMAKE_MODULE_PATH",
  },
  { name: /^JUCE$/, ecosystem: "juce", variables: "" },
];

const ENTRY_FILES: readonly Row[] = [
  {
    name: /(^|\/)tools\/cmake\/(project|idf)\.cmake$/,
    ecosystem: "esp-idf",
    variables: `${IDF} CMAKE_MODULE_PATH`,
    reads: "COMPONENTS COMPONENT_DIRS TEST_COMPONENTS TEST_EXCLUDE_COMPONENTS",
    includes: "CheckCCompilerFlag CheckCXXCompilerFlag ExternalProject",
  },
  {
    name: /(^|\/)pico_(sdk_(import|init)|extras_import(_optional)?)\.cmake$/,
    ecosystem: "pico",
    variables: "PICO_* CMAKE_MODULE_PATH CMAKE_TOOLCHAIN_FILE CMAKE_BUILD_TYPE",
  },
  {
    name: /(^|\/)(get_cpm|CPM(_[^/]*)?)\.cmake$/,
    ecosystem: "cpm",
    variables: "CPM_* CURRENT_CPM_VERSION FETCHCONTENT_* CMAKE_MODULE_PATH CMAKE_POLICY_DEFAULT_*",
    includes: "FetchContent",
  },
  {
    name: /(^|\/)conan(buildinfo(_multi)?|_paths|_provider)?\.cmake$/,
    ecosystem: "conan",
    variables: "CONAN_* CMAKE_MODULE_PATH CMAKE_PREFIX_PATH",
  },
  {
    name: /(^|\/)cmake\/app\/boilerplate\.cmake$/,
    ecosystem: "zephyr",
    variables: ZEPHYR,
    loadsCode: true,
  },
  {
    name: /(^|\/)\w*RAPIDS\.cmake$/,
    ecosystem: "rapids",
    variables: "rapids-cmake-* CMAKE_MODULE_PATH",
    includes: "FetchContent",
  },
];

const RUN_FILES: readonly Row[] = [
  {
    name: /(^|\/)(portfile|vcpkg-port-config)\.cmake$/,
    ecosystem: "vcpkg",
    variables: VCPKG_PORT,
  },
  { name: /(^|\/)project_include\.cmake$/, ecosystem: "esp-idf", variables: IDF_COMPONENT },
  {
    name: /(^|\/)CMakeLists\.txt$/,
    marks: "idf_component_register idf_component_mock register_component",
    ecosystem: "esp-idf",
    variables: IDF_COMPONENT,
    reads: "COMPONENT_*",
  },
  {
    name: /(^|\/)CMakeLists\.txt$/,
    marks: `zephyr_library zephyr_library_named zephyr_library_amend zephyr_library_sources
      zephyr_library_sources_ifdef zephyr_sources zephyr_sources_ifdef zephyr_include_directories
      zephyr_syscall_include_directories add_subdirectory_ifdef`,
    ecosystem: "zephyr",
    variables: ZEPHYR,
  },
  {
    name: /(^|\/)board\.cmake$/,
    marks: "board_runner_args board_set_flasher_ifnset board_set_debugger_ifnset",
    ecosystem: "zephyr",
    variables: ZEPHYR,
    reads: "SUPPORTED_EMU_PLATFORMS QEMU_* OPENOCD_* BOARD_*",
  },
];

function providerIn(rows: readonly Row[], name: string): EcosystemProvider | undefined {
  const row = rows.find((candidate) => candidate.name.test(name));
  return row && providerOf(row);
}

function providerOf(row: Row): EcosystemProvider {
  const includes = wordsIn(row.includes);
  const ofModules = includes.flatMap((name) => standardModule(name)?.writes ?? []);
  return {
    ecosystem: row.ecosystem,
    variables: [...new Set([...wordsIn(row.variables), ...ofModules])],
    reads: wordsIn(row.reads),
    includes,
    loadsCode: row.loadsCode ?? false,
  };
}

function wordsIn(list = ""): string[] {
  return list.match(/\S+/g) ?? [];
}
