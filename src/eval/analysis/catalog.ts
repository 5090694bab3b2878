import { appendTo } from "../../common/lists.js";
import { fileNameOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import type { Command } from "../../parse/tree.js";
import { isFalseConstant } from "../../parse/truth.js";
import { ecosystemCommand } from "../../spec/ecosystems/commands.js";
import type { Scope } from "../../symbols/scope.js";
import { headOf, scopeAt, scopesOf, symbolsOf } from "../../symbols/symbols.js";
import { wordOf } from "../state/arguments.js";
import type { Definition } from "../state/definition.js";
import { UNKNOWN_POLICIES } from "../state/policies.js";
import type { Program } from "../state/program.js";
import type { ProjectIndex } from "../state/world.js";
import { NONE } from "../values/content.js";
import { FORGOTTEN } from "../values/value.js";
import { Exposure } from "./exposure.js";

const DECLARING =
  /^(?:add_(?:library|executable|custom_target|subdirectory)|option|cmake_dependent_option|externalproject_add)$/;

export class Catalog implements ProjectIndex {
  private readonly files = new Map<string, Source[]>();
  private readonly definitions = new Map<string, readonly Definition[]>();
  private readonly scopes = new Map<string, Scope[]>();
  private readonly declaring = new Map<Scope, boolean>();
  private exposure: Exposure | undefined;
  private readonly outputs = new Set<string>();
  private readonly cleared = new Set<string>();
  private variables: Set<string> | undefined;

  constructor(
    private readonly sources: readonly Source[],
    private readonly program: Program,
  ) {
    for (const source of sources) {
      appendTo(this.files, fileNameOf(source.path), source);
      program.of(source);
      for (const [id, scopes] of symbolsOf(source).definitions)
        for (const scope of scopes) appendTo(this.scopes, id, scope);
    }
    for (const step of program.steps) {
      if (clearsPlatform(step.command)) this.cleared.add(step.command.args[0].text);
      const output = outputOf(step.command);
      if (output?.includes("SOURCE_DIR") || output?.includes("LIST_DIR"))
        this.outputs.add(fileNameOf(output));
    }
  }

  filesNamed(name: string): readonly Source[] {
    return this.files.get(name) ?? [];
  }

  isMember(source: Source): boolean {
    return this.filesNamed(fileNameOf(source.path)).includes(source);
  }

  isRewritten({ path }: Source): boolean {
    return this.outputs.has(fileNameOf(path));
  }

  clears(name: string): boolean {
    return this.cleared.has(name);
  }

  definitionsOf(id: string): readonly Definition[] {
    let definitions = this.definitions.get(id);
    if (!definitions) {
      definitions = (this.scopes.get(id) ?? NONE).map((scope) => ({
        step: this.program.stepOf(headOf(scope).command)!,
        name: scope.name!,
        parameters: scope.parameters.map((text) => wordOf(text || FORGOTTEN.text)),
        pastes: [],
        policies: UNKNOWN_POLICIES,
      }));
      this.definitions.set(id, definitions);
    }
    return definitions;
  }

  declares({ step: { source, command } }: Definition): boolean {
    return this.bodyDeclares(scopeAt(source, command.end));
  }

  /** The definitions that the body calls count too. */
  private bodyDeclares(scope: Scope): boolean {
    if (!this.declaring.has(scope)) {
      // A recursive call finds this.
      this.declaring.set(scope, false);
      const declares = scope.sites.some(
        ({ command: { id } }) =>
          DECLARING.test(id) ||
          !!ecosystemCommand(id)?.targets.length ||
          this.scopes.get(id)?.some((inner) => this.bodyDeclares(inner)),
      );
      this.declaring.set(scope, declares);
    }
    return this.declaring.get(scope)!;
  }

  isExposed(name: string): boolean {
    return (this.exposure ??= new Exposure(this.sources)).has(name);
  }

  usesVariable(name: string): boolean {
    if (!this.variables) {
      this.variables = new Set();
      for (const { uses } of this.sources.flatMap(scopesOf))
        for (const { name, kind } of uses)
          if (kind !== "operand" && kind !== "test") this.variables.add(name);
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
