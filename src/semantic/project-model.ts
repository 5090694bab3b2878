import { analyse } from "../eval/analyse.js";
import type { Facts } from "../eval/facts.js";
import type { Project } from "../eval/host.js";
import type { Command } from "../parse/tree.js";
import { matchCall, wordsOf } from "../spec/match.js";
import type { Call, CommandDeclaration, Signatures, Word } from "../spec/signature.js";
import { projectSignatures } from "../symbols/project-signatures.js";
import { type Build, buildsOf } from "./build/build.js";
import { CommandTable } from "./commands/table.js";
import { FileTable } from "./files/table.js";
import type { Model } from "./model.js";
import { VariableTable } from "./variables/table.js";

/** The settings that a model depends on. */
export interface ModelOptions {
  readonly cmakeVersion?: string;
  readonly commands?: Readonly<Record<string, CommandDeclaration>>;
}

/** `poll` is called now and then during long work, and may end that by throwing. */
export function createModel(project: Project, options: ModelOptions, poll?: () => void): Model {
  return new ProjectModel(project, options, poll);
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
  private facts: Facts | undefined = undefined;
  private readonly tables = new Map<unknown, unknown>();
  private readonly readings = new Map<Command, Reading>();
  /** One rule after another asks about the command that is being visited. */
  private last: Reading | undefined = undefined;

  constructor(
    readonly project: Project,
    options: ModelOptions,
    private readonly poll?: () => void,
  ) {
    this.cmakeVersion = options.cmakeVersion;
    this.signatures = projectSignatures(() => project.sources, options.commands);
  }

  get flow(): Facts {
    return (this.facts ??= analyse(this.project, this.cmakeVersion, this.poll));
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

  get builds(): readonly Build[] {
    return this.shared(buildsOf);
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
    if (table === undefined && !tables.has(build)) {
      this.poll?.();
      tables.set(build, (table = build(this)));
    }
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

const variablesOf = (model: Model): VariableTable => new VariableTable(model);
const commandsOf = ({ project }: Model): CommandTable => new CommandTable(project.sources);
const filesOf = (model: Model): FileTable => new FileTable(model);
