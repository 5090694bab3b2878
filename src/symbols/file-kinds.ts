import { memo } from "../common/memo.js";
import { collapsePath, fileNameOf } from "../parse/paths.js";
import type { Source } from "../parse/source.js";
import { symbolsOf } from "./symbols.js";

export function topFileOf(root: string): string {
  return collapsePath("CMakeLists.txt", root);
}

export function isDirectoryFile(path: string): boolean {
  return path.endsWith("/CMakeLists.txt");
}

const TOOLCHAIN_SETTING = /^CMAKE_(?:SYSTEM_NAME|C_COMPILER|CXX_COMPILER)$/;

/** The user loads such a file before `project()`. It has the word in its name, or chooses the compiler. */
export const isToolchain = memo((source: Source): boolean => {
  if (isDirectoryFile(source.path)) return false;
  if (/toolchain/i.test(fileNameOf(source.path))) return true;
  return symbolsOf(source).sites.some(
    ({ command: { id, args } }) =>
      id === "set" && args.length > 1 && TOOLCHAIN_SETTING.test(args[0].text),
  );
});
