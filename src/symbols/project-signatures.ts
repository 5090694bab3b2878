import { appendTo } from "../common/lists.js";
import { memo } from "../common/memo.js";
import type { Source } from "../parse/source.js";
import { ecosystemSignature } from "../spec/ecosystems/index.js";
import type {
  CommandDeclaration,
  Role,
  Section,
  Signature,
  Signatures,
  Slot,
} from "../spec/signature.js";
import { standardSignatures } from "../spec/signatures.js";
import { hintsOf } from "./hints.js";
import type { Scope } from "./scope.js";
import { symbolsOf } from "./symbols.js";
import { usageOf } from "./usage.js";

/**
 * The signatures of all the commands that a project can call. A built-in command comes first, then
 * a declared one, then one that the project defines, then one of a standard module, then one of
 * an ecosystem such as Qt. `sources` is
 * called once, at the first name that needs it, and only files that define the name are parsed.
 */
export function projectSignatures(
  sources: () => readonly Source[],
  declared: Readonly<Record<string, CommandDeclaration>> = {},
): Signatures {
  const declaredNames = new Map(Object.keys(declared).map((name) => [name.toLowerCase(), name]));
  const found = new Map<string, Signature | undefined>();
  let index: ReadonlyMap<string, readonly Source[]> | undefined;

  function definitionsOf(id: string): Scope[] {
    index ??= indexByName(sources());
    return (index.get(id) ?? []).flatMap((source) => symbolsOf(source).definitions.get(id) ?? []);
  }

  function find(id: string): Signature | undefined {
    const standard = standardSignatures(id);
    if (standard?.origin === "builtin") return standard;
    const name = declaredNames.get(id);
    if (name !== undefined) return declaredSignature(name, declared[name]);
    const definitions = definitionsOf(id);
    if (definitions.length === 0) return standard ?? ecosystemSignature(id);
    // Projects carry copies of standard modules for the sake of older CMake versions.
    if (standard && definitions.every(({ source }) => isCopyOfModule(source, standard)))
      return signatureOf(standard.name, "project", () => standard.forms);
    const build = (): Signature["forms"] => definedForms(definitions, definitionsOf);
    return signatureOf(definitions[0].name!, "project", build, hintsOf(definitions[0]).closer);
  }

  return (id) => {
    let signature = found.get(id);
    if (!signature && !found.has(id)) found.set(id, (signature = find(id)));
    return signature;
  };
}

/** The files of each name are sorted, so that the order of `sources` has no say. */
function indexByName(sources: readonly Source[]): Map<string, Source[]> {
  const index = new Map<string, Source[]>();
  for (const source of sources.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    for (const id of definedNames(source)) appendTo(index, id, source);
  }
  return index;
}

const OPENER = /(?:function|macro)[ \t]*\((?:\s|#.*$){0,200}(?:"|\[=*\[)?(\w+)/gim;

/** In lower case. It spares parsing the files that cannot define a name. */
const definedNames = memo(
  ({ text }: Source): ReadonlySet<string> =>
    new Set(Array.from(text.matchAll(OPENER), ([, name]) => name.toLowerCase())),
);

function isCopyOfModule({ path }: Source, { modules }: Signature): boolean {
  return modules.some((module) => path.endsWith(`/${module}.cmake`));
}

function declaredSignature(name: string, declaration: CommandDeclaration): Signature {
  const { positional = 0, options = [], oneValue = [], multiValue = [] } = declaration;
  const slots = Array.from({ length: positional }, () => slotOf("argument", "value", 1, 1));
  const sections = [options, oneValue, multiValue].flatMap((keywords, kind) =>
    keywords.map((keyword) => sectionOf(keyword, [0, 1, Infinity][kind], "value")),
  );
  return signatureOf(name, "configuration", () => formsOf(slots, sections));
}

/** Each command of a chain of wrappers follows it anew, so a long one would take quadratic time. */
const MAX_WRAPPED = 64;

/**
 * Which definition a call reaches depends on the configuration, so the signature accepts what any
 * of them does. Where they disagree, the first by path decides.
 */
function definedForms(
  definitions: readonly Scope[],
  definitionsOf: (id: string) => Scope[],
): Signature["forms"] {
  const usages = definitions.map(usageOf);
  const shortest = usages.reduce((a, b) => (b.parameters.length < a.parameters.length ? b : a));
  const slots = shortest.parameters.map(({ name, role }, at) => {
    const agreed = usages.every(({ parameters }) => parameters[at].role === role);
    return slotOf(name, agreed ? role : "value", 1, 1);
  });

  const sections: Section[] = [];
  // A set visits what is added while it is iterated, and a recursive wrapper only once.
  const own = new Set(definitions);
  const reached = new Set(own);
  for (const definition of reached) {
    const isOwn = own.has(definition);
    const { keywords, forwardsTo } = usageOf(definition);
    const { layouts } = hintsOf(definition);
    for (const { name, max, role } of keywords) {
      const section = sectionOf(name, max, isOwn ? role : "value");
      sections.push({ ...section, layout: layouts.get(name) ?? section.layout });
    }
    if (reached.size > own.size + MAX_WRAPPED) continue;
    for (const inner of forwardsTo.flatMap(definitionsOf)) reached.add(inner);
  }
  return formsOf(slots, sections);
}

function signatureOf(
  name: string,
  origin: Signature["origin"],
  build: () => Signature["forms"],
  closer?: string,
): Signature {
  let forms: Signature["forms"] | undefined;
  return {
    name,
    origin,
    get forms() {
      return (forms ??= build());
    },
    modules: [],
    scriptable: true,
    closer,
  };
}

/** CMake passes any further arguments on in `ARGN`, so there are never too many. */
function formsOf(slots: readonly Slot[], sections: readonly Section[]): Signature["forms"] {
  const keywords = new Map<string, Section>();
  for (const section of sections)
    if (!keywords.has(section.keyword)) keywords.set(section.keyword, section);
  const rest = { ...slotOf("argument", "value", 0, Infinity), trailing: true };
  return [
    {
      ...sectionOf("", 0, "value"),
      slots: [...slots, rest],
      keywords,
      repeatable: false,
      subcommand: [],
      subject: 1,
    },
  ];
}

/** `cmake_parse_arguments` lets a keyword go without its value, and lets it come again. */
function sectionOf(keyword: string, max: number, role: Role): Section {
  return {
    keyword,
    slots: max === 0 ? [] : [slotOf("value", role, 0, max)],
    keywords: new Map(),
    layout: max > 1 && /(?:^|_)(?:COMMAND|CMD)$/.test(keyword) ? "command-line" : "list",
    required: false,
    repeatable: true,
  };
}

function slotOf(name: string, role: Role, min: number, max: number): Slot {
  return { name, role, min, max };
}
