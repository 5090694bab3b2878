import { byteStringToBytes } from "../../parse/encoding.js";
import { CMakeError, type Machine } from "../machine.js";
import { toUpper } from "./text.js";

export const HASH_ALGORITHMS = [
  ...["MD5", "SHA1", "SHA224", "SHA256", "SHA384", "SHA512"],
  ...["SHA3_224", "SHA3_256", "SHA3_384", "SHA3_512"],
];

export function hashOf(algorithm: string, text: string, machine: Machine): string {
  return machine.hash(algorithm, byteStringToBytes(text));
}

/** `string(UUID)`: version 3 or 5 of RFC 4122. */
export function stringUuid([output, ...args]: readonly string[], machine: Machine): void {
  const values = new Map(["NAMESPACE", "NAME", "TYPE"].map((keyword) => [keyword, ""]));
  let upper = false;
  for (let at = 0; at < args.length; at++) {
    const keyword = args[at];
    if (keyword === "UPPER") upper = true;
    else if (!values.has(keyword)) fail(`has no option "${keyword}"`);
    else values.set(keyword, args[++at] ?? fail(`needs a value after ${keyword}`));
  }
  const [namespace, name, type] = values.values();
  if (!/^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(namespace))
    fail(`needs a UUID as its NAMESPACE, not "${namespace}"`);
  if (type !== "MD5" && type !== "SHA1") fail(`takes the TYPE MD5 or SHA1, not "${type}"`);

  const prefix = namespace.replace(/-?(..)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const variant = (digit: string): string => "89ab"[parseInt(digit, 16) & 3];
  const uuid = hashOf(type, prefix + name, machine).replace(
    /^(.{8})(.{4}).(.{3})(.)(.{3})(.{12}).*/,
    (_, a, b, c, d, e, f) => `${a}-${b}-${type === "MD5" ? 3 : 5}${c}-${variant(d)}${e}-${f}`,
  );
  machine.set(output, upper ? toUpper(uuid) : uuid);
}

function fail(problem: string): never {
  throw new CMakeError(`string UUID ${problem}`);
}
