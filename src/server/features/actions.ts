import {
  type CodeAction,
  CodeActionKind,
  type CodeActionParams,
  LSPErrorCodes,
  ResponseError,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { NEVER_SUPPRESSED } from "../../lint/suppressions.js";
import type { Source } from "../../parse/source.js";
import type { Edit } from "../../rules/rule.js";
import { leafFrom } from "../../semantic/navigation/leaves.js";
import type { Problem } from "../analysis/messages.js";
import { offsetOf } from "../positions.js";
import type { View } from "../session.js";
import { diagnosticsOf } from "./diagnostics.js";
import { lineEdits, toTextEdits, withLineEnds, workspaceEdit } from "./edits.js";
import { formatting } from "./formatting.js";

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.cmakelint`;

/** A fix belongs to one version of the text, so this waits for the analysis of that version. */
export async function codeActions(
  view: View,
  { range, context, textDocument }: CodeActionParams,
): Promise<CodeAction[]> {
  const { source } = view.file;
  const [start, end] = [offsetOf(source, range.start), offsetOf(source, range.end)];
  const only = context?.only;
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const problems = await view.file.whenChecked();
  const here = isWanted(CodeActionKind.QuickFix)
    ? problems.filter(({ at }) => at.start <= end && start <= at.end)
    : [];
  const actions = [
    ...here.flatMap((problem) => fixAction(view, problem) ?? []),
    ...here.flatMap((problem) => suppressAction(view, problem) ?? []),
  ];
  if (!isWanted(FIX_ALL) || !problems.some(({ rule, fix }) => fix?.safe && rule !== "format"))
    return actions;

  // Its edits take another analysis, and editors ask for actions whenever the cursor moves.
  const fixAll = { title: "Apply all safe fixes", kind: FIX_ALL, data: { textDocument } };
  const canResolve =
    view.client.textDocument?.codeAction?.resolveSupport?.properties.includes("edit");
  if (only) return [...actions, await resolveFixAll(view, fixAll)];
  return canResolve ? [...actions, fixAll] : actions;
}

export async function resolveFixAll(view: View, action: CodeAction): Promise<CodeAction> {
  if (action.kind !== FIX_ALL || action.edit) return action;
  const { source } = view.file;
  const text = await view.fixed();
  if (text === undefined)
    throw new ResponseError(
      LSPErrorCodes.ContentModified,
      "The file changed while it was being fixed.",
    );
  return { ...action, edit: editOf(view, toTextEdits(source, lineEdits(source.text, text))) };
}

function fixAction(view: View, problem: Problem): CodeAction | undefined {
  const { rule, fix } = problem;
  if (!fix) return undefined;
  if (rule === "format") return quickFix(view, problem, "Format the file", formatting(view));
  const { source } = view.file;
  const title = fix.safe ? `Fix ${rule}` : `Fix ${rule} (unsafe: it may change the build)`;
  const edits = toTextEdits(source, withLineEnds(source, fix.edits));
  return { ...quickFix(view, problem, title, edits), isPreferred: fix.safe };
}

function suppressAction(view: View, problem: Problem): CodeAction | undefined {
  const { rule, at } = problem;
  if (rule === undefined || NEVER_SUPPRESSED.includes(rule)) return undefined;
  const { source } = view.file;
  const edits = toTextEdits(source, withLineEnds(source, [suppression(source, at.start, rule)]));
  return quickFix(view, problem, `Suppress ${rule} here`, edits);
}

/** A comment on a line of its own, above all of the command or comment that holds the offset. */
function suppression(source: Source, offset: number, rule: string): Edit {
  const { line } = source.position(offset);
  const start = source.lineStarts[line - 1];
  const holder = leafFrom(source, start - 1);
  if (holder && start < holder.end) return suppression(source, holder.start, rule);
  const [indentation] = /^[ \t]*/.exec(source.lineText(line))!;
  return { start, end: start, text: `${indentation}# cmakelint-disable-next-line ${rule}\n` };
}

function quickFix(view: View, problem: Problem, title: string, edits: TextEdit[]): CodeAction {
  const diagnostics = diagnosticsOf(problem, view.file.source, view.uriOf).slice(0, 1);
  return { title, kind: CodeActionKind.QuickFix, diagnostics, edit: editOf(view, edits) };
}

function editOf(view: View, edits: TextEdit[]): WorkspaceEdit {
  return workspaceEdit(view, new Map([[view.file.source.path, edits]]));
}
