import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  CompletionItemTag,
  type SignatureHelp,
  type SignatureInformation,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { type CandidateKind, candidatesAt } from "../../semantic/navigation/completion.js";
import { cursorAt } from "../../semantic/navigation/cursor.js";
import { activePart, formsAfter, partsOf } from "../../semantic/navigation/forms.js";
import { UNKNOWN_ONE } from "../../spec/signature.js";
import { standardSignatures } from "../../spec/signatures.js";
import { offsetOf, rangeOf } from "../positions.js";
import type { View } from "../session.js";
import { matcherFor } from "./matching.js";

const KINDS: Readonly<Record<CandidateKind, CompletionItemKind>> = {
  command: CompletionItemKind.Function,
  keyword: CompletionItemKind.Keyword,
  variable: CompletionItemKind.Variable,
  target: CompletionItemKind.Class,
  property: CompletionItemKind.Property,
  policy: CompletionItemKind.Constant,
  module: CompletionItemKind.Module,
  file: CompletionItemKind.File,
  directory: CompletionItemKind.Folder,
};
/** A client asks again as the word grows, if it is told that there are more. */
const MAX_ITEMS = 200;

export function completion(
  { file, model, facts }: View,
  { position }: TextDocumentPositionParams,
): CompletionList {
  const source = file.repaired;
  const offset = offsetOf(source, position);
  const targets = facts?.targets.map(({ name }) => name) ?? [];
  const seen = new Set<string>();
  const ranked: { name: string; kind: CandidateKind; typed: string }[][] = [[], []];
  for (const { kind, names, typed } of candidatesAt({ model, source, offset, targets })) {
    const match = matcherFor(typed);
    for (const name of names) {
      const rank = seen.has(name) ? -1 : match(name);
      if (rank < 0) continue;
      seen.add(name);
      ranked[rank].push({ name, kind, typed });
    }
  }
  const items = ranked[0]
    .concat(ranked[1])
    .slice(0, MAX_ITEMS)
    .map(({ name, kind, typed }, at): CompletionItem => {
      const isDeprecated = kind === "command" && standardSignatures(name.toLowerCase())?.deprecated;
      return {
        label: name,
        kind: KINDS[kind],
        sortText: String(at).padStart(3, "0"),
        tags: isDeprecated ? [CompletionItemTag.Deprecated] : undefined,
        textEdit: {
          range: rangeOf(source, { start: offset - typed.length, end: offset }),
          newText: name,
        },
      };
    });
  return { isIncomplete: seen.size > MAX_ITEMS, items };
}

export function signatureHelp(
  { file, model }: View,
  { position }: TextDocumentPositionParams,
): SignatureHelp | null {
  const cursor = cursorAt(file.repaired, offsetOf(file.repaired, position));
  const signature = cursor?.kind === "argument" && model.signatures(cursor.id);
  if (!signature) return null;
  const { words, typed } = cursor;
  const signatures = formsAfter(signature, words).map((form): SignatureInformation => {
    const parts = partsOf(form).map(({ text }) => text);
    let start = signature.name.length + 1;
    const parameters = parts.map(({ length }) => {
      const label: [number, number] = [start, start + length];
      start += length + 1;
      return { label };
    });
    const active = activePart(signature, form, [...words, typed || UNKNOWN_ONE]);
    const label = `${signature.name}(${parts.join(" ")})`;
    return { label, parameters, activeParameter: active < 0 ? parts.length : active };
  });
  if (signatures.length === 0) return null;
  return { signatures, activeSignature: 0, activeParameter: signatures[0].activeParameter };
}
