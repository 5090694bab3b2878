import type { Comment, Span } from "../parse/tree.js";
import { RULES } from "../rules/index.js";
import type { Directive } from "./settings.js";

/** One of our own suppression comments. */
export interface OwnDirective {
  readonly action: Directive["action"];
  /** As written, `cmakelint-disable-line`. */
  readonly keyword: string;
  /** None stands for every rule. */
  readonly names: readonly Name[];
}

export interface Name extends Span {
  readonly text: string;
}

const ACTIONS = ["disable-next-line", "disable-line", "disable", "enable"] as const;
export const KEYWORDS = ACTIONS.map((action) => `cmakelint-${action}`);

/** `v1-` may be left out. A later syntax will have another number, which this version refuses. */
const DIRECTIVE = /^#+[ \t]*(cmakelint[-:_ ] ?(?:v\d+-)?(?:disable|enable)[\w-]*)/;
const REASON = /[ \t](?:--|#)(?:[ \t]|$)/;

export function parseDirective({ kind, text, start }: Comment): OwnDirective | undefined {
  const match = kind === "line-comment" ? DIRECTIVE.exec(text) : null;
  // "# cmakelint disables this" is prose.
  if (!match || /^cmakelint \w+[sd]$/.test(match[1])) return undefined;
  const [lead, keyword] = match;
  const action = ACTIONS[KEYWORDS.indexOf(keyword.replace("-v1-", "-"))] ?? "malformed";
  const list = text.slice(lead.length).split(REASON, 1)[0];
  const names = [...list.matchAll(/[^\s,:=]+/g)].map(({ 0: name, index }) => ({
    text: name,
    start: start + lead.length + index,
    end: start + lead.length + index + name.length,
  }));
  return { action, keyword, names };
}

export function isSelector(text: string): boolean {
  return text === "*" || knownSelectors().has(text);
}

let selectors: ReadonlySet<string> | undefined;

/** Every `RULE` and `RULE/KIND`. */
export function knownSelectors(): ReadonlySet<string> {
  return (selectors ??= new Set(
    [...RULES.values()].flatMap(({ name, kinds = [] }) => [
      name,
      ...kinds.map((kind) => `${name}/${kind}`),
    ]),
  ));
}
