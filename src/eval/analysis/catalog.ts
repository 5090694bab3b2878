import { appendTo } from "../../common/lists.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf, literalOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { type Command, isDefinition } from "../../parse/tree.js";
import { isFalseConstant } from "../../parse/truth.js";
import { wordOf } from "../state/arguments.js";
import type { Definition } from "../state/definition.js";
import { UNKNOWN_POLICIES } from "../state/policies.js";
import type { Program } from "../state/program.js";
import type { Text } from "../values/text.js";
import { FORGOTTEN } from "../values/value.js";

const VARIABLE_USE =
  /\$\{([\w.+-]+)\}|\b(?:set|unset|option|foreach|SET|UNSET|OPTION|FOREACH) ?\(\s*([\w.+-]+)/g;

/** What the text of a project shows, wherever it stands and whether or not it runs. */
export class Catalog {
  private readonly files = new Map<string, Source[]>();
  private readonly definitions = new Map<string, Definition[]>();
  private readonly outputs = new Set<string>();
  private readonly cleared = new Set<string>();
  private variables: Set<Text> | undefined;

  constructor(
    private readonly sources: readonly Source[],
    program: Program,
  ) {
    for (const source of sources) {
      appendTo(this.files, fileNameOf(source.path), source);
      program.of(source);
    }
    for (const step of program.steps) {
      if (clearsPlatform(step.command)) this.cleared.add(step.command.args[0].text);
      const output = outputOf(step.command);
      if (output?.includes("SOURCE_DIR") || output?.includes("LIST_DIR"))
        this.outputs.add(fileNameOf(output));
      if (!step.block || !isDefinition(step.block)) continue;
      const [name, ...rest] = step.command.args.map(literalOf);
      if (!name) continue;
      const parameters = rest.map((text) => wordOf(text ?? FORGOTTEN.text));
      const definition = { step, name, parameters, pastes: [], policies: UNKNOWN_POLICIES };
      appendTo(this.definitions, name.toLowerCase(), definition);
    }
  }

  filesNamed(name: string): readonly Source[] {
    return this.files.get(name) ?? [];
  }

  isRewritten({ path }: Source): boolean {
    return this.outputs.has(fileNameOf(path));
  }

  clears(name: string): boolean {
    return this.cleared.has(name);
  }

  definitionsOf(id: string): readonly Definition[] {
    return this.definitions.get(id) ?? [];
  }

  usesVariable(name: string): boolean {
    if (!this.variables) {
      const parameters = [...this.definitions.values()].flat().flatMap((each) => each.parameters);
      this.variables = new Set(parameters.map(({ text }) => text));
      for (const { text } of this.sources)
        for (const match of text.matchAll(VARIABLE_USE)) this.variables.add(match[1] ?? match[2]);
    }
    return this.variables.has(name);
  }
}

function clearsPlatform({ id, args }: Command): boolean {
  if (id !== "set" && id !== "unset") return false;
  if (!/^(?:UNIX|WIN32|APPLE)$/.test(args[0]?.text ?? "")) return false;
  return id === "unset" || args.length === 1 || isFalseConstant(contentOf(args[1]));
}

/** The path of the file that a command writes. */
function outputOf({ id, args }: Command): string | undefined {
  const writes =
    id === "configure_file" || (id === "file" && /^(?:WRITE|APPEND)$/.test(args[0]?.text ?? ""));
  return writes && args.length > 1 ? contentOf(args[1]) : undefined;
}
