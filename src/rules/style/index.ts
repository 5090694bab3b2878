import type { Rule } from "../rule.js";
import { directoryWideCommand } from "./directory-wide-command.js";
import { format } from "./format.js";
import { globbedSources } from "./globbed-sources.js";
import { hiddenSubcommand } from "./hidden-subcommand.js";
import { lineTooLong } from "./line-too-long.js";
import { manualArgumentParsing } from "./manual-argument-parsing.js";
import { missingBuildComment } from "./missing-build-comment.js";
import { missingDocstring } from "./missing-docstring.js";
import { missingLinkScope } from "./missing-link-scope.js";
import { naming } from "./naming.js";
import { reservedName } from "./reserved-name.js";
import { returnInMacro } from "./return-in-macro.js";
import { strayWhitespace } from "./stray-whitespace.js";
import { tooComplex } from "./too-complex.js";
import { unsortedList } from "./unsorted-list.js";

export const STYLE_RULES: readonly Rule[] = [
  format,
  unsortedList,
  directoryWideCommand,
  missingLinkScope,
  globbedSources,
  returnInMacro,
  reservedName,
  naming,
  missingDocstring,
  lineTooLong,
  strayWhitespace,
  tooComplex,
  manualArgumentParsing,
  missingBuildComment,
  hiddenSubcommand,
];
