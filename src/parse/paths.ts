// Paths as CMake's older commands see them, on a POSIX system. These functions look only at
// ASCII punctuation, so they serve byte strings and source text alike.

/** `if(IS_ABSOLUTE)`: a path that starts at the home directory counts. */
export function isAbsolutePath(path: string): boolean {
  return path.startsWith("/") || path.startsWith("~");
}

/** Puts `base` before a relative path, and removes `.`, `..` and doubled slashes as mere text. */
export function collapsePath(path: string, base: string): string {
  const full = rootOf(path) === "" && base !== "" ? `${base.replace(/\/$/, "")}/${path}` : path;
  if (!UNTIDY.test(full)) return full;
  const root = rootOf(full);
  const names: string[] = [];
  for (const name of full.slice(root.length).split(/[/\\]/)) {
    if (name === ".." && (root !== "" || (names.at(-1) ?? "..") !== "..")) names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root.replaceAll("\\", "/") + names.join("/");
}

/** Most paths have none of these, and stay as they are. */
const UNTIDY = /\\|\/\/|\/$|(?:^|[/:])\.\.?(?:\/|$)/;

/** `if(PATH_EQUAL)`: only doubled slashes make no difference. */
export function pathsEqual(a: string, b: string): boolean {
  return singleSlashes(a) === singleSlashes(b);
}

export function singleSlashes(path: string): string {
  return path.replace(/\/{2,}/g, "/");
}

/** `get_filename_component(DIRECTORY)`: empty for a bare name, and the root for the root. */
export function directoryOf(path: string): string {
  const clean = toForwardSlashes(path);
  const slash = clean.lastIndexOf("/");
  const keepsSlash = slash === 0 || (slash === 2 && clean[1] === ":");
  return clean.slice(0, keepsSlash ? slash + 1 : Math.max(slash, 0));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Also drops doubled slashes (but those of `//server`), and a last one unless it is the root. */
export function toForwardSlashes(path: string): string {
  if (!UNTIDY.test(path)) return path;
  const clean = (/^[/\\]{2}[^/\\]/.test(path) ? "/" : "") + path.replace(/[/\\]+/g, "/");
  return /^(?:.:)?\/$/s.test(clean) ? clean : clean.replace(/\/$/, "");
}

/** `file(RELATIVE_PATH)`, for absolute paths. It is empty if they are the same. */
export function relativePath(directory: string, target: string): string {
  const [from, to] = [directory, target].map((path) =>
    collapsePath(path, "/").replace(/\/$/, "").split("/"),
  );
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  // A path that starts with two slashes has an empty name, and so shares only the root.
  const [up, down] = [from, to].map((names) => names.slice(shared).filter((name) => name !== ""));
  return shared === 0 ? target : "../".repeat(up.length) + down.join("/");
}

/** CMake knows drive letters here on every system, and so a Windows host needs nothing more. */
function rootOf(path: string): string {
  return /^(?:\/\/|\\\\|[/\\]|.:[/\\]?)/s.exec(path)?.[0] ?? "";
}
