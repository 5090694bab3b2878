import { countBefore } from "../../common/lists.js";
import { soleReferenceOf } from "../../parse/references.js";
import type { Command } from "../../parse/tree.js";
import { isEcosystemVariable } from "../../spec/ecosystems/variables.js";
import { packageVariables } from "../../spec/packages.js";
import { builtinVariable, builtinVariableNames } from "../../spec/variables.js";
import { guards } from "../../symbols/blocks.js";
import { isFatalMessage } from "../../symbols/exits.js";
import { callsNaming, readsIn, writesIn } from "../../symbols/scope-index.js";
import {
  type ComputedUse,
  isListFile,
  isLocalWrite,
  isPresenceTest,
  isRead,
  type Use,
} from "../../symbols/use.js";
import { isResultName } from "../conventions/package-results.js";
import type { Model } from "../model.js";
import { isNamedOutsideCode } from "./documents.js";
import { hiddenUsesOf } from "./hidden-uses.js";
import { type NearName, nearNames, partsOf, TYPOS } from "./near-names.js";
import { runsOf } from "./runs.js";
import type { VariableTable } from "./table.js";
import { MAX_USES, type UnmatchedVariable, unmatchedVariables } from "./unmatched.js";
import { differsInShortWord, Vocabulary } from "./vocabulary.js";

export interface Misspelling {
  readonly use: Use;
  readonly meant: string;
}

/** The unmatched that are close to a name which the project or CMake has, and look like a typo. */
export function misspellingsOf(model: Model): readonly Misspelling[] {
  return model.shared(findMisspellings);
}

function findMisspellings(model: Model): Misspelling[] {
  const table = model.variables;
  const unmatched = unmatchedVariables(model);
  const names = new Set([
    ...table.writes.keys(),
    ...table.reads.keys(),
    ...table.templateReads,
    ...table.provided.names,
    ...builtinVariableNames(),
  ]);
  const suspects = [...unmatched.values()].filter(
    ({ side, mentioned, uses }) =>
      !mentioned ||
      (side === "read" && uses.length <= MAX_USES && uses.some(({ scope }) => scope.definition)),
  );
  const near = nearNames(
    suspects.map(({ name }) => name),
    names,
  );
  const classifier = new TypoClassifier(table, unmatched, new Vocabulary(names));
  return [...near].flatMap(([name, others]) => {
    const suspect = unmatched.get(name)!;
    others.sort((a, b) => TYPOS.indexOf(a.typo) - TYPOS.indexOf(b.typo));
    return suspect.uses.flatMap((use) => {
      const meant = others.find((other) => classifier.isMeant(other, suspect, use));
      return meant && !isConsistentInfix(use) && !isExplained(use, meant, model)
        ? [{ use, meant: meant.name }]
        : [];
    });
  });
}

/** Whether the builds or the documents show where a name that looks like a typo comes from. */
function isExplained(use: Use, { name, typo }: NearName, model: Model): boolean {
  const runs = runsOf(model);
  // What a package's configuration sets is for the projects that use it.
  if (
    !isRead(use) &&
    typo !== "letter" &&
    model.files.roleOf(use.scope.source) === "package-config"
  )
    return true;
  // Users are often asked for a package's place in capitals.
  if (isRead(use) && typo === "case" && /^[A-Z\d]+_(?:DIR|ROOT|HOME)$/.test(use.name)) return true;
  if (!isRead(use))
    return runs.reads.get(use.name)?.some(({ command }) => command.id !== use.command.id) ?? false;
  if (runs.writes.has(use.name) && !model.variables.writes.has(use.name)) return true;
  if (mayBeComputedFlag(use, model)) return true;
  // `Python_EXECUTABLE` is a result of another module than `PYTHON_EXECUTABLE` is.
  if (typo === "case" && packageVariables(use.name.split("_")[0]).includes(use.name)) return true;
  if (typo === "letter" || model.variables.writesFor(name, use.scope)?.some(isLocalWrite))
    return false;
  // The code asks whether it was given this input, and then uses it.
  const reads = model.variables.reads.get(use.name)!;
  if (typo !== "case" && reads.some(isPresenceTest) && !reads.every(isPresenceTest)) return true;
  if (typo !== "ending" && reads.some(demandsInput)) return true;
  if (isComponentResult(use.name, model) || isOfUnknownSearch(use)) return true;
  return (
    typo === "prefix" &&
    (runs.followsMissingCode(use.command, use.scope.source) || isNamedOutsideCode(use.name, model))
  );
}

