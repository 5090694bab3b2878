// Generators name their outputs after their inputs, and often declare them in ways that cannot be followed.

/** What Qt's tools and protoc make. */
const TOOL_OUTPUT = /^(?:ui|moc|qrc|rep)_|\.(?:moc|qm|pb\.\w+)$/;
/** The inputs of parser generators, assemblers of templates, and translators. */
const INPUT_ENDINGS = [
  ...["in", "cmake", "cmakein", "template", "tmpl", "tpl", "m4", "j2", "py", "pl", "xml"],
  ...[
    "y",
    "yy",
    "ypp",
    "l",
    "ll",
    "lpp",
    "re",
    "rl",
    "gperf",
    "idl",
    "proto",
    "fbs",
    "pyx",
    "vala",
  ],
];

/** Whether a file of this name is most likely made from one of its neighbours, or by a well-known tool. */
export function looksGenerated(name: string, neighbours: ReadonlySet<string>): boolean {
  const stem = name.replace(/\.[^.]*$/, "");
  return (
    TOOL_OUTPUT.test(name) ||
    INPUT_ENDINGS.some((ending) =>
      [`${name}.${ending}`, `${stem}.${ending}`].some((input) => neighbours.has(input)),
    )
  );
}
