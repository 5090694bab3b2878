import { analyse } from "../eval/analyse.js";
import type { Facts } from "../eval/facts.js";
import type { Project } from "../eval/host.js";
import type { Command } from "../parse/tree.js";
import type { ProjectContext } from "../rules/rule.js";
import { matchCall, wordsOf } from "../spec/match.js";
import { projectSignatures } from "../spec/project-signatures.js";
import type { Call, Word } from "../spec/signature.js";
import type { Settings } from "./settings.js";

export type ProjectContexts = (settings: Settings) => ProjectContext;

/** Files whose settings agree on all that an analysis depends on get the same context. */
export function projectContexts(project: Project): ProjectContexts {
  const contexts = new Map<string, ProjectContext>();
  return (settings) => {
    const key = JSON.stringify([settings.cmakeVersion, settings.commands ?? {}]);
    if (!contexts.has(key)) contexts.set(key, createContext(project, settings));
    return contexts.get(key)!;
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

function createContext(project: Project, { cmakeVersion, commands }: Settings): ProjectContext {
  const signatures = projectSignatures(() => project.sources, commands);
  const readings = new Map<Command, Reading>();
  const tables = new Map<unknown, unknown>();
  /** One rule after another asks about the command that is being visited. */
  let last: Reading | undefined;

  function read(command: Command): Reading {
    if (last?.command === command) return last;
    const isLong = command.end - command.start > SHORT_COMMAND;
    last = (isLong && readings.get(command)) || { command, words: wordsOf(command), call: null };
    if (isLong) readings.set(command, last);
    return last;
  }

  const context: ProjectContext = {
    project,
    signatures,
    cmakeVersion,
    get facts() {
      return context.shared(factsOf);
    },
    call(command) {
      const reading = read(command);
      if (reading.call === null) {
        const signature = signatures(command.id);
        reading.call = signature && matchCall(signature, reading.words);
      }
      return reading.call;
    },
    words: (command) => read(command).words,
    shared<Table>(build: (context: ProjectContext) => Table): Table {
      let table = tables.get(build);
      if (table === undefined && !tables.has(build)) tables.set(build, (table = build(context)));
      return table as Table;
    },
  };
  return context;
}

function factsOf({ project, cmakeVersion }: ProjectContext): Facts {
  return analyse(project, cmakeVersion);
}
