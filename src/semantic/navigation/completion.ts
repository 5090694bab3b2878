import { memo } from "../../common/memo.js";
import { CONDITION_KEYWORDS, UNARY_OPERATORS } from "../../parse/condition.js";
import type { Source } from "../../parse/source.js";
import { generatorExpressions } from "../../spec/generator-expressions.js";
import { standardModuleNames } from "../../spec/modules.js";
import { LAST_POLICY } from "../../spec/policies.js";
import { builtinProperty, builtinPropertyNames } from "../../spec/properties.js";
import { type Call, UNKNOWN_ONE } from "../../spec/signature.js";
import { standardCommandNames } from "../../spec/signatures.js";
import { builtinVariableNames } from "../../spec/variables.js";
import type { Scope } from "../../symbols/scope.js";
import { scopeAt, scopesOf } from "../../symbols/symbols.js";
import { isLocalWrite, isRead } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { cursorAt, type CursorInCall } from "./cursor.js";
import { formsAfter, keywordsAfter, matchForm } from "./forms.js";
import { touches } from "./leaves.js";
import { pathsMeant, projectModules } from "./paths.js";
import { targetsWritten } from "./target-creations.js";
import { BEFORE_TARGET, isTargetSlot } from "./targets.js";

export type CandidateKind =
  | "command"
  | "keyword"
  | "variable"
  | "target"
  | "property"
  | "policy"
  | "module"
  | "file"
  | "directory";

/** Names that fit at a cursor, the likeliest first. They need not match what is typed. */
export interface Candidates {
  readonly kind: CandidateKind;
  readonly names: readonly string[];
  /** The text before the cursor that one of them would replace. */
  readonly typed: string;
}

interface Request {
  readonly model: Model;
  readonly source: Source;
  readonly offset: number;
  /** Targets whose names only the analysis knows. */
  readonly targets: readonly string[];
}

