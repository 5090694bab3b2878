import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("unused-suppression");

const setup = { with: ["unseparated-argument", "legacy-unquoted-argument"] };

accepts(
  "a comment that hides a finding",
  'f("a"b) # cmakelint-disable-line unseparated-argument -- why\n',
  setup,
);
accepts("a rule that is off", "f() # cmakelint-disable-line naming, naming/local\n", setup);
accepts(
  "prose",
  "# cmakelint disables nothing here\n# see cmakelint-disable\n#[[cmakelint-disable]]\n",
  setup,
);
accepts(
  "a comment that suppresses this rule too",
  "f() # cmakelint-disable-line unseparated-argument, unused-suppression\n",
  setup,
);

reports(
  "a comment on its own line",
  "f()\n  # cmakelint-disable-next-line «unseparated-argument» -- why\nf()\n",
  { ...setup, fixed: "f()\nf()\n" },
);
reports("a bare trailing comment", "f(a «# cmakelint-disable-line»\n)\n", {
  ...setup,
  fixed: "f(a\n)\n",
});
reports(
  "one name of two",
  'f("a"b) # cmakelint-disable-line «legacy-unquoted-argument», unseparated-argument -- why\n',
  {
    ...setup,
    fixed: 'f("a"b) # cmakelint-disable-line unseparated-argument -- why\n',
  },
);
reports("an enable that ends nothing", "«# cmakelint-enable»\nf()\n", { fixed: "f()\n" });
reports(
  "a region, and removes both its ends",
  "# cmakelint-disable «unseparated-argument»\nf()\n# cmakelint-enable\n",
  { ...setup, fixed: "f()\n" },
);
reports("a misspelled rule", "f() # cmakelint-disable-line «namign»\n", {
  help: "Did you mean `naming`?",
  unsafeFixed: "f() # cmakelint-disable-line naming\n",
});
reports(
  "a misspelled keyword",
  "«# cmakelint-disable-nextline naming»\n«# cmakelint: disable=naming»\n",
  {
    help: ["`cmakelint-disable-next-line`?", "`cmakelint-disable`"],
  },
);
reports("a later version of the syntax", "«# cmakelint-v2-disable»\n", {
  message: "not understood",
});
reports("a rule that no comment suppresses", "# cmakelint-disable «syntax-error»\n", {
  help: "`exclude`",
});

test.run();
