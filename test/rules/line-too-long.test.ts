import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("line-too-long");

const format = { lineWidth: 10 };

accepts("a line of the full width", "set(a bcd)\n", { format });
accepts("a URL", "# https://example.org\n", { format });

reports("what is past the limit", 'set(a "bcd«e")»\n# comments« too»\n', {
  format,
  message: "13 columns",
});
reports("wide characters, against a limit of its own", "# 日本«語»\n", { options: { limit: 7 } });
reports("a URL if asked to", "# https://«a.org»\n", { format, options: { ignoreUrls: false } });

test.run();
