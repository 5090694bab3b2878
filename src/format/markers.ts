import type { Argument, Block, Statement } from "../parse/tree.js";

/** `off` and `on` enclose text to leave as it is; `ignore` asks that for the next statement. */
type Marker = "off" | "on" | "ignore";

const MARKER =
  /^#+[ \t]*(?:(?:fmt|cmake-format|cmf|gersemi|cmakefmt):[ \t]*(off|on)|prettier-ignore)(?![\w-])/;
const NONE: readonly Marker[] = [];

/** The marker that a comment is, or those among the arguments of a command. */
export function markersIn(node: Exclude<Statement, Block> | Argument): readonly Marker[] {
  if (node.kind === "command") {
    return node.items === node.args ? NONE : node.items.flatMap(markersIn);
  }
  const marker = node.kind === "line-comment" && markerOf(node.text);
  return marker ? [marker] : NONE;
}

export function markerOf(comment: string): Marker | undefined {
  const match = MARKER.exec(comment);
  return match ? ((match[1] as Marker | undefined) ?? "ignore") : undefined;
}
