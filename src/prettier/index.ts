import type { Parser, Plugin, Printer, SupportLanguage } from "prettier";
import { formatText } from "./format-text.js";
import { toNodes, type Node } from "./nodes.js";
import { options } from "./options.js";
import { hasIgnorePragma, hasPragma, insertPragma } from "./pragmas.js";

export { options };

export const languages: SupportLanguage[] = [
  {
    name: "CMake",
    parsers: ["cmake"],
    extensions: [".cmake", ".cmake.in"],
    filenames: ["CMakeLists.txt", "CMakeLists.txt.in"],
    vscodeLanguageIds: ["cmake"],
  },
];

// The work is done in `parse`, which may be asynchronous. Prettier's own printer is given finished
// text: it is slower than ours, and would trim an escaped space at the end of a line.
export const parsers: Record<"cmake", Parser> = {
  cmake: {
    astFormat: "cmake",
    parse: async (text, given) =>
      toNodes(text, await formatText(text, given), given.cursorOffset as number),
    locStart: (node: Node) => node.start,
    locEnd: (node: Node) => node.end,
    hasPragma,
    hasIgnorePragma,
  },
};

export const printers: Record<"cmake", Printer> = {
  cmake: {
    print: (path, _options, print) => (path.node as Node).text ?? path.map(print, "children"),
    // Prettier looks for the cursor only in nodes that could take a comment.
    canAttachComment: () => true,
    insertPragma,
    // `--debug-check` compares the nodes of the old and the new text, whose lengths differ.
    massageAstNode(_node: Node, copy: { start?: number; end?: number }) {
      delete copy.start;
      delete copy.end;
    },
  },
};

const plugin: Plugin = { languages, options, parsers, printers };
export default plugin;
