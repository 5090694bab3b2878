import type { Project } from "../../src/eval/host.js";
import type { Source } from "../../src/parse/source.js";
import type { Block, Command } from "../../src/parse/tree.js";
import { forEachCommand } from "../../src/parse/walk.js";
import { compareVersions } from "../../src/spec/version.js";

/** A project to plant bugs in. What is known of it comes from its text, not from the linter. */
export interface Subject {
  readonly project: Project;
  readonly sites: readonly Site[];
  readonly words: ReadonlySet<string>;
  /** The first arguments of `set`, `option`, `find_*` and `list(APPEND)`. */
  readonly assigned: ReadonlySet<string>;
  /** How often each name stands in `${}`. */
  readonly referenced: ReadonlyMap<string, number>;
  /** The newest version that any `cmake_minimum_required` asks for. */
  readonly minimum: string;
}

/** A command that a bug may be planted in, or next to. */
export interface Site {
  readonly subject: Subject;
  readonly source: Source;
  readonly command: Command;
  /** The command as it is written. */
  readonly text: string;
  readonly blocks: readonly Block[];
}

export function subjectOf(project: Project): Subject {
  const sites: Site[] = [];
  const text = project.sources.map((source) => source.text).join("\n");
  const captures = (pattern: RegExp): string[] =>
    [...text.matchAll(pattern)].map(([, name]) => name);
  const referenced = new Map<string, number>();
  for (const name of captures(/\$\{(\w+)\}/g))
    referenced.set(name, (referenced.get(name) ?? 0) + 1);
  const subject: Subject = {
    project,
    sites,
    words: new Set(text.match(/\w+/g)),
    assigned: new Set(
      captures(
        /^\s*(?:(?:set|option|find_(?:path|file|library|program))\s*\(|list\s*\(\s*APPEND)\s*(\w+)\s/gim,
      ),
    ),
    referenced,
    minimum: captures(/^\s*cmake_minimum_required\s*\(\s*VERSION\s+(\d+(?:\.\d+)*)/gim)
      .sort(compareVersions)
      .at(-1)!,
  };
  for (const source of project.sources) {
    if (source.template || source.tree.errors.length > 0) continue;
    forEachCommand(source.tree.body, (command, blocks) => {
      const text = source.text.slice(command.start, command.end);
      if (!/^end[a-z]+$/.test(command.id))
        sites.push({ subject, source, command, text, blocks: [...blocks] });
    });
  }
  return subject;
}
