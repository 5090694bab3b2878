import { basename } from "node:path";
import { KEY_DEFAULTS, toBoolean } from "../config/foreign/cmake-format-keys.js";
import { CATEGORIES } from "../config/foreign/pypi-filters.js";
import { isCMakeName } from "../project/classify.js";
import { nodeHost } from "../project/host.js";
import { Exit, UsageError } from "./exit.js";

const CONFIG_NAME = /\.(ya?ml|json|py)$|cmake-format$/;
const CODE_LIST = /^[A-Z]\d{4}(,[A-Z]\d{4})*$/;

/** These steer only gersemi's own run, or ask for what we do anyway. */
const GERSEMI_NEEDLESS = [
  ...["--safe", "--unsafe", "--cache", "--respect-ignore-files", "--warnings-as-errors"],
  ...["--warn-about-unknown-commands", "--no-warn-about-unknown-commands"],
];
const GERSEMI_COUNTERPARTS = new Map([
  ["--line-ranges", "`cmakelint format --lines`"],
  ["--print-config", "`cmakelint config`"],
  ["--default-config", "`cmakelint init`"],
  ["--list-expansion", "`format.listWrap` in the configuration"],
  ["--extensions", "`commands` or `definitions` in the configuration"],
]);

/** The arguments that follow a flag. */
interface Values {
  readonly next: string | undefined;
  one(): string;
  /** Up to `limit`, for as long as they fit. */
  while(fits: (value: string) => boolean, limit?: number): string[];
}

/**
 * Rewrites the flags of cmake-format, cmake-lint, gersemi and PyPI's cmakelint as ours. Declaring all
 * of them would slow every start, and yargs cannot tell where their lists of values end.
 */
export function translateFlags(args: readonly string[]): string[] {
  const rest = args.toReversed();
  const translated: string[] = [];
  for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
    if (arg === "--") return [...translated, arg, ...rest.reverse()];
    const [, flag, inline] = /^(--[\w-]+|-[a-z])(?:=(.*))?$/s.exec(arg) ?? [];
    const pending = inline === undefined ? rest : [inline];
    const ours = flag === undefined ? undefined : translate(flag, valuesOf(flag, pending), args);
    if (ours && pending !== rest && pending.length > 0) {
      throw new UsageError(`${flag} cannot take the value ${inline}`);
    }
    translated.push(...(ours ?? [arg]));
  }
  return translated;
}

/** What `translateFlags` makes of an empty `--filter=`, which asks PyPI's cmakelint for a list. */
export const EMPTY_FILTER = "filter=";

export async function listCategories(operands: readonly string[]): Promise<Exit> {
  // `--filter="$UNSET" FILE` must not pass for a check of the file.
  if (operands.length > 0)
    throw new UsageError("--filter is empty: give it categories, or run it alone to list them");
  process.stdout.write(`${[...CATEGORIES.keys()].join("\n")}\n`);
  return Exit.clean;
}

/** `--definitions cmake a.cmake` names no file, and must not stand for the working directory. */
export function checkOperands(foreign: readonly unknown[], operands: readonly string[]): void {
  const definitions = foreign.filter((flag) => String(flag).startsWith("definitions="));
  if (definitions.length < 2 || operands.length > 0) return;
  throw new UsageError(
    "--definitions takes all the paths after it: put -- before those to work on",
  );
}

