// A user's program. It prints what it relies on of the library, the plugin and the JSON report.
import { spawnSync } from "node:child_process";
import process from "node:process";
import { evaluate, format, lint, parse } from "cmakelint";
import plugin from "cmakelint/prettier";

const MISTAKE = 'message("a"b)\n';
const failure = (promise) => promise.then(String, (error) => error.name);
const describe = ({ file, line, column, endLine, endColumn, rule, severity, message, fix }) => ({
  ...{ file, line, column, endLine, endColumn, rule, severity },
  message: typeof message,
  safe: typeof fix?.safe,
});
const outline = ({ kind, start, end, name, id, text, type, args, clauses, closer }) => ({
  ...{ kind, start, end, name, id, text, type },
  args: args?.map(outline),
  clauses: clauses?.map(({ head, body }) => [outline(head), body.map(outline)]),
  closer: closer && outline(closer),
});

function command(...args) {
  const options = { input: MISTAKE, encoding: "utf8" };
  return spawnSync(process.execPath, [process.argv[2], ...args], options);
}

const lintArguments = ["lint", "--preset=none", "--rule=unseparated-argument=warning"];
const { status, stdout } = command(...lintArguments, "--output-format=json", "-");
const { version, findings, summary } = JSON.parse(stdout);
const rules = { "unseparated-argument": "error" };
const script = 'message(STATUS "${A} $ENV{B}")\nmessage(note)\n';

const results = {
  format: [
    await format("SET( a  b )"),
    await format("if(A)\nb()\nendif()", { indentWidth: 4, commandCase: "upper" }),
    await format("SET( a  b )", { filename: "sub/CMakeLists.txt" }),
    await failure(format("set(")),
    await failure(format("set(a)", { lineWidth: 0 })),
  ],
  lint: (await lint(MISTAKE, { filename: "a.cmake", preset: "none", rules })).map(describe),
  evaluate: [
    evaluate(script, { definitions: { A: "a" }, environment: { B: "b" } }),
    evaluate("message(FATAL_ERROR no)").status,
    evaluate("execute_process(COMMAND true)").status,
  ],
  parse: parse('IF(A) # why\n  b(c "d" [[e]])\nendif()\n').body.map(outline),
  errors: [parse("@A@\n").errors.length, parse("@A@\n", { template: true }).errors.length],
  plugin: [plugin.languages[0].parsers, Object.keys(plugin.parsers)],
  report: { status, version, findings: findings.map(describe), summary },
  statuses: [
    command(...lintArguments, "--fail-on=error", "-").status,
    command("format", "--check", "-").status,
    command("--no-such-flag").status,
  ],
};
process.stdout.write(`${JSON.stringify(results, undefined, 2)}\n`);