/** One word in capitals is what a computed name such as `${PLATFORM}` tends to be. */
export function mayBeComputedFlag(use: Use, model: Model): boolean {
  const isFlag = use.kind === "test" && !isPresenceTest(use) && /^[A-Z\d]+$/.test(use.name);
  return isFlag && hiddenUsesOf(model).setsAnyName && model.shared(capitalisesPlatform);
}

function capitalisesPlatform({ commands }: Model): boolean {
  return commands
    .callsOf("string")
    .some(
      ({ command: { args } }) =>
        args[0]?.text === "TOUPPER" && /platform|system|\bos\b/i.test(args[1]?.text ?? ""),
    );
}

/** `if(NOT X)` with a fatal message: a typo there would stop every build that comes to it. */
function demandsInput({ command, kind, scope }: Use): boolean {
  if (kind !== "test" || command.args.length !== 2 || command.args[0].text !== "NOT") return false;
  const next = scope.sites[countBefore(scope.sites, (site) => site.command.start < command.end)];
  return next?.enclosing?.clause.head === command && isFatalMessage(next.command);
}

/** `ImageMagick_convert_EXECUTABLE` after `find_package(ImageMagick COMPONENTS convert)`. */
function isComponentResult(name: string, { commands }: Model): boolean {
  return commands.callsOf("find_package").some(
    ({
      command: {
        args: [first, ...rest],
      },
    }) => rest.some(({ text }) => name.startsWith(`${first.text}_${text}_`)),
  );
}

/** It follows a search for a package whose name the caller gives. */
function isOfUnknownSearch({ name, scope, start }: Use): boolean {
  return (
    isResultName(name) &&
    scope.calls.some(
      (call) =>
        call.start < start &&
        /^_*find_package$/.test(call.id) &&
        call.args.length > 0 &&
        soleReferenceOf(call.args[0]) !== undefined,
    )
  );
}

/** `set(FLAGS_${LANG} …)` and `${FLAGS_${LANG}}` name the same variable, whatever `LANG` is. */
function isConsistentInfix({ scope: { computed }, start, end }: Use): boolean {
  const outer = computed.find((use) => use.start < start && end < use.end);
  if (!outer || outer.texts.join("") === "") return false;
  const spelling = ({ texts, holes }: ComputedUse): string => [texts, holes].join();
  const alike = computed.filter((use) => spelling(use) === spelling(outer));
  return alike.some(isRead) && alike.some(({ kind }) => kind === "set");
}

const PACKAGE_RESULT =
  /_(?:FOUND|FIND_|LIB|INCLUDE|VERSION|EXECUTABLE|DIR|ROOT|DEFINITIONS|C?FLAGS|LDFLAGS)/i;

const EVERYDAY =
  /^CMAKE_(?:CURRENT_|(?:HOST_)?SYSTEM_|SIZEOF_|\w+_COMPILER_(?:ID|VERSION)$|BUILD_TYPE$)/;

class TypoClassifier {
  constructor(
    private readonly table: VariableTable,
    private readonly unmatched: ReadonlyMap<string, UnmatchedVariable>,
    private readonly words: Vocabulary,
  ) {}

  isMeant(near: NearName, suspect: UnmatchedVariable, use: Use): boolean {
    if (withoutDigits(near.name) === withoutDigits(suspect.name)) return false;
    // `c_compiler` and `f_compiler`, or `x_size` and `y_size`.
    if (withoutInitials(near.name) === withoutInitials(suspect.name)) return false;
    // Toolchain files name other compilers in CMake's manner: `CMAKE_MC_COMPILER` for messages.
    if (near.typo === "letter" && /^CMAKE_[ABD-Z]C_COMPILER$/.test(suspect.name)) return false;
    if (suspect.side === "read" && this.isLocalTypo(near, use)) return true;
    if (suspect.mentioned) return false;
    if (near.typo === "case" && hasStrayCase(suspect.name, near.name)) return true;
    const meant =
      suspect.side === "read" ? this.isReadTypo(near, use) : this.isWriteTypo(near, use);
    return meant && !this.blamesOther(suspect, near);
  }

  /** `${lib}` in a function whose parameter is `_lib`. Such names are too common to go by mentions. */
  private isLocalTypo({ name, typo }: NearName, use: Use): boolean {
    const { scope, kind } = use;
    const isOwn = (write: Use): boolean => write.scope === scope && isLocalWrite(write);
    if (!scope.definition || !this.table.writes.get(name)?.some(isOwn)) return false;
    if (this.table.mayBeWritten(use.name) || callsNaming(scope, use.name).length > 0) return false;
    // `_verbose` often holds the default of an input `VERBOSE`.
    if (!/[a-z]/.test(use.name) && (kind !== "reference" || !scope.parameters.includes(name)))
      return false;
    if (this.feeds(use.name, name)) return false;
    return (
      typo === "case" ||
      typo === "underscore" ||
      (typo === "letter" && this.words.isTypo(use.name, name))
    );
  }

