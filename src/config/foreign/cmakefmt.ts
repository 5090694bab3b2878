import { createDocument, readDocumentText } from "../document.js";
import { ConfigError } from "../error.js";
import { Field } from "../field.js";
import { parseYaml } from "../yaml.js";
import { convertKeys, defaultEntries } from "./cmake-format.js";
import type { Conversion } from "./conversion.js";

const SECTIONS = ["format", "style", "markup"];

/** Its other keys have the names that they have in cmake-format. */
const RENAMED = new Map([
  ["commands", "additional_commands"],
  ["per_command_overrides", "per_command"],
  ["use_tabs", "use_tabchars"],
  ["space_before_control_paren", "separate_ctrl_name_with_space"],
  ["max_hanging_wrap_lines", "max_lines_hwrap"],
  ["max_hanging_wrap_positional_args", "max_pargs_hwrap"],
  ["max_hanging_wrap_groups", "max_subgroups_hwrap"],
  ["min_prefix_length", "min_prefix_chars"],
  ["max_prefix_length", "max_prefix_chars"],
]);

/** Keys that cmake-format lacks, each with the value that asks for nothing. */
const NEUTRAL = new Map<string, unknown>([
  ["max_empty_lines", 1],
  ["argument_comment_style", "preserve"],
  ["continuation_align", "under-first-value"],
  ["wrap_after_first_arg", false],
  ["space_before_definition_paren", false],
  ["reflow_comments", false],
]);

/** A `.cmakefmt.yaml`, `.yml` or `.toml`. */
export async function convertCmakefmtFile(path: string): Promise<Conversion> {
  const text = readDocumentText(path);
  const data = await (path.endsWith(".toml") ? parseToml : parseYaml)(path, text);
  const entries = Field.ofDocument(createDocument(path, text, data))
    .entries()
    .flatMap((entry) => (SECTIONS.includes(entry[0]) ? entry[1].entries() : [entry]))
    .filter(([key, { value }]) => key !== "$schema" && NEUTRAL.get(key) !== value)
    .map(([key, field]): [string, Field] => [
      RENAMED.get(key) ?? key,
      key === "commands" ? withOneForm(field) : field,
    ]);
  const conversion = convertKeys([...defaultEntries(), ...entries]);
  const ignored = conversion.ignored.map(
    (name) => [...RENAMED].find(([, renamed]) => renamed === name)?.[0] ?? name,
  );
  return { ...conversion, files: [path], ignored };
}

/** A declaration of ours cannot hold several forms, so such a command keeps its definition's. */
function withOneForm(commands: Field): Field {
  const simple = commands
    .entries()
    .filter(([, spec]) => !spec.get("forms").isSet && !spec.get("fallback").isSet);
  return commands.with(Object.fromEntries(simple.map(([name, { value }]) => [name, value])));
}

async function parseToml(path: string, text: string): Promise<unknown> {
  const { parse, TomlError } = await import("smol-toml");
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n", 1)[0].replace(/^Invalid TOML document: /, "");
    throw new ConfigError(path, `invalid TOML: ${reason}`, error.line);
  }
}
