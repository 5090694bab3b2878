import type { Condition, UnaryOperator } from "../../parse/condition.js";
import { fromByteString } from "../../parse/encoding.js";
import {
  collapsePath,
  directoryOf,
  fileNameOf,
  isAbsolutePath,
  pathsEqual,
} from "../../parse/paths.js";
import { DIAGNOSTIC_CATEGORIES } from "../../spec/diagnostics.js";
import { policyVersion } from "../../spec/policies.js";
import { standardSignatures } from "../../spec/signatures.js";
import { NEXT_CMAKE } from "../../spec/version.js";
import type { Outside } from "../machine.js";
import { matchAndStore } from "../scripting/captures.js";
import { compileRegex } from "../scripting/regex/compile.js";
import type { Formula } from "../state/undecided.js";
import { type Content, isOpen, shapeOf } from "../values/content.js";
import { mayPass } from "../values/narrow.js";
import {
  EQUAL,
  GREATER,
  IS_DEFINED,
  LESS,
  negated,
  type Order,
  type Test,
  YES,
} from "../values/test.js";
import type { Operands, Side } from "./operands.js";

type Unary = Extract<Condition, { kind: "unary" }>;
type Binary = Extract<Condition, { kind: "binary" }>;

export function unary(node: Unary, operands: Operands): Formula {
  const { text } = operands.word(node.operand);
  const { script, analysis, variables, definitions } = operands.state;
  if (typeof text !== "string") return operands.unknown(node);
  if (node.operator === "DEFINED") {
    const [, namespace, name] = /^(ENV|CACHE)\{(.+)\}$/s.exec(text) ?? [];
    const entries = namespace === "ENV" ? variables.environment : variables.cache;
    if (namespace && script) return operands.constant(entries.has(name));
    if (namespace === "CACHE") return operands.unknown(node);
    return operands.test(node, operands.variable(text), IS_DEFINED);
  }
  if (node.operator === "POLICY") {
    const since = /^CMP\d{4}$/.test(text) ? policyVersion(Number(text.slice(3))) : undefined;
    if (script) return operands.constant(since !== undefined);
    if (since !== undefined) return versionIsAtLeast(since, node, operands);
    if (!/^CMP\d{4}$/.test(text)) return operands.unknown(node);
    // Only a CMake newer than the tables has this policy, though not every one does.
    const left = versionIsAtLeast(NEXT_CMAKE, node, operands);
    return { kind: "and", left, right: operands.unknown(node) };
  }
  if (node.operator === "DIAGNOSTIC" && script)
    return operands.constant(DIAGNOSTIC_CATEGORIES.has(text));
  if (node.operator === "COMMAND") {
    const id = text.toLowerCase();
    if (script)
      return operands.constant(definitions.has(id) || standardSignatures(id)?.origin === "builtin");
    analysis!.probed(id);
  }
  return script
    ? operands.constant(fileTest(node.operator, text, script.outside))
    : operands.unknown(node);
}

function versionIsAtLeast(version: string, node: Unary, operands: Operands): Formula {
  const test: Test = { family: "version", operand: version, outcomes: EQUAL | GREATER };
  return operands.test(node, operands.variable("CMAKE_VERSION"), test);
}

/** A script has no targets and no tests. */
function fileTest(operator: UnaryOperator, text: string, outside: Outside): boolean {
  if (operator === "IS_ABSOLUTE") return isAbsolutePath(text);
  if (text === "") return false;
  const { files } = outside;
  const path = fullPath(text, outside);
  switch (operator) {
    case "EXISTS":
      return files.kind(path) !== undefined && (!text.endsWith("/") || files.kind(path) !== "file");
    case "IS_DIRECTORY":
      return files.kind(path) === "directory";
    case "IS_SYMLINK":
      return (
        files.realPath(path) !==
        collapsePath(`./${fileNameOf(path)}`, files.realPath(directoryOf(path)))
      );
    case "IS_READABLE":
      return files.allows(path, "read");
    case "IS_WRITABLE":
      return files.allows(path, "write");
    case "IS_EXECUTABLE":
      return files.allows(path, "execute");
    default:
      return false;
  }
}