  private isReadTypo({ name, typo }: NearName, use: Use): boolean {
    const { table } = this;
    if (!table.isKnown(name, use.scope) || this.feeds(use.name, name)) return false;
    if (table.writes.has(use.name)) return false;
    if (typo === "letter" && this.words.isTypo(use.name, name)) return true;
    if (isEcosystemVariable(use.name)) return false;
    if (typo === "ending" && this.isSetInVain(name, use)) return true;
    if (table.mayBeWritten(use.name))
      return (
        this.isPackageTypo({ name, typo }, use.name) || this.isOwnNameTypo({ name, typo }, use.name)
      );
    if (typo === "letter" && isLongBuiltin(name)) return true;
    // Next to a local in lower case, there is no input that it could be.
    const isByLocal = !/[A-Z]/.test(use.name) && writesIn(use.scope, name).length > 0;
    if (typo === "letter" && isByLocal && use.name.length >= 3 && !/\d/.test(use.name)) return true;
    switch (typo) {
      case "letter":
        return this.words.isPlausible(
          use.name,
          name,
          use.kind !== "test" || this.unmatched.has(name),
        );
      case "prefix":
        return this.isPrefixTypo(name, use);
      case "order":
        return use.name.startsWith("_") === name.startsWith("_") && sameCase(use.name, name);
      case "case":
        return true;
      default:
        return sameCase(use.name, name);
    }
  }

  /** The directory has just set the other name, nothing reads that, and no package has either. */
  private isSetInVain(name: string, { name: wrong, scope, start }: Use): boolean {
    const prefix = partsOf(wrong)[0].toUpperCase();
    return (
      isListFile(scope) &&
      this.unmatched.get(name)?.side === "write" &&
      writesIn(scope, name).some((write) => write.start < start) &&
      !this.table.mayBeComputed(wrong) &&
      ![...this.table.provided.packages].some((other) => other.toUpperCase().includes(prefix))
    );
  }

  private isWriteTypo({ name, typo }: NearName, use: Use): boolean {
    const { table } = this;
    const isBuiltin = builtinVariable(name) !== undefined;
    const isRead = table.reads.has(name) || table.templateReads.has(name);
    if (!isRead && table.provided.moduleResults.has(name)) {
      const isTypo = typo === "letter" && this.words.isTypo(use.name, name);
      return isTypo || (typo === "ending" && this.isPackageTypo({ name, typo }, use.name));
    }
    if (!isRead && !isBuiltin) return false;
    if (this.feeds(name, use.name) || isNamedAfterArgument(use)) return false;
    // Lists of `_SRC` and `_RSC` files may both be meant, though nothing reads the second.
    if (
      use.kind === "set" &&
      writesIn(use.scope, name).length > 0 &&
      differsInShortWord(use.name, name) &&
      !isBuiltin
    )
      return false;
    if (typo === "letter" && this.words.isTypo(use.name, name)) return true;
    if (isBuiltin && /^C(?:MAKE|PACK|TEST)_/i.test(use.name) && typo !== "letter")
      return typo === "prefix" ? false : typo === "case" || !table.mayBeRead(use.name);
    if (table.mayBeRead(use.name)) return false;
    if (isBuiltin)
      return (
        typo !== "prefix" && typo !== "case" && sameCase(use.name, name) && isLongBuiltin(name)
      );
    if (typo === "prefix" || typo === "ending" || !sameCase(use.name, name)) return false;
    // Without more to go by, the other name must lack its write.
    const isUnset = !table.writes.has(name) && !table.isProvided(name) && !table.mayBeWritten(name);
    if (typo !== "letter") return isUnset || (typo === "underscore" && isReadLater(name, use));
    return (
      (isUnset || writesIn(use.scope, name).length > 0) &&
      this.words.isPlausible(use.name, name, true)
    );
  }

  /** `set(_dir ${DIR})` and `find_path(DIRS … HINTS ${DIR})` show that both names are meant. */
  private feeds(input: string, output: string): boolean {
    const readers = new Set(this.table.reads.get(input)?.map(({ command }) => command));
    return (this.table.writes.get(output) ?? []).some(
      ({ command }) =>
        readers.has(command) &&
        (command.id.startsWith("find_") || isCopy(command) || !sameCase(input, output)),
    );
  }

