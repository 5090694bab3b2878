import { appendTo } from "../../common/lists.js";
import type { Source } from "../../parse/source.js";
import { isDirectoryFile } from "../../symbols/file-kinds.js";
import { pathOf } from "../control/files.js";
import type { Step } from "../state/program.js";
import type { State } from "../state/state.js";
import { NONE, prefixOf, suffixOf } from "../values/content.js";
import type { Text } from "../values/text.js";
import type { Context, Entries } from "./entries.js";

/** The files that one command may load. */
interface Include {
  readonly path: Text;
  readonly context: Context;
}

/** Makes entry points of the files that may run where the analysis does not follow them. */
export class MissedFiles {
  private readonly paths: readonly (readonly [string, Source])[];
  private readonly matches = new Map<string, Source[]>();
  private readonly missedBodies = new Set<Step>();
  private readonly includesOfBodies = new Map<Step, Include[]>();

  constructor(
    private readonly entries: Entries,
    private readonly state: State,
  ) {
    this.paths = entries.sources.map((source) => [pathOf(source, state), source]);
  }

  /** `body` is the definition that is being run by itself, if one is. */
  add(include: Include, body: Step | undefined): void {
    // A call that is followed knows the path better than the body alone does.
    if (body && typeof include.path !== "string" && !this.missedBodies.has(body))
      appendTo(this.includesOfBodies, body, include);
    else this.addEntries(include);
  }

  /** A call of the definition is not followed, so all that its body may load counts. */
  addCall(body: Step): void {
    if (this.missedBodies.has(body)) return;
    this.missedBodies.add(body);
    for (const include of this.includesOfBodies.get(body) ?? NONE) this.addEntries(include);
  }

  private addEntries({ path, context }: Include): void {
    const matches = this.filesAt(path);
    this.state.work += matches.length >> 3;
    for (const source of matches) this.entries.addFile(source, context);
  }

  /** A path of which nothing is known is taken to lead out of the project. */
  filesAt(path: Text): readonly Source[] {
    // Only the part before any `..`, and after it, says where the path leads.
    const prefix = prefixOf(path).includes("/.") ? "" : prefixOf(path).replace(/\/+/g, "/");
    const suffix = suffixOf(path).replace(/^.*(?:\.\/|\/\/)/s, "");
    if (prefix === "" && /^(?:|\/?CMakeLists\.txt)$/.test(suffix)) return NONE;
    const key = `${prefix}\n${suffix}`;
    let matches = this.matches.get(key);
    if (!matches) {
      const fits = (each: string): boolean =>
        each.startsWith(prefix) &&
        each.endsWith(suffix) &&
        (suffix !== "" || !isDirectoryFile(each));
      this.matches.set(
        key,
        (matches = this.paths.filter(([each]) => fits(each)).map(([, source]) => source)),
      );
    }
    return matches;
  }
}
