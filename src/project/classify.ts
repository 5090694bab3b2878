import { basename } from "node:path";
import { Source } from "../parse/source.js";

const CMAKE_NAME = /^(?:CMakeLists\.txt|.*\.cmake)(?:\.in)?$/is;
const LISTS_NAME = /^CMakeLists\.txt$/i;
const TEMPLATE_NAME = /\.in(?:\.cmake)?$/i;

/** `config.h.cmake`, `foo.pc.in.cmake`, `README.txt.cmake.in`; but not `arm.toolchain.cmake`. */
const FOREIGN_NAME =
  /\.(?:h|hh|hpp|hxx|inc|inl|c|cc|cpp|cxx|cu|mm|f90|rc|def|pc|spec|sh|bat|ps1|py|pl|plist|xml|html|json|ya?ml|toml|ini|desktop|service|manifest|properties|gradle|dox|doxy|md)(?:\.in)?\.cmake(?:\.in)?$/i;

/** `Main.java.cmake`, but also `arm.toolchain.cmake`: only its text tells. */
const TWO_ENDINGS = /\.\w+\.cmake(?:\.in)?$/i;

/** Calls that nearly every CMake file has, and that other languages do not start a line with. */
const COMMON_CALL =
  /^[ \t\ufeff]*(?:set|unset|list|string|file|include|message|option|project|macro|end(?:if|foreach|while|function|macro)|(?:add|find|target|cmake|get|set)_\w+)[ \t]*\(/im;
const ANY_CALL = /^[ \t\ufeff]*\w+\(/m;
const PLACEHOLDER = /@\w+@/;
const PLACEHOLDER_IN_CODE = /^[^#\r\n]*?@\w+@/m;
const CMAKEDEFINE = /^[ \t\ufeff]*#[ \t]*cmakedefine/m;
const OTHER_INTERPRETER = /^\ufeff?#! ?\/(?!.*\b(?:cmake|ctest))/i;
const PATCH = /^--- .*\r?\n\+\+\+ .*\r?\n@@ -\d/m;
/** A line of a template for Ruby, Jinja and similar tools. */
const OTHER_PLACEHOLDER = /^[ \t]*(?:%\{\w+\}|\{[{%]|<%)/m;
const JINJA_STATEMENT = /^[ \t]*\{%[-+]? *(?:if|for|set|block|include)\b[^\r\n]*%\}/m;
const SUBSTITUTES_ITSELF = /configure|@ONLY|REPLACE/i;

/** With this many lines and not one call, a file is not CMake code with a typo in it. */
const PROSE_LINES = 10;

/** `CMakeLists.txt`, `*.cmake` and their `.in` templates, in any letter case. */
export function isCMakeName(name: string): boolean {
  return CMAKE_NAME.test(name);
}

export function isListsName(name: string): boolean {
  return LISTS_NAME.test(name);
}

/**
 * The text as CMake code or as a template of it, or `undefined` if it is a template for another
 * language. Most files are told apart without being parsed.
 */
export function toSource(path: string, text: string): Source | undefined {
  const name = basename(path);
  if (isListsName(name)) {
    const lists = new Source(path, text, false);
    return JINJA_STATEMENT.test(text) && lists.tree.errors.length > 0 ? undefined : lists;
  }
  if (FOREIGN_NAME.test(name)) return undefined;
  const source = new Source(path, text, TEMPLATE_NAME.test(name) || hasPlaceholders(path, text));
  return isForeign(source) ? undefined : source;
}

/** Not every input of `configure_file` is named `.in`: FindCUDA's `run_nvcc.cmake` is one. */
function hasPlaceholders(path: string, text: string): boolean {
  if (!text.includes("@") || !PLACEHOLDER_IN_CODE.test(text)) return false;
  if (!SUBSTITUTES_ITSELF.test(text)) return true;
  const parses = (template: boolean): boolean =>
    new Source(path, text, template).tree.errors.length === 0;
  return /^[ \t]*@/m.test(text) && !parses(false) && parses(true);
}

function isForeign(source: Source): boolean {
  const { text } = source;
  if ((OTHER_INTERPRETER.test(text) || PATCH.test(text)) && source.tree.errors.length > 0)
    return true;
  if (JINJA_STATEMENT.test(text) && source.tree.errors.length > 0) return true;
  if (source.template && OTHER_PLACEHOLDER.test(text) && source.tree.errors.length > 0) return true;
  // Binary and UTF-16 files are not passed over in silence: the parser says what they are.
  if (COMMON_CALL.test(text) || text.includes("\0")) return false;
  if (source.tree.errors.length === 0) return CMAKEDEFINE.test(text) && !ANY_CALL.test(text);
  if (CMAKEDEFINE.test(text) || (PLACEHOLDER.test(text) && TWO_ENDINGS.test(source.path)))
    return true;
  if (ANY_CALL.test(text)) return false;
  return source.template || PLACEHOLDER.test(text) || source.lineStarts.length > PROSE_LINES;
}
