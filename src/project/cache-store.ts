import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { crc32 } from "node:zlib";
import { orUndefined } from "./file-error.js";
import { digest } from "./observe.js";

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * What was stored under the key, unless it is damaged or has another `stamp`. Nothing here fails:
 * a cache that cannot be used only makes a run slower.
 */
export function readStored(key: string, stamp: string): unknown {
  const text = orUndefined(() => readFileSync(join(cacheDirectory(), nameOf(key)), "utf8"));
  if (text === undefined) return undefined;
  const seal = text.slice(0, text.indexOf("\n"));
  const body = text.slice(seal.length + 1);
  return seal === digest([key, stamp, body]) ? JSON.parse(body) : undefined;
}

/** In one step, so that runs side by side each see a whole entry. */
export function store(key: string, stamp: string, value: unknown): void {
  const body = JSON.stringify(value);
  orUndefined(() => {
    const directory = cacheDirectory();
    mkdirSync(directory, { recursive: true, mode: 0o700 });
    removeOld(directory);
    const path = join(directory, nameOf(key));
    const temporary = `${path}.${process.pid}`;
    writeFileSync(temporary, `${digest([key, stamp, body])}\n${body}`);
    renameSync(temporary, path);
  });
}

function removeOld(directory: string): void {
  for (const name of readdirSync(directory)) {
    const path = join(directory, name);
    orUndefined(() => statSync(path).mtimeMs < Date.now() - KEPT_MS && rmSync(path));
  }
}

/** Two keys with one name only push each other out: the seal holds the whole key. */
function nameOf(key: string): string {
  return crc32(key).toString(16);
}

function cacheDirectory(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const chosen = [XDG_CACHE_HOME, LOCALAPPDATA].find((path) => path && isAbsolute(path));
  const usual = process.platform === "darwin" ? "Library/Caches" : ".cache";
  return join(chosen ?? join(homedir(), usual), "cmakelint", "results");
}
