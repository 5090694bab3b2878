import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("invalid-message-mode");

for (const code of [
  "message(hello)",
  "message(ERROR)",
  'message("ERROR: no zlib")',
  'message(ERROR: " no zlib")',
  "message(Error in the input)",
  'message(${mode} "text")',
  'message(CHECK_START "Looking")',
  'message(ZLIB_ROOT " is " ${ZLIB_ROOT})',
  'message(STATUS "Build type: " DEBUG)',
])
  accepts(code, `${code}\n`);

reports("a mode that is cut short", 'message(«FATAL» "a")\n', {
  message: "`FATAL` is not a mode of `message()`, so CMake prints it and carries on",
  unsafeFixed: 'message(FATAL_ERROR "a")\n',
});
for (const [code, fixed] of Object.entries({
  'message(«ERROR» "a")': 'message(FATAL_ERROR "a")',
  'message(«INFO» "a")': 'message(STATUS "a")',
  'message(«WARNNIG» "a")': 'message(WARNING "a")',
  'message(«status» "a")': 'message(STATUS "a")',
  'message(«FATAL_ERROR,» "a")': 'message(FATAL_ERROR "a")',
  'message(«FATAL ERROR» "a")': 'message(FATAL_ERROR "a")',
  'message(«STATUS»"a")': 'message(STATUS "a")',
  'message("a" «FATAL_ERROR»)': 'message(FATAL_ERROR "a")',
}))
  reports(code, `${code}\n`, { unsafeFixed: `${fixed}\n` });
reports("two modes", 'message(STATUS «WARNING» "a")\n', { help: "Keep one" });

test.run();
