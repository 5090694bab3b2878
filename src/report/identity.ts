import { countBefore } from "../common/lists.js";
import { memo } from "../common/memo.js";
import type { Finding } from "../lint/finding.js";
import type { Command, Span, Statement } from "../parse/tree.js";
import type { Identity, ReportedFinding } from "./report.js";

// Baselines store these digests: a change to what goes into one needs a new baseline version.

const SHOWN = 80;

export function identify({ rule, source, at }: Finding): Identity {
  // There is one such finding a file, on whichever line differs first.
  if (rule === "format") return identityOf("", []);
  const { statement, heads } = enclosing(source.tree.body, at.start);
  let code: string;
  if (statement?.kind === "command") {
    // Where a line passes the limit depends on its indentation.
    const marked = rule === "line-too-long" ? "" : markedText(statement, at);
    code = `${statement.id}(${marked || argumentsOf(statement.id === "else" ? heads.at(-1) : statement)})`;
    heads.push(statement);
  } else if (statement && "text" in statement) code = statement.text.trimEnd();
  else code = source.lineText(source.position(at.start).line).trim();

  return identityOf(code.replaceAll("\r\n", "\n"), heads.map(digestOf));
}

/** Most reports use no digest. The getters hold on to texts only, so that trees can be let go. */
function identityOf(code: string, heads: readonly LazyDigest[]): Identity {
  const key = lazyDigest(code);
  const shown = [...code.slice(0, SHOWN)]
    .filter((character) => !/\p{Cs}/u.test(character))
    .join("");
  return {
    code: shown,
    get key() {
      return key();
    },
    get context() {
      return digest(heads.map((head) => head()).join());
    },
  };
}

/** One for each finding and unique in the report, for services that follow findings across runs. */
export function fingerprints(findings: readonly ReportedFinding[]): string[] {
  const seen = new Map<string, number>();
  return findings.map(({ file, rule, identity }) => {
    const name = [file, rule, identity.key].join("\0");
    const count = seen.get(name) ?? 0;
    seen.set(name, count + 1);
    return digest(`${name}\0${count}`, 32);
  });
}

/** `heads` are the commands that open the blocks and clauses around the statement. */
function enclosing(
  top: readonly Statement[],
  offset: number,
): { statement: Statement | undefined; heads: Command[] } {
  const heads: Command[] = [];
  let statement = spanAt(top, offset);
  while (statement?.kind === "block") {
    const { clauses, closer } = statement;
    const { head, body } = clauses[countBefore(clauses, ({ head }) => head.start <= offset) - 1];
    if (closer && offset >= closer.start)
      return { statement: closer, heads: [...heads, clauses[0].head] };
    if (head !== clauses[0].head) heads.push(clauses[0].head);
    if (offset < head.end) return { statement: head, heads };
    heads.push(head);
    statement = spanAt(body, offset);
  }
  return { statement, heads };
}

/** Empty unless the span starts among the arguments. */
function markedText({ items, args }: Command, { start, end }: Span): string {
  const first = spanAt(items, start);
  if (!first) return "";
  if (first.kind === "line-comment" || first.kind === "bracket-comment")
    return first.text.trimEnd();
  return args
    .slice(
      countBefore(args, (arg) => arg.end <= start),
      countBefore(args, (arg) => arg.start < end),
    )
    .map((arg) => arg.text.slice(Math.max(0, start - arg.start), end - arg.start))
    .join(" ");
}

function argumentsOf(command: Command | undefined): string {
  return command?.args.map(({ text }) => text).join(" ") ?? "";
}

const digestOf = memo((command: Command) =>
  lazyDigest(`${command.id}(${argumentsOf(command)})`.replaceAll("\r\n", "\n")),
);

type LazyDigest = () => string;

function lazyDigest(text: string): LazyDigest {
  let known: string | undefined;
  return () => (known ??= digest(text));
}

export function digest(text: string, length = 10): string {
  // Importing node:crypto would add its start-up time to every run.
  const { createHash } = process.getBuiltinModule("node:crypto");
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}

function spanAt<Node extends Span>(nodes: readonly Node[], offset: number): Node | undefined {
  const node = nodes.at(countBefore(nodes, ({ end }) => end <= offset));
  return node && node.start <= offset ? node : undefined;
}