function translate(flag: string, values: Values, args: readonly string[]): string[] | undefined {
  switch (flag) {
    case "-c":
      if (!isCheck(values.next)) return configFiles(values);
      if (args[0] === "format") return ["--check"];
      throw new UsageError(
        "-c takes a configuration file; gersemi's -c is `cmakelint format --check`",
      );
    case "--config-file":
    case "--config-files":
      return configFiles(values);
    case "--config":
      return values.while((value) => value === "None", 1).length > 0
        ? ["--no-config", "--foreign=config=None"]
        : undefined;
    case "-o":
    case "--outfile-path":
      return [`--output-file=${values.one()}`];
    case "-l":
    case "--log-level":
      if (/^(error|warning|info|debug)$/.test(values.one())) return [];
      throw new UsageError(`${flag} is cmake-format's log level; the width is --line-width`);
    case "--suppress-decorations":
      return args.some((arg) => arg.startsWith("--output-format"))
        ? []
        : ["--output-format=cmake-lint"];
    case "--line-ending":
      // Our own flag has the same name, and other values.
      if (values.next === "lf" || values.next === "crlf") return [`${flag}=${values.one()}`];
      return [`--foreign=line-ending=${values.one()}`];
    case "--dump-config":
      throw new UsageError("use `cmakelint config` in place of --dump-config");
    default:
      return (
        translateGersemi(flag, values, args[0] === "format") ??
        settingValues(flag, values)?.map((value) => `--foreign=${flag.slice(2)}=${value}`)
      );
  }
}

/** cmake-format's `-c` is followed by a configuration file, and gersemi's by anything else. */
function isCheck(next: string | undefined): boolean {
  if (next === undefined || next.startsWith("-")) return true;
  return isCMakeName(basename(next)) || nodeHost.kind(next) === "directory";
}

function configFiles(values: Values): string[] {
  const files = [values.one(), ...values.while((value) => CONFIG_NAME.test(value))];
  return files.map((file) => `--config=${file}`);
}

function translateGersemi(flag: string, values: Values, formats: boolean): string[] | undefined {
  const counterpart = GERSEMI_COUNTERPARTS.get(flag);
  if (counterpart) throw new UsageError(`${flag} is gersemi's; use ${counterpart}`);
  if (GERSEMI_NEEDLESS.includes(flag)) return [];
  switch (flag) {
    case "--line-length":
      return [`--foreign=line-width=${count(flag, values.one())}`];
    case "--indent": {
      const value = values.one();
      const width = value === "tabs" ? "4" : count(flag, value);
      return [`--foreign=use-tabchars=${value === "tabs"}`, `--foreign=tab-size=${width}`];
    }
    case "--disable-formatting":
      return ["--foreign=disable=true"];
    case "-w":
    case "--workers":
    case "--cache-dir":
      values.one();
      return [];
    case "-q":
    case "--quiet":
      return formats ? [] : undefined;
    default:
      return undefined;
  }
}

function count(flag: string, value: string): string {
  if (/^[1-9]\d*$/.test(value)) return value;
  throw new UsageError(`${flag} cannot take the value ${value}`);
}

function settingValues(flag: string, values: Values): string[] | undefined {
  if (["--spaces", "--linelength", "--filter"].includes(flag)) return [values.one()];
  if (flag === "--definitions")
    return [values.one(), ...values.while((value) => !value.startsWith("-"))];
  if (flag === "--disabled-codes") return values.while((value) => CODE_LIST.test(value));

  const standard = KEY_DEFAULTS.get(flag.slice(2).replaceAll("-", "_"));
  if (standard === undefined) return undefined;
  if (Array.isArray(standard)) return values.while((value) => /^\w+$/.test(value));
  if (typeof standard !== "boolean") return [values.one()];
  // Alone, such a flag means the opposite of its default.
  const [word = String(!standard)] = values.while((value) => toBoolean(value) !== undefined, 1);
  return [word];
}

/** `pending` has the next argument last. */
function valuesOf(flag: string, pending: string[]): Values {
  return {
    next: pending.at(-1),
    one() {
      const value = pending.pop();
      if (value === undefined || value === "--") throw new UsageError(`${flag} needs a value`);
      return value;
    },
    while(fits, limit = Infinity) {
      const taken: string[] = [];
      while (taken.length < limit && pending.length > 0 && fits(pending.at(-1)!)) {
        taken.push(pending.pop()!);
      }
      return taken;
    },
  };
}
