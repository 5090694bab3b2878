import type { CommandDeclaration } from "../../spec/signature.js";
import { isTable } from "../document.js";
import type { Field } from "../field.js";

type Keywords = Record<"options" | "oneValue" | "multiValue", Set<string>>;

/** cmake-format's `additional_commands`. Of two entries for one command, the later one wins. */
export function convertCommands(
  entries: readonly [string, Field][],
): Record<string, CommandDeclaration> {
  const commands = entries
    .map(([name, spec]) => [spellingOf(name, spec), convertCommand(spec)] as const)
    .filter(([name, declaration]) => !isSample(name, declaration));
  return Object.fromEntries(commands);
}

function spellingOf(name: string, spec: Field): string {
  const spelling = spec.get("spelling").optional((field) => field.string());
  return spelling?.toLowerCase() === name.toLowerCase() ? spelling : name;
}

/** Every dump holds this entry. */
function isSample(name: string, { options }: CommandDeclaration): boolean {
  return name === "foo" && options?.join() === "BAR,BAZ";
}

function convertCommand(spec: Field): CommandDeclaration {
  const keywords: Keywords = { options: new Set(), oneValue: new Set(), multiValue: new Set() };
  addKeywords(spec, keywords);
  const positional = countsOf(spec).reduce((sum, { minimum }) => sum + minimum, 0);
  const lists = Object.entries(keywords).filter(([, names]) => names.size > 0);
  return {
    ...(positional > 0 && { positional }),
    ...Object.fromEntries(lists.map(([kind, names]) => [kind, [...names]])),
  };
}

/** A declaration has one level, so the keywords inside a keyword join the command's own. */
function addKeywords(spec: Field, keywords: Keywords): void {
  const add = (kind: keyof Keywords, name: string): void => {
    if (!Object.values(keywords).some((names) => names.has(name))) keywords[kind].add(name);
  };
  for (const [name, value] of spec.get("kwargs").entries()) {
    const counts = countsOf(value);
    const maximum = counts.reduce((sum, count) => sum + count.maximum, 0);
    const isOpen = maximum > 1 || counts.length === 0;
    add(isOpen ? "multiValue" : maximum === 1 ? "oneValue" : "options", name);
  }
  for (const group of [spec, ...spec.get("pargs").items()]) {
    for (const flag of group.get("flags").strings()) add("options", flag);
  }
  for (const [, value] of spec.get("kwargs").entries()) addKeywords(value, keywords);
}

/** A spec is a count, or a table whose `pargs` is a count, a group with `nargs`, or several. */
function countsOf(spec: Field): { minimum: number; maximum: number }[] {
  // cmakefmt puts `nargs` directly under a keyword.
  const groups =
    isTable(spec.value) && !spec.get("nargs").isSet ? spec.get("pargs").items() : spec.items();
  return groups
    .map((group) => (isTable(group.value) ? group.get("nargs") : group))
    .filter((count) => count.isSet)
    .map((count) => {
      const [, digits, sign] =
        /^(\d{0,3})([?*+]?)$/.exec(String(count.value)) ??
        count.expected('a count such as 1, "?", "*", "+" or "2+"');
      const minimum = digits === "" ? Number(sign === "+") : Number(digits);
      return { minimum, maximum: sign === "" ? minimum : sign === "?" ? 1 : Infinity };
    });
}
