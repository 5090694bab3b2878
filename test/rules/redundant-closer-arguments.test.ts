import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("redundant-closer-arguments");

accepts("empty closers", "if(a)\nelseif(b)\nelse()\nendif(#[[a]])\n");
accepts("a closer that differs", "if(a)\nendif(b)\n");

reports("else and endif", "if(a AND  b)\nelse(«a AND b»)\nendif( «a\n AND b» )\n", {
  message: ["`else(a AND b)` reads like a condition", "`endif(a AND b)` repeats its `if`"],
  fixed: "if(a AND  b)\nelse()\nendif()\n",
});
reports(
  "loops and definitions",
  "function(f a)\nforeach(i 1 2)\nwhile(x)\nendwhile(«x»)\nendforeach(«i»)\nendfunction(«f a»)\n",
  {
    fixed: "function(f a)\nforeach(i 1 2)\nwhile(x)\nendwhile()\nendforeach()\nendfunction()\n",
  },
);
reports("a name that is quoted once", 'macro("m")\nENDMACRO («m»)\n', {
  fixed: 'macro("m")\nENDMACRO ()\n',
});
reports("and keeps comments", "if(a OR b)\nendif(«a # one\n  OR #[[two]] b» # three\n)\n", {
  fixed: "if(a OR b)\nendif( # one\n #[[two]] # three\n)\n",
});
reports("a reference that is read", "macro(${m})\nendmacro(«${m}»)\n", {
  unsafeFixed: "macro(${m})\nendmacro()\n",
});
reports("a reference that is not read", "if(${a})\nendif(«${a}»)\n", {
  fixed: "if(${a})\nendif()\n",
});
for (const hole of ["@A@", "${A}"]) {
  reports(
    `the placeholder ${hole}`,
    { "a.cmake.in": `if(${hole})\nendif(«${hole}»)\n` },
    {
      unsafeFixed: { "a.cmake.in": `if(${hole})\nendif()\n` },
    },
  );
}

test.run();
