/** The keys of cmake-format and cmake-lint 0.6.13 that we have a counterpart for, with defaults. */
export const MAPPED_KEYS = {
  additional_commands: {},
  disable: false,
  line_width: 80,
  tab_size: 2,
  use_tabchars: false,
  separate_ctrl_name_with_space: false,
  separate_fn_name_with_space: false,
  dangle_parens: false,
  min_prefix_chars: 4,
  line_ending: "unix",
  command_case: "canonical",
  per_command: {},

  disabled_codes: [],
  function_pattern: "[0-9a-z_]+",
  macro_pattern: "[0-9A-Z_]+",
  global_var_pattern: "[A-Z][0-9A-Z_]+",
  internal_var_pattern: "_[A-Z][0-9A-Z_]+",
  local_var_pattern: "[a-z][a-z0-9_]+",
  private_var_pattern: "_[0-9a-z_]+",
  public_var_pattern: "[A-Z][0-9A-Z_]+",
  argument_var_pattern: "[a-z][a-z0-9_]+",
  max_conditionals_custom_parser: 2,
  max_returns: 6,
  max_branches: 12,
  max_arguments: 5,
  max_statements: 50,
};

export type MappedKey = keyof typeof MAPPED_KEYS;

/** Many projects commit a whole dump, so only a value other than the default is worth a word. */
const UNMAPPED_KEYS = {
  override_spec: {},
  vartags: [],
  proptags: [],
  fractional_tab_policy: "use-space",
  max_subgroups_hwrap: 2,
  max_pargs_hwrap: 6,
  max_rows_cmdline: 2,
  dangle_align: "prefix",
  max_prefix_chars: 10,
  max_lines_hwrap: 2,
  keyword_case: "unchanged",
  always_wrap: [],
  enable_sort: true,
  autosort: false,
  require_valid_layout: false,
  layout_passes: {},
  enable_markup: true,
  bullet_char: "*",
  enum_char: ".",
  first_comment_is_literal: false,
  literal_comment_pattern: null,
  fence_pattern: "^\\s*([`~]{3}[`~]*)(.*)$",
  ruler_pattern: "^\\s*[^\\w\\s]{3}.*[^\\w\\s]{3}$",
  explicit_trailing_pattern: "#<",
  hashruler_min_length: 10,
  canonicalize_hashrulers: true,
  keyword_pattern: "[A-Z][0-9A-Z_]+",
  min_statement_spacing: 1,
  max_statement_spacing: 2,
  max_localvars: 15,
  emit_byteorder_mark: false,
  input_encoding: "utf-8",
  output_encoding: "utf-8",
};

export const KEY_DEFAULTS: ReadonlyMap<string, unknown> = new Map(
  Object.entries({ ...MAPPED_KEYS, ...UNMAPPED_KEYS }),
);

/** What the dumps of earlier versions hold in place of today's default. */
export const OLD_DEFAULTS: ReadonlyMap<string, unknown> = new Map<string, unknown>([
  ["global_var_pattern", "[0-9A-Z][0-9A-Z_]+"],
  ["internal_var_pattern", "_[0-9A-Z][0-9A-Z_]+"],
  ["local_var_pattern", "[0-9a-z_]+"],
  ["public_var_pattern", "[0-9A-Z][0-9A-Z_]+"],
  ["max_statement_spacing", 1],
  ["max_subargs_per_line", 3],
  ["algorithm_order", [0, 1, 2, 3, 4]],
]);

/**
 * Whatever value other than the default these have, we already do what it asks: comments and the
 * order of arguments stay as they are. cmake-lint itself never uses the last two.
 */
export const SATISFIED_KEYS = [
  ...["enable_markup", "first_comment_is_literal", "literal_comment_pattern", "fence_pattern"],
  ...["ruler_pattern", "canonicalize_hashrulers", "enable_sort"],
  ...["keyword_pattern", "max_localvars"],
];

/** These say how to rewrite comments, so they ask for nothing without `enable_markup`. */
export const MARKUP_KEYS = ["bullet_char", "enum_char", "hashruler_min_length"];

export const SECTIONS = ["parse", "format", "markup", "lint", "encode", "misc"];

/** The words of its flags, which include YAML 1.1's. */
export function toBoolean(word: string): boolean | undefined {
  if (/^(y|yes|t|true|on|1|yup|yeah|yada)$/i.test(word)) return true;
  return /^(n|no|f|false|off|0|nope|nah|nada)$/i.test(word) ? false : undefined;
}
