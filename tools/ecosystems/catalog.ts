import type { Ecosystem } from "../../src/spec/ecosystems/types.js";

/** What to take from the files of one ecosystem. */
export interface Selection {
  /** The files to read, by their path inside its folder. All but tests, if missing. */
  readonly files?: RegExp;
  /** Its public commands, in lower case. A name that any project might choose is left out. */
  readonly commands: RegExp;
  /** The files that projects `include()` by name. */
  readonly modules?: RegExp;
}

export const CATALOG: Readonly<Record<Ecosystem, Selection>> = {
  ament: { commands: /^(ament|rosidl|rclcpp|pluginlib)_/ },
  catch2: {
    commands: /^(catch_discover_tests|catch_add_sharded_tests|parseandaddcatchtests)$/,
    modules: /\/(Catch|CatchShardTests|ParseAndAddCatchTests)\.cmake$/,
  },
  catkin: {
    commands:
      /^(catkin_|add_(message|service|action)_files$|add_rostest|generate_(messages|dynamic_reconfigure_options)$)/,
  },
  conan: { commands: /^conan_(cmake_|check$|add_remote$|config_install$|load_buildinfo$)/ },
  corrosion: { commands: /^corrosion_/ },
  cpm: { commands: /^cpm[a-z]+$/ },
  doctest: { commands: /^doctest_discover_tests$/, modules: /\/doctest\.cmake$/ },
  ecm: {
    commands: /^(ecm|kde|ki18n|kconfig|kcoreaddons|kdoctools|kpackage|kauth)_/,
    modules: /\/(kde-)?modules\/(ECM|KDE)\w+\.cmake$/,
  },
  "esp-idf": {
    commands:
      /^(idf_|esptool_py_|ulp_(embed|add)_|partition_table_get_|(spiffs|fatfs|nvs)_create_|target_(add_binary_data|linker_script)$|register_component$)/,
  },
  juce: { commands: /^juce_/ },
  llvm: {
    commands:
      /^(llvm_|add_llvm_|add_lit_|(add_(public_)?)?tablegen|configure_lit_site_cfg$|export_executable_symbols)/,
    modules: /\/(AddLLVM|HandleLLVMOptions|TableGen|LLVM-Config)\.cmake$/,
  },
  nanobind: { commands: /^nanobind_/ },
  pico: { commands: /^(pico|picotool)_/ },
  pybind11: { commands: /^pybind11_/ },
  qt: {
    files: /(Macros|DeploySupport|\/QtPublic\w+|Qt5\w+Config\w*)\.cmake$/,
    commands: /^qt[56]?_(?!internal_)/,
  },
  rapids: {
    files: /\/rapids-cmake\//,
    commands: /^rapids_/,
    modules: /\/rapids-(cmake|cpm|cuda|cython-core|export|find|test)\.cmake$/,
  },
  vcpkg: {
    files: /\/(scripts\/cmake\/|ports\/vcpkg-[^/]+\/(?!portfile))/,
    commands: /^(x_)?vcpkg_/,
  },
  zephyr: {
    commands:
      /^(zephyr_|llext_|add_llext_|dt_(alias|chosen|comp_path|has_chosen|node|num_regs|prop|reg_)|board_(runner|set|finalize)_|generate_inc_file|(add_subdirectory|target_\w+)_ifn?def$)/,
  },
};
