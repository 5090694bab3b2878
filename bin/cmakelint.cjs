#!/usr/bin/env node
// Runs the bundle with a V8 code cache, which saves compiling it at each start. The cache lies
// beside the bundle. It is rebuilt when it is missing, damaged, or made for another bundle or Node.
// This file keeps to syntax that an old Node can read, so as to tell its user what is wrong.
"use strict";
const fs = require("fs");
const path = require("path");
const vm = require("vm");
const { crc32 } = require("zlib");

const BUNDLE = path.join(__dirname, "..", "dist", "cli.cjs");
/** The start of the bundle holds a digest of the rest. */
const BUNDLE_HEAD = 256;
const HEADER_SIZE = 16;
/** The first run may have been a mistyped flag, so the next one adds what it calls. */
const LEARNING_RUNS = 2;
/** In a longer run V8 drops the code of functions that it has not called lately. */
const LONG_RUN_SECONDS = 1.5;
/** A cache holds the functions that its run called, so runs that call other ones get their own. */
const KINDS_OF_RUN = ["--help", "--version", "--lsp", "format", "eval", "rules", "config", "init"];

if (!process.getBuiltinModule)
  stop(`it needs Node.js 20.19 or later, and this is ${process.version}`);
else if (!fs.existsSync(BUNDLE)) stop("it is not built: run `npm run build` in its directory");
else launch(process.argv.slice(2));

function launch(args) {
  const kind = KINDS_OF_RUN.find((word) => args.includes(word)) || "lint";
  const cachePath = `${BUNDLE}.${kind.replace("--", "")}.cache`;
  const bundle = fs.readFileSync(BUNDLE);
  const checksum = crc32(bundle.subarray(0, BUNDLE_HEAD));
  const { cachedData, runs } = readCache(cachePath, checksum);
  const script = new vm.Script(bundle.toString("latin1"), { filename: BUNDLE, cachedData });
  const learnedFrom = script.cachedDataRejected ? 0 : runs;
  if (learnedFrom < LEARNING_RUNS)
    process.once("exit", () => {
      const short = process.uptime() < LONG_RUN_SECONDS;
      if (short || learnedFrom === 0)
        writeCache(cachePath, checksum, learnedFrom + Number(short), script);
    });

  // Code from a cache cannot use import() itself, and a configuration file may be an ES module.
  const importModule = (specifier) => import(specifier);
  script.runInThisContext()(require, BUNDLE, path.dirname(BUNDLE), importModule);
}

/** V8 compares only the length of the source, and trusts the data: hence two checksums of ours. */
function readCache(cachePath, checksum) {
  try {
    const file = fs.readFileSync(cachePath);
    const cachedData = file.subarray(HEADER_SIZE);
    const runs = file[HEADER_SIZE - 1];
    if (header(checksum, cachedData, runs).equals(file.subarray(0, HEADER_SIZE)))
      return { cachedData, runs };
  } catch {
    // There is none yet.
  }
  return { cachedData: undefined, runs: 0 };
}

function writeCache(cachePath, checksum, runs, script) {
  try {
    fs.accessSync(path.dirname(cachePath), fs.constants.W_OK);
    const data = script.createCachedData();
    fs.writeFileSync(cachePath, Buffer.concat([header(checksum, data, runs), data]));
  } catch {
    // An installation that cannot be written to only starts more slowly.
  }
}

function header(checksum, data, runs) {
  const bytes = Buffer.from(new Uint32Array([checksum, crc32(data), 0, 0]).buffer);
  bytes[HEADER_SIZE - 1] = runs;
  return bytes;
}

function stop(reason) {
  process.stderr.write(`cmakelint: ${reason}\n`);
  process.exitCode = 2;
}
