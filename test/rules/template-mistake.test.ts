import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("template-mistake");

const project = (code: string, template: string): Record<string, string> => ({
  "CMakeLists.txt": `project(app C)\n${code}\n`,
  "a.in": template,
});
const CALL = "configure_file(a.in a)";
const MARKED = "configure_file(«a.in» a)";

reports("a placeholder that nothing sets", project(MARKED, "Name: @app_title@\n"), {
  message: "`@app_title@`",
});
reports("a value after a switch", project(MARKED, "#cmakedefine01 HAVE_MMAP 1\n"));

accepts("a placeholder that is set", project(`set(app_title a)\n${CALL}`, "@app_title@\n"));
accepts("a variable of CMake's", project(CALL, "@PROJECT_NAME@\n"));
accepts("a switch that is unset", project(CALL, "#cmakedefine HAVE_MMAP @HAVE_MMAP@\n"));
accepts("a comment", project(CALL, "// @app_title@\n"));
accepts("a copy", project("configure_file(a.in a COPYONLY)", "@app_title@\n"));
accepts("an include that is not found", project(`include(kit.cmake)\n${CALL}`, "@app_title@\n"));

accepts("what check_type_size sets beside its result", {
  "CMakeLists.txt":
    "project(app C)\ninclude(CheckTypeSize)\ncheck_type_size(int SIZEOF_INT)\nconfigure_file(a.h.in a.h)\n",
  "a.h.in": "@SIZEOF_INT_CODE@\n",
});

test.run();
