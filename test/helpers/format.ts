import * as assert from "uvu/assert";
import { format, isFormatted } from "../../src/format/format.js";
import { DEFAULT_FORMAT_OPTIONS, type FormatOptions } from "../../src/format/options.js";
import { verify } from "../../src/format/verify.js";
import { Source } from "../../src/parse/source.js";
import { projectSignatures } from "../../src/symbols/project-signatures.js";

export interface Setup extends Partial<FormatOptions> {
  /** Another file of the project. */
  readonly definitions?: string;
  readonly template?: boolean;
}

/** Formats the text, and asserts that nothing is lost and that a second run changes nothing. */
export function formatted(text: string, setup: Setup = {}): string {
  const options = { ...DEFAULT_FORMAT_OPTIONS, ...setup };
  const source = new Source("/CMakeLists.txt", text, setup.template ?? false);
  const others = [new Source("/definitions.cmake", setup.definitions ?? "")];
  const signatures = projectSignatures(() => [source, ...others]);
  assert.equal(source.tree.errors, []);
  const once = source.withText(format(source, options, signatures));
  assert.is(verify(source, once), undefined);
  assert.fixture(format(once, options, signatures), once.text, "a second run changes nothing");
  assert.is(isFormatted(source, options, signatures), once.text === text);
  assert.ok(isFormatted(once, options, signatures));
  return once.text;
}

/** Also asserts that a BOM, CRLF and the lack of a last line end make no difference. */
export function formats(input: string, expected: string, setup: Setup = {}): void {
  const [before, after] = [input, expected].map(dedent);
  const crlf = (text: string) => text.replaceAll("\n", "\r\n");
  assert.fixture(formatted(before, setup), after);
  assert.fixture(formatted(before.slice(0, -1), setup), after);
  assert.fixture(formatted(`\ufeff${before}`, setup), `\ufeff${after}`);
  assert.fixture(formatted(crlf(before), setup), crlf(after));
}

export function keeps(text: string, setup: Setup = {}): void {
  formats(text, text, setup);
}

/** A text that starts with a line end is indented with the test. The result ends with one. */
export function dedent(text: string): string {
  if (!text.startsWith("\n ")) return text.endsWith("\n") ? text : `${text}\n`;
  const lines = text.split("\n").slice(1, -1);
  const margin = Math.min(...lines.filter(Boolean).map((line) => line.search(/[^ ]/)));
  return lines.map((line) => `${line.slice(margin)}\n`).join("");
}
