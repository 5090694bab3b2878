import { FileError } from "../project/file-error.js";
import { displayPath } from "../project/paths.js";
import type { Failure } from "../report/report.js";
import { describeFailure, Exit } from "./exit.js";
import { complain } from "./output.js";

/** What a run could not do. Each is told at once and the run goes on, to end with status 2. */
export class Failures {
  readonly all: Failure[] = [];

  add(error: unknown, path?: string): void {
    const message = describeFailure(error, path);
    const file = error instanceof FileError ? error.path : path;
    this.all.push({ file: displayPath(file ?? "."), message });
    complain(message);
  }

  /** `undefined` if the work on `path` fails. */
  guard<T>(path: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.add(error, path);
      return undefined;
    }
  }

  status(hasFindings: boolean): Exit {
    if (this.all.length > 0) return Exit.failure;
    return hasFindings ? Exit.findings : Exit.clean;
  }
}
