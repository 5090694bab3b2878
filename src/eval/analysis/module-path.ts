import { collapsePath, directoryOf } from "../../parse/paths.js";
import { isOpen, prefixOf, shapeOf } from "../values/content.js";
import { dependsOnRoot } from "../values/root.js";
import type { Text } from "../values/text.js";

/**
 * The project's directories that any path has put in `CMAKE_MODULE_PATH`. The variable itself is
 * seldom known, since the user's own entries come first.
 */
export class ModulePath {
  private readonly directories = new Set<string>();
  private readonly prefixes = new Set<string>();

  add(path: Text): void {
    for (const directory of shapeOf(path).known.flatMap((list) => list!.split(";")))
      if (dependsOnRoot(directory)) this.directories.add(collapsePath(directory, "/"));
    // `${PROJECT_SOURCE_DIR}/boards/${BOARD}` may be any directory that starts so.
    if (isOpen(path) && dependsOnRoot(prefixOf(path))) this.prefixes.add(prefixOf(path));
  }

  /** Whether a search for `fileName`, which `path` ends in, may lead there. */
  mayFind(path: string, fileName: string): boolean {
    const directory = directoryOf(`${path.slice(0, -fileName.length)}.`);
    return (
      this.directories.has(directory) ||
      [...this.prefixes].some((prefix) => directory.startsWith(prefix))
    );
  }
}
