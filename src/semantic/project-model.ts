import { analyse } from "../eval/analyse.js";
import type { Facts } from "../eval/facts.js";
import type { Project } from "../eval/host.js";
import type { Command } from "../parse/tree.js";
import { matchCall } from "../spec/match.js";
import type { Call, CommandDeclaration, Signatures } from "../spec/signature.js";
import { projectSignatures } from "../symbols/project-signatures.js";
import { CommandTable } from "./commands/table.js";
import { FileTable } from "./files/table.js";
import type { Model } from "./model.js";
import { wordsOf } from "./variables/near-names.js";
import { VariableTable } from "./variables/table.js";
import type { Word } from "./variables/value-positions.js";

/** The settings that a model depends on. */
export interface ModelOptions {
  readonly cmakeVersion?: string;
  readonly commands?: Readonly<Record<string, CommandDeclaration>>;
  /** More files or folders to learn commands from, as absolute paths. */
  readonly definitions?: readonly string[];
}

export type Models = (options: ModelOptions) => Model;

/** Files whose settings agree on all that a model depends on get the same one. */
export function modelsOf(project: Project): Models {
  const models = new Map<string, Model>();
  return (options) => {
    const key = JSON.stringify([
      options.cmakeVersion,
      options.commands ?? {},
      options.definitions ?? [],
    ]);
    if (!models.has(key)) models.set(key, new ProjectModel(project, options));
    return models.get(key)!;
  };
}

/** In characters. Reading such a command again costs less than keeping what was read. */
const SHORT_COMMAND = 400;

interface Reading {
  readonly command: Command;
  readonly words: readonly Word[];
  /** `null` until it is asked for. */
  call: Call | undefined | null;
}

class ProjectModel implements Model {
  readonly cmakeVersion: string | undefined;
  readonly signatures: Signatures;
  private readonly tables = new Map<unknown, unknown>();
  private readonly readings = new Map<Command, Reading>();
  /** One rule after another asks about the command that is being visited. */
  private last: Reading | undefined = undefined;

  constructor(
    readonly project: Project,
    options: ModelOptions,
  ) {
    this.cmakeVersion = options.cmakeVersion;
    this.signatures = projectSignatures(() => project.sources, options.commands);
  }

  get flow(): Facts {
    return this.shared(factsOf);
  }

  get variables(): VariableTable {
    return this.shared(variablesOf);
  }

  get commands(): CommandTable {
    return this.shared(commandsOf);
  }

  get files(): FileTable {
    return this.shared(filesOf);
  }

  call(command: Command): Call | undefined {
    const reading = this.read(command);
    if (reading.call === null) {
      const signature = this.signatures(command.id);
      reading.call = signature && matchCall(signature, reading.words);
    }
    return reading.call;
  }

  words(command: Command): readonly Word[] {
    return this.read(command).words;
  }

  shared<Table>(build: (model: Model) => Table): Table {
    const { tables } = this;
    let table = tables.get(build);
    if (table === undefined && !tables.has(build)) tables.set(build, (table = build(this)));
    return table as Table;
  }

  private read(command: Command): Reading {
    if (this.last?.command === command) return this.last;
    const isLong = command.end - command.start > SHORT_COMMAND;
    this.last = (isLong && this.readings.get(command)) || {
      command,
      words: wordsOf(command),
      call: null,
    };
    if (isLong) this.readings.set(command, this.last);
    return this.last;
  }
}

const factsOf = ({ project, cmakeVersion }: Model): Facts => analyse(project, cmakeVersion);
const variablesOf = (model: Model): VariableTable => new VariableTable(model);
const commandsOf = ({ project }: Model): CommandTable => new CommandTable(project.sources);
const filesOf = (model: Model): FileTable => new FileTable(model);
