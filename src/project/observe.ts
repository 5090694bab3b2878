import type { Project } from "../eval/host.js";
import { Source } from "../parse/source.js";

/** A question about a path, and a digest of its answer. A result holds while all of its own do. */
export type Observation = readonly [question: Question, path: string, digest: string];

export interface Observer {
  /** Answers as the project that was given does. */
  readonly project: Project;
  observations(): Observation[];
  /** How much source text was handed out, in characters. */
  volume(): number;
}

const SEPARATOR = "\0\x01\0\x02";

const ASK = {
  sources: (project: Project) => project.sources,
  load: (project: Project, path: string) => project.load(path),
  readText: (project: Project, path: string) => project.readText(path),
  kind: ({ host }: Project, path: string) => host.kind(path),
  bytes: ({ host }: Project, path: string) => host.read(path),
  list: ({ host }: Project, path: string) => host.list(path),
  realPath: ({ host }: Project, path: string) => host.realPath(path),
  modified: ({ host }: Project, path: string) => host.modified(path),
  "may-read": ({ host }: Project, path: string) => host.allows(path, "read"),
  "may-write": ({ host }: Project, path: string) => host.allows(path, "write"),
  "may-execute": ({ host }: Project, path: string) => host.allows(path, "execute"),
};
type Question = keyof typeof ASK;
type Answer<Asked extends Question = Question> = ReturnType<(typeof ASK)[Asked]>;

/** Notes all that is asked of a project. Each question gets one answer, however often it is put. */
export function observe(inner: Project): Observer {
  const answers = new Map<Question, Map<string, Answer>>();

  function ask<Asked extends Question>(question: Asked, path: string): Answer<Asked> {
    let byPath = answers.get(question);
    if (!byPath) answers.set(question, (byPath = new Map()));
    let answer = byPath.get(path);
    if (answer === undefined && !byPath.has(path))
      byPath.set(path, (answer = ASK[question](inner, path)));
    return answer as Answer<Asked>;
  }

  return {
    project: {
      root: inner.root,
      get sources() {
        return ask("sources", inner.root);
      },
      load: (path) => ask("load", path),
      readText: (path) => ask("readText", path),
      host: {
        kind: (path) => ask("kind", path),
        read: (path) => ask("bytes", path),
        list: (path) => ask("list", path),
        realPath: (path) => ask("realPath", path),
        modified: (path) => ask("modified", path),
        allows: (path, access) => ask(`may-${access}`, path),
        hash: inner.host.hash,
      },
    },
    observations: () =>
      [...answers].flatMap(([question, byPath]) =>
        [...byPath].map(([path, answer]): Observation => [question, path, digest(answer)]),
      ),
    volume: () =>
      answers.has("sources") ? inner.sources.reduce((sum, { text }) => sum + text.length, 0) : 0,
  };
}

export function stillHolds(project: Project, [question, path, then]: Observation): boolean {
  return digest(ASK[question](project, path)) === then;
}

/** Of an answer, or of any plain data. */
export function digest(value: unknown): string {
  // Importing node:crypto would add its start-up time to every run.
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  const add = (item: unknown): void => {
    if (Array.isArray(item)) item.forEach(add);
    else if (item instanceof Uint8Array) hash.update(item);
    else if (item instanceof Source) add([item.path, item.text]);
    // As UTF-8, the bytes of a legacy encoding would all turn into one replacement character.
    else if (typeof item === "string") hash.update(item, "utf16le");
    else hash.update(JSON.stringify(item) ?? "undefined");
    hash.update(SEPARATOR);
  };
  add(value);
  return hash.digest("base64url");
}
