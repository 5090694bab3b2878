import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfigError } from "../config/error.js";
import { type Config, createResolver } from "../config/resolver.js";
import { Directories } from "../project/directories.js";
import { FileError } from "../project/file-error.js";
import { absolutePath } from "../project/paths.js";
import { realPathOf } from "../project/project.js";

/** Where a document lives, and what applies to it there. */
export interface Placement {
  readonly path: string;
  /** Of its project. A document that is no file has none, and is a project by itself. */
  readonly root: string | undefined;
  readonly config: Config;
  /** Why its configuration cannot be used. `config` then holds the defaults. */
  readonly configProblem: string | undefined;
}

/** Reads each directory and configuration once: to see changes, make a new one. */
export function createPlacer(
  isTrusted: boolean,
  notify: (notice: string) => void,
): (uri: string) => Promise<Placement> {
  const directories = new Directories();
  const resolver = createResolver({ dataOnly: !isTrusted }, notify, notify);
  const defaults = createResolver({ config: false });
  return async (uri) => {
    const given = pathOfUri(uri);
    const path = given ? realPathOf(given) : absolutePath(`/${encodeURIComponent(uri)}`);
    const root = given && directories.get(dirname(path)).root;
    try {
      const config = await (given ? resolver : defaults).resolve(path);
      return { path, root, config, configProblem: undefined };
    } catch (error) {
      if (!(error instanceof ConfigError || error instanceof FileError)) throw error;
      const advice = error.message.includes("is a program") ? ", or trust this folder" : "";
      const config = await defaults.resolve(path);
      return { path, root, config, configProblem: error.message + advice };
    }
  };
}

export function pathOfUri(uri: string): string | undefined {
  try {
    return absolutePath(fileURLToPath(uri));
  } catch {
    return undefined;
  }
}
