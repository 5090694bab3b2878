import { execFile } from "node:child_process";

/** The file to run, for each of the two builds. */
export interface Builds {
  readonly before: string;
  readonly after: string;
}

/** What differs for one rule, or in one aspect of the layout. */
export interface Difference {
  readonly title: string;
  readonly lines: readonly string[];
}

/** Gives the standard output. Status 2 is accepted, since a folder may hold a file that is refused. */
export function runBuild(build: string, args: readonly string[], cwd: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { cwd, maxBuffer: Infinity };
    execFile(process.execPath, [build, ...args], options, (error, stdout, stderr) => {
      if (error && error.code !== 1 && error.code !== 2) return reject(error);
      if (/internal error/i.test(stderr)) process.stderr.write(stderr);
      resolve(stdout);
    });
  });
}
