import { test } from "uvu";
import { fails, gives } from "../../helpers/machine.js";

const raw = String.raw;

const part = (path, name) => `set(p "${path}") cmake_path(GET p ${name} o)`;

test("cmake_path takes a path apart", () => {
  gives(part("/a/b.tar.gz", "EXTENSION"), ".tar.gz");
  gives(part("/a/b.tar.gz", "STEM LAST_ONLY"), "b.tar");
  gives(part("/a/.rc", "EXTENSION"), "");
  gives(part("...a", "STEM"), "..");
  gives(part("/a/b/", "FILENAME"), "");
  gives(part("/a//b", "PARENT_PATH"), "/a");
  gives(part("/a/b", "RELATIVE_PART"), "a/b");
  fails("cmake_path(GET unset FILENAME o)", /not defined/);
});

test("cmake_path changes a path, in place or into another variable", () => {
  gives("cmake_path(APPEND o a b/ c)", "a/b/c");
  gives("set(o a) cmake_path(APPEND o /b)", "/b");
  gives("set(p a/b.c) cmake_path(REPLACE_EXTENSION p o OUTPUT_VARIABLE o)", "a/b.o");
  gives("set(o a/b.c) cmake_path(REPLACE_FILENAME o d)", "a/d");
  gives("set(o a/./b/../../../c/.) cmake_path(NORMAL_PATH o)", "../c/");
  gives("set(o /a/b) cmake_path(RELATIVE_PATH o BASE_DIRECTORY /a/c/d)", "../../b");
  gives("set(o ../b) cmake_path(ABSOLUTE_PATH o BASE_DIRECTORY /a/c NORMALIZE)", "/a/b");
});

test("only some sub-commands drop doubled slashes", () => {
  gives("cmake_path(SET o //a//b)", "/a/b");
  gives("set(o a//b) cmake_path(APPEND o c)", "a/b/c");
  gives("set(o a//b) cmake_path(ABSOLUTE_PATH o BASE_DIRECTORY /c)", "/c/a/b");
  gives("cmake_path(CONVERT a//b::c: TO_CMAKE_PATH_LIST o)", "a/b;c");
  gives("set(o a//b) cmake_path(APPEND_STRING o //c)", "a//b//c");
});

test("cmake_path compares whole names", () => {
  gives("set(p /a/b) cmake_path(IS_PREFIX p /a/bc o)", "OFF");
  gives("set(p /a/b) cmake_path(IS_PREFIX p /a/x/../b/c NORMALIZE o)", "ON");
  gives("cmake_path(COMPARE a//b EQUAL a/b o)", "ON");
  gives("cmake_path(COMPARE a/./b EQUAL a/b o)", "OFF");
});

test("get_filename_component", () => {
  gives("get_filename_component(o a/b/ DIRECTORY)", "a");
  gives("get_filename_component(o a/.b.c NAME_WE)", "");
  gives("get_filename_component(o a/b.c.d LAST_EXT)", ".d");
  gives("get_filename_component(o ../../../x ABSOLUTE BASE_DIR /a/b)", "/x");
  gives("get_filename_component(o ../../x ABSOLUTE BASE_DIR a)", "../x");
  gives("set(o kept) get_filename_component(o a/b NAME CACHE)", "kept");
  fails("get_filename_component(o a BASENAME)", /no mode "BASENAME"/);
});

test("file computes paths", () => {
  gives("file(RELATIVE_PATH o /a/b /a/c/d)", "../c/d");
  gives("file(RELATIVE_PATH o //a /b)", "../b");
  gives("file(RELATIVE_PATH o /b/c //b)", "../../b");
  gives("file(RELATIVE_PATH o /a /a)", "");
  fails("file(RELATIVE_PATH o a /a)", /full path/);
  gives(raw`file(TO_CMAKE_PATH "a\\b/:~/c" o)`, "a/b;/home/me/c");
});

test.run();