  /** The variables of CMake's find modules are known in full: `OPENSSL_LIBRARIES` has no other case. */
  private isPackageTypo({ name, typo }: NearName, wrong: string): boolean {
    if (!this.table.provided.moduleResults.has(name) || this.table.mayBeComputed(wrong))
      return false;
    // Older versions of CMake had other endings, and more names in upper case.
    if (typo === "ending")
      return sameCase(wrong, name) && partsOf(wrong).at(-1) === partsOf(name).at(-1);
    // A component is spelled as the caller spells it: `MPI_Fortran_FOUND`.
    if (name.endsWith("_FOUND"))
      return typo === "case" && /[a-z]/.test(wrong) && !wrong.startsWith(name.split(/(?<=_)/)[0]);
    return typo === "case" && /_(?:LIBRARIES|INCLUDE_DIRS?|EXECUTABLE)$/.test(name);
  }

  /** A name of the project's in another form, which is none that a package would give a result. */
  private isOwnNameTypo({ name, typo }: NearName, wrong: string): boolean {
    return (
      (typo === "case" || typo === "order") &&
      this.table.writes.has(name) &&
      !this.table.mayBeComputed(wrong) &&
      !PACKAGE_RESULT.test(wrong)
    );
  }

  private isPrefixTypo(name: string, use: Use): boolean {
    if (use.name === `CMAKE_${name}`) return name.includes("_") && this.table.isProvided(name);
    if (!name.endsWith(use.name) || !use.name.includes("_") || isPresenceTest(use)) return false;
    if (this.isValueBesideSwitch(use, name)) return false;
    const writes = writesIn(use.scope, name);
    // `if(X)` around `set(APP_X 1)` and `list(APPEND APP_X ${X})` take an input over.
    if (
      writes.some(
        (write) => guards(use, write) || (write.command === use.command && write.kind === "update"),
      )
    )
      return false;
    if (this.table.writes.has(name)) return sameCase(use.name, name) || name.startsWith("CMAKE_");
    return EVERYDAY.test(name) || readsIn(use.scope, name).length > 0;
  }

  /** `if(SERVER)` around `${SERVER}/path` is an input of its own beside the option `BUILD_SERVER`. */
  private isValueBesideSwitch({ name, scope }: Use, other: string): boolean {
    const kinds = new Set(readsIn(scope, name).map(({ kind }) => kind));
    const isSwitch = this.table.writes.get(other)?.some(({ command }) => command.id === "option");
    return !!isSwitch && kinds.has("test") && kinds.has("reference");
  }

  /** When one name lacks its read and the other its write, only the likelier typo is reported. */
  private blamesOther(suspect: UnmatchedVariable, near: NearName): boolean {
    const other = this.unmatched.get(near.name);
    if (!other || other.mentioned || other.side === suspect.side) return false;
    const lead =
      this.words.rarity(suspect.name, other.name) || other.uses.length - suspect.uses.length;
    const loses = lead === 0 ? suspect.side === "write" : lead < 0;
    const reverse = { name: suspect.name, typo: near.typo };
    return (
      loses &&
      other.uses.some((use) =>
        other.side === "read" ? this.isReadTypo(reverse, use) : this.isWriteTypo(reverse, use),
      )
    );
  }
}

function isReadLater(name: string, { scope, start }: Use): boolean {
  return readsIn(scope, name).some((read) => read.start > start);
}

/** No project gives a variable of its own a name that is one letter away from one of these. */
function isLongBuiltin(name: string): boolean {
  return (
    name.length > 10 &&
    /^(?:CMAKE|PROJECT|BUILD)_/.test(name) &&
    builtinVariable(name) !== undefined
  );
}

/** `find_library(APP_Mesh Mesh)` spells the word twice. */
function isNamedAfterArgument({ name, command: { id, args } }: Use): boolean {
  return (
    id !== "set" &&
    id !== "list" &&
    args.some(({ text }) => name.toUpperCase().endsWith(`_${text.toUpperCase()}`))
  );
}

function isCopy({ args }: Command): boolean {
  return args.length === 2 && soleReferenceOf(args[1]) !== undefined;
}

function sameCase(a: string, b: string): boolean {
  return /[a-z]/.test(a) === /[a-z]/.test(b);
}

/** `APP_SOURcES`: one small letter inside a word, in a name that is otherwise in capitals. */
function hasStrayCase(name: string, other: string): boolean {
  return other === name.toUpperCase() && /^[^a-z]*[A-Z]{2}[a-z][A-Z][^a-z]*$/.test(name);
}

function withoutInitials(name: string): string {
  return name.replace(/^[a-z](?=_\w{3})/, "?");
}

function withoutDigits(name: string): string {
  return name.replace(/\d/g, "");
}
