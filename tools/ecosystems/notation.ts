import type { Form, Role, Section } from "../../src/spec/signature.js";
import type { Correction } from "./corrections.js";
import type { Effects } from "./effects.js";

/** A signature in the notation of `src/spec/notation.ts`: the inferred form, then corrected. */
export function notationOf(
  form: Form | undefined,
  { writes, cached, reads, testedTargets }: Effects,
  correction: Correction,
): string {
  if (correction.signature !== undefined) return oneLine(correction.signature);

  function roleOf(placeholder: string): Role {
    // The first argument of `qt_add_resources` names a variable only if no target has that name.
    if (testedTargets.has(placeholder)) return "value";
    if (writes.has(placeholder)) return reads.has(placeholder) ? "update" : "output";
    return cached.has(placeholder) ? "output" : "value";
  }

  const slots =
    correction.slots ??
    (form?.slots ?? [])
      .filter(({ trailing }) => !trailing)
      .map(({ name }, at) => `<${slotName(name)}:${roleOf(`$${at + 1}`)}>${at === 0 ? " /" : ""}`)
      .join(" ");
  const keywordsByShape = new Map<string, string[]>();
  for (const section of form?.keywords.values() ?? []) {
    if (!/^[A-Z][A-Z\d_]*$/.test(section.keyword)) continue;
    const shape = shapeOf(section, roleOf(`$(${section.keyword})`));
    keywordsByShape.set(shape, [...(keywordsByShape.get(shape) ?? []), section.keyword]);
  }
  const keywords = [...keywordsByShape].map(([shape, names]) => names.join("|") + shape);
  // Of two keywords with one name, the later counts.
  const subject = slots === "" ? "/" : "";
  return oneLine([slots, ...keywords, correction.keywords, "<value>*", subject].join(" "));
}

function shapeOf({ slots: [slot], layout }: Section, role: Role): string {
  if (!slot) return "";
  if (layout === "command-line") return "(<word:command-line>*)";
  if (role === "value") return slot.max === 1 ? "=" : "...";
  return slot.max === 1 ? `(<${role}>)` : `(<${role}>*)`;
}

function slotName(parameter: string): string {
  return parameter.replace(/^_+|\W/g, "").toLowerCase() || "value";
}

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}
