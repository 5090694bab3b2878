// Paths as `cmake_path` sees them, which is as C++'s `std::filesystem` does on a POSIX system.

import { fileNameOf } from "../../parse/paths.js";

export function rootDirectory(path: string): string {
  return path.startsWith("/") ? "/" : "";
}

export function relativePart(path: string): string {
  return path.replace(/^\/+/, "");
}

export function parentPath(path: string): string {
  if (relativePart(path) === "") return path;
  let end = withoutFileName(path).length;
  while (path[end - 1] === "/") end--;
  return path.slice(0, end) || rootDirectory(path);
}

export function withoutFileName(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** A dot at the start of the name begins no extension. */
export function extension(path: string, lastOnly: boolean): string {
  const name = fileNameOf(path);
  const dot = lastOnly ? name.lastIndexOf(".") : name.indexOf(".", 1);
  return dot < 1 || name === ".." ? "" : name.slice(dot);
}

/** CMake cuts off the last extension first, and stops if that leaves `..`. */
export function stem(path: string, lastOnly: boolean): string {
  const name = withoutExtension(fileNameOf(path), true);
  return lastOnly ? name : withoutExtension(name, false);
}

export function withoutExtension(path: string, lastOnly: boolean): string {
  return path.slice(0, path.length - extension(path, lastOnly).length);
}

/** An absolute `tail` replaces the path. */
export function append(path: string, tail: string): string {
  if (tail.startsWith("/")) return tail;
  return fileNameOf(path) === "" ? path + tail : `${path}/${tail}`;
}

export function normalize(path: string): string {
  if (path === "") return "";
  const root = rootDirectory(path);
  const names: string[] = [];
  const parts = relativePart(path).split("/");
  for (const name of parts) {
    if (name === "" || name === ".") continue;
    if (name !== "..") names.push(name);
    else if (names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (!root) names.push(name);
  }
  if (names.length === 0) return root || ".";
  const isDirectory = ["", ".", ".."].includes(parts.at(-1)!) && names.at(-1) !== "..";
  return root + names.join("/") + (isDirectory ? "/" : "");
}

/** Empty if no relative path leads from `base` to `path`. */
export function relativeTo(path: string, base: string): string {
  if (rootDirectory(path) !== rootDirectory(base)) return "";
  const [to, from] = [elementsOf(path), elementsOf(base)];
  const shared = sharedLength(to, from);
  let ups = 0;
  for (const name of from.slice(shared)) ups += name === ".." ? -1 : name && name !== "." ? 1 : 0;
  if (ups < 0) return "";
  if (ups === 0 && !to[shared]) return ".";
  return new Array<string>(ups).fill("..").concat(to.slice(shared)).join("/");
}

export function isPrefix(prefix: string, path: string): boolean {
  const [head, whole] = [elementsOf(prefix), elementsOf(path)];
  const shared = sharedLength(head, whole);
  return shared === head.length || (head[shared] === "" && shared < whole.length);
}

/** The root, each name, and an empty name after a last slash. */
function elementsOf(path: string): string[] {
  const relative = relativePart(path);
  const names = relative === "" ? [] : relative.split(/\/+/);
  return rootDirectory(path) ? ["/", ...names] : names;
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
