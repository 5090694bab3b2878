import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "../../src/parse/parse.js";
import type { Command } from "../../src/parse/tree.js";
import { COMMANDS, MODULES } from "../../src/spec/ecosystems/generated.js";
import {
  ecosystemCommand,
  ecosystemEntryFile,
  ecosystemModule,
  ecosystemPackage,
  type EcosystemProvider,
  ecosystemRunning,
  ecosystemSignature,
  isEcosystemVariable,
  matchesPattern,
  namesInCall,
} from "../../src/spec/ecosystems/index.js";
import { matchCall, wordsOf } from "../../src/spec/match.js";
import { standardModule } from "../../src/spec/modules.js";
import { namesOf } from "../../src/spec/name-table.js";
import { standardSignatures } from "../../src/spec/signatures.js";

function matched(code: string) {
  const command = parse(code).body[0] as Command;
  const words = wordsOf(command);
  const call = matchCall(ecosystemSignature(command.id)!, words);
  const { writes, targets, loadsCode } = ecosystemCommand(command.id)!;
  const written = namesInCall(writes, call, words);
  const patterns = targets.map(({ name }) => name);
  return {
    call,
    loadsCode,
    writes: (name: string) => written.some((pattern) => matchesPattern(pattern, name)),
    targets: namesInCall(patterns, call, words),
    /** The words, with brackets around each keyword and its values. */
    outline: call.root.items
      .map((item) =>
        typeof item === "number" ? words[item] : `[${words.slice(item.start, item.end).join(" ")}]`,
      )
      .join(" "),
  };
}

const provides = (provider: EcosystemProvider | undefined, name: string) =>
  provider!.variables.some((pattern) => matchesPattern(pattern, name));

test("the words of a call go to the keywords that take them", () => {
  for (const [name, outline] of [
    ["ament_target_dependencies", "node [PUBLIC rclcpp nav_msgs]"],
    ["ament_add_gtest", "t t.cpp [TIMEOUT 120] [ENV A=1]"],
    ["rosidl_generate_interfaces", "demo A.msg B.msg [DEPENDENCIES std_msgs]"],
    ["catkin_install_python", "[PROGRAMS a.py b.py] [DESTINATION bin]"],
    ["qt_add_qml_module", "g [URI Demo] [VERSION 1.0] [QML_FILES A.qml B.qml] [SOURCES a.cpp]"],
    ["qt_add_resources", "g icons [PREFIX /] [FILES a.svg b.svg]"],
    ["ecm_add_test", "a.cpp b.cpp [TEST_NAME t] [LINK_LIBRARIES Qt6::Test Qt6::Gui]"],
    ["ecm_add_qml_module", "g [URI demo] [GENERATE_PLUGIN_SOURCE] [DEPENDENCIES QtQuick QtQml]"],
    ["ecm_generate_headers", "H [HEADER_NAMES Dial LCD RGB] [REQUIRED_HEADERS H]"],
    ["idf_component_register", "[SRCS a.c b.c] [INCLUDE_DIRS .] [PRIV_REQUIRES driver]"],
    ["CPMAddPackage", "[NAME ZLIB] [URL a.zip] [URL_HASH MD5=0] [EXCLUDE_FROM_ALL YES]"],
    ["vcpkg_from_github", "[OUT_SOURCE_PATH SOURCE_PATH] [REPO a/b] [SHA512 0] [HEAD_REF main]"],
    ["nanobind_add_module", "m [STABLE_ABI] a.cpp b.cpp"],
    ["add_llvm_library", "l a.cpp [LINK_COMPONENTS Core Support]"],
  ])
    assert.is(matched(`${name}(${outline.replace(/[[\]]/g, "")})`).outline, outline);
});

test("flags stay with the target, and the sources are not theirs", () => {
  for (const code of [
    "qt_add_executable(g WIN32 MACOSX_BUNDLE a.cpp b.cpp)",
    "pybind11_add_module(g MODULE NO_EXTRAS a.cpp b.cpp)",
  ]) {
    const { call } = matched(code);
    assert.is(call.subject, 3, code);
    assert.equal(call.root.items, [0, 1, 2, 3, 4], code);
  }
});

test("vcpkg's features are pairs", () => {
  const { keywords } = ecosystemSignature("vcpkg_check_features")!.forms[0];
  assert.is(keywords.get("FEATURES")!.layout, "pairs");
});

test("a call writes what its arguments name, and not the caller's other variables", () => {
  for (const [code, ...names] of [
    ["vcpkg_from_github(OUT_SOURCE_PATH src REPO a/b)", "src"],
    ["vcpkg_check_features(OUT_FEATURE_OPTIONS o FEATURES ssl WITH_SSL)", "o", "WITH_SSL"],
    ["vcpkg_execute_required_process(COMMAND ls OUTPUT_VARIABLE out)", "out"],
    ["vcpkg_list(APPEND options ${more} my_sources)", "options"],
    ["vcpkg_list(LENGTH my_sources count)", "count"],
    ["CPMAddPackage(NAME fmt)", "fmt_SOURCE_DIR", "fmt_ADDED"],
    ['CPMAddPackage("gh:demo/json@1.0")', "json_SOURCE_DIR"],
    ["qt5_wrap_cpp(moc a.h)", "moc"],
    ["ecm_setup_version(1.2.3 VARIABLE_PREFIX DEMO)", "DEMO_VERSION_MAJOR", "DEMO_SOVERSION"],
    ["idf_component_register(SRCS ${my_sources})", "COMPONENT_LIB"],
    ["ament_package()", "demo_VERSION"],
    ["dt_nodelabel(path NODELABEL led)", "path"],
  ]) {
    const { writes } = matched(code);
    for (const name of names) assert.ok(writes(name), `${code} writes ${name}`);
    assert.not(writes("my_sources"), code);
  }
});

