import { argumentText } from "../../parse/print.js";
import { contentOf, expansionOf, soleReferenceOf } from "../../parse/references.js";
import type { Argument, Command } from "../../parse/tree.js";
import type { Model } from "../../semantic/model.js";
import { forEachGroup, subgroupOf } from "../../spec/mismatches.js";
import { type Context, defineRule, each, type Fix } from "../rule.js";
import { replace, unsafeFix } from "../shared/edits.js";
import { quote, spanOf } from "../shared/text.js";
import { checkCommandLines, checkOptionLists, checkSpacedList } from "./string-as-list.js";

export const listAsString = defineRule({
  name: "list-as-string",
  summary: "A list where CMake wants one string with spaces, or the reverse",
  severity: "warning",
  preset: "recommended",
  ownCodeOnly: true,
  fix: "unsafe",
  kinds: ["command-line", "options", "spaces"],
  create: (context) => ({
    commands: {
      list: (command) => checkList(context, command),
      set(command) {
        checkSet(context, command);
        checkSpacedList(context, command);
      },
      string: (command) => checkSpacedList(context, command),
      ...each(PROPERTY_SETTERS, (command) => checkProperties(context, command)),
      ...each(RUNNERS, (command) => checkCommandLines(context, command)),
      ...each(OPTION_TAKERS, (command) => checkOptionLists(context, command.args)),
    },
  }),
});

const PROPERTY_SETTERS = ["set_property", "set_target_properties", "set_source_files_properties"];
const RUNNERS = ["add_custom_command", "add_custom_target", "add_test", "execute_process"];
const OPTION_TAKERS = [
  "add_compile_options",
  "add_link_options",
  "target_compile_options",
  "target_link_options",
];

const LANGUAGE =
  "(?:C|CXX|CUDA|HIP|OBJC|OBJCXX|Fortran|Swift|ISPC|CSharp|RC|ASM(?:_[A-Z]+)?|\\$\\{\\w+\\})";
const CONFIGURATION = "(?:_(?:DEBUG|RELEASE|RELWITHDEBINFO|MINSIZEREL|\\$\\{\\w+\\}))?";
/** CMake pastes these into a command line as they are. */
const STRING_VARIABLE = new RegExp(
  `^CMAKE_(?:(?:${LANGUAGE}|(?:EXE|SHARED|MODULE|STATIC)_LINKER)_FLAGS${CONFIGURATION}(?:_INIT)?|${LANGUAGE}_STANDARD_LIBRARIES|REQUIRED_FLAGS)$`,
);
const STRING_PROPERTY = new RegExp(
  `^(?:COMPILE_FLAGS|(?:LINK_FLAGS|STATIC_LIBRARY_FLAGS)${CONFIGURATION})$`,
);
const SEMICOLON = "a `;` ends up in the command line";

function checkList(context: Context, command: Command): void {
  const [verb, name, ...values] = command.args;
  if (!name || !STRING_VARIABLE.test(name.text) || isConverted(context, name.text)) return;
  const at = spanOf(verb, name);
  if (verb.text === "REMOVE_ITEM") {
    context.report({
      at,
      message: `${quote(name.text)} is one string, not a list, so a flag that is not alone in it stays`,
      help: "Use `string(REPLACE)`.",
    });
  } else if (/^(?:APPEND|PREPEND|INSERT)$/.test(verb.text) && values.length > 0) {
    // Checks start with it empty, and one element makes no list.
    if (name.text === "CMAKE_REQUIRED_FLAGS" && values.length === 1 && !holdsText(context, command))
      return;
    const text = verb.text === "APPEND" ? joined(command, values) : undefined;
    context.report({
      at,
      message: `${quote(name.text)} is one string, not a list, so ${SEMICOLON}`,
      help: `Write \`string(APPEND ${name.text} " <flags>")\`.`,
      fix:
        text === undefined
          ? undefined
          : unsafeFix(replace(command, `string(APPEND ${name.text} " ${text}")`)),
    });
  }
}

function holdsText({ flow }: Context, command: Command): boolean {
  return flow.variable(command, command.args[1].text)?.mayBeEmpty === false;
}

