import { test } from "uvu";
import * as assert from "uvu/assert";
import { parsePython } from "../../src/config/foreign/python.js";

const read = (text: string) => JSON.parse(JSON.stringify(parsePython("c.py", text)));

test("reads sections at any indentation, with comments anywhere", () => {
  const text = `# top
with section("a"):
    # inner
    x = [  # open
      1, -2,
    ]

with section('b'):
\ty = None; z = True
with section("a"): w = (False,)
`;
  assert.equal(read(text), { a: { x: [1, -2], w: [false] }, b: { y: null, z: true } });
});

test("reads every way to write a string", () => {
  const text = String.raw`a = [u'it\'s', "\\s\d\x41\n", r'\n', '''x
y''', ("a" 'b'), "#"]`;
  assert.equal(read(text).a, ["it's", "\\s\\dA\n", "\\n", "x\ny", "ab", "#"]);
});

test("follows names, subscripts, comprehensions and updates", () => {
  const text = `import os
_shared = {"A": 1}
commands = {name: {"kwargs": _shared, "pargs": count} for name, count in [("f", 1), ("g", "+")]}
commands["h"] = commands["f"]
commands |= {"i": dict(flags=["X"] + ["Y"])}
for name in ["j"]:
  commands[name] = {**_shared, "B": 2}
`;
  const f = { kwargs: { A: 1 }, pargs: 1 };
  const expected = {
    f,
    g: { ...f, pargs: "+" },
    h: f,
    i: { flags: ["X", "Y"] },
    j: { A: 1, B: 2 },
  };
  assert.equal(read(text).commands, expected);
});

test("a key named __proto__ is plain data", () => {
  read('a = {}\na["__proto__"] = {"polluted": 1}\nb = {"__proto__": {"polluted": 1}}');
  assert.not("polluted" in {});
});

for (const [text, message] of [
  ['a = 1\nopen("x", "w")', 'c.py:2: cannot read the call of "open"'],
  ['import os\n\na = os.environ["W"]', "c.py:3: cannot read"],
  ["a = 1\nif a:\n  b = 2", 'c.py:2: cannot read "if"'],
  ["def f():\n  pass", 'c.py:1: cannot read "def"'],
  ["a = f'{b}'", "c.py:1: cannot read the string prefix"],
  ["a = b", 'c.py:1: cannot read "b", which this file does not set'],
  ["a = 1\n  b = 2", "c.py:2: cannot read this indentation"],
  ['with section("a"):\nb = 1', "c.py:2: cannot read this indentation"],
  ["a = 1\nb = [1,\n2", 'c.py:2: "[" is never closed'],
  ["\na = 'x", "c.py:2: this string is never closed"],
  ["a =", "c.py:1: this line ends too soon"],
  [`a = "xx"\n${"a = a + a\n".repeat(60)}`, "this builds more than"],
  [`a = ${"[".repeat(5000)}`, "nested too deeply"],
]) {
  test(`refuses ${JSON.stringify(text.slice(0, 40))}`, () => {
    assert.throws(
      () => read(text),
      (error: Error) => error.name === "ConfigError" && error.message.includes(message),
    );
  });
}

test.run();
