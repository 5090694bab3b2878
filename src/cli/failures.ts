import { describeFailure, Exit } from "./exit.js";
import { complain } from "./output.js";

/** What a run could not do. Each is told at once and the run goes on, to end with status 2. */
export class Failures {
  any = false;

  add(error: unknown, path?: string): void {
    this.any = true;
    complain(describeFailure(error, path));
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
    if (this.any) return Exit.failure;
    return hasFindings ? Exit.findings : Exit.clean;
  }
}
