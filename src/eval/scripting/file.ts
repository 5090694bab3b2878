import { collapsePath, isAbsolutePath, relativePath, toForwardSlashes } from "../../parse/paths.js";
import { CMakeError, type Machine, Unsupported } from "../machine.js";
import { fileConfigure } from "./configure-file.js";
import { dependsOnSystem, diskOf, expandHome } from "./disk.js";
import { fileGlob } from "./file-glob.js";
import { fileStrings } from "./file-strings.js";
import { WRITING_SUBCOMMANDS } from "./file-write.js";
import { HASH_ALGORITHMS } from "./hashes.js";
import { keywordKinds, parseKeywords, parseOptions } from "./keywords.js";
import { dispatch, family, MANY, type Subcommands } from "./subcommands.js";
import { leadingInteger, toHex } from "./text.js";
import { timestamp } from "./timestamp.js";

type Arguments = readonly string[];

/** Each sub-command that is refused, with what it needs. */
const REFUSED: Readonly<Record<string, string>> = {
  DOWNLOAD: "the network",
  UPLOAD: "the network",
  GENERATE: "a build system",
  INSTALL: "an installation",
  GET_RUNTIME_DEPENDENCIES: "other processes",
  LOCK: "other processes",
  ARCHIVE_CREATE: "an archiver",
  ARCHIVE_EXTRACT: "an archiver",
  CHMOD: "file permissions",
  CHMOD_RECURSE: "file permissions",
  CREATE_LINK: "links",
  READ_SYMLINK: "links",
  READ_ELF: "a reader of binaries",
  READ_MACHO: "a reader of binaries",
  RPATH_CHANGE: "a reader of binaries",
  RPATH_CHECK: "a reader of binaries",
  RPATH_REMOVE: "a reader of binaries",
  RPATH_SET: "a reader of binaries",
};

const SUBCOMMANDS: Subcommands = {
  READ: [2, MANY, read],
  STRINGS: [2, MANY, fileStrings],
  SIZE: [
    2,
    2,
    ([path, out], machine) => machine.set(out, String(diskOf(machine).read(path).length)),
  ],
  TIMESTAMP: [2, 4, modified],
  GLOB: [1, MANY, (args, machine) => fileGlob(args, false, machine)],
  GLOB_RECURSE: [1, MANY, (args, machine) => fileGlob(args, true, machine)],
  REAL_PATH: [2, MANY, realPath],
  RELATIVE_PATH: [3, 3, relative],
  TO_CMAKE_PATH: [2, 2, toCMakePath],
  TO_NATIVE_PATH: [2, 2, toNativePath],
  CONFIGURE: [1, MANY, fileConfigure],
  ...WRITING_SUBCOMMANDS,
  ...family(HASH_ALGORITHMS, (algorithm) => [
    2,
    2,
    ([path, out], machine) => machine.set(out, machine.hash(algorithm, diskOf(machine).read(path))),
  ]),
};

export function file(args: Arguments, machine: Machine): void {
  if (Object.hasOwn(REFUSED, args[0]))
    throw new Unsupported(`file(${args[0]}) needs ${REFUSED[args[0]]}`);
  dispatch("file", SUBCOMMANDS, args, machine);
}

/** In text, a CR at the end of a line is dropped, and a line cut by `LIMIT` keeps its newline. */
function read([path, output, ...rest]: Arguments, machine: Machine): void {
  const { values } = parseKeywords(rest, keywordKinds(["HEX"], ["OFFSET", "LIMIT"]));
  const [offset, limit] = ["OFFSET", "LIMIT"].map((key) =>
    leadingInteger(values.get(key)?.[0] || "-1"),
  );
  const text = diskOf(machine).readText(path).slice(Math.max(offset, 0));
  if (values.has("HEX")) return machine.set(output, toHex(limit < 0 ? text : text.slice(0, limit)));
  const lines = text.replace(/\r(?=\n|$)/g, "");
  if (limit < 0) return machine.set(output, lines);
  const cut = lines.slice(0, limit);
  const lostNewline = cut !== "" && !cut.endsWith("\n") && lines.includes("\n", limit);
  machine.set(output, lostNewline ? `${cut}\n` : cut);
}

function modified([path, output, ...options]: Arguments, machine: Machine): void {
  const time = diskOf(machine).modified(path);
  machine.set(output, time === undefined ? "" : timestamp(time, options));
}

function realPath([input, output, ...rest]: Arguments, machine: Machine): void {
  const options = parseOptions("file REAL_PATH", rest, ["EXPAND_TILDE"], ["BASE_DIRECTORY"]);
  const disk = diskOf(machine);
  const base = disk.absolute(options.get("BASE_DIRECTORY")?.[0] ?? ".");
  const path = expandHome(input, machine);
  // Since CMP0152, `link/..` is the parent of the link's target.
  const steps = machine.policy(152) === "NEW" ? path.split(/(?<=\/)(?=\.\.(?:\/|$))/) : [path];
  machine.set(
    output,
    steps.reduce((from, step) => disk.realPath(collapsePath(step, from)), base),
  );
}

function relative([output, ...paths]: Arguments, machine: Machine): void {
  const [directory, target] = paths.map((path) => {
    // A drive letter is let through, because the host may be Windows.
    if (isAbsolutePath(path)) return expandHome(path, machine);
    dependsOnSystem(machine, /^(?:.:|\\)/.test(path));
    if (/^.:/.test(path) && /^.:/.test(machine.outside().workingDirectory)) return path;
    throw new CMakeError(`file RELATIVE_PATH needs a full path, not "${path}"`);
  });
  machine.set(output, relativePath(directory, target));
}

function toCMakePath([input, output]: Arguments, machine: Machine): void {
  dependsOnSystem(machine, /[:;]/.test(input));
  const paths = searchPath(input).map((path) => toForwardSlashes(expandHome(path, machine)));
  machine.set(output, paths.join(";"));
}

function toNativePath([input, output]: Arguments, machine: Machine): void {
  dependsOnSystem(machine);
  const paths = searchPath(input).map((path) =>
    path
      .replace(/(?!^)\/{2,}/g, "/")
      .replace(/(?<!\\) /g, "\\ ")
      .replace(/^"(.*)"$/s, "$1"),
  );
  machine.set(output, paths.join(";"));
}

function searchPath(text: string): string[] {
  return text.split(":");
}
