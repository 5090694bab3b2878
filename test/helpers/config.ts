import { join } from "node:path";
import * as assert from "uvu/assert";
import { ConfigError } from "../../src/config/error.js";
import type { ConfigFlags } from "../../src/config/flags.js";
import { createResolver } from "../../src/config/resolver.js";
import { settingsOf } from "../../src/config/settings.js";
import { type Files, makeTree } from "./tree.js";

/** The configuration of one file in a new tree. The paths in `flags.config` are in that tree. */
export async function configIn(files: Files, file = "CMakeLists.txt", flags: ConfigFlags = {}) {
  const root = makeTree(files);
  const named = flags.config && [flags.config].flat().map((name) => join(root, name));
  const notices: string[] = [];
  const notify = (notice: string) => notices.push(notice.replaceAll(`${root}/`, ""));
  const resolver = createResolver({ ...flags, config: named }, notify, notify);
  const config = await resolver.resolve(join(root, file));
  const origins = config.files.map((path) => path.slice(root.length + 1));
  return { ...config, files: origins, rules: settingsOf(config).rules, notices };
}

/** The message with which a tree's configuration is refused, without the tree's own path. */
export async function refusal(files: Files, flags: ConfigFlags = {}): Promise<string> {
  const error = await configIn(files, undefined, flags).then(
    () => undefined,
    (error) => error,
  );
  assert.instance(error, ConfigError, `not refused as it should be: ${error}`);
  return error.message.replace(/^\S*cmakelint-\w{6}\//, "");
}
