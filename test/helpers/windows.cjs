// Preloaded into the command, this makes it see Windows: `path.win32`, drive letters, and renames
// that fail at first. Drive C: is the directory MOCK_DRIVE, and S: is a `subst` for MOCK_SUBST.
const fs = require("fs");
const Module = require("module");
const { win32 } = require("path");

const { MOCK_DRIVE, MOCK_SUBST, MOCK_CWD, MOCK_BUSY = "" } = process.env;

function toReal(path) {
  if (typeof path !== "string" || !/^[CS]:|\\/.test(path)) return path;
  const slashed = path.replace(/^S:/, MOCK_SUBST).replaceAll("\\", "/");
  return slashed.replace(/^C:/, MOCK_DRIVE);
}

function translating(module) {
  const wrap = (name, work) =>
    typeof work === "function" && /^[a-z]/.test(name)
      ? (path, ...rest) => work(toReal(path), ...rest)
      : work;
  return Object.fromEntries(Object.entries(module).map(([name, work]) => [name, wrap(name, work)]));
}

const busy = MOCK_BUSY.split(",").filter(Boolean);
const mockFs = translating(fs);
mockFs.realpathSync.native = (path) =>
  win32.normalize(`C:/${fs.realpathSync.native(toReal(path)).replace(MOCK_DRIVE, "")}`);
mockFs.renameSync = (from, to) => {
  if (busy.length > 0) throw Object.assign(new Error("busy"), { code: busy.shift(), errno: -1 });
  fs.renameSync(toReal(from), toReal(to));
};

const mocks = { path: win32, fs: mockFs, "fs/promises": translating(fs.promises) };
const load = Module._load;
Module._load = (name, ...rest) => mocks[name.replace("node:", "")] ?? load(name, ...rest);
process.cwd = () => MOCK_CWD;
