import { relativePath } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { excerpt } from "../../parse/syntax-errors.js";
import type { Command, Span } from "../../parse/tree.js";
import { standardSignatures } from "../../spec/signatures.js";
import type { Scope } from "../../symbols/scope.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { isArgumentName, isRead, type Use } from "../../symbols/use.js";
import type { Model } from "../model.js";
import { namesCommand, scopesDefining } from "./commands.js";
import { blocksOf, leafFrom } from "./leaves.js";
import { type ArgumentSite, argumentsSpelled, callsOf, type Occurrence, textOf } from "./names.js";
import { type NamedSymbol, occurrencesOf } from "./symbol.js";
import { takesTarget, targetOccurrences } from "./targets.js";
import { usesNamed, variableOf } from "./variables.js";

export interface Place extends Span {
  readonly source: Source;
}

/** The message is a whole sentence for the user. */
export class UnsafeRename extends Error {}

/** What differs between variables, commands and targets. */
interface Subject {
  /** Where the name may be meant: in one definition, or else in the whole project. */
  readonly owner?: Scope;
  /** Uses of the same kind that a rename leaves alone, as they mean something else. */
  readonly others: readonly Place[];
  readonly computed: readonly ComputedName[];
  readonly spelling: RegExp;
  isTaken(name: string): boolean;
}

/** `${prefix}_FOUND` has the texts `""` and `"_FOUND"`. */
interface ComputedName extends Place {
  readonly texts: readonly string[];
}

/**
 * The places to put the new name. Throws `UnsafeRename` if the build might still use the old one.
 * Without `newName` it tells whether the symbol can be renamed at all.
 */
export function placesToRename(model: Model, symbol: NamedSymbol, newName?: string): Place[] {
  const { name, kind } = symbol;
  const refuse = (reason: string, at?: Place): never => {
    const where =
      at &&
      `${relativePath(model.project.root, at.source.path)}:${at.source.position(at.start).line}`;
    throw new UnsafeRename(
      `${excerpt(name)} cannot be renamed: ${reason}${at ? ` (${where})` : ""}.`,
    );
  };
  const subject = subjectOf(model, symbol, refuse);
  const occurrences = occurrencesOf(model, symbol);
  if (!occurrences.some(({ isDefinition }) => isDefinition))
    refuse("no definition in the project spells it out");
  const isSame = (text: string): boolean =>
    kind === "command" ? text.toLowerCase() === name.toLowerCase() : text === name;
  const derived = occurrences.find((occurrence) => !isSame(textOf(occurrence)));
  if (derived) refuse(`a command derives it from ${excerpt(textOf(derived))}`, placeOf(derived));

  if (newName !== undefined && !isSame(newName)) {
    if (!subject.spelling.test(newName)) refuse(`${excerpt(newName)} is not a name for a ${kind}`);
    if (subject.isTaken(newName)) refuse(`${excerpt(newName)} is already in use`);
  }
  const candidates = [...subject.computed, ...storedNames(model, subject.owner)];
  for (const each of newName === undefined ? [name] : [name, newName]) {
    const computed = candidates.find(({ texts }) => mayYield(model, texts, each, kind));
    const text = computed?.source.spanText(computed);
    if (text) refuse(`${excerpt(text)} may come out as ${excerpt(each)}`, computed);
  }
  const places = [...occurrences.map(placeOf), ...repeatsInClosers(occurrences, isSame)];
  const loose = looseMention(model, symbol, subject, places);
  if (loose) refuse("it also stands as text, from which a name may be computed", loose);
  return places;
}

type Refuse = (reason: string) => never;

function subjectOf(model: Model, symbol: NamedSymbol, refuse: Refuse): Subject {
  switch (symbol.kind) {
    case "variable":
      return variableSubject(model, symbol.use, refuse);
    case "command":
      return commandSubject(model, symbol.name.toLowerCase(), refuse);
    case "target":
      return {
        others: usesNamed(model, symbol.name).map(placeOfUse),
        computed: computedArguments(model, (place) => takesTarget(model, place)),
        spelling: /^[\w.+-]+(?:::[\w.+-]+)*$/,
        isTaken: (name) => targetOccurrences(model, name).length > 0,
      };
    default:
      return refuse("only variables, functions, macros and targets can");
  }
}

