import { defineRule } from "../rule.js";
import { nameSpan, quote } from "../shared/text.js";

const SOURCE_PATTERN =
  /[*?][^/*?]*\.(?:c|cc|cpp|cxx|c\+\+|cu|m|mm|f|f90|s|asm|cppm|ixx|c\*)["\]]*$/i;
const HELP = "List the files, or use `file(GLOB … CONFIGURE_DEPENDS …)`.";

export const globbedSources = defineRule({
  name: "globbed-sources",
  summary: "Source files collected by a pattern that the build does not check again",
  severity: "warning",
  preset: "strict",
  create: (context) => ({
    commands: {
      file(command) {
        const words = context.words(command);
        if (words[0] !== "GLOB" && words[0] !== "GLOB_RECURSE") return;
        const pattern = command.args.find(({ text }) => SOURCE_PATTERN.test(text));
        if (!pattern || command.args.some(({ text }) => /CONFIGURE_DEPENDS/i.test(text))) return;
        context.report({
          at: pattern,
          message: `${quote(pattern.text)} is matched only when CMake runs, so the build misses files that are added later`,
          help: HELP,
        });
      },
      aux_source_directory(command) {
        context.report({
          at: nameSpan(command),
          message:
            "`aux_source_directory` looks only when CMake runs, so the build misses files that are added later",
          help: HELP,
        });
      },
    },
  }),
});
