import { CMakeError, type Machine, type ScriptingCommand } from "../machine.js";
import { parseIndex, positionOf } from "./list-index.js";
import { sorter } from "./list-sort.js";
import { elementTest, parseTransform } from "./list-transform.js";
import { splitList } from "./lists.js";
import { checkCount, dispatch, MANY, type Subcommands } from "./subcommands.js";
import { concat, join } from "./text.js";

type Arguments = readonly string[];

const SUBCOMMANDS: Subcommands = {
  LENGTH: [2, 2, query((elements) => String(elements.length))],
  FIND: [3, 3, query((elements, [value]) => String(elements.indexOf(value)))],
  JOIN: [3, 3, query((elements, [glue]) => join(elements, glue))],
  SUBLIST: [4, 4, query(sublist)],
  GET: [3, MANY, get],
  APPEND: [1, MANY, extend((old, added) => concat(old, `;${added}`))],
  PREPEND: [1, MANY, extend((old, added) => concat(`${added};`, old))],
  INSERT: [3, MANY, insert],
  POP_BACK: [1, MANY, pop("back")],
  POP_FRONT: [1, MANY, pop("front")],
  REMOVE_AT: [2, MANY, removeAt],
  REMOVE_ITEM: [1, MANY, removeItem],
  REMOVE_DUPLICATES: [1, 1, ([name], machine) => update(name, machine, (all) => [...new Set(all)])],
  REVERSE: [1, 1, ([name], machine) => update(name, machine, (all) => all.reverse())],
  SORT: [1, 7, ([name, ...how], machine) => update(name, machine, sorter(how, machine))],
  FILTER: [3, MANY, filter],
  TRANSFORM: [2, MANY, transform],
};

export function list(args: Arguments, machine: Machine): void {
  dispatch("list", SUBCOMMANDS, args, machine);
}

function read(name: string, machine: Machine): string[] | undefined {
  const value = machine.get(name);
  return value === undefined ? undefined : value === "" ? [] : splitList(value, true);
}

/** A variable that is not defined stays so. */
function update(name: string, machine: Machine, change: (elements: string[]) => string[]): void {
  const elements = read(name, machine);
  if (elements) machine.set(name, join(change(elements), ";"));
}

/** The form `<list> <argument>... <output>`. */
function query(
  answer: (elements: string[], args: Arguments, machine: Machine) => string,
): ScriptingCommand {
  return (args, machine) =>
    machine.set(args.at(-1)!, answer(read(args[0], machine) ?? [], args.slice(1, -1), machine));
}

function sublist(elements: string[], args: Arguments, machine: Machine): string {
  if (elements.length === 0) return "";
  const [start, length] = args.map((arg) => parseIndex(arg, machine));
  if (start < 0 || start >= elements.length)
    throw new CMakeError(`list SUBLIST cannot begin at ${start} in ${elements.length} elements`);
  if (length < -1) throw new CMakeError(`list SUBLIST length ${length} is less than -1`);
  return elements.slice(start, length === -1 ? undefined : start + length).join(";");
}

function get(args: Arguments, machine: Machine): void {
  const elements = read(args[0], machine);
  const picked = elements
    ? positionsOf(args.slice(1, -1), elements, machine).map((position) => elements[position])
    : ["NOTFOUND"];
  machine.set(args.at(-1)!, join(picked, ";"));
}

function positionsOf(indexes: Arguments, elements: Arguments, machine: Machine): number[] {
  return indexes.map((index) => positionOf(parseIndex(index, machine), elements.length));
}

/** Works on the text, so that the backslash of `\;` survives. */
function extend(combine: (old: string, added: string) => string): ScriptingCommand {
  return (args, machine) => {
    if (args.length === 1) return;
    const old = machine.get(args[0]);
    const added = join(args.slice(1), ";");
    machine.set(args[0], old ? combine(old, added) : added);
  };
}

function insert([name, index, ...added]: Arguments, machine: Machine): void {
  const elements = read(name, machine) ?? [];
  const { length } = elements;
  const at = positionOf(parseIndex(index, machine), length, length);
  machine.set(name, join(elements.slice(0, at).concat(added, elements.slice(at)), ";"));
}

function pop(end: "front" | "back"): ScriptingCommand {
  return ([name, ...outputs], machine) => {
    const elements = read(name, machine) ?? [];
    outputs.forEach((output, index) => {
      const element = elements.at(end === "front" ? index : -1 - index);
      if (element === undefined) machine.unset(output);
      else machine.set(output, element);
    });
    if (elements.length === 0) return;
    const count = Math.max(outputs.length, 1);
    const rest = end === "front" ? elements.slice(count) : elements.slice(0, -count);
    machine.set(name, rest.join(";"));
  };
}

function removeAt([name, ...indexes]: Arguments, machine: Machine): void {
  const elements = read(name, machine) ?? [];
  const removed = new Set(positionsOf(indexes, elements, machine));
  machine.set(name, elements.filter((_, position) => !removed.has(position)).join(";"));
}

function removeItem([name, ...items]: Arguments, machine: Machine): void {
  if (items.length === 0) return;
  const removed = new Set(items);
  update(name, machine, (elements) => elements.filter((element) => !removed.has(element)));
}

function filter([name, operator, mode, ...rest]: Arguments, machine: Machine): void {
  if (operator !== "INCLUDE" && operator !== "EXCLUDE")
    throw new CMakeError(`list FILTER takes INCLUDE or EXCLUDE, not "${operator}"`);
  update(name, machine, (elements) => {
    if (mode !== "REGEX" && mode !== "PREDICATE")
      throw new CMakeError(`list FILTER takes REGEX or PREDICATE, not "${mode}"`);
    checkCount(`list FILTER ${mode}`, rest.length, 1, 1);
    const passes = elementTest(mode, rest[0], machine);
    return elements.filter((element) => passes(element) === (operator === "INCLUDE"));
  });
}

function transform([name, ...rest]: Arguments, machine: Machine): void {
  const { output = name, apply } = parseTransform(rest, machine);
  const elements = read(name, machine);
  machine.set(output, elements ? join(apply(elements), ";") : "");
}
