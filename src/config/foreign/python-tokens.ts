import { ConfigError } from "../error.js";

export interface Token {
  /** `newline` ends a statement; line ends inside brackets make no token. */
  readonly kind: "name" | "number" | "string" | "operator" | "newline" | "end";
  /** For a string, its value. */
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

const TOKEN =
  /(?<skip>[ \t\f]+|#.*|\\\n)|(?<newline>\n)|(?<prefix>[a-zA-Z]{0,2})(?<quote>'''|"""|'|")|(?<name>[A-Za-z_]\w*)|(?<number>\d[\w.]*)|(?<operator>\*\*|[|+=!<>-]=|[^])/y;

const ESCAPE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|([^]))/g;
const ESCAPED = new Map(
  Object.entries({ "\n": "", "\\": "\\", "'": "'", '"': '"', n: "\n", r: "\r", t: "\t", b: "\b" }),
);
const MAX_DEPTH = 100;

/** `text` has LF line ends. The last two tokens are a `newline` and the `end`. */
export function tokenize(path: string, text: string): Token[] {
  const tokens: Token[] = [];
  const open: Token[] = [];
  let line = 1;
  let lineStart = 0;

  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const { 0: matched, groups = {} } = TOKEN.exec(text)!;
    const place = { line, column: at - lineStart };
    let end = at + matched.length;

    if (groups.quote) {
      const close = findClose(text, end, groups.quote);
      if (close < 0) throw new ConfigError(path, "this string is never closed", line);
      if (/[^urb]/i.test(groups.prefix)) {
        throw new ConfigError(path, notData(`the string prefix "${groups.prefix}"`), line);
      }
      const body = text.slice(end, close);
      const value = /r/i.test(groups.prefix) ? body : unescape(body);
      tokens.push({ kind: "string", text: value, ...place });
      end = close + groups.quote.length;
    } else if (groups.newline) {
      const ends = open.length === 0 && tokens.length > 0 && tokens.at(-1)?.kind !== "newline";
      if (ends) tokens.push({ kind: "newline", text: "", ...place });
    } else if (!groups.skip) {
      const kind = groups.name ? "name" : groups.number ? "number" : "operator";
      const token: Token = { kind, text: matched, ...place };
      tokens.push(token);
      if ("([{".includes(matched)) open.push(token);
      else if (")]}".includes(matched)) open.pop();
      if (open.length > MAX_DEPTH) throw new ConfigError(path, "nested too deeply", line);
    }

    for (; at < end; at++) {
      if (text[at] === "\n") [line, lineStart] = [line + 1, at + 1];
    }
  }

  const unclosed = open.at(-1);
  if (unclosed) throw new ConfigError(path, `"${unclosed.text}" is never closed`, unclosed.line);
  const last = { text: "", line: tokens.at(-1)?.line ?? 1, column: -1 };
  if (tokens.length > 0 && tokens.at(-1)?.kind !== "newline") {
    tokens.push({ kind: "newline", ...last });
  }
  tokens.push({ kind: "end", ...last });
  return tokens;
}

export function notData(what: string): string {
  const advice = "Write the value out, or convert the file with `cmake-format --dump-config yaml`";
  return `cannot read ${what}: Python is read as data and never run. ${advice}`;
}

function findClose(text: string, start: number, quote: string): number {
  for (let at = start; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text.startsWith(quote, at)) return at;
    else if (text[at] === "\n" && quote.length === 1) break;
  }
  return -1;
}

/** Python keeps the backslash of an escape that it does not know, such as `\s`. */
function unescape(body: string): string {
  return body.replace(ESCAPE, (all, octal?: string, hex?: string, wide?: string, other?: string) =>
    other === undefined
      ? String.fromCharCode(parseInt(octal ?? hex ?? wide ?? "", octal ? 8 : 16))
      : (ESCAPED.get(other) ?? all),
  );
}
