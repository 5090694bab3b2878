import { listOf } from "../../rules/shared/text.js";
import { shortPath } from "../error.js";
import { Field } from "../field.js";
import { combine, type Configuration } from "../layer.js";
import { readLayer } from "../own-file.js";
import type { Conversion } from "./conversion.js";

export async function configurationOf(conversion: Conversion): Promise<Configuration> {
  const { files, data, presetKeys, impliedRules, pypi } = conversion;
  const layer = await readLayer(Field.ofFlag(files.at(-1) ?? "the flags", data), process.cwd());
  const layers = [
    { ...layer, impliedPresets: data.extends, impliedBy: presetKeys, impliedRules, pypi },
  ];
  const notices = noticesOf(conversion);
  return combine([{ files, layers }, files.length > 0 ? { remarks: notices } : { notices }]);
}

export function presetReason(keys: readonly string[]): string {
  return `The cmake-lint preset is on because of ${listOf(keys, "and")}`;
}

function noticesOf({ files, ignored }: Conversion): string[] {
  if (ignored.length === 0) return [];
  const place = files.length > 0 ? `${files.map(shortPath).join(", ")}: ` : "";
  return [`${place}${listOf(ignored, "and")} ${ignored.length > 1 ? "have" : "has"} no effect`];
}
