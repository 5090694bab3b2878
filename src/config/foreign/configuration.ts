import { listOf } from "../../rules/shared/text.js";
import { shortPath } from "../error.js";
import { Field } from "../field.js";
import { combine, type Configuration } from "../layer.js";
import { readLayer } from "../own-file.js";
import type { Conversion } from "./conversion.js";

export async function configurationOf(conversion: Conversion): Promise<Configuration> {
  const { files, data } = conversion;
  const layer = await readLayer(Field.ofFlag(files.at(-1) ?? "the flags", data), process.cwd());
  const layers = [{ ...layer, impliedPresets: data.extends }];
  return combine([{ files, layers, notices: noticesOf(conversion) }]);
}

function noticesOf({ files, ignored }: Conversion): string[] {
  if (ignored.length === 0) return [];
  const place = files.length > 0 ? `${files.map(shortPath).join(", ")}: ` : "";
  return [`${place}${listOf(ignored, "and")} ${ignored.length > 1 ? "have" : "has"} no effect`];
}