function variableSubject(model: Model, use: Use, refuse: Refuse): Subject {
  const { variables, project } = model;
  const { name } = use;
  const { owner, uses } = variableOf(model, use);
  if (owner ? isArgumentName(name) || name.startsWith("CMAKE_") : variables.isProvided(name))
    refuse("CMake or a package gives it its meaning");
  const configures = owner?.calls.some(({ id }) => /configure|^file$|^string$/.test(id)) ?? true;
  if (configures && variables.templateReads.has(name)) refuse("a template reads it");
  if (!owner && project.readText(`${project.root}/CMakePresets.json`)?.includes(`"${name}"`))
    refuse("CMakePresets.json sets it");
  if (owner?.kind === "macro" && uses.some((each) => isRead(each) && each.kind !== "reference"))
    refuse("the macro also uses a variable of that name");
  const scopes = owner ? [owner] : variables.scopes;
  return {
    owner,
    others: usesNamed(model, name).map(placeOfUse),
    computed: scopes.flatMap(({ source, computed }) =>
      computed.map((each) => ({ source, ...each })),
    ),
    spelling: /^(?!(?:on|off|yes|no|true|false|y|n|ignore|notfound)$)[a-z_][\w.+-]*$/i,
    isTaken(other) {
      const seen = usesNamed(model, other).filter(
        (each) => !owner || each.scope === owner || !variableOf(model, each).owner,
      );
      return seen.length > 0 || variables.isProvided(other);
    },
  };
}

function commandSubject(model: Model, id: string, refuse: Refuse): Subject {
  if (standardSignatures(id)) refuse("CMake has a command of that name");
  if (callsOf(model, `_${id}`).length > 0 && scopesDefining(model, `_${id}`).length === 0)
    refuse(`the project calls an earlier definition as ${excerpt(`_${id}`)}`);
  return {
    others: [],
    computed: computedArguments(model, (place) => namesCommand(model, place)),
    spelling: /^[A-Za-z_]\w*$/,
    isTaken: (name) =>
      model.signatures(name.toLowerCase()) !== undefined ||
      callsOf(model, name.toLowerCase()).length > 0,
  };
}

/** `set(name "HAVE_${library}")` may be the first step to `${${name}}`. */
function storedNames(model: Model, owner: Scope | undefined): ComputedName[] {
  return computedArguments(
    model,
    ({ site: { command, scope }, index }) =>
      (!owner || scope === owner) && index > 0 && ["set", "list", "foreach"].includes(command.id),
  );
}

function computedArguments(model: Model, isName: (place: ArgumentSite) => boolean): ComputedName[] {
  return model.project.sources.flatMap((source) =>
    symbolsOf(source).sites.flatMap((site) =>
      site.command.args.flatMap((argument, index) => {
        if (!argument.text.includes("${") || !isName({ site, index })) return [];
        const texts = contentOf(argument).split(/\$\{(?:[^{}]|\{[^{}]*\})*\}/);
        return { source, start: argument.start, end: argument.end, texts };
      }),
    ),
  );
}

/**
 * A name that is computed whole, as in `${${x}}`, must stand somewhere as text: `looseMention` finds
 * that. `${a}_${b}` fits nearly any name, and so counts only if its parts are words of the project.
 */
function mayYield(model: Model, texts: readonly string[], name: string, kind: string): boolean {
  const fixed = texts.join("");
  if (fixed === "") return false;
  const fold = (text: string): string => (kind === "command" ? text.toLowerCase() : text);
  const fits = (part: string): boolean =>
    /[a-z\d]/i.test(fixed) || argumentsSpelled(model, part).length > 0;
  const failed = new Set<string>();
  const matches = (rest: string, at: number): boolean => {
    if (!rest.startsWith(fold(texts[at])) || failed.has(`${at} ${rest}`)) return false;
    const after = rest.slice(texts[at].length);
    if (at === texts.length - 1) return after === "";
    for (let length = 0; length <= after.length; length++)
      if (matches(after.slice(length), at + 1) && fits(after.slice(0, length))) return true;
    failed.add(`${at} ${rest}`);
    return false;
  };
  return matches(fold(name), 0);
}