/** What may come at an offset, the likeliest kind first. */
export function candidatesAt(request: Request): Candidates[] {
  const cursor = cursorAt(request.source, request.offset);
  if (!cursor) return [];
  const { typed } = cursor;
  if (cursor.kind === "command") return [{ kind: "command", names: commandNames(request), typed }];
  const [, opener, name] = /(\$(?:CACHE|ENV)?\{|\$<(?:\w+:)?)([\w.:+-]*)$/.exec(typed) ?? [];
  if (!opener) return argumentCandidates(request, cursor);
  if (opener === "$<")
    return [{ kind: "keyword", names: [...generatorExpressions().keys()], typed: name }];
  if (BEFORE_TARGET.test(opener))
    return [{ kind: "target", names: targetNames(request), typed: name }];
  if (opener !== "${" && opener !== "$CACHE{") return [];
  return [{ kind: "variable", names: variableNames(request), typed: name }];
}

function argumentCandidates(request: Request, cursor: CursorInCall): Candidates[] {
  const { id, words, typed, isQuoted } = cursor;
  if (typed.includes("/")) return pathCandidates(request, cursor);
  const signature = request.model.signatures(id);
  if (!signature) return [];
  const forms = formsAfter(signature, words);
  const keywords = isQuoted ? [] : forms.flatMap((form) => keywordsAfter(signature, form, words));
  const values = forms
    .filter(({ subcommand }) => words.length >= subcommand.length)
    .map((form) => matchForm(signature, form, [...words, UNKNOWN_ONE]));
  const kinds = new Set(values.flatMap((call) => valueKinds(call, cursor)));
  return [
    { kind: "keyword", names: keywords, typed },
    ...[...kinds].flatMap((kind) =>
      kind === "file" || kind === "directory"
        ? pathCandidates(request, cursor)
        : { kind, names: namesOfKind(kind, request, cursor), typed },
    ),
  ];
}

const VARIABLE_ROLES = new Set(["input", "update", "output", "cached-output"]);

/** What the last word of a call may be. */
function valueKinds(call: Call, { id, words }: CursorInCall): CandidateKind[] {
  const at = words.length;
  const [role, slot, before] = [call.roles[at], call.slots[at]?.name ?? "", String(words.at(-1))];
  if (role !== "new-target" && isTargetSlot(call, at, before)) return ["target"];
  if (slot === "condition") {
    if (before === "COMMAND" || before === "POLICY")
      return [before === "POLICY" ? "policy" : "command"];
    if (before === "DEFINED") return ["variable"];
    return UNARY_OPERATORS.has(before) ? ["file"] : ["keyword", "variable"];
  }
  if (role === "property" || role === "policy") return [role];
  if (VARIABLE_ROLES.has(role)) return ["variable"];
  if (at === 0 && id === "include") return ["module", "file"];
  if (at === 0 && id === "find_package") return ["module"];
  if (role === "input-path" || /file|director|path/.test(slot)) return ["file"];
  return call.signature.origin === "builtin" || role !== "value" ? [] : ["target"];
}

function namesOfKind(
  kind: Exclude<CandidateKind, "file" | "directory">,
  request: Request,
  cursor: CursorInCall,
): readonly string[] {
  switch (kind) {
    case "command":
      return commandNames(request);
    case "keyword":
      return [...CONDITION_KEYWORDS].filter((word) => word !== "(" && word !== ")");
    case "variable":
      return variableNames(request);
    case "target":
      return targetNames(request);
    case "property":
      return propertyNames(cursor);
    case "policy":
      return Array.from(
        { length: LAST_POLICY + 1 },
        (_, id) => `CMP${String(id).padStart(4, "0")}`,
      );
    case "module":
      return moduleNames(request.model, cursor.id);
  }
}

function commandNames({ model }: Request): string[] {
  const own = model.project.sources.flatMap(scopesOf).flatMap(({ name }) => name ?? []);
  return [...own, ...standardCommandNames()];
}

function targetNames({ model, targets }: Request): string[] {
  return [...targetsWritten(model).map(({ name }) => name), ...targets];
}

/** Those of the definition around the cursor, then the file's, the project's and CMake's. */
function variableNames({ model, source, offset }: Request): string[] {
  const scope = scopeAt(source, offset);
  const isTyped = new Set(scope.uses.filter((use) => touches(use, offset)));
  const near = [...new Set([scope, scopesOf(source)[0]])]
    .flatMap(({ uses }) => uses)
    .flatMap((use) => (isTyped.has(use) || use.kind === "operand" ? [] : use.name));
  return near.concat(
    scope.definition ? ["ARGN", "ARGC", "ARGV"] : [],
    scopesOf(source).flatMap((other) => (other === scope ? [] : globalsOfScope(other))),
    ...model.project.sources.filter((other) => other !== source).map(globalsOf),
    builtinVariableNames(),
  );
}

const globalsOf = memo((source: Source) => [...new Set(scopesOf(source).flatMap(globalsOfScope))]);

/** A name that a file only reads may be set by a function that it is passed to, or by the user. */
function globalsOfScope({ uses, kind }: Scope): string[] {
  return uses
    .filter((use) => (isRead(use) ? kind === "file" && use.kind !== "operand" : !isLocalWrite(use)))
    .map(({ name }) => name);
}

const PROPERTY_SCOPES = ["TARGET", "SOURCE", "DIRECTORY", "TEST", "GLOBAL", "CACHE"];

const propertiesByScope = new Map<string | undefined, readonly string[]>();

/** `set_target_properties` has the scope in its name, and `set_property` in an argument. */
function propertyNames({ id, words }: CursorInCall): readonly string[] {
  const hints = [id.toUpperCase(), ...words.slice(0, 2)];
  const scope = PROPERTY_SCOPES.find(
    (name) => String(hints[0]).includes(name) || hints.includes(name),
  );
  if (!propertiesByScope.has(scope)) {
    const fits = (name: string): boolean =>
      !scope || !!builtinProperty(name)?.scopes.includes(scope);
    propertiesByScope.set(scope, builtinPropertyNames().filter(fits));
  }
  return propertiesByScope.get(scope)!;
}

function moduleNames(model: Model, id: string): string[] {
  const names = [...model.shared(projectModules).keys(), ...standardModuleNames()];
  const finds = (name: string): boolean => /^Find(?!Package)./.test(name);
  return id === "include"
    ? names.filter((name) => !finds(name))
    : names.filter(finds).map((name) => name.slice("Find".length));
}

function pathCandidates(
  { model, source }: Request,
  { id, typed: path }: CursorInCall,
): Candidates[] {
  const { host } = model.project;
  const cut = path.lastIndexOf("/") + 1;
  const typed = path.slice(cut);
  const directory = pathsMeant(model, source, path.slice(0, cut) || ".").find(
    (each) => host.kind(each) === "directory",
  );
  if (directory === undefined) return [];
  const names = host.list(directory).filter((name) => typed.startsWith(".") || name[0] !== ".");
  const directories = new Set(
    names.filter((name) => host.kind(`${directory}/${name}`) === "directory"),
  );
  const files = names.filter(
    (name) =>
      !directories.has(name) &&
      id !== "add_subdirectory" &&
      (id !== "include" || name.endsWith(".cmake")),
  );
  return [
    { kind: "directory", names: [...directories], typed },
    { kind: "file", names: files, typed },
  ];
}
