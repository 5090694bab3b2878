import { statSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { Directories, type Directory } from "../project/directories.js";
import { orUndefined } from "../project/file-error.js";
import { nodeHost } from "../project/host.js";
import { childPath, isWithin } from "../project/paths.js";
import { openProject } from "../project/project.js";
import type { Host, Project } from "../semantic/flow.js";

/**
 * One reading of a project, which can tell whether the disk still agrees with it. Not every client
 * watches files, and watchers fail on large trees and on network drives: so this asks `stat`.
 */
export class DiskReading {
  readonly project: Project;
  private readonly directories: Directories;
  private readonly stamps = new Map<string, string>();
  private readonly kinds = new Map<string, ReturnType<Host["kind"]>>();

  constructor(private readonly root: string) {
    const note = (path: string): string => {
      if (!this.stamps.has(path)) this.stamps.set(path, stampOf(path));
      return path;
    };
    this.directories = new NotingDirectories(root, note);
    const inner = openProject(root, this.directories);
    this.project = {
      root,
      get sources() {
        return inner.sources;
      },
      load: (path) => inner.load(note(path)),
      readText: (path) => inner.readText(note(path)),
      host: {
        ...nodeHost,
        read: (path) => nodeHost.read(note(path)),
        list: (path) => nodeHost.list(isWithin(root, path) ? note(path) : path),
        kind: (path) => {
          if (!this.kinds.has(path)) this.kinds.set(path, nodeHost.kind(path));
          return this.kinds.get(path);
        },
      },
    };
  }

  /** Lists the directories ahead of their use, without holding up other work. */
  async prepare(): Promise<void> {
    const { directories, root } = this;
    const walk = directories.walk(root, (path) => directories.get(path).root === root);
    await someInTurns(walk, ({ path, files }) => {
      for (const file of files) if (file.isFile()) this.project.load(childPath(path, file.name));
    });
  }

  async isStale(): Promise<boolean> {
    return (
      (await someInTurns(this.stamps, ([path, stamp]) => stampOf(path) !== stamp)) ||
      someInTurns(this.kinds, ([path, kind]) => nodeHost.kind(path) !== kind)
    );
  }
}

/** Notes each directory of a project, and its CMake files, before they are read. */
class NotingDirectories extends Directories {
  private readonly noted = new Set<string>();

  constructor(
    private readonly root: string,
    private readonly note: (path: string) => void,
  ) {
    super();
  }

  override get(path: string): Directory {
    if (this.noted.has(path) || !isWithin(this.root, path)) return super.get(path);
    this.noted.add(path);
    this.note(path);
    const directory = super.get(path);
    for (const { name } of directory.files) this.note(childPath(path, name));
    if (directory.names.includes(".gitignore")) this.note(childPath(path, ".gitignore"));
    return directory;
  }
}

function stampOf(path: string): string {
  const stats = orUndefined(() => statSync(path, { throwIfNoEntry: false }));
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}

const TURN_MS = 3;

/** As `some`, but it lets other work in every few milliseconds. */
export async function someInTurns<Item>(
  items: Iterable<Item>,
  test: (item: Item) => boolean | void,
): Promise<boolean> {
  let start = performance.now();
  for (const item of items) {
    if (test(item)) return true;
    if (performance.now() - start < TURN_MS) continue;
    await setImmediate();
    start = performance.now();
  }
  return false;
}
