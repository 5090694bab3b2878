import type { Argument, Block, Statement } from "../parse/tree.js";

/**
 * `off` and `on` enclose text to leave as it is. `ignore` asks that for the next statement, and so
 * does `skip`, unless it trails a command: then it is about that command.
 */
type Marker = "off" | "on" | "ignore" | "skip";

const MARKER =
  /^#+[ \t]*(?:(?:fmt|cmake-format|cmf|gersemi|cmakefmt):[ \t]*(off|on|skip)|prettier-ignore)(?![\w-])/;
const NONE: readonly Marker[] = [];

/** The marker that a comment is, or those among the arguments of a command. */
export function markersIn(node: Exclude<Statement, Block> | Argument): readonly Marker[] {
  if (node.kind === "command") {
    return node.items === node.args ? NONE : node.items.flatMap(markersIn);
  }
  const marker = node.kind === "line-comment" && markerOf(node.text);
  return marker ? [marker] : NONE;
}

export function isTrailingSkip(node: Statement | undefined): boolean {
  return (
    node?.kind === "line-comment" && !node.before.includes("\n") && markerOf(node.text) === "skip"
  );
}

export function markerOf(comment: string): Marker | undefined {
  const match = MARKER.exec(comment);
  return match ? ((match[1] as Marker | undefined) ?? "ignore") : undefined;
}
