import { isFalseConstant } from "../../parse/truth.js";
import { CMakeError, type Machine } from "../machine.js";
import { concat, replaceAll } from "./text.js";

/** Of which `@ONLY` and `ESCAPE_QUOTES` count. */
type Options = Pick<ReadonlySet<string>, "has">;

const DEFINE = /#([ \t]*)cmakedefine()[ \t]+(\w*)/;
const DEFINE_01 = /#([ \t]*)cmakedefine(01)[ \t]+(\w*)/;
/** `@name@`, the opener of a reference, a run of name characters, or any other character. */
const TOKEN = /@([\w/.+-]+)@|\$([\w/.+-]*)\{|([\w/.+-]+)|./gs;

/** Fills in a template: first its `#cmakedefine` lines, then its references. */
export function configureText(text: string, options: Options, machine: Machine): string {
  const defined = text.includes("cmakedefine")
    ? text.replace(/[^\n]+/g, (line) => configureDefine(line, machine))
    : text;
  const escape = (value = ""): string =>
    options.has("ESCAPE_QUOTES") ? replaceAll(value, '"', '\\"') : value;
  if (!/[@$]/.test(defined)) return defined;

  // Unlike in an argument, a backslash is plain text here, and `@name@` is a reference.
  const open: { namespace: string; before: string }[] = [];
  let result = "";
  for (const [token, atName, namespace, nameRun] of defined.matchAll(TOKEN)) {
    if (atName !== undefined) {
      result = concat(result, escape(machine.get(atName)));
    } else if (namespace !== undefined && !options.has("@ONLY")) {
      if (!["", "ENV", "CACHE"].includes(namespace))
        throw new CMakeError(`${token}} is no reference: there are only \${}, $ENV{} and $CACHE{}`);
      open.push({ namespace, before: result });
      result = "";
    } else if (token === "}" && open.length > 0) {
      const { namespace, before } = open.pop()!;
      result = concat(before, escape(lookUp(namespace, result, machine)));
    } else if (open.length > 0 && !nameRun && !"$\\\n".includes(token)) {
      throw new CMakeError(`the variable name "${result}" is followed by the invalid "${token}"`);
    } else {
      result = concat(result, token);
    }
  }
  if (open.length > 0) throw new CMakeError(`the reference to "${result}" is never closed`);
  return result;
}

function configureDefine(line: string, machine: Machine): string {
  const match = DEFINE.exec(line) ?? DEFINE_01.exec(line);
  if (!match) return line;
  const [, indent, suffix, name] = match;
  const isOff = isFalseConstant(machine.get(name) ?? "");
  const define = line.replaceAll(`#${indent}cmakedefine${suffix}`, `#${indent}define`);
  if (suffix) return `${define} ${isOff ? 0 : 1}`;
  return isOff ? `/* #undef ${name} */` : define;
}

function lookUp(namespace: string, name: string, machine: Machine): string | undefined {
  if (namespace === "") return machine.get(name);
  const outside = machine.outside();
  return namespace === "ENV" ? outside.environment(name) : outside.cached(name);
}
