/*
 * The notation in which signatures are written. Statements are separated by `;`.
 *
 *   since 3.12; deprecated 3.14; removed 4.0      facts about the command
 *   REGEX MATCH: <regex> <output> / <text>+       a form; its sub-command ends with a colon
 *   MD5|SHA1@3.8: …    @3.25: …    ^CACHE{: …     alternatives; a version; the first word's start
 *
 * In a form, `/` ends the slots that name the subject of the call.
 *
 *   <source file>          a slot for one value; then `?` is 0 or 1, `*` any number, `+` 1 or more
 *   <output>               a slot named after its role (see ROLE_NAMES)
 *   <list:update>          a name and a role
 *   <word:command-line>+   a layout: `pairs`, `command-line` or `libraries`; it may follow a role
 *   <type=STATIC|X@3.1>    choices, each with its version
 *
 *   QUIET                  a keyword with no value
 *   NAME=   SOURCES...     with one value; with any number
 *   KEY(<a> <b>* INNER=)   with slots and keywords of its own
 *   A|B@3.20(<a>)          two keywords of one shape; a version goes right after a keyword
 *   KEY=!   KEY=+   KEY$   required; repeatable; a keyword only at the end of the call
 *
 * A slot written before the keywords takes no word after one. A slot written after them does.
 * Of several forms, a call takes the first whose required keywords and choices it all has (if the
 * form has any), and otherwise the one that it fits best.
 */
import type { Form, Role, Section, Signature, Slot } from "./signature.js";

/** Throws on a mistake in the notation. `facts` are overridden by the notation's own. */
export function parseSignature(
  name: string,
  notation: string,
  facts: Omit<Signature, "name" | "forms">,
): Signature {
  const forms: Form[] = [];
  const versions: Record<string, string> = {};
  for (const statement of notation.split(";")) {
    const fact = /^\s*(since|deprecated|removed) ([\d.]+)\s*$/.exec(statement);
    if (fact) versions[fact[1]] = fact[2];
    else forms.push(...parseForms(statement));
  }
  return { ...facts, ...versions, name, forms };
}

const ROLE_NAMES = new Map<string, string>(
  Object.entries({
    keyword: "keyword",
    value: "value",
    output: "output variable",
    "cached-output": "result variable",
    "output-prefix": "variable prefix",
    input: "variable",
    update: "variable",
    regex: "regular expression",
    replacement: "replacement",
    target: "target",
    "new-target": "target name",
    "input-path": "path",
    property: "property",
    policy: "policy",
  } satisfies Record<Role, string>),
);
const LAYOUTS: readonly string[] = ["pairs", "command-line", "libraries"];
const HEAD = /^\s*(?:\^([A-Z{]+))?([\w@.| ]*):/;
const TOKEN = /<[^>]*>[?*+]?|@?[A-Za-z\d_](?:[\w|-]|@\d+(?:\.\d+)*)*|\.\.\.|\S/g;

type Contents = Pick<Form, "slots" | "keywords" | "layout" | "subject">;

const NO_VALUE = parseContents([]);
const ONE_VALUE = parseContents(["<value>"]);
const ANY_VALUES = parseContents(["<value>*"]);

function parseForms(statement: string): Form[] {
  const [head = "", prefix, selector = ""] = HEAD.exec(statement) ?? [];
  const tokens = (statement.slice(head.length).match(TOKEN) ?? []).reverse();
  const { slots, keywords, layout, subject } = parseContents(tokens);
  if (tokens.length > 0) throw new Error(`unbalanced parenthesis in "${statement}"`);
  const words = selector.trim().split(" ");
  return parseAlternatives(words.pop()!).map(({ word, since }) => ({
    slots,
    keywords,
    layout,
    subject,
    keyword: "",
    required: false,
    repeatable: false,
    subcommand: word === "" ? words : words.concat(word),
    prefix,
    since,
  }));
}

/** Takes tokens from the end of `tokens`, up to a closing parenthesis. */
function parseContents(tokens: string[]): Contents {
  const slots: Slot[] = [];
  const keywords = new Map<string, Section>();
  let layout: Section["layout"] = "list";
  let subject = 0;
  while (tokens.length > 0 && tokens.at(-1) !== ")") {
    const token = tokens.pop()!;
    if (token === "/") {
      subject = slots.length;
    } else if (token.startsWith("<")) {
      const parsed = parseSlot(token, keywords.size > 0);
      slots.push(parsed.slot);
      layout = parsed.layout ?? layout;
    } else {
      parseSections(token, tokens).forEach((section) => keywords.set(section.keyword, section));
    }
  }
  return { slots, keywords, layout, subject };
}

function parseSections(names: string, tokens: string[]): Section[] {
  if (!/^@?\w/.test(names)) throw new Error(`"${names}" is not a keyword`);
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const nested = take("(");
  const { slots, keywords, layout } = nested
    ? parseContents(tokens)
    : take("=")
      ? ONE_VALUE
      : take("...")
        ? ANY_VALUES
        : NO_VALUE;
  if (nested && !take(")")) throw new Error(`"${names}(" is not closed`);
  const required = take("!");
  const repeatable = take("+");
  const last = take("$");
  return parseAlternatives(names).map(({ word, since }) => ({
    slots,
    keywords,
    layout,
    required,
    repeatable,
    keyword: word,
    last,
    since,
  }));
}

function parseSlot(token: string, trailing: boolean): { slot: Slot; layout?: Section["layout"] } {
  const [inside, count] = token.slice(1).split(">");
  const [description, choices] = inside.split("=");
  const [name, ...traits] = description.split(":");
  const layout = traits.find((trait) => LAYOUTS.includes(trait)) as Section["layout"] | undefined;
  const role = traits.find((trait) => trait !== layout) ?? (ROLE_NAMES.has(name) ? name : "value");
  if (!ROLE_NAMES.has(role)) throw new Error(`"${role}" is not a role`);
  const slot: Slot = {
    name: ROLE_NAMES.get(name) ?? (name || "keyword"),
    role: role as Role,
    min: count === "" || count === "+" ? 1 : 0,
    max: count === "" || count === "?" ? 1 : Infinity,
    choices:
      choices === undefined
        ? undefined
        : new Map(parseAlternatives(choices).map(({ word, since }) => [word, since])),
    trailing,
  };
  return { slot, layout };
}

/** `A|B@3.1` gives each word with its version. `@ONLY` is a word. */
function parseAlternatives(text: string): { word: string; since: string | undefined }[] {
  return text.split("|").map((alternative) => {
    const word = alternative.trim();
    const at = word.search(/@\d/);
    return at < 0
      ? { word, since: undefined }
      : { word: word.slice(0, at), since: word.slice(at + 1) };
  });
}
