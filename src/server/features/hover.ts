import {
  type Hover,
  MarkupKind,
  type TextDocumentPositionParams,
} from "vscode-languageserver/node";
import { relativePath } from "../../parse/paths.js";
import type { Possibilities } from "../../semantic/flow.js";
import { scopesDefining } from "../../semantic/navigation/commands.js";
import { partsOf } from "../../semantic/navigation/forms.js";
import { commentAbove, leafFrom } from "../../semantic/navigation/leaves.js";
import { definitionsOf, type NamedSymbol } from "../../semantic/navigation/symbol.js";
import { targetsWritten } from "../../semantic/navigation/target-creations.js";
import { standardModule } from "../../spec/modules.js";
import { policyVersion } from "../../spec/policies.js";
import { builtinProperty } from "../../spec/properties.js";
import type { Form, Signature } from "../../spec/signature.js";
import { builtinVariable } from "../../spec/variables.js";
import { excerptOf } from "../analysis/facts.js";
import type { TargetFacts, VariableValues } from "../analysis/messages.js";
import { code, codeBlock, escaped, link, toPlainText } from "../markdown.js";
import { type FileRange, fileRangeOf, offsetBefore, rangeOf } from "../positions.js";
import type { View } from "../session.js";
import { symbolUnder } from "./navigation.js";

/** Paragraphs of Markdown. */
type Text = (string | false | undefined)[];

const MAX_LISTED = 8;

export async function hover(view: View, params: TextDocumentPositionParams): Promise<Hover | null> {
  const symbol = symbolUnder(view, params);
  const value = symbol && (await describe(view, symbol)).filter(Boolean).join("\n\n");
  if (!value) return null;
  const formats = view.client.textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown];
  return {
    contents: formats.includes(MarkupKind.Markdown)
      ? { kind: MarkupKind.Markdown, value }
      : { kind: MarkupKind.PlainText, value: toPlainText(value) },
    range: rangeOf(view.file.repaired, symbol),
  };
}

async function describe(view: View, symbol: NamedSymbol): Promise<Text> {
  const { name } = symbol;
  const { manual } = view;
  switch (symbol.kind) {
    case "command":
      return describeCommand(view, symbol);
    case "variable":
      return describeVariable(view, symbol);
    case "target":
      return describeTarget(view, name);
    case "file":
      return [link(relativePath(view.model.project.root, symbol.path), view.uriOf(symbol.path))];
    case "module":
      return [
        ownedByCMake(name, "module", standardModule(name)),
        await manual.page("modules", name),
      ];
    case "property":
      return [
        ownedByCMake(name, "property", builtinProperty(name)),
        await manual.page("properties", name),
      ];
    case "policy": {
      const since = policyVersion(Number(name.slice("CMP".length)));
      return since
        ? [ownedByCMake(name, "policy", { since }), await manual.page("policies", name)]
        : [];
    }
  }
}

async function describeCommand(view: View, { name, start }: NamedSymbol): Promise<Text> {
  const { model, file, manual } = view;
  const id = name.toLowerCase();
  const signature = model.signatures(id);
  if (!signature) return [];
  const leaf = leafFrom(file.repaired, start);
  const called =
    leaf?.kind === "command" && leaf.start === start ? model.call(leaf)?.form : undefined;
  const forms = called ? [called] : signature.forms.slice(0, MAX_LISTED);
  const usage = codeBlock(forms.map((form) => usageOf(signature, form)).join("\n"), "cmake");

  const definitions = signature.origin === "builtin" ? [] : scopesDefining(model, id);
  if (definitions.length > 0) {
    const described = definitions.slice(0, MAX_LISTED).flatMap(({ kind, source, definition }) => {
      const comment = commentAbove(source, definition!.start);
      const place = placeLink(view, fileRangeOf(source, definition!));
      return [`A ${kind}, defined in ${place}.`, comment && codeBlock(comment, "text")];
    });
    return [usage, ...described];
  }
  if (signature.origin !== "builtin" && signature.origin !== "module") return [usage];
  const [module] = signature.modules;
  const what = module ? `command of the module ${escaped(module)}` : "command";
  const versions = { ...signature, since: called?.since ?? signature.since };
  return [
    usage,
    ownedByCMake(signature.name, what, versions),
    await manual.page(module ? "modules" : "commands", id),
  ];
}

