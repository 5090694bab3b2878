import { test } from "uvu";
import { ruleTester } from "../helpers/rule-tester.js";
import { when } from "../helpers/conditions.js";

const { accepts, reports } = ruleTester("macro-argument-as-variable");

const macro = (body, calls = "") => `macro(m kind)\n${body}endmacro()\n${calls}`;

accepts("a function", `function(f kind)\n${when("kind")}list(LENGTH ARGN n)\nendfunction()\n`);
accepts("a reference", macro(when('"${kind}" STREQUAL "gui"')));
accepts("a copy", macro(`set(kind \${kind})\n${when("kind")}message(\${kind})\n`));
accepts("a function inside the macro", macro(`function(f kind)\n${when("kind")}endfunction()\n`));
accepts("a caller's variable of the same name", macro(when("kind"), 'm("${kind}")\nm(kind)\n'));
accepts(
  "the calling function's arguments",
  macro("list(LENGTH ARGN n)\n", "function(f)\nm(a)\nendfunction()\n"),
);
accepts(
  "a keyword that is spelled like a parameter",
  `macro(m NAME)\n${when("x STREQUAL NAME")}endmacro()\n`,
);

reports("a comparison", macro(when('«kind» STREQUAL "gui"')), {
  message: "`kind` is an argument of the macro `m`",
  unsafeFixed: macro(when('"${kind}" STREQUAL "gui"')),
});
reports("a test for truth", macro(when("NOT «kind»"), "m(${kind})\nm(ON)\n"), {
  help: "`${kind}` for a switch",
});
reports("a test for an optional argument", macro(when("DEFINED «ARGV1»")), { help: "${ARGC}" });
reports(
  "lists",
  macro(
    `foreach(x IN LISTS «ARGN»)\nendforeach()\nlist(LENGTH «kind» n)\n${when("a IN_LIST «ARGN»")}`,
    "m(a b)\n",
  ),
);
reports(
  "a change that the reference does not see",
  macro("string(TOUPPER ${kind} «kind»)\nmessage(${kind})\n"),
  {
    message: "This sets a variable named `kind`",
    related: ["kind"],
  },
);
reports(
  "a list that is changed under the parameter's name",
  macro("list(APPEND «kind» a)\n", "m(sources)\n"),
);

test.run();
