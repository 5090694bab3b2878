import { Patterns } from "../../common/patterns.js";
import type { Source } from "../../parse/source.js";
import { standardSignatures } from "../../spec/signatures.js";
import { scopesOf } from "../../symbols/symbols.js";
import { isListFile, isRead } from "../../symbols/use.js";
import { NONE } from "../values/content.js";

/** What these are given may end up in the name of a variable. */
const CARRIES_NAMES =
  /^(?:set|list|string|foreach|project|cmake_parse_arguments|set_property|set_\w+_properties|get_filename_component|separate_arguments)$/;
const REFERENCE = /\$\w*\{[^${}]*\}/g;
const WORD = /[A-Z\d]+/g;

/**
 * The variables that code can set without naming them where it runs. The others change only where a
 * `CMakeLists.txt` or a function sets its own, so they outlast a computed write or a skipped call.
 */
export class Exposure {
  /** Set by a macro, a module, the cache or `PARENT_SCOPE`. */
  private readonly written = new Set<string>();
  private readonly patterns = new Patterns();
  /** In upper case: the words that the project passes around as text. */
  private readonly words = new Set<string>();

  constructor(sources: readonly Source[]) {
    const texts = new Set<string>();
    for (const scope of sources.flatMap(scopesOf)) {
      const isOwn = scope.kind === "function" || isListFile(scope);
      for (const use of scope.uses)
        if (!isRead(use) && (!isOwn || use.kind === "export" || use.kind === "cache"))
          this.written.add(use.name);
      for (const use of scope.computed) {
        if (isRead(use)) continue;
        this.patterns.add(use.texts);
        for (const text of use.texts) texts.add(text);
      }
      for (const {
        command: { id, args },
      } of scope.sites) {
        if (!CARRIES_NAMES.test(id) && standardSignatures(id)?.origin === "builtin") continue;
        const first = id === "set" || id === "foreach" ? 1 : id === "list" ? 2 : 0;
        for (let at = first; at < args.length; at++) texts.add(args[at].text);
      }
    }
    for (const text of texts) {
      // Prose, such as the help of an option, names no variable.
      if (text.includes(" ") && !text.includes(";")) continue;
      for (const word of text.replace(REFERENCE, " ").toUpperCase().match(WORD) ?? NONE)
        this.words.add(word);
    }
  }

  has(name: string): boolean {
    if (this.written.has(name) || /^_*C(?:MAKE|PACK|TEST)_/.test(name) || this.patterns.has(name))
      return true;
    return (name.toUpperCase().match(WORD) ?? NONE).every((word) => this.words.has(word));
  }
}
