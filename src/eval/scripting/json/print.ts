import { checkLength, join } from "../text.js";
import { type Json, memberNames } from "./value.js";

/** An array of plain values stays on one line if that is shorter than this. */
const MARGIN = 74;

/** In CMake's layout, to the byte. */
export function printJson(value: Json, indent = ""): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return printReal(value);
  if (value === null || typeof value !== "object") return String(value);
  const inner = `${indent}  `;
  const block = (open: string, lines: readonly string[], close: string): string =>
    `${open}\n${inner}${join(lines, `,\n${inner}`)}\n${indent}${close}`;

  if (value instanceof Map) {
    if (value.size === 0) return "{}";
    const members = memberNames(value).map((name) => {
      const text = printJson(value.get(name)!, inner);
      return `${quote(name)} : ${text[1] === "\n" ? `\n${inner}` : ""}${text}`;
    });
    return block("{", members, "}");
  }
  if (value.length === 0) return "[]";
  const elements = value.map((element) => printJson(element, inner));
  const line = value.some(hasChildren) ? undefined : `[ ${join(elements, ", ")} ]`;
  return line && line.length < MARGIN ? line : block("[", elements, "]");
}

function hasChildren(value: Json): boolean {
  return value instanceof Map ? value.size > 0 : Array.isArray(value) && value.length > 0;
}

/** As `%.17g`, with `.0` after a whole number. */
function printReal(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-1e+9999" : "1e+9999";
  if (Object.is(value, -0)) return "-0.0";
  const [mantissa, power] = value.toExponential(16).split("e");
  const exponent = Number(power);
  if (exponent < -4 || exponent >= 17)
    return `${mantissa.replace(/\.?0+$/, "")}e${power[0]}${power.slice(1).padStart(2, "0")}`;
  return value.toFixed(Math.max(16 - exponent, 1)).replace(/(?<=\.\d+)0+$/, "");
}

/** A byte above ASCII takes as many bytes with it as it announces, whatever they are. */
function quote(text: string): string {
  let length = text.length;
  const escaped = text.replace(
    /[\x80-\xdf].|[\xe0-\xef].{2}|[\xf0-\xf7].{3}|[^ !#-[\]-\x7f]/gs,
    (bytes) => {
      const escape = bytes < "\x80" ? JSON.stringify(bytes).slice(1, -1) : escapeSequence(bytes);
      checkLength((length += escape.length - bytes.length));
      return escape;
    },
  );
  return `"${escaped}"`;
}

function escapeSequence(bytes: string): string {
  let code = bytes.charCodeAt(0) & (0x7f >> bytes.length);
  for (let at = 1; at < bytes.length; at++) code = (code << 6) | (bytes.charCodeAt(at) & 0x3f);
  const least = [Infinity, 0x80, 0x800, 0x10000][bytes.length - 1];
  if (code < least || (code >= 0xd800 && code <= 0xdfff)) code = 0xfffd;
  const offset = code - 0x10000;
  const units =
    offset < 0 ? [code] : [0xd800 + ((offset >> 10) & 0x3ff), 0xdc00 + (offset & 0x3ff)];
  return units.map((unit) => `\\u${unit.toString(16).padStart(4, "0")}`).join("");
}
