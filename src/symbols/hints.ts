// gersemi's comments in a definition, which say how its calls are laid out.
import type { Section } from "../spec/signature.js";
import type { Scope } from "./scope.js";

interface Hints {
  /** By keyword, from `# gersemi: hints { OPTIONS: pairs, RUN: command_line }`. */
  readonly layouts: ReadonlyMap<string, Section["layout"]>;
  /** In lower case, from `# gersemi: block_end end_suite`. */
  readonly closer: string | undefined;
}

const HINT = /^#[ \t]*gersemi:[ \t]*(?:hints[ \t]*\{(.*)\}|block_end[ \t]+(\w+))/;
const LAYOUT = /(\w+)["']?[ \t]*:[ \t]*["']?(pairs|command_line)\b/g;

export function hintsOf({ definition }: Scope): Hints {
  const layouts = new Map<string, Section["layout"]>();
  let closer: string | undefined;
  for (const node of definition!.clauses[0].body) {
    const hint = node.kind === "line-comment" ? HINT.exec(node.text) : null;
    if (!hint) continue;
    closer ??= hint.at(2)?.toLowerCase();
    for (const [, keyword, kind] of hint.at(1)?.matchAll(LAYOUT) ?? [])
      layouts.set(keyword, kind === "pairs" ? "pairs" : "command-line");
  }
  return { layouts, closer };
}
