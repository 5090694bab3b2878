import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("mismatched-closer");

accepts("exact repeats", "if(a)\nelseif(b)\nelse(a)\nendif(a)\nforeach(i 1)\nendforeach(i)\n");

reports("an endif that names the elseif", "if(a)\nelseif(b)\nendif(«b»)\n", {
  message: "`endif(b)` does not match `if(a)`",
  related: ["if(a)"],
  fixed: "if(a)\nelseif(b)\nendif()\n",
});
reports("other quoting", 'if(a STREQUAL "b")\nendif(«a STREQUAL b»)\n', {
  fixed: 'if(a STREQUAL "b")\nendif()\n',
});
reports("another letter case", "function(Foo)\nendfunction(«foo»)\n", {
  fixed: "function(Foo)\nendfunction()\n",
});
reports("any argument of endblock", "block(PROPAGATE a)\nendblock(«PROPAGATE a»)\n", {
  fixed: "block(PROPAGATE a)\nendblock()\n",
});
reports("a reference without claiming a warning", "foreach(i 1)\nendforeach(«${i}»)\n", {
  message: /which it closes$/,
  unsafeFixed: "foreach(i 1)\nendforeach()\n",
});
reports("an else that describes its branch", "if(A AND B)\nelse(«NOT A»)\nendif()\n", {
  fixed: "if(A AND B)\nelse()\nendif()\n",
});
reports("an else that should be an elseif", "if(WIN32)\nelse(«APPLE»)\nendif()\n", {
  help: "Did you mean `elseif(APPLE)`?",
  unsafeFixed: "if(WIN32)\nelse()\nendif()\n",
});
reports(
  "an else that compares with another value",
  "if(os STREQUAL a)\nelse(«os STREQUAL b»)\nendif()\n",
  {
    unsafeFixed: "if(os STREQUAL a)\nelse()\nendif()\n",
  },
);

test.run();
