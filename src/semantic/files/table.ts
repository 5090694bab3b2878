import type { Source } from "../../parse/source.js";
import type { Model } from "../model.js";

/** The files of a project, and what each is for. */
export class FileTable {
  /** The `CMakeLists.txt` in the project's root. */
  readonly top: Source | undefined;

  constructor(private readonly model: Model) {
    const { root, sources } = model.project;
    this.top = sources.find(({ path }) => path === `${root}/CMakeLists.txt`);
  }

  /** False for a part of a larger build and for loose files, whose callers may load anything. */
  get isWholeBuild(): boolean {
    return this.model.commands.callsOf("project").some(({ source }) => source === this.top);
  }
}
