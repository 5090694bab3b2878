import { ExpressionReader, type Scopes } from "./python-expressions.js";
import { tokenize } from "./python-tokens.js";
import { createDictionary, isDictionary, type Dictionary } from "./python-values.js";

type Statement = (scopes: Scopes) => void;

const NOT_DATA = /^(if|def|class|while|try|raise|del|assert|global|async)$/;

/**
 * Reads cmake-format's Python configuration as data: assignments, `with section("name"):`, and
 * loops and comprehensions over the file's own values. Anything else is a `ConfigError`.
 */
export function parsePython(path: string, text: string): Dictionary {
  const reader = new ExpressionReader(path, tokenize(path, text));
  const top = createDictionary();
  block(reader, -1)([top]);
  return top;
}

/** The statements that are indented further than `outerColumn`. */
function block(reader: ExpressionReader, outerColumn: number): Statement {
  const statements: Statement[] = [];
  const column = outerColumn < 0 ? 0 : reader.token.column;
  if (column <= outerColumn || column > 200) reader.refuse(reader.token, "this indentation");
  while (reader.token.column > outerColumn) {
    if (reader.token.column !== column) reader.refuse(reader.token, "this indentation");
    statements.push(statement(reader));
  }
  return (scopes) => statements.forEach((run) => run(scopes));
}

function statement(reader: ExpressionReader): Statement {
  const { column } = reader.token;
  if (reader.accept("with")) return section(reader, column);
  if (!reader.accept("for")) return simpleLine(reader);
  const loop = reader.loop();
  const run = body(reader, column);
  return (scopes) => loop(scopes, () => run(scopes));
}

function section(reader: ExpressionReader, column: number): Statement {
  reader.expect("section");
  reader.expect("(");
  const name = reader.next();
  if (name.kind !== "string") reader.refuse(name);
  reader.expect(")");
  const run = body(reader, column);
  return (scopes) => {
    const earlier = scopes[0][name.text];
    const names = isDictionary(earlier) ? earlier : createDictionary();
    scopes[0][name.text] = names;
    run([names, ...scopes]);
  };
}

function body(reader: ExpressionReader, column: number): Statement {
  reader.expect(":");
  if (reader.token.kind !== "newline") return simpleLine(reader);
  reader.next();
  return block(reader, column);
}

function simpleLine(reader: ExpressionReader): Statement {
  const statements: Statement[] = [];
  do statements.push(simpleStatement(reader));
  while (reader.accept(";") && reader.token.kind !== "newline");
  const end = reader.next();
  if (end.kind !== "newline") reader.refuse(end);
  return (scopes) => statements.forEach((run) => run(scopes));
}

function simpleStatement(reader: ExpressionReader): Statement {
  const start = reader.token;
  if (start.kind === "name" && NOT_DATA.test(start.text)) reader.refuse(start);
  if (reader.accept("pass")) return () => {};
  if (reader.accept("import") || reader.accept("from")) {
    // Harmless until something uses what it names, which is then an unknown name.
    while (reader.token.kind !== "newline" && reader.token.text !== ";") reader.next();
    return () => {};
  }

  const target = reader.expression();
  const sign = reader.token;
  if (!["=", "+=", "|="].some((text) => reader.accept(text))) return target;
  const store = target.store ?? reader.refuse(start, "this assignment");
  const value = reader.expression();
  if (sign.text === "=") return (scopes) => store(scopes, value(scopes));
  return (scopes) => store(scopes, reader.apply(sign, target(scopes), value(scopes)));
}