/** CMake warns if `endif(X)` or `endfunction(x)` differs from the command that opened the block. */
function repeatsInClosers(
  occurrences: readonly Occurrence[],
  isSame: (text: string) => boolean,
): Place[] {
  return [...new Set(occurrences.map(({ site }) => site))].flatMap(({ source, command }) => {
    const block = blocksOf(source).get(command);
    if (!block) return [];
    const elses = block.clauses.map(({ head }) => head).filter(({ id }) => id === "else");
    return [...elses, ...(block.closer ? [block.closer] : [])]
      .flatMap(({ args }) => args)
      .flatMap(({ text, start }) =>
        [...text.matchAll(/[\w.:+-]+/g)]
          .filter(([word]) => isSame(word))
          .map(({ 0: word, index }) => ({
            source,
            start: start + index,
            end: start + index + word.length,
          })),
      );
  });
}

/** The first place where the name is a word of the code, and is not known to mean anything. */
function looseMention(
  model: Model,
  { name, kind }: NamedSymbol,
  { owner, others, computed }: Subject,
  known: readonly Place[],
): Place | undefined {
  const accounted = new Set(
    [...known, ...others].map(({ source, start }) => `${start} ${source.path}`),
  );
  const escaped = name.replace(/[^\w]/g, "\\$&");
  const before = kind === "variable" ? "(?<=^|[^\\w./-]|-D)" : "(?<![\\w./-]|::)";
  const word = new RegExp(`${before}${escaped}(?![\\w./-]|::)`, kind === "command" ? "gi" : "g");
  const usesProjectName = computed.some(({ source, start, end }) =>
    source.spanText({ start, end }).includes("PROJECT_NAME"),
  );
  for (const source of owner ? [owner.source] : model.project.sources) {
    for (const { index: start } of source.text.matchAll(word)) {
      const leaf = leafFrom(source, start);
      if (accounted.has(`${start} ${source.path}`) || !leaf) continue;
      if (owner && (start < owner.definition!.start || start >= owner.definition!.end)) continue;
      const counts =
        leaf.kind === "command"
          ? mayCarryName(leaf, start, kind) && (leaf.id !== "project" || usesProjectName)
          : leaf.kind === "invalid";
      if (counts) return { source, start, end: start + name.length };
    }
  }
  return undefined;
}

/** Their arguments are prose, repeat another command, or are for the compiler. */
const CARRY_NO_NAME =
  /^(?:message|option|else|end\w+|function|macro|include|add_subdirectory|find_package|add_definitions|\w+_compile_\w+|\w*include_directories)$/;

function mayCarryName({ id, args }: Command, offset: number, kind: string): boolean {
  const index = args.findIndex(({ start, end }) => start <= offset && offset < end);
  if (index < 0 || CARRY_NO_NAME.test(id)) return false;
  const isHelpText = id === "set" && args[index - 2]?.text === "CACHE";
  const isLabel = /^(?:NAME|OUTPUT_NAME|COMPONENT|COMMENT|DESTINATION|EXPORT)$/.test(
    args[index - 1]?.text ?? "",
  );
  const isBuiltin = standardSignatures(id)?.origin === "builtin";
  const namesTarget =
    isBuiltin && index === 0 && /^(?:target_|add_(?:library|executable))/.test(id);
  return !isHelpText && !(isLabel && isBuiltin) && !(namesTarget && kind !== "target");
}

function placeOf({ site: { source }, start, end }: Occurrence): Place {
  return { source, start, end };
}

function placeOfUse({ scope: { source }, start, end }: Use): Place {
  return { source, start, end };
}
