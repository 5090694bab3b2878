import { CMakeError, type Machine } from "../machine.js";
import { isInteger, leadingInteger } from "./text.js";

/** Before CMP0121, an index that is no number counts as its leading digits, or as 0. */
export function parseIndex(text: string, machine: Machine): number {
  if (!isInteger(text)) {
    const state = machine.policy(121);
    if (state === "NEW") throw new CMakeError(`list index "${text}" is not a number`);
    if (state === "UNSET") machine.warn(`Policy CMP0121 is not set: invalid list index "${text}"`);
  }
  return leadingInteger(text);
}

/** A negative index counts from the end. `last` is the highest position allowed. */
export function positionOf(index: number, length: number, last = length - 1): number {
  const position = index < 0 ? length + index : index;
  if (position < 0 || position > last)
    throw new CMakeError(`list index ${index} is out of range for ${length} elements`);
  return position;
}
