import { isUtf8 } from "node:buffer";
import type { ParserOptions } from "prettier";
import { ConfigError, shortPath } from "../config/error.js";
import { createResolver, type Config } from "../config/resolver.js";
import { format } from "../format/format.js";
import { lineEndingOf } from "../format/line-endings.js";
import type { FormatOptions } from "../format/options.js";
import { verified } from "../format/verify.js";
import { LimitError } from "../parse/limits.js";
import { Source } from "../parse/source.js";
import type { ParseError } from "../parse/tree.js";
import { toSource } from "../project/classify.js";
import { orUndefined } from "../project/file-error.js";
import { projectOfOne, realPathOf } from "../project/project.js";
import { readBytes } from "../project/read.js";
import type { Signatures } from "../spec/signature.js";
import { Workspace } from "../workspace/workspace.js";
import { formatOptionsOf } from "./options.js";
import { recentProject } from "./recent-project.js";

/** What `cmakelint format` would print, with LF line ends. Throws what Prettier is to show. */
export async function formatText(text: string, given: ParserOptions): Promise<string> {
  if (!given.filepath) {
    const source = new Source("", text, false);
    const { signatures } = new Workspace(projectOfOne(source)).model({});
    return formatSource(source, formatOptionsOf(given), signatures);
  }

  const path = realPathOf(given.filepath);
  const isFence = given.parentParser !== undefined;
  const config = await configOf(path, isFence);
  const source = isFence ? new Source(path, text, false) : toSource(path, text);
  const isLeftAlone = !source || config.excluded || config.formatDisabled;
  if (!isFence) {
    const saved = savedText(path, text);
    const ending = isLeftAlone ? "auto" : config.explicitFormat.lineEnding;
    // Prettier reads this option after parsing. It has no other way to ask a plugin.
    if (ending === "lf" || ending === "crlf") given.endOfLine = ending;
    else if (ending && saved)
      given.endOfLine = lineEndingOf(saved, ending) === "\n" ? "lf" : "crlf";
  }
  if (isLeftAlone) return text;

  const options = {
    ...formatOptionsOf(given),
    ...config.explicitFormat,
    lineEnding: "lf" as const,
  };
  const { signatures } = new Workspace(recentProject(source), [source]).model(config);
  return formatSource(source, options, signatures);
}

/** So that a page with many code blocks gets one warning. */
let lastWarning: string | undefined;

async function configOf(path: string, isFence: boolean): Promise<Config> {
  try {
    const config = await createResolver().resolve(path);
    lastWarning = undefined;
    return config;
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    // Prettier drops an error in a code block without a word.
    const warning = `cmakelint: the CMake code in ${shortPath(path)} is not formatted: ${error.message}`;
    if (isFence && warning !== lastWarning) console.warn(warning.replace(/\p{Cc}/gu, "?"));
    lastWarning = warning;
    throw refusal(error.message);
  }
}

function formatSource(source: Source, options: FormatOptions, signatures: Signatures): string {
  const [error] = source.tree.errors;
  if (error) throw syntaxError(source, error);
  try {
    return verified(source, format(source, options, signatures)).text;
  } catch (error) {
    throw error instanceof LimitError ? refusal(error.message) : error;
  }
}

/** Prettier draws a code frame for an error that has a `loc`. */
function syntaxError(source: Source, { message, help, start, end }: ParseError): SyntaxError {
  const loc = { start: source.position(start), end: source.position(end) };
  const text = help ? `${message}. ${help}` : message;
  return Object.assign(new SyntaxError(`${text} (${loc.start.line}:${loc.start.column})`), { loc });
}

/**
 * The file as it is saved, if that is what Prettier was given. Throws if Prettier has already
 * damaged the text: it reads all files as UTF-8, and makes a line end of a lone CR.
 */
function savedText(path: string, text: string): string | undefined {
  const bytes = orUndefined(() => readBytes(path));
  const saved = bytes?.toString();
  if (saved?.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n") !== text) return undefined;
  const advice = "Format it with `cmakelint format`.";
  if (!isUtf8(bytes!)) {
    throw refusal(`The file is not UTF-8, so Prettier would replace some of its bytes. ${advice}`);
  }
  if (/\r(?!\n)/.test(saved)) {
    throw refusal(`The file has a lone CR, which Prettier would take for a line end. ${advice}`);
  }
  return saved;
}

/** Prettier prints a stack trace for an error that has no `loc`. */
function refusal(message: string): Error {
  return Object.assign(new Error(message), { loc: { start: { line: 1, column: 1 } } });
}
