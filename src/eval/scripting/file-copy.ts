import { fileNameOf } from "../../parse/paths.js";
import { CMakeError, type Machine, Unsupported } from "../machine.js";
import { type Disk, diskOf } from "./disk.js";
import { globToRegex } from "./file-glob.js";
import { compileRegex, type Regex } from "./regex/compile.js";
import { firstMatch } from "./regex/match.js";

const PERMISSIONS =
  /^(?:(?:FILE_|DIRECTORY_|USE_SOURCE_|NO_SOURCE_)?PERMISSIONS|(?:OWNER|GROUP|WORLD)_(?:READ|WRITE|EXECUTE)|SET[UG]ID)$/;

/** Files in memory have no permissions, so those options have no effect. */
export function fileCopy(args: readonly string[], machine: Machine): void {
  const disk = diskOf(machine);
  const sources: string[] = [];
  const rules: { regex: Regex; excludes: boolean }[] = [];
  let destination: string | undefined;
  let onlyMatching = false;
  for (let at = 0; at < args.length; at++) {
    const arg = args[at];
    const value = (): string => args[++at] ?? fail(`needs a value after ${arg}`);
    if (arg === "DESTINATION") destination = value();
    else if (arg === "FILES_MATCHING") onlyMatching = true;
    else if (arg === "PATTERN" || arg === "REGEX") {
      const pattern = arg === "REGEX" ? value() : `/${globToRegex(value())}$`;
      rules.push({ regex: compileRegex(pattern), excludes: false });
    } else if (arg === "EXCLUDE")
      (rules.at(-1) ?? fail("needs a rule before EXCLUDE")).excludes = true;
    else if (arg === "FOLLOW_SYMLINK_CHAIN") throw new Unsupported(`file(COPY ${arg}) needs links`);
    else if (at === sources.length && !PERMISSIONS.test(arg)) sources.push(arg);
    else if (!PERMISSIONS.test(arg)) fail(`does not expect "${arg}"`);
  }
  if (destination === undefined) fail("needs a DESTINATION");

  const isWanted = (path: string): boolean => {
    const matching = rules.filter(({ regex }) => firstMatch(regex, path));
    if (matching.length > 0) return !matching.some(({ excludes }) => excludes);
    return !onlyMatching || disk.kind(path) === "directory";
  };
  for (const source of sources) {
    if (source === "") fail("was given an empty file name");
    // `dir/` has no file name, so its contents go straight into the destination.
    copyTree(source, `${destination || "."}/${fileNameOf(source)}`, disk, isWanted);
  }
}

/** Lists all before it writes any, so that copying a directory into itself ends. */
export function copyTree(
  from: string,
  to: string,
  disk: Disk,
  isWanted: (path: string) => boolean = () => true,
): void {
  const root = disk.absolute(from);
  const suffixes = isWanted(root) ? [""] : [];
  for (const suffix of suffixes) {
    if (disk.kind(root + suffix) !== "directory") continue;
    if (suffix && disk.isLink(root + suffix))
      throw new Unsupported(`copying "${root + suffix}" needs links`);
    for (const name of disk.list(root + suffix))
      if (isWanted(`${root}${suffix}/${name}`)) suffixes.push(`${suffix}/${name}`);
  }
  for (const suffix of suffixes) {
    if (disk.kind(root + suffix) === "directory") disk.makeDirectory(to + suffix);
    else disk.write(to + suffix, disk.read(root + suffix));
  }
}

function fail(problem: string): never {
  throw new CMakeError(`file COPY ${problem}`);
}