test("an output whose name is not known may be any variable", () => {
  assert.ok(matched("vcpkg_from_github(OUT_SOURCE_PATH ${name})").writes("my_sources"));
});

test("an argument that may name a target is not taken for a variable", () => {
  for (const name of ["qt_add_resources", "ecm_qt_declare_logging_category", "ki18n_wrap_ui"])
    assert.is(matched(`${name}(app a)`).call.roles[0], "value", name);
  assert.is(matched("idf_build_get_property(python PYTHON)").call.roles[0], "output");
});

test("a call creates targets, or loads code that may", () => {
  assert.equal(matched("pybind11_add_module(m a.cpp)").targets, ["m"]);
  assert.is(ecosystemCommand("pybind11_add_module")!.targets[0].kind, "library");
  assert.equal(matched("rclcpp_components_register_node(l EXECUTABLE node)").targets, ["node"]);
  assert.equal(matched("rclcpp_components_register_node(l)").targets, []);
  assert.ok(matched("CPMAddPackage(NAME fmt)").loadsCode);
  assert.ok(matched("conan_basic_setup()").loadsCode);
  assert.not(matched("ament_package()").loadsCode);
});

test("a built-in command is redefined only for the ecosystem that is loaded", () => {
  assert.is(ecosystemCommand("project"), undefined);
  assert.is(ecosystemCommand("project", "qt"), undefined);
  assert.ok(ecosystemCommand("project", "esp-idf")!.loadsCode);
  assert.is(ecosystemSignature("qt_wrap_ui", "qt")!.name, "qt_wrap_ui");
});

test("every row can be read, and leaves CMake's names alone", () => {
  const ids = namesOf(COMMANDS);
  assert.ok(ids.length > 500);
  assert.is(new Set(ids).size, ids.length);
  for (const id of ids) {
    assert.is(ecosystemSignature(id)!.origin, "ecosystem", id);
    assert.is(standardSignatures(id), undefined, id);
    assert.not(ecosystemCommand(id)!.writes.includes("*"), id);
  }
  for (const name of namesOf(MODULES)) {
    assert.is(standardModule(name), undefined, name);
    assert.not(provides(ecosystemModule(name), "my_sources"), name);
  }
  assert.is(ecosystemSignature("cpmaddpackage")!.name, "CPMAddPackage");
  assert.is(ecosystemSignature("my_function"), undefined);
  assert.ok(COMMANDS.length + MODULES.length < 250_000);
});

test("modules, packages and entry files provide variables", () => {
  assert.ok(provides(ecosystemModule("KDEInstallDirs"), "KDE_INSTALL_ICONDIR"));
  assert.ok(provides(ecosystemModule("KDEInstallDirs"), "XDG_APPS_INSTALL_DIR"));
  assert.not(provides(ecosystemModule("KDEInstallDirs"), "WIN32"));
  assert.ok(provides(ecosystemModule("KDECMakeSettings"), "BUILD_TESTING"));
  assert.not(provides(ecosystemModule("KDECMakeSettings"), "BUILD_EXAMPLES"));
  assert.ok(provides(ecosystemPackage("ECM"), "ECM_MODULE_PATH"));
  assert.ok(provides(ecosystemPackage("ament_cmake"), "BUILD_TESTING"));
  assert.ok(provides(ecosystemPackage("Qt6"), "CMAKE_INSTALL_LIBDIR"));
  assert.is(ecosystemPackage("QtKeychain"), undefined);
  assert.ok(provides(ecosystemEntryFile("*/tools/cmake/project.cmake"), "IDF_TARGET"));
  assert.is(ecosystemEntryFile("pico_sdk_import.cmake")!.ecosystem, "pico");
  assert.is(ecosystemEntryFile("/demo/cmake/project.cmake"), undefined);
});

test("a file that an ecosystem runs is known by its name and its calls", () => {
  const calling = (id: string) => (other: string) => other === id;
  assert.ok(provides(ecosystemRunning("/ports/a/portfile.cmake", calling("set")), "PORT"));
  const component = ecosystemRunning("/a/CMakeLists.txt", calling("idf_component_register"));
  assert.ok(provides(component, "CONFIG_DEMO"));
  assert.is(ecosystemRunning("/a/CMakeLists.txt", calling("add_library")), undefined);
});

test("only a name that no other project would choose is an ecosystem's everywhere", () => {
  for (const name of ["QT_QML_GENERATE_QMLLS_INI", "EXTRA_COMPONENT_DIRS", "CURRENT_PACKAGES_DIR"])
    assert.ok(isEcosystemVariable(name), name);
  for (const name of ["PORT", "VERSION", "BOARD", "CONFIG_FILE", "my_sources"])
    assert.not(isEcosystemVariable(name), name);
});

test("the pieces of a pattern do not overlap", () => {
  assert.ok(matchesPattern("A_*_B*", "A_x_By"));
  assert.not(matchesPattern("A_*_B", "A_B"));
  assert.not(matchesPattern("*_B*_B", "A_B"));
});

test.run();
