import {
  LSPErrorCodes,
  type Range,
  ResponseError,
  type TextEdit,
} from "vscode-languageserver/node";
import { format } from "../../format/format.js";
import { verified } from "../../format/verify.js";
import { offsetOf } from "../positions.js";
import type { View } from "../session.js";
import { layoutEdits, toTextEdits } from "./edits.js";

/** As `cmakelint format`, whatever indentation the editor asks for. A file with a syntax error stays. */
export function formatting({ file, model }: View, range?: Range): TextEdit[] {
  const { source, placement } = file;
  const { config, configProblem } = placement;
  if (!file.isOurs || config.formatDisabled || source.tree.errors.length > 0) return [];
  if (configProblem) throw new ResponseError(LSPErrorCodes.RequestFailed, configProblem);
  const lines = range && [range.start, range.end].map((position) => offsetOf(source, position));
  const selection = lines && {
    first: source.position(lines[0]).line,
    // A selection of whole lines ends at the start of the next one.
    last: source.position(Math.max(lines[0], lines[1] - 1)).line,
  };
  const { text } = verified(
    source,
    format(source, config.format, model.signatures, selection && [selection]),
  );
  return text === source.text ? [] : toTextEdits(source, layoutEdits(source.text, text));
}
