import { parseDirective } from "../../../src/lint/directive.js";
import { walk } from "../../../src/lint/walk.js";
import type { Source } from "../../../src/parse/source.js";
import type { Comment } from "../../../src/parse/tree.js";
import type { Model } from "../../../src/semantic/model.js";
import type { Corpus, Outcome } from "../check.js";
import { sameFindings } from "../rewriting.js";

/** Stripping the comments changes no recommended finding, suppressions and documented inputs aside. */
export default function uncommented(corpus: Corpus): Promise<Outcome> {
  return sameFindings(corpus, stripComments);
}

function stripComments(source: Source, model: Model): string {
  let text = "";
  let end = 0;
  const comment = (comment: Comment): void => {
    text += source.text.slice(end, comment.start) + remainderOf(comment, model);
    end = comment.end;
  };
  walk(source.tree.body, [{ comment }], []);
  return text + source.text.slice(end);
}

/** Of the prose, only the names of the project's variables stay. */
function remainderOf(comment: Comment, { variables }: Model): string {
  if (parseDirective(comment)) return comment.text;
  const names = comment.text
    .split(/-D|\W/)
    .filter((word) => variables.reads.has(word) || variables.writes.has(word));
  if (names.length === 0) return " ";
  return comment.kind === "line-comment" ? `# ${names.join(" ")}` : `#[[${names.join(" ")}]]`;
}