function fullPath(text: string, { workingDirectory }: Outside): string {
  return collapsePath(fromByteString(text), workingDirectory);
}

export function binary(node: Binary, operands: Operands): Formula {
  const { script } = operands.state;
  switch (node.operator) {
    case "MATCHES":
      return matches(node, operands);
    case "IN_LIST":
      return inList(node, operands);
    case "PATH_EQUAL": {
      const [left, right] = [node.left, node.right].map((side) => operands.side(side, false));
      if (!script) return operands.unknown(node);
      return operands.constant(pathsEqual(knownText(left)!, knownText(right)!));
    }
    case "IS_NEWER_THAN": {
      if (!script) return operands.unknown(node);
      const [left, right] = [node.left, node.right].map((side) =>
        script.outside.files.modified(fullPath(operands.word(side).text as string, script.outside)),
      );
      return operands.constant(left === undefined || right === undefined || left >= right);
    }
    default:
      return compare(node, operands);
  }
}

function compare(node: Binary, operands: Operands): Formula {
  const { operator } = node;
  const family: Order = operator[0] === "S" ? "text" : operator[0] === "V" ? "version" : "number";
  const less = operator.includes("LESS");
  const greater = operator.includes("GREATER");
  const outcomes = (flipped: boolean): number =>
    (operator.endsWith("EQUAL") ? EQUAL : 0) |
    (less || greater ? (less !== flipped ? LESS : GREATER) : 0);
  const left = operands.side(node.left, true);
  // In `"fast" STREQUAL mode`, it is the right side that is being tested.
  const { quoted, variable, text } = operands.word(node.left);
  const reversed = typeof text === "string" && !variable && (quoted || /^\d/.test(text));
  const right = operands.side(node.right, reversed);
  for (const [subject, other] of [
    [left, right],
    [right, left],
  ]) {
    const operand = knownText(other);
    if (operand === undefined) continue;
    const test = { family, operand, outcomes: outcomes(subject === right) };
    return operands.test(node, subject, test, other.variable);
  }
  if (isOpen(right.content)) return operands.unknown(node);
  const tests = shapeOf(right.content).known.map((value) => ({
    family,
    operand: value ?? right.unsetAs,
    outcomes: outcomes(false),
  }));
  const may = (test: Test): boolean => mayPass(left.content, test, left.unsetAs);
  const holds = tests.some(may);
  return holds && tests.map(negated).some(may)
    ? operands.unknown(node)
    : operands.constant(holds, left.variable ?? right.variable);
}

function matches(node: Binary, operands: Operands): Formula {
  const subject = operands.side(node.left, true);
  const { text: pattern } = operands.word(node.right);
  const { script, variables } = operands.state;
  if (typeof pattern !== "string") return operands.unknown(node);
  if (script) {
    const captures = {
      get: (name: string) => variables.get(name) as string | undefined,
      set: (name: string, value: string) => variables.set(name, value, undefined),
    };
    return operands.constant(matchAndStore(pattern, knownText(subject)!, captures));
  }
  compileRegex(pattern);
  return operands.test(node, subject, { family: "matches", operand: pattern, outcomes: YES });
}

/** The right side is a variable's name even in quotes. */
function inList(node: Binary, operands: Operands): Formula {
  const element = operands.side(node.left, false);
  const { text: name } = operands.word(node.right);
  if (typeof name !== "string") return operands.unknown(node);
  const list = operands.variable(name);
  const text = knownText(element);
  if (text !== undefined)
    return operands.test(
      node,
      list,
      { family: "contains", operand: text, outcomes: YES },
      element.variable,
    );
  const elements: Content = list.content;
  if (typeof elements !== "string") return operands.unknown(node);
  return operands.test(
    node,
    element,
    { family: "member", operand: elements, outcomes: YES },
    list.variable,
  );
}

function knownText({ content, unsetAs }: Side): string | undefined {
  return typeof content === "object" ? undefined : (content ?? unsetAs);
}