const MAX_WIDTH = 80;

function usageOf({ name }: Signature, form: Form): string {
  const lines = [`${name}(`];
  partsOf(form).forEach(({ text }, at) => {
    if (at > 0 && lines.at(-1)!.length + text.length >= MAX_WIDTH) lines.push(`  ${text}`);
    else lines[lines.length - 1] += at > 0 ? ` ${text}` : text;
  });
  return `${lines.join("\n")})`;
}

const UNCERTAINTIES: Readonly<Record<Possibilities["uncertain"][number], string>> = {
  outside: "whatever the user, a parent project or a caller sets",
  option: "whatever the user chooses for the option",
  cache: "whatever the cache holds",
  environment: "a value from the environment",
  builtin: "a value that CMake gives it",
  parameter: "whatever the caller passes",
  input: "the contents of a file, or the output of a process",
  computed: "a value that is known only when CMake runs",
};

async function describeVariable(view: View, symbol: NamedSymbol): Promise<Text> {
  const { name } = symbol;
  const values = valuesAt(view, symbol);
  const possible = [
    ...(values?.known ?? []).map((value) => (value === undefined ? "not set" : code(`"${value}"`))),
    ...(values?.uncertain ?? []).map((kind) => UNCERTAINTIES[kind]),
  ];
  const origins = values?.origins.length
    ? values.origins
    : definitionsOf(view.model, symbol)
        .slice(0, MAX_LISTED + 1)
        .map(({ site }) => excerptOf(site));
  const builtin = builtinVariable(name);
  return [
    builtin ? ownedByCMake(name, "variable", builtin) : `${code(name)} is a variable.`,
    possible.length === 1 && `Here it is ${possible[0]}.`,
    possible.length > 1 && `Here it is one of:\n${list(possible)}`,
    origins.length > 0 &&
      `Set in:\n${list(origins.map((origin) => `${placeLink(view, origin)}: ${code(origin.text)}`))}`,
    builtin && (await view.manual.page("variables", name)),
  ];
}

/** From the latest analysis, which may be a few keystrokes old. */
function valuesAt({ facts, file }: View, { name, start }: NamedSymbol): VariableValues | undefined {
  const offset = facts && offsetBefore(facts.text, file.source.text, start);
  const values = offset === undefined ? undefined : facts?.values.get(offset);
  return values?.name === name ? values : undefined;
}

function describeTarget(view: View, name: string): Text {
  const analysed = view.facts?.targets.filter((target) => target.name === name) ?? [];
  const written = targetsWritten(view.model)
    .filter((target) => target.name === name)
    .map(({ at, ...target }): TargetFacts => ({ ...target, ...fileRangeOf(at.site.source, at) }));
  return (analysed.length > 0 ? analysed : written)
    .slice(0, MAX_LISTED)
    .flatMap((target) => [
      `${code(name)} is a target (${escaped(target.kind)}), created in ${placeLink(view, target)}.`,
      target.conditions.length > 0 && `Only if:\n${list(target.conditions.map(code))}`,
    ]);
}

function ownedByCMake(
  name: string,
  what: string,
  { since, deprecated, removed }: Pick<Signature, "since" | "deprecated" | "removed"> = {},
): string {
  const history = [
    since && `since ${since}`,
    deprecated && `deprecated since ${deprecated}`,
    removed && `removed in ${removed}`,
  ];
  return `${[`${code(name)} is a CMake ${what}`, ...history.filter(Boolean)].join(", ")}.`;
}

function placeLink({ model, uriOf }: View, { path, range }: FileRange): string {
  const line = range.start.line + 1;
  return link(`${relativePath(model.project.root, path)}:${line}`, `${uriOf(path)}#L${line}`);
}

function list(items: readonly string[]): string {
  const shown = items.length > MAX_LISTED ? [...items.slice(0, MAX_LISTED), "…"] : items;
  return shown.map((item) => `- ${item}`).join("\n");
}
