import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { DIST, ROOT } from "./bundle.js";

const PACKAGE_DIRECTORY = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licences of the packages in the bundle ask that their notices go with each copy. */
export function writeLicenses(
  inputs: readonly string[],
  file = join(DIST, "cli.licenses.txt"),
): void {
  const directories = new Set(inputs.flatMap((input) => PACKAGE_DIRECTORY.exec(input) ?? []));
  const notices = [...directories].map((directory) => notice(resolve(ROOT, directory))).sort();
  writeFileSync(file, notices.join(`\n${"-".repeat(80)}\n\n`));
}

function notice(directory: string): string {
  const read = (name: string): string => readFileSync(join(directory, name), "utf8");
  const { name, version, license } = JSON.parse(read("package.json")) as Record<string, string>;
  const file = readdirSync(directory).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? read(file).trim() : ""}\n`;
}
