import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";

const { accepts, reports } = ruleTester("too-complex");

const branches = "if(a)\nreturn()\nelseif(b)\nif(c)\nreturn()\nendif()\nendif()\n";

accepts("a definition at the limits", `function(f a)\n${branches}endfunction()\n`, {
  options: { maxArguments: 1, maxBranches: 3, maxReturns: 2, maxStatements: 7 },
});
accepts("code outside definitions", branches, { options: { maxBranches: 0 } });

reports("parameters", "macro(«m» a b c d e f)\nendmacro()\n", {
  message: "arguments: 6, where the limit is 5",
});
for (const [option, limit] of Object.entries({ maxBranches: 2, maxReturns: 1, maxStatements: 6 })) {
  reports(`one more than ${option}`, `function(«f»)\n${branches}endfunction()\n`, {
    options: { [option]: limit },
  });
}
reports(
  "a nested definition on its own",
  `function(f)\nfunction(«g»)\n${branches}endfunction()\nendfunction()\n`,
  {
    options: { maxBranches: 2 },
  },
);

test.run();
