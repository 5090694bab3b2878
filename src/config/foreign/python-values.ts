import { isTable } from "../document.js";

/** Tuples and sets are lists here. A dictionary has no prototype, so any key is plain data. */
export type Value = string | number | boolean | null | Value[] | Dictionary;
export interface Dictionary {
  [key: string]: Value;
}

// Each operation gives undefined for operands that it does not take.

export function createDictionary(...sources: readonly Dictionary[]): Dictionary {
  return Object.assign(Object.create(null), ...sources) as Dictionary;
}

export function isDictionary(value: Value | undefined): value is Dictionary {
  return isTable(value);
}

export function sizeOf(value: Value): number {
  if (typeof value === "string" || Array.isArray(value)) return value.length;
  return isDictionary(value) ? Object.keys(value).length : 1;
}

export function combine(operator: string, left: Value, right: Value): Value | undefined {
  if (typeof left === "number" && typeof right === "number" && operator !== "|") {
    return operator === "+" ? left + right : left - right;
  }
  if (operator === "|" && isDictionary(left) && isDictionary(right)) {
    return createDictionary(left, right);
  }
  if (operator === "+" && typeof left === "string" && typeof right === "string") {
    return left + right;
  }
  const lists = operator !== "-" && Array.isArray(left) && Array.isArray(right);
  return lists ? [...left, ...right] : undefined;
}

export function itemOf(container: Value, key: Value): Value | undefined {
  if (isDictionary(container)) return typeof key === "string" ? container[key] : undefined;
  return Array.isArray(container) && typeof key === "number" ? container.at(key) : undefined;
}

/** What `for` visits. */
export function itemsOf(value: Value): Value[] | undefined {
  if (Array.isArray(value)) return [...value];
  return isDictionary(value) ? Object.keys(value) : undefined;
}

/** The methods that only rearrange data. */
export function callMethod(self: Value, name: string, args: readonly Value[]): Value | undefined {
  const [argument] = args;
  if (isDictionary(self)) {
    if (name === "items") return Object.entries(self);
    if (name === "keys") return Object.keys(self);
    if (name === "values") return Object.values(self);
    if (name === "copy") return createDictionary(self);
    if (name !== "update" || !args.every(isDictionary)) return undefined;
    Object.assign(self, ...args);
    return null;
  }
  if (!Array.isArray(self)) return undefined;
  if (name === "copy") return [...self];
  const added = name === "append" ? args : name === "extend" ? itemsOf(argument) : undefined;
  for (const item of added ?? []) self.push(item);
  return added && null;
}