function checkSet(context: Context, command: Command): void {
  const [name] = command.args;
  if (!name || !STRING_VARIABLE.test(name.text)) return;
  const { slots } = context.call(command)!;
  const values = command.args.filter(
    (_, at) => slots[at] === slots[1] && slots[at]?.max === Infinity,
  );
  if (values.length === 0 || isConverted(context, name.text)) return;
  checkValues(context, command, name, values);
}

function checkProperties(context: Context, command: Command): void {
  const { args } = command;
  const call = context.call(command)!;
  forEachGroup(call.root, ({ section, start, end }) => {
    if (section.slots[0]?.role !== "property") return;
    for (let at = start + 1; at + 1 < end; at++) {
      if (call.roles[at] !== "property") continue;
      const values = args.slice(at + 1, section.layout === "pairs" ? at + 2 : end);
      if (/^(?:INTERFACE_)?(?:COMPILE|LINK)_OPTIONS$/.test(args[at].text))
        checkOptionLists(context, values);
      if (!STRING_PROPERTY.test(args[at].text)) continue;
      if (!subgroupOf(call.root, "APPEND_STRING")) checkValues(context, command, args[at], values);
    }
  });
}

function checkValues(
  context: Context,
  command: Command,
  name: Argument,
  values: readonly Argument[],
): void {
  const message = `${quote(name.text)} is one string, but is given a list, so ${SEMICOLON}`;
  // Of several bare references, all but one may be meant to be empty.
  const isSelf = (value: Argument): boolean => soleReferenceOf(value)?.name === name.text;
  const present = values.filter((value) => isSelf(value) || !/^\$\{[^}]*\}+$/.test(value.text));
  const addsToSelf = values.some(isSelf) && name.text !== "CMAKE_REQUIRED_FLAGS";
  if (present.length > 1 || (values.length > 1 && addsToSelf)) {
    const at = spanOf(values[0], values[values.length - 1]);
    const text = joined(command, values);
    const fix: Fix | undefined = text === undefined ? text : unsafeFix(replace(at, `"${text}"`));
    context.report({ at, message, help: "Put the flags in one pair of quotes.", fix });
    return;
  }
  const list = values.find((value) => holdsList(context, command, value));
  if (list)
    context.report({
      at: list,
      message,
      help: "Separate the flags with spaces, as `list(JOIN)` does.",
    });
}

function holdsList({ flow }: Context, command: Command, value: Argument): boolean {
  if (value.text.includes("$<")) return false;
  return expansionOf(value).parts.some((part) => {
    if (typeof part === "string") return /(?<!\\);/.test(part);
    // A string that already holds a list is reported where it got it.
    if (part.name === undefined || STRING_VARIABLE.test(part.name)) return false;
    const known = flow.variable(command, part.name)?.known ?? [];
    return known.some((text) => text !== undefined && /[^\\;];[^;]/.test(text));
  });
}

/** The inside of one quoted argument that holds all the values, if that is plain to write. */
function joined({ items, args }: Command, values: readonly Argument[]): string | undefined {
  const isPlain = ({ kind, text }: Argument): boolean =>
    (kind === "quoted" || kind === "unquoted") && !text.includes(";");
  if (items.length > args.length || !values.every(isPlain)) return undefined;
  return values.map((value) => contentOf(value).trim()).join(" ");
}

/** Whether the file turns the variable into a list, or back, on purpose. */
function isConverted(context: Context, name: string): boolean {
  return context.shared(conversions).has(`${context.source.path} ${name}`);
}

const CONVERSION =
  /^(?:separate_arguments |(?:list|string) JOIN |string (?:REGEX )?REPLACE (?:"?;"? " "|" +" "?;"?) )/;

/** Each is a path and, after a space, a word of a conversion in that file. */
function conversions(context: Model): ReadonlySet<string> {
  const found = new Set<string>();
  for (const id of ["separate_arguments", "list", "string"]) {
    for (const { source, command } of context.commands.callsOf(id)) {
      const names = command.args.filter(({ text }) => text.startsWith("CMAKE_"));
      if (names.length === 0 || !CONVERSION.test(`${id} ${argumentText(command)}`)) continue;
      for (const { text } of names) found.add(`${source.path} ${text}`);
    }
  }
  return found;
}
