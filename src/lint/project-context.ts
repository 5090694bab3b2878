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

function createContext(project: Project, { cmakeVersion, commands }: Settings): ProjectContext {
  const signatures = projectSignatures(() => project.sources, commands);
  const words = new Map<Command, readonly Word[]>();
  const calls = new Map<Command, Call>();
  const tables = new Map<unknown, unknown>();

  const context: ProjectContext = {
    project,
    signatures,
    cmakeVersion,
    get facts() {
      return context.shared(factsOf);
    },
    call(command) {
      let call = calls.get(command);
      const signature = call ? undefined : signatures(command.id);
      if (signature) calls.set(command, (call = matchCall(signature, context.words(command))));
      return call;
    },
    words(command) {
      let known = words.get(command);
      if (!known) words.set(command, (known = wordsOf(command)));
      return known;
    },
    shared<Table>(build: (context: ProjectContext) => Table): Table {
      if (!tables.has(build)) tables.set(build, build(context));
      return tables.get(build) as Table;
    },
  };
  return context;
}

function factsOf({ project, cmakeVersion }: ProjectContext): Facts {
  return analyse(project, cmakeVersion);
}
