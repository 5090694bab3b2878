import { memoIn } from "../../common/memo.js";
import { directoryOf } from "../../parse/paths.js";
import { contentOf } from "../../parse/references.js";
import type { Source } from "../../parse/source.js";
import { symbolsOf } from "../../symbols/symbols.js";
import { type Folders, isBundledLibrary, isWellKnownModule } from "../conventions/third-party.js";
import type { Model } from "../model.js";
import { moduleNameOf } from "./table.js";

/** Whether the file is a copy of other people's code, which the project would only ever replace. */
export function isThirdParty(source: Source, model: Model): boolean {
  const { path } = source;
  if (model.shared(inBundledLibrary)(directoryOf(path))) return true;
  if (!isWellKnownModule(path)) return false;
  // In its own repository, the module has the name of the project in its own.
  const top = model.commands.callsOf("project").find((site) => site.source === model.files.top);
  const name =
    top?.command.args[0] && contentOf(top.command.args[0]).toLowerCase().replace(/\W.*/, "");
  return !name || name.length < 3 || !moduleNameOf(path).toLowerCase().includes(name);
}

function inBundledLibrary({
  project: { root, host, load },
}: Model): (directory: string) => boolean {
  const folders: Folders = {
    list: (path) => host.list(path),
    isProject(path) {
      const source = load(`${path}/CMakeLists.txt`);
      return !!source && symbolsOf(source).sites.some(({ command }) => command.id === "project");
    },
  };
  const isInside = memoIn(
    new Map<string, boolean>(),
    (directory: string): boolean =>
      directory.startsWith(`${root}/`) &&
      (isInside(directoryOf(directory)) || isBundledLibrary(directory, folders)),
  );
  return isInside;
}
