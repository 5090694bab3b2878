import { memo } from "../../common/memo.js";
import type { Source } from "../../parse/source.js";
import type { Origin } from "../../semantic/flow.js";
import type { Model } from "../../semantic/model.js";
import { targetsAnalysed } from "../../semantic/navigation/target-creations.js";
import { scopesOf } from "../../symbols/symbols.js";
import { isRead } from "../../symbols/use.js";
import { fileRangeOf } from "../positions.js";
import type { Excerpt, FileFacts, TargetFacts, VariableValues } from "./messages.js";

const MAX_TEXT = 300;
const MAX_EXCERPT = 100;

/** Asks the analysis all that a hover may need, so that none has to wait for it. */
export function factsOf(model: Model, source: Source): FileFacts {
  const values = new Map<number, VariableValues>();
  for (const use of scopesOf(source).flatMap(({ uses }) => uses.filter(isRead))) {
    const { name, command, start } = use;
    const found = model.flow.variable(command, name);
    if (!found) continue;
    const known = found.known.map((value) => value && shortened(value, MAX_TEXT));
    values.set(start, {
      name,
      known,
      uncertain: found.uncertain,
      origins: found.origins.map(excerptOf),
    });
  }
  return { values, targets: model.shared(targetFacts) };
}

export const excerptOf = memo(({ source, command }: Origin): Excerpt => {
  const text = source.text.slice(
    command.start,
    Math.min(command.end, command.start + 10 * MAX_EXCERPT),
  );
  return {
    ...fileRangeOf(source, command),
    text: shortened(text.replace(/\s+/g, " "), MAX_EXCERPT),
  };
});

function targetFacts(model: Model): TargetFacts[] {
  return targetsAnalysed(model).map(({ name, kind, at, conditions }) => ({
    ...fileRangeOf(at.site.source, at),
    name,
    kind,
    conditions,
  }));
}

function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
