import type { Source } from "../parse/source.js";
import { projectOfOne } from "../project/project.js";
import { Workspace } from "../workspace/workspace.js";
import { DiskReading } from "./disk.js";
import type { Placement } from "./placement.js";

export interface OpenProject {
  readonly workspace: Workspace;
  /** Missing for a document that is no file. */
  reading: DiskReading | undefined;
}

type Member = Pick<Placement, "path" | "root">;

/** The projects of the open documents. The server has them once, and so has its worker. */
export class Projects {
  private readonly byRoot = new Map<string, OpenProject>();

  of({ path, root }: Member, source: Source): OpenProject {
    let project = this.byRoot.get(root ?? path);
    if (!project) {
      const reading = root === undefined ? undefined : new DiskReading(root);
      project = { reading, workspace: new Workspace(reading?.project ?? projectOfOne(source)) };
      this.byRoot.set(root ?? path, project);
    }
    return project;
  }

  /** Goes back to the saved text of a document, and forgets a project of which none is left open. */
  close({ path, root }: Member, remaining: readonly Member[]): void {
    const key = root ?? path;
    if (remaining.some((other) => (other.root ?? other.path) === key))
      this.byRoot.get(key)?.workspace.close(path);
    else this.byRoot.delete(key);
  }

  /** Reads again the projects that have changed on disk, and gives those. */
  async refresh(): Promise<OpenProject[]> {
    const changed = [];
    for (const [root, project] of this.byRoot) {
      if (!(await project.reading?.isStale())) continue;
      const reading = new DiskReading(root);
      await reading.prepare();
      project.workspace.reload(reading.project);
      project.reading = reading;
      changed.push(project);
    }
    return changed;
  }
}
