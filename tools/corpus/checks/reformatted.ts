import { format } from "../../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS } from "../../../src/format/options.js";
import type { Corpus, Outcome } from "../check.js";
import { sameFindings } from "../rewriting.js";

/** Formatting changes no recommended finding. */
export default function reformatted(corpus: Corpus): Promise<Outcome> {
  return sameFindings(corpus, (source, { signatures }) =>
    format(source, DEFAULT_FORMAT_OPTIONS, signatures),
  );
}
